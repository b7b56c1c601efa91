import { accessSync, constants, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MEMORY = '/dev/shm';

/** Tests make thousands of small repositories, which takes a fifth less time in memory. */
export default function setup() {
  let folder = '';
  try {
    // Containers often have little room there, or cannot run a git hook from it.
    const { bavail, bsize } = statfsSync(MEMORY);
    if (bavail * bsize < 2 ** 31) return undefined;
    folder = mkdtempSync(join(MEMORY, 'api-compat-'));
    writeFileSync(join(folder, 'hook'), '', { mode: 0o700 });
    accessSync(join(folder, 'hook'), constants.X_OK);
    process.env.TMPDIR = folder;
  } catch {
    // The usual temporary folder serves too.
  }
  return () => folder && rmSync(folder, { recursive: true, force: true });
}
