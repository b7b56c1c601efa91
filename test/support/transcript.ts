/** Carries out the steps that a page of the manual shows, with the built CLI and real git. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { GIT_ENV } from './git.js';
import { CLI } from './run-cli.js';
import { scratchFolder } from './scratch.js';

/** Its commits have a fixed date, and so the same ids in every run. */
export function shellIn(cwd) {
  const bin = scratchFolder();
  writeFileSync(join(bin, 'api-compat'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
  const PATH = bin + delimiter + process.env.PATH;
  const date = '2026-03-02T12:00:00Z';
  const env = { ...GIT_ENV, PATH, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  return (command) =>
    spawnSync('sh', ['-c', `{ ${command}; } 2>&1`], { cwd, env, encoding: 'utf8' }).stdout;
}

function applyDiff(file, diff) {
  const side = (sign) => (diff.match(new RegExp(`(?<=^[${sign} ]).*\\n`, 'gm')) ?? []).join('');
  const text = readFileSync(file, 'utf8');
  if (!text.includes(side('-'))) throw new Error(`The spec lacks these lines:\n${side('-')}`);
  writeFileSync(file, text.replace(side('-'), side('+')));
}

/**
 * The page with what its `console` blocks really print. A `yaml` block that starts with a file's
 * name in a comment is saved, and a `diff` block is applied to `openapi.yaml`.
 */
export function replayed(page, cwd) {
  const run = shellIn(cwd);
  return page.replace(/^```(\w+)\n(.*?)^```/gms, (block, language, text) => {
    const name = language === 'yaml' && /^# (\S+)\n/.exec(text)?.[1];
    if (name) writeFileSync(join(cwd, name), text);
    if (language === 'diff') applyDiff(join(cwd, 'openapi.yaml'), text);
    if (language !== 'console') return block;
    const steps = text.match(/(?<=^\$ ).*/gm).map((command) => `$ ${command}\n${run(command)}`);
    return `\`\`\`console\n${steps.join('')}\`\`\``;
  });
}
