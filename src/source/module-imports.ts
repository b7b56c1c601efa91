/** The files of the repository that a module imports, found in its text so that no code runs. */
import { posix } from 'node:path';
import type { Source } from './source.js';

/** `from 'x'`, `import 'x'`, `import('x')`, `require('x')` and `new URL('x', import.meta.url)`. */
const IMPORT =
  /\b(?:from|import|require(?:\.resolve)?|(URL))(?:\s|\(|\/\*[^*]*\*\/)*(['"`])([^'"`$\n]+)(\$\{|\2\s*\+)?/g;
const SCRIPT = /\.[cm]?[jt]s$/;
/** What `require` tries after a name. */
const ENDINGS = ['', '.js', '.json', '/index.js', '/index.json'];

/** Includes the modules themselves, and names that were looked for but do not exist. */
export async function filesOfModules(
  source: Source,
  modules: readonly string[],
): Promise<string[]> {
  const names = new Set(modules);
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    const text = SCRIPT.test(name) ? await textOf(source, name) : '';
    for (const [, isUrl, , specifier = '', isComputed] of text.matchAll(IMPORT)) {
      const path = posix.join(posix.dirname(name), specifier);
      const isRelative = isUrl ? !specifier.includes(':') : /^\.\.?(?:\/|$)/.test(specifier);
      let found: string[] = [];
      if (specifier.startsWith('#')) found = await aliasTargets(source, name);
      else if (!isRelative || /^\.\.(?:\/|$)/.test(path)) continue;
      else if (isComputed) found = await scriptsStartingWith(source, path);
      else found = ENDINGS.map((ending) => posix.normalize(path + ending));
      for (const file of found) names.add(file);
    }
  }
  return [...names];
}

async function textOf(source: Source, name: string): Promise<string> {
  return new TextDecoder().decode(await source.read(name));
}

/** What a name such as `./rules/${name}.js` can stand for, without the folders below. */
async function scriptsStartingWith(source: Source, prefix: string): Promise<string[]> {
  const start = prefix.replace(/^\.\//, '');
  const files = (await source.list?.(posix.dirname(`${start}*`))) ?? [];
  return files.filter(
    (file) => file.startsWith(start) && !file.includes('/', start.length) && SCRIPT.test(file),
  );
}

/** For `#name`: the nearest package.json, and every file that its `imports` can lead to. */
async function aliasTargets(source: Source, importer: string): Promise<string[]> {
  for (let folder = posix.dirname(importer); ; folder = posix.dirname(folder)) {
    const manifest = posix.join(folder, 'package.json');
    const text = await textOf(source, manifest);
    if (text || folder === '.') {
      const aliases = importsIn(text);
      const targets = [...aliases.matchAll(/"(\.\/[^"*]*)(\*)?/g)].map(([, target = '', star]) => {
        const path = posix.join(folder, target);
        return star ? scriptsStartingWith(source, path) : [path];
      });
      return [manifest, ...(await Promise.all(targets)).flat()];
    }
  }
}

function importsIn(manifest: string): string {
  try {
    return JSON.stringify(JSON.parse(manifest).imports ?? {});
  } catch {
    // Node reports this when it loads the module.
    return '';
  }
}
