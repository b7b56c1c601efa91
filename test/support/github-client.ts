import { onTestFinished, vi } from 'vitest';

/**
 * The Action's API client for a project, in this process. Import other modules of `src/action` after
 * this call, and not in a concurrent test.
 */
export async function connectTo(project) {
  vi.stubEnv('GITHUB_API_URL', project.hub.url);
  vi.stubEnv('GITHUB_REPOSITORY', 'acme/depot');
  // The client logs each request.
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  // job-context.ts reads the environment when it is loaded.
  vi.resetModules();
  const { connect } = await import('../../src/action/github.js');
  return connect(project.token());
}
