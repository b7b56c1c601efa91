import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.mjs';

/** Tests run a fresh bundle, far from node_modules, so neither a stale dist/ nor a stray import can pass. */
export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'api-compat-build-'));
  const dist = join(folder, 'dist');
  await bundle(dist);
  // In watch mode a half-written file is no reason to stop. Its tests fail for lack of a bundle.
  project.onTestsRerun(() => bundle(dist).catch(() => undefined));
  process.env.API_COMPAT_DIST = dist;
  // From Node 22 on, each process reuses the code that an earlier one compiled.
  process.env.NODE_COMPILE_CACHE = join(folder, 'compile-cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
