/**
 * Rewrites the specs in test/fixtures/generators, whose README says what this needs.
 * Usage: node test/generators/generate.mjs [--tools FOLDER] [GENERATOR ...]
 */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { load } from 'js-yaml';

const FIXTURES = join(import.meta.dirname, '../fixtures/generators');

const GENERATORS = {
  'drf-spectacular': { source: 'drf-spectacular.py', format: 'yaml' },
  fastapi: { source: 'fastapi.py', format: 'json' },
  nestjs: { source: 'nestjs.ts', format: 'json' },
  tsoa: { source: 'tsoa.ts', format: 'json' },
  typespec: { source: 'typespec.tsp', format: 'yaml' },
  zod: { source: 'zod.mjs', format: 'json' },
};

const CONDA_PACKAGES = [
  'python=3.12',
  'nodejs=22',
  'fastapi-core=0.136.3',
  'pydantic=2.14.1',
  'django=4.2',
  'djangorestframework=3.14.0',
  'inflection',
  'jsonschema',
  'pyyaml',
  'uritemplate',
];
const DEBIAN_PACKAGE = 'python3-djangorestframework-spectacular=0.25.1-1';
const NPM_PACKAGES = [
  '@asteasolutions/zod-to-openapi@9.1.0',
  '@nestjs/common@12.6.3',
  '@nestjs/core@12.6.3',
  '@nestjs/platform-express@12.6.3',
  '@nestjs/swagger@12.1.3',
  '@typespec/compiler@1.17.0',
  '@typespec/http@1.17.0',
  '@typespec/openapi@1.17.0',
  '@typespec/openapi3@1.17.0',
  'reflect-metadata@0.2.2',
  'rxjs@7.8.2',
  'tsoa@6.6.0',
  'typescript@5.9.3',
  'zod@4.6.7',
];

const { values, positionals } = parseArgs({
  options: { tools: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(GENERATORS, name));
if (unknown) throw new Error(`${unknown} is not one of ${Object.keys(GENERATORS).join(', ')}`);

const tools = resolve(values.tools ?? fs.mkdtempSync(join(tmpdir(), 'generators-')));
const env = {
  ...process.env,
  DO_NOT_TRACK: '1',
  SCARF_ANALYTICS: 'false',
  npm_config_update_notifier: 'false',
  PYTHONPATH: join(tools, 'debian/usr/lib/python3/dist-packages'),
};

function run(command, ...args) {
  return execFileSync(command, args, { cwd: tools, env, stdio: ['ignore', 'pipe', 'inherit'] });
}

function install() {
  const marker = join(tools, 'installed');
  if (fs.existsSync(marker)) return;
  fs.mkdirSync(tools, { recursive: true });
  run('micromamba', 'create', '-y', '-p', './conda', '-c', 'conda-forge', ...CONDA_PACKAGES);
  run('apt-get', 'download', DEBIAN_PACKAGE);
  run('dpkg-deb', '--extract', `${DEBIAN_PACKAGE.replace('=', '_')}_all.deb`, 'debian');
  fs.writeFileSync(join(tools, 'package.json'), '{ "private": true }\n');
  run('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', ...NPM_PACKAGES);
  fs.writeFileSync(marker, '');
}

/** The generator's source as it is, under the name `base`, and after each edit. */
function editedSources(generator) {
  const base = fs.readFileSync(join(FIXTURES, 'sources', GENERATORS[generator].source), 'utf8');
  const edits = load(fs.readFileSync(join(FIXTURES, 'edits.yaml'), 'utf8'));
  const sources = { base };
  for (const [edit, replacements] of Object.entries(edits)) {
    if (!replacements[generator]) throw new Error(`edits.yaml: ${edit} lacks ${generator}`);
    sources[edit] = Object.entries(replacements[generator]).reduce((text, [from, to]) => {
      if (!text.includes(from)) throw new Error(`edits.yaml: ${edit}: ${generator} has no ${from}`);
      return text.replaceAll(from, () => to);
    }, base);
  }
  return sources;
}

function generate(generator) {
  const { source, format } = GENERATORS[generator];
  const jobs = Object.entries(editedSources(generator)).map(([name, text]) => {
    const folder = join(tools, 'sources', generator, name);
    // Not its own name: a file called fastapi.py would import itself.
    const file = join(folder, `main${extname(source)}`);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(file, text);
    return [file, join(FIXTURES, generator, `${name}.${format}`)];
  });
  fs.rmSync(join(FIXTURES, generator), { recursive: true, force: true });
  fs.mkdirSync(join(FIXTURES, generator));
  if (extname(source) === '.py') {
    for (const [file, spec] of jobs) fs.writeFileSync(spec, run('conda/bin/python', file));
  } else {
    fs.copyFileSync(join(import.meta.dirname, 'emit.mjs'), join(tools, 'emit.mjs'));
    run('conda/bin/node', 'emit.mjs', generator, ...jobs.flat());
  }
  console.log(`${generator}: ${jobs.length} specs`);
}

try {
  install();
  for (const name of positionals.length > 0 ? positionals : Object.keys(GENERATORS)) generate(name);
} finally {
  if (!values.tools) fs.rmSync(tools, { recursive: true, force: true });
}
