/**
 * The package must load with `require` on every Node 20, so the bundle is CommonJS. esbuild splits
 * only ES modules into chunks, so each chunk is converted afterwards.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { transform } from 'esbuild';

const OPTIONS = {
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  banner: '"use strict";',
  legalComments: 'inline',
  define: { 'import.meta.dirname': '__dirname' },
  logOverride: { 'empty-import-meta': 'error' },
};

/** Node prints the whole source line of an uncaught error, so minified lines are kept short. */
const MINIFIED = { minify: true, lineLimit: 200 };

/** Our own code is not minified, so that a stack trace has real names and readable lines. */
function isThirdParty({ inputs, bytes }) {
  const own = Object.entries(inputs).filter(([path]) => !/node_modules\/|^validator:/.test(path));
  return own.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0) < bytes / 100;
}

/** esbuild heads each module with `// src/file.ts`. Only comments with `//!` survive a transform. */
function keepFileHeaders(code, inputs) {
  return code.replace(/^\/\/ (.+)$/gm, (line, path) =>
    Object.hasOwn(inputs, path) ? `//! ${path}` : line,
  );
}

/** Turns each `import()` of another chunk or of a built-in module into a `require` that is still asynchronous. */
function requireLazyChunks(code, imports, file, root) {
  let text = code;
  for (const { path, kind, external } of imports) {
    if (kind !== 'dynamic-import' || (external && !path.startsWith('node:'))) continue;
    const steps = relative(dirname(file), resolve(root, path)).split(sep);
    const local = `${steps[0] === '..' ? '' : './'}${posix.join(...steps)}`;
    const chunk = JSON.stringify(external ? path : local);
    text = text.replaceAll(`import(${chunk})`, `Promise.resolve().then(()=>require(${chunk}))`);
  }
  return text;
}

/** V8 stores a file in two bytes a character if one needs it. esbuild escapes all but regexes. */
function escapeNonAscii(code) {
  return code.replace(
    /[\x80-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Rewrites the files in `outputs` of an esbuild metafile, whose paths are relative to `root`. */
export async function convertToCommonJs(outputs, root) {
  for (const [name, output] of Object.entries(outputs)) {
    const file = resolve(root, name);
    const text = requireLazyChunks(readFileSync(file, 'utf8'), output.imports, file, root);
    const { code } = isThirdParty(output)
      ? await transform(text, { ...OPTIONS, ...MINIFIED })
      : await transform(keepFileHeaders(text, output.inputs), OPTIONS);
    writeFileSync(file, escapeNonAscii(code));
  }
}
