import { getInput } from '@actions/core';
import { InputError } from '../base/errors.js';

/** Anything shorter is no secret, and may well be a word of the report. */
const SHORTEST_SECRET = 20;

/** `ACTIONS_RUNTIME_TOKEN` and `ACTIONS_ID_TOKEN_REQUEST_TOKEN`, and any that GitHub adds. */
const RUNNER_TOKEN = /^ACTIONS_\w*TOKEN/i;
/** The inputs, which may hold secrets, and files such as `GITHUB_ENV`. */
const OF_THIS_STEP = /^(?:INPUT_|GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;

let spellings: readonly string[] = [];

/** Takes the token out of the environment, so that no process we start inherits it. */
export function takeToken(): string {
  // `github_token` is compaREST's name for this input. `token` always has a default, so having both
  // is no error, and `github_token` wins.
  const token = getInput('github_token') || getInput('token');
  const ofRunner = Object.entries(process.env).filter(([name]) => RUNNER_TOKEN.test(name));
  const tokens = [token, getInput('token'), ...ofRunner.map(([, value = '']) => value)];
  spellings = tokens.flatMap(spellingsOf);
  delete process.env.INPUT_TOKEN;
  delete process.env.INPUT_GITHUB_TOKEN;
  if (!/^[!-~]+$/.test(token)) {
    throw new InputError('the input "token" holds no token; leave it out to use GITHUB_TOKEN');
  }
  return token;
}

/** The runner masks secrets in the log, but not in a comment or a check run. */
export function withoutToken(text: string): string {
  return spellings.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

/** Whether a variable is kept from the repository's config and commands. */
export function isWithheld(name: string, value: string): boolean {
  return RUNNER_TOKEN.test(name) || OF_THIS_STEP.test(name) || withoutToken(value) !== value;
}

/** As it is, and in Base64 at any offset, as in a header for basic authentication. */
export function spellingsOf(secret: string): string[] {
  if (secret.length < SHORTEST_SECRET) return [];
  const encoded = [0, 1, 2].map((skipped) => {
    const bytes = Buffer.from(secret).subarray(skipped);
    return bytes.subarray(0, bytes.length - (bytes.length % 3)).toString('base64');
  });
  return [secret, ...encoded];
}
