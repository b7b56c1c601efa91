import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.mjs';
import { compileSource } from './compiled-source.mjs';

/** Tests run a fresh bundle, far from node_modules, so neither a stale dist/ nor a stray import can pass. */
export default async function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'api-compat-dist-'));
  await Promise.all([bundle(folder), compileSource()]);
  process.env.API_COMPAT_DIST = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
