/**
 * Has tests import `src/` as plain modules that Node loads itself. Vitest's own loader puts a getter
 * on every imported name, which slows the engine down.
 */
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/bundle.mjs';

const SOURCE = join(root, 'src');
// Vitest leaves what is in node_modules to Node, and Node finds our dependencies from there.
// Git worktrees may share that folder, so each has a copy under its own name.
const COMPILED = join(root, 'node_modules/.cache/api-compat', basename(root), 'src');

async function compileSource() {
  const files = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('.ts'));
  rmSync(COMPILED, { recursive: true, force: true });
  await build({
    entryPoints: files.map((name) => join(SOURCE, name)),
    outdir: COMPILED,
    target: 'node20',
    format: 'esm',
    bundle: true,
    packages: 'external',
    // Each module stays a file of its own. Only imported JSON and CSS are inlined.
    external: ['*.js'],
  });
  writeFileSync(join(COMPILED, 'package.json'), '{ "type": "module" }\n');
}

let compiling;

/** Compiles once, however many projects use it. */
export const compiledSource = {
  name: 'compiled-source',
  enforce: 'pre',
  buildStart: () => (compiling ??= compileSource()),
  resolveId(path, importer) {
    if (!importer || !path.startsWith('.')) return undefined;
    const file = resolve(dirname(importer), path);
    return file.startsWith(SOURCE + sep) ? join(COMPILED, relative(SOURCE, file)) : undefined;
  },
};
