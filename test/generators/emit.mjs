/**
 * Runs one of the generators from npm: `node emit.mjs GENERATOR SOURCE SPEC [SOURCE SPEC ...]`.
 * generate.mjs copies this file beside the installed packages, so that its imports resolve.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

async function defaultExportAsJson(file) {
  const { default: document } = await import(pathToFileURL(file));
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** Each takes the path of a source and returns the text of its spec. */
const EMITTERS = {
  zod: defaultExportAsJson,

  async nestjs(source) {
    const { default: ts } = await import('typescript');
    const { outputText } = ts.transpileModule(readFileSync(source, 'utf8'), {
      compilerOptions: {
        target: 'es2022',
        module: 'esnext',
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
        strictNullChecks: true,
      },
    });
    writeFileSync(`${source}.mjs`, outputText);
    return defaultExportAsJson(`${source}.mjs`);
  },

  async tsoa(source) {
    const { generateSpec } = await import('tsoa');
    const options = {
      entryFile: source,
      outputDirectory: dirname(source),
      specVersion: 3,
      name: 'Shop',
      version: '1.0.0',
      basePath: '/',
      noImplicitAdditionalProperties: 'ignore',
      securityDefinitions: { bearer: { type: 'http', scheme: 'bearer' } },
    };
    await generateSpec(options, { strict: true, experimentalDecorators: true, types: [] });
    return `${readFileSync(join(dirname(source), 'swagger.json'), 'utf8')}\n`;
  },

  async typespec(source) {
    const { compile, formatDiagnostic, NodeHost } = await import('@typespec/compiler');
    const options = { 'emitter-output-dir': dirname(source), 'omit-unreachable-types': true };
    const { diagnostics } = await compile(NodeHost, source, {
      emit: ['@typespec/openapi3'],
      options: { '@typespec/openapi3': options },
    });
    if (diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
    return readFileSync(join(dirname(source), 'openapi.yaml'), 'utf8');
  },
};

const [generator, ...files] = process.argv.slice(2);
for (let index = 0; index < files.length; index += 2) {
  writeFileSync(files[index + 1], await EMITTERS[generator](files[index]));
}
