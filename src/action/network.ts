/** Which credentials the Action sends to the servers that baselines come from. */
import { ignoreInputError } from '../base/errors.js';
import type { Network } from '../source/http/download.js';
import { networkOf } from '../source/http/hosts.js';
import { readConfig } from './config.js';
import type { History } from './history.js';
import type { ActionInputs } from './inputs.js';
import { isWithheld, spellingsOf } from './token.js';

export async function networkFor(
  { policy, config, allowedHosts, headers, base }: ActionInputs,
  history: History,
  isPrivileged: boolean,
): Promise<Network> {
  // A privileged job has secrets, and any other base branch may be unreviewed.
  const trusted = isPrivileged
    ? await readConfig(await history.defaultTree(), config, true).catch(ignoreInputError)
    : policy;
  return networkOf({ allowedHosts, hosts: trusted?.hosts, headers, named: base, refusalOf });
}

function refusalOf(name: string, value: string): string | undefined {
  // When the input `token` is an App's, this is how a workflow usually passes on the job's own.
  const ofJob = spellingsOf(process.env.GITHUB_TOKEN ?? '');
  return isWithheld(name, value) || ofJob.some((secret) => value.includes(secret))
    ? 'it holds a token or an input of this job. Use a secret of its own, or the inputs "base" and "headers"'
    : undefined;
}
