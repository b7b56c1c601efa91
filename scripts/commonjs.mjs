/**
 * Node starts CommonJS sooner than ES modules, and only a script can keep its compiled code between
 * runs. But esbuild splits only ES modules into chunks, so each chunk is converted afterwards.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { transform } from 'esbuild';

const OPTIONS = {
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  minify: true,
  banner: '"use strict";',
  define: { 'import.meta.dirname': '__dirname' },
  logOverride: { 'empty-import-meta': 'error' },
};

/** esbuild leaves regular expressions as they are, and one wide character makes a file slow to load. */
function inAscii(code) {
  return code.replace(
    /[\x80-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `outputs` is that of a metafile, whose paths start from `root`. */
export async function convertToCommonJs(outputs, root) {
  for (const [name, { imports }] of Object.entries(outputs)) {
    const file = resolve(root, name);
    let text = readFileSync(file, 'utf8');
    for (const { path, kind, external } of imports) {
      if (kind !== 'dynamic-import' || external) continue;
      const steps = relative(dirname(file), resolve(root, path)).split(sep);
      const chunk = JSON.stringify(`${steps[0] === '..' ? '' : './'}${posix.join(...steps)}`);
      text = text.replaceAll(`import(${chunk})`, `Promise.resolve().then(()=>require(${chunk}))`);
    }
    writeFileSync(file, inAscii((await transform(text, OPTIONS)).code));
  }
}
