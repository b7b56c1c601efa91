import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { leanValidator } from './bundle-validator.mjs';
import { convertToCommonJs } from './commonjs.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));

const ENTRIES = {
  index: 'src/index.ts',
  'chunks/cli': 'src/cli/main.ts',
  'chunks/action': 'src/action/main.ts',
};

const COMMON = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  target: 'node20',
  legalComments: 'none',
  // Paths go into the bundle, so they must not depend on where a linked node_modules points.
  preserveSymlinks: true,
};

/** Every comparison loads this module and its imports. */
const START_UP = 'src/cli/compare.ts';

/**
 * Keeps the start-up code in one chunk, which loads faster than many. esbuild makes a chunk for each
 * set of entries that share a module, so this wraps every entry and every lazily imported module in
 * one that also imports `START_UP`.
 */
const wholeStartUp = {
  name: 'whole-start-up',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const folder = relative(root, resolveDir).replaceAll(sep, '/');
      if (kind !== 'dynamic-import' || !folder.startsWith('src')) return undefined;
      return { namespace: 'lazy', path: posix.join(folder, path) };
    });
    onResolve({ filter: /^(?:\.\/)?src\/(?:index|action\/main)\.ts$/ }, ({ path }) => ({
      namespace: 'lazy',
      path,
    }));
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `import './${START_UP}';export * from './${path}';`,
      resolveDir: root,
    }));
  },
};

/** GitHub's toolkit loads an HTTP client for features that the Action does not use. This leaves it out. */
const onlyUsedToolkit = {
  name: 'only-used-toolkit',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /./ }, async ({ path, importer, pluginData, kind, resolveDir }) => {
      if (pluginData || kind !== 'import-statement' || !importer.includes('@actions'))
        return undefined;
      const found = await resolve(path, { importer, kind, resolveDir, pluginData: true });
      return {
        path: found.path,
        external: found.external,
        errors: found.errors,
        sideEffects: false,
      };
    });
  },
};

/** With `DEBUG` set, the HTTP libraries would print each request's headers, credentials included. */
const withoutDebugLog = {
  name: 'without-debug-log',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^debug$/ }, ({ path }) => ({ namespace: 'silent', path }));
    onLoad({ filter: /./, namespace: 'silent' }, () => ({
      contents: 'module.exports = () => () => {};',
    }));
  },
};

/** Bundles the entry points into `outdir`, and returns esbuild's metafile. */
export async function bundle(outdir) {
  const isOurs = (name) =>
    /^(?:browser|chunks|types|package\.json|licenses\.txt|\w+\.(?:js|d\.ts))$/.test(name);
  if (existsSync(outdir) && !readdirSync(outdir).every(isOurs)) {
    throw new Error(`${outdir} holds files that no build wrote, so it is not replaced.`);
  }
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ENTRIES,
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    plugins: [wholeStartUp, onlyUsedToolkit, withoutDebugLog, leanValidator],
    metafile: true,
  });
  await convertToCommonJs(metafile.outputs, root);
  await build({
    ...COMMON,
    entryPoints: { cli: 'src/cli/start.ts', action: 'src/action/start.ts' },
    outdir,
    format: 'cjs',
    define: { 'import.meta.dirname': '__dirname' },
  });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
  return metafile;
}
