import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** Data flows one way: a layer imports only from itself and from those before it. */
const CORE = ['document', 'rules', 'schema', 'model', 'compare', 'policy', 'report'];
const LAYERS = [
  'version.ts',
  'source',
  ...CORE,
  'validation',
  'options.ts',
  'local-policy.ts',
  'compare-api.ts',
  'run.ts',
  'snapshot',
  'plan',
  'library',
  'index.ts',
];
const FRONT_ENDS = ['cli', 'action', 'browser'];

const files = readdirSync('src', { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.ts'));
const layerOf = (file) => file.split('/')[0];

/** Imports of types count too. */
function importsOf(file) {
  const text = readFileSync(`src/${file}`, 'utf8');
  const pattern = /(?:^(?:import|export)\b[^;']*?\bfrom |^import |\bimport\()'([^']+)'/gm;
  return [...text.matchAll(pattern)].map(([, from]) => from);
}

function mayImport(layer, other) {
  if (layer === other) return true;
  const rank = FRONT_ENDS.includes(layer) ? LAYERS.length : LAYERS.indexOf(layer);
  return LAYERS.slice(0, Math.max(rank, 0)).includes(other);
}

test('a layer imports only from those before it', () => {
  const edges = files.flatMap((file) =>
    importsOf(file)
      .filter((from) => from.startsWith('.'))
      .map((from) => [file, posix.join(posix.dirname(file), from).replace(/\.js$/, '.ts')]),
  );
  expect(edges).toContainEqual(['compare-api.ts', 'document/load.ts']);
  expect(edges.filter(([file, target]) => !mayImport(layerOf(file), layerOf(target)))).toEqual([]);
});

test('only the Action knows GitHub', () => {
  const knowing = files.filter((file) =>
    importsOf(file).some((f) => /^@(actions|octokit)\//.test(f)),
  );
  expect([...new Set(knowing.map(layerOf))]).toEqual(['action']);
});

test('the core and the pipeline reach no Node built-in, even through a package', async () => {
  const core = files.filter((file) => CORE.includes(layerOf(file)) && !file.endsWith('.d.ts'));
  const { metafile } = await build({
    entryPoints: [...core, 'run.ts'].map((file) => `src/${file}`),
    // Loaded only on request, and only under Node.
    external: ['../validation/introduced.js', 'node:*'],
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    loader: { '.css': 'text' },
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  const builtIns = Object.entries(metafile.inputs).flatMap(([file, { imports }]) =>
    imports.filter(({ path }) => isBuiltin(path)).map(({ path }) => `${file}: ${path}`),
  );
  expect(builtIns).toEqual([]);
});
