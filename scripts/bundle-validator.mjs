/**
 * How @readme/openapi-parser is bundled. On every call it has Ajv compile OpenAPI's JSON Schema,
 * which takes longer than comparing most specs. So we compile the schemas here, and give the parser
 * the result in place of Ajv. test/validation/bundled.test.ts checks that its answers stay the same.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { validate } from '@readme/openapi-parser';

// Node and Vitest disagree on what an import of these CommonJS modules gives.
const require = createRequire(import.meta.url);
const AjvCore = require('ajv/dist/core.js').default;
const standaloneCode = require('ajv/dist/standalone/index.js').default;

const VERSIONS = [{ swagger: '2.0' }, { openapi: '3.0.0' }, { openapi: '3.1.0' }];

const versionOf = (api) => api.swagger ?? api.openapi;

/** The parser edits a schema before it uses it, so we record what Ajv is really given. */
async function callsToAjv() {
  const { prototype } = AjvCore;
  const original = prototype.validate;
  const calls = [];
  prototype.validate = function record(schema) {
    calls.push({ Ajv: this.constructor, options: this.opts, schema });
    return true;
  };
  try {
    for (const version of VERSIONS) {
      await validate({ ...version, info: { title: 'API', version: '1' }, paths: {} });
    }
  } finally {
    prototype.validate = original;
  }
  if (calls.length !== VERSIONS.length) throw new Error('The parser uses Ajv in another way now.');
  return calls;
}

function compiled({ Ajv, options, schema }) {
  // Not inlined, a definition is in the bundle once, and V8 compiles only those that a spec needs.
  const ajv = new Ajv({ ...options, inlineRefs: false, code: { source: true } });
  return standaloneCode(ajv, ajv.compile(schema));
}

/** Each version's code is a chunk of its own, which `prepare` loads. */
function standInForAjv() {
  const entries = VERSIONS.map(
    (version, index) => `'${versionOf(version)}': () => import('precompiled:${index}')`,
  );
  return `const loaders = { ${entries} }, validators = {}, versionOf = ${versionOf};
    export default class Ajv {
      static async prepare(api) {
        validators[versionOf(api)] ??= (await loaders[versionOf(api)]()).default;
      }
      validate(_, api) {
        const validate = validators[versionOf(api)];
        const isValid = validate(api);
        this.errors = validate.errors;
        return isValid;
      }
    }`;
}

/** The modules that the parser gets in place of its imports. */
function replacementsFor(calls) {
  return new Map([
    ['ajv-draft-04', "export { default } from 'ajv/dist/2020.js';"],
    ['ajv/dist/2020.js', standInForAjv()],
    ...calls.map((call, index) => [`precompiled:${index}`, compiled(call)]),
    // It draws code frames, which we switch off.
    ['@readme/better-ajv-errors', 'export default undefined;'],
  ]);
}

/**
 * What we validate holds no `$ref`. The parser would still search it for some, and load Node's `fetch`
 * on the way. So it gets a resolver that only waits for the precompiled code.
 */
function withoutResolver(source) {
  const edits = [
    [
      /^var \$RefParser = class .*?^\};$/ms,
      'class $RefParser { dereference(_, api) { this.schema = api; return Ajv.prepare(api); } }',
    ],
    [/^var \w+ = \$RefParser\.\w+;$/gm, ''],
    [/^function convertOptionsForParser\(.*?^\}$/ms, 'const convertOptionsForParser = () => ({});'],
  ];
  return edits.reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0) throw new Error(`The parser has no ${pattern} now.`);
    return text.replace(pattern, () => replacement);
  }, source);
}

export const leanValidator = {
  name: 'lean-validator',
  async setup({ onResolve, onLoad, initialOptions }) {
    const calls = await callsToAjv();
    const replacements = replacementsFor(calls);
    const namespace = 'validator';
    onResolve({ filter: /ajv|^precompiled:/ }, ({ path, importer, namespace: from }) => {
      const isParser = from === namespace || importer.includes('openapi-parser');
      return isParser && replacements.has(path) ? { namespace, path } : undefined;
    });
    onLoad({ filter: /openapi-parser.dist.index\.js$/ }, ({ path }) => ({
      contents: withoutResolver(readFileSync(path, 'utf8')),
    }));
    // The parser edits this schema on every call. The others it only hands to Ajv.
    onLoad({ filter: /openapi-schemas.dist.index\.m?js$/ }, () => ({
      contents: `export const openapi = ${JSON.stringify({ v31legacy: calls.at(-1).schema })};`,
    }));
    onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: replacements.get(path),
      resolveDir: initialOptions.absWorkingDir,
    }));
  },
};
