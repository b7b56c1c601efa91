import { getInput } from '@actions/core';
import { InputError } from '../base/errors.js';

/** Anything shorter is no secret, and may well be a word of the report. */
const SHORTEST_SECRET = 20;

let secret: string | undefined;

/** Takes the token out of the environment, so that no process we start inherits it. */
export function takeToken(): string {
  // `github_token` is compaREST's name for this input. `token` always has a default, so having both
  // is no error, and `github_token` wins.
  const token = getInput('github_token') || getInput('token');
  delete process.env.INPUT_TOKEN;
  delete process.env.INPUT_GITHUB_TOKEN;
  if (!/^[!-~]+$/.test(token)) {
    throw new InputError('the input "token" holds no token; leave it out to use GITHUB_TOKEN');
  }
  if (token.length >= SHORTEST_SECRET) secret = token;
  return token;
}

/** The runner masks secrets in the log, but not in a comment or a check run. */
export function withoutToken(text: string): string {
  return secret ? text.replaceAll(secret, '***') : text;
}
