// The lower bound for any comparison in Node: reading and parsing both specs (files or folders).
// It is CommonJS like the CLI, so that both have the same start-up cost.
const { readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');

const filesOf = (path) =>
  statSync(path).isFile()
    ? [path]
    : readdirSync(path, { recursive: true })
        .filter((name) => /\.(?:json|ya?ml)$/.test(name))
        .map((name) => join(path, name));

const files = process.argv.slice(2).flatMap(filesOf);
const yaml = files.every((file) => file.endsWith('.json')) ? undefined : require('js-yaml');

exports.documents = files.map((file) => {
  const text = readFileSync(file, 'utf8');
  return file.endsWith('.json') ? JSON.parse(text) : yaml.load(text);
});
