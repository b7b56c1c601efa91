/**
 * What the runner says about the job. The toolkit has the same, but loads an HTTP client
 * with it, which takes a tenth of a small run.
 */
import { InputError } from '../base/errors.js';

const variable = (name: string): string => process.env[`GITHUB_${name}`] ?? '';

export const context = {
  eventName: variable('EVENT_NAME'),
  eventPath: variable('EVENT_PATH'),
  sha: variable('SHA'),
  ref: variable('REF'),
  runId: variable('RUN_ID'),
  serverUrl: variable('SERVER_URL') || 'https://github.com',
  get apiUrl(): string {
    return variable('API_URL') || 'https://api.github.com';
  },
  get repo(): { owner: string; repo: string } {
    const [owner, repo] = variable('REPOSITORY').split('/');
    if (owner && repo) return { owner, repo };
    throw new InputError(
      'GITHUB_REPOSITORY does not name a repository. Outside GitHub Actions, use the CLI.',
    );
  },
};
