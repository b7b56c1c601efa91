import { onTestFinished, vi } from 'vitest';
import { connect } from '../../src/action/github.js';

/** The Action's API client for a project, in this process. Not for a concurrent test. */
export function connectTo(project) {
  vi.stubEnv('GITHUB_API_URL', project.hub.url);
  vi.stubEnv('GITHUB_REPOSITORY', 'acme/depot');
  // The client logs each request.
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  return connect(project.token());
}
