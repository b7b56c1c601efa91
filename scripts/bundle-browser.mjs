import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { root } from './bundle.mjs';

export const EXAMPLES = {
  OpenAPI: 'examples/SIDE/openapi.yaml',
  AsyncAPI: 'examples/asyncapi/SIDE/asyncapi.yaml',
  'JSON Schema': 'examples/json-schema/SIDE/config.schema.json',
  GraphQL: 'examples/graphql/SIDE/schema.graphql',
};

const NOTICE = '/*! api-compat, MIT. The licences of the packages in it are in ../licenses.txt. */';

/** On this platform, esbuild fails on any import of a Node built-in. */
const COMMON = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  platform: 'browser',
  target: 'es2023',
  legalComments: 'none',
  preserveSymlinks: true,
};

/** The validator needs Node and is large. The browser's entry refuses to run it. */
const withoutValidator = {
  name: 'without-validator',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]src[\\/]validation[\\/]introduced\.ts$/ }, () => ({
      contents: 'export {};',
    }));
  },
};

const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

function buildLibrary(options) {
  const entryPoints = ['src/browser/index.ts'];
  const plugins = [withoutValidator];
  return build({ ...COMMON, entryPoints, plugins, banner: { js: NOTICE }, ...options });
}

async function inlined(file, options) {
  const entryPoints = [`src/browser/playground/${file}`];
  const { outputFiles } = await build({ ...COMMON, entryPoints, write: false, ...options });
  return outputFiles[0].text;
}

/** The report's iframe inherits the playground's CSP, which must therefore allow its script. */
async function reportScriptHash(worker) {
  const pane = { files: new Map([['spec', '{ "type": "string" }']]), roots: [], root: 'spec' };
  const pair = { panes: { old: pane, new: pane }, options: {} };
  const { text } = await new Promise((postMessage) => {
    const globals = { TextDecoder, TextEncoder, URL, btoa, postMessage, onmessage: undefined };
    runInNewContext(worker, globals);
    globals.onmessage({ data: { ticket: 1, format: 'html', pair } });
  });
  return /'sha256-[^']+'/.exec(text)[0];
}

async function playground() {
  const worker = await inlined('worker.ts', { format: 'iife', plugins: [withoutValidator] });
  const pairs = Object.entries(EXAMPLES).map(([name, path]) => [
    name,
    { old: read(path.replace('SIDE', 'old')), new: read(path.replace('SIDE', 'new')) },
  ]);
  const define = {
    EXAMPLES: JSON.stringify(Object.fromEntries(pairs)),
    WORKER: JSON.stringify(worker),
  };
  // In a script element, `<!--` would change where the HTML parser ends the script.
  const script = (await inlined('main.ts', { define, format: 'iife' })).replaceAll(
    '<!--',
    '\\x3c!--',
  );
  const style = await inlined('page.css');
  const hash = `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const policy = [
    "default-src 'none'",
    `script-src ${hash} ${await reportScriptHash(worker)}`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    "form-action 'none'",
    "base-uri 'none'",
  ];
  return read('src/browser/playground/page.html')
    .replace('%policy%', policy.join('; '))
    .replace('<!--style-->', () => `<style>${style}</style>`)
    .replace('<!--script-->', () => `<script>${script}</script>`);
}

/** Writes the library as a module and as a plain script, and the playground. Returns the metafile. */
export async function bundleBrowser(outdir) {
  const script = join(outdir, 'api-compat.global.js');
  const [{ metafile }] = await Promise.all([
    buildLibrary({ format: 'esm', outfile: join(outdir, 'api-compat.js'), metafile: true }),
    buildLibrary({ format: 'iife', outfile: script, globalName: 'ApiCompat' }),
  ]);
  // The rest of the bundle is CommonJS.
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
  writeFileSync(join(outdir, 'playground.html'), await playground());
  return metafile;
}
