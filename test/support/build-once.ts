import { accessSync, constants, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.mjs';

/** Tests make thousands of small repositories, which takes a fifth less time in memory. */
function scratchRoot() {
  const probe = `/dev/shm/api-compat-${process.pid}`;
  try {
    const { bavail, bsize } = statfsSync('/dev/shm');
    // Containers often have a tiny one, or one that runs no hooks.
    writeFileSync(probe, '', { mode: 0o700 });
    accessSync(probe, constants.X_OK);
    return bavail * bsize > 2 ** 31 ? '/dev/shm' : tmpdir();
  } catch {
    return tmpdir();
  } finally {
    rmSync(probe, { force: true });
  }
}

/** Tests run a fresh bundle, far from node_modules, so neither a stale dist/ nor a stray import can pass. */
export default async function setup(project) {
  const folder = mkdtempSync(join(scratchRoot(), 'api-compat-'));
  process.env.TMPDIR = folder;
  const dist = join(folder, 'dist');
  await bundle(dist);
  // In watch mode a half-written file is no reason to stop. Its tests fail for lack of a bundle.
  project.onTestsRerun(() => bundle(dist).catch(() => undefined));
  process.env.API_COMPAT_DIST = dist;
  // From Node 22 on, each process reuses the code that an earlier one compiled.
  process.env.NODE_COMPILE_CACHE = join(folder, 'compile-cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
