import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** Data flows one way: a layer imports only from itself and from those before it. */
const CORE = ['document', 'rules', 'schema', 'model', 'compare', 'consumers', 'policy', 'report'];
const LAYERS = [
  ...['version.ts', 'base', 'source'],
  ...CORE,
  ...['validation', 'pipeline', 'snapshot', 'plan', 'deprecations', 'library', 'index.ts'],
];
const FRONT_ENDS = ['cli', 'action', 'browser'];

/** Every subfolder, in the order in which they may import each other. */
const SUBFOLDERS = {
  base: ['renames'],
  source: ['disk', 'git', 'command', 'http', 'discovery'],
  document: ['json', 'refs', 'parse'],
  rules: ['catalogue'],
  schema: ['regex', 'formula', 'read', 'solve', 'diff'],
  'schema/read': ['idioms', 'discriminator'],
  'schema/diff': ['keywords', 'unions'],
  model: ['openapi', 'asyncapi', 'graphql', 'json-schema'],
  compare: ['core', 'schemas', 'security', 'openapi', 'asyncapi', 'graphql', 'json-schema'],
  'compare/openapi': ['parameters'],
  consumers: ['read', 'http', 'graphql'],
  policy: ['config'],
  report: ['markdown', 'html', 'merged', 'changelog'],
  browser: ['playground'],
};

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

const edges = files.flatMap((file) =>
  importsOf(file)
    .filter((from) => from.startsWith('.') && !from.endsWith('/package.json'))
    .map((from) => [file, posix.join(posix.dirname(file), from).replace(/\.js$/, '.ts')]),
);

test('a layer imports only from those before it', () => {
  expect(edges).toContainEqual(['pipeline/load-sides.ts', 'document/load.ts']);
  expect(edges.filter(([file, target]) => !mayImport(layerOf(file), layerOf(target)))).toEqual([]);
});

test('a subfolder imports only from those before it', () => {
  const listed = Object.entries(SUBFOLDERS).flatMap(([parent, names]) =>
    names.map((name) => `${parent}/${name}`),
  );
  const existing = new Set(files.map(posix.dirname).filter((folder) => folder.includes('/')));
  expect([...existing].sort()).toEqual(listed.sort());
  const upwards = Object.entries(SUBFOLDERS).flatMap(([parent, names]) => {
    const rank = (file) => names.findIndex((name) => file.startsWith(`${parent}/${name}/`));
    return edges.filter(([file, target]) => rank(file) >= 0 && rank(target) > rank(file));
  });
  expect(upwards).toEqual([]);
});

test('no file imports itself through others', () => {
  const cycles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const [from, target] of edges) if (from === file) visit(target, [...path, file]);
      done.add(file);
    }
  }
  for (const file of files) visit(file, []);
  expect(cycles).toEqual([]);
});

test('the engine is imported only through schema/index.ts', () => {
  const inward = edges.filter(
    ([file, to]) => layerOf(file) !== 'schema' && layerOf(to) === 'schema',
  );
  expect([...new Set(inward.map(([, target]) => target))]).toEqual(['schema/index.ts']);
});

test('no two files declare a type of the same name', () => {
  const declaration = /^(?:export )?(?:abstract )?(?:interface|type|class) (\w+)/gm;
  const names = files.flatMap((file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(declaration)].map(([, name]) => name),
  );
  expect(names).toContain('Change');
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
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
    entryPoints: [...core, 'pipeline/run.ts'].map((file) => `src/${file}`),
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
