/**
 * A pair is made only when it is chosen. It has the root files `old` and `new`, and `folders` when
 * each side is a folder of files.
 */
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generatePair } from './generate.mjs';
import { packageFile } from './npm-cache.mjs';

const SPEC = /\.(?:json|ya?ml)$/;
const DECLARES_VERSION = /(?:^|^ {0,4}"|^\{\s*")(?:openapi|swagger)"?\s*:/m;

const example = (side) =>
  fileURLToPath(new URL(`../examples/${side}/openapi.yaml`, import.meta.url));

export function githubPair() {
  const [old, next] = ['22.0.0', '23.0.2'].map((version) =>
    packageFile(`@octokit/openapi@${version}`, 'generated/api.github.com.json'),
  );
  return { old, new: next };
}

const generated = (name, sizes, layout) => (settings) => {
  const scaled = Object.entries(sizes).map(([key, size]) => [
    key,
    Math.ceil(size * settings.scale),
  ]);
  return generatePair(join(settings.scratch, name), { ...Object.fromEntries(scaled), ...layout });
};

const MEDIUM = { operations: 1000, schemas: 1000, changes: 100 };

export const DEFAULT_PAIRS = {
  small: () => ({ old: example('old'), new: example('new'), isSmall: true }),
  github: githubPair,
  'generated-json': generated('generated-json', MEDIUM),
  'generated-yaml': generated('generated-yaml', MEDIUM, { extension: 'yaml' }),
  'generated-files': generated('generated-files', MEDIUM, { extension: 'yaml', split: true }),
};

function rootIn(folder) {
  const files = readdirSync(folder).filter((name) => SPEC.test(name));
  const root = files.find((name) =>
    DECLARES_VERSION.test(readFileSync(join(folder, name), 'utf8')),
  );
  if (!root) throw new Error(`No file directly in ${folder} is the root of a spec.`);
  return join(folder, root);
}

function pairIn(folder) {
  const names = readdirSync(folder);
  if (names.includes('old') && names.includes('new')) {
    const folders = [join(folder, 'old'), join(folder, 'new')];
    return { old: rootIn(folders[0]), new: rootIn(folders[1]), folders };
  }
  const [old, next] = ['old', 'new'].map((side) =>
    names.find((name) => name.replace(SPEC, '') === side),
  );
  if (!old || !next) throw new Error(`${folder} has neither old.* and new.*, nor old/ and new/.`);
  return { old: join(folder, old), new: join(folder, next) };
}

export function pairsIn(folder) {
  const names = readdirSync(folder).filter((name) => statSync(join(folder, name)).isDirectory());
  if (names.length === 0) throw new Error(`${folder} has no folder of a pair.`);
  return Object.fromEntries(names.sort().map((name) => [name, () => pairIn(join(folder, name))]));
}

/** The bytes of the new side. */
export function sizeOf(pair) {
  const folder = pair.folders?.[1];
  if (!folder) return statSync(pair.new).size;
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => SPEC.test(name) || name.endsWith('.graphql'),
  );
  return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
}

const LIMIT = /(maxLength"?: *)(\d{2,})/;

/** The new side against itself with its first `maxLength` lowered. Undefined if it has none. */
export function withOneEdit(pair, folder) {
  const home = pair.folders?.[1] ?? dirname(pair.new);
  const root = relative(home, pair.new);
  const others = pair.folders ? readdirSync(home, { recursive: true }).sort() : [];
  const textOf = (name) => readFileSync(join(home, name), 'utf8');
  const name = [root, ...others].find((each) => SPEC.test(each) && LIMIT.test(textOf(each)));
  if (!name) return undefined;
  if (pair.folders) cpSync(home, folder, { recursive: true });
  else mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, name),
    textOf(name).replace(LIMIT, (_, key, limit) => key + (limit - 1)),
  );
  return { old: pair.new, new: join(folder, root), folders: pair.folders && [home, folder] };
}
