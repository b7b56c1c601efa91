/** Every command and format, through the CLI and the library, in a repository made from a pair. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { measure } from './measure.mjs';
import { size, table, time } from './table.mjs';

const EDITS = 49;
const FORMATS = ['text', 'markdown', 'json', 'html', 'sarif', 'junit'];
const A_STRING = /(\btype"?: *"?)string\b/g;
const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'bench',
  GIT_AUTHOR_EMAIL: 'bench@example.com',
  GIT_COMMITTER_NAME: 'bench',
  GIT_COMMITTER_EMAIL: 'bench@example.com',
};

/** The pair as two tagged commits. Each later commit turns one more string into an integer. */
function repositoryOf(pair, root) {
  const git = (...args) => execFileSync('git', args, { cwd: root, env: GIT_ENV });
  const commit = () => [git('add', '--all'), git('commit', '--allow-empty', '-qm', 'Edit')];
  const entry = pair.folders ? relative(pair.folders[1], pair.new) : basename(pair.new);
  const api = join(root, 'api');
  mkdirSync(root, { recursive: true });
  git('init', '-qb', 'main');
  for (const [index, file] of [pair.old, pair.new].entries()) {
    rmSync(api, { recursive: true, force: true });
    if (pair.folders) cpSync(pair.folders[index], api, { recursive: true });
    cpSync(file, join(api, entry));
    commit();
    git('tag', `v${index + 1}.0.0`);
  }
  const files = readdirSync(api, { recursive: true }).filter((name) =>
    /\.(json|ya?ml)$/.test(name),
  );
  const places = files.flatMap((name) =>
    [...readFileSync(join(api, name), 'utf8').matchAll(A_STRING)].map((match) => ({ name, match })),
  );
  // From the last to the first, so that an edit does not move the places that are still to come.
  const step = Math.max(1, Math.floor(places.length / EDITS));
  const chosen = places.filter((_, index) => index % step === 0).slice(0, EDITS);
  for (const { name, match } of chosen.reverse()) {
    const text = readFileSync(join(api, name), 'utf8');
    const rest = text.slice(match.index + match[0].length);
    writeFileSync(join(api, name), `${text.slice(0, match.index)}${match[1]}integer${rest}`);
    commit();
  }
  return { spec: `api/${entry}`, reset: () => git('clean', '-fdq') };
}

function jobsOf(pair, root, bundle) {
  const { spec, reset } = repositoryOf(pair, root);
  const job = (name, args) => ({
    name,
    command: [process.execPath, ...args],
    cwd: root,
    usesCompileCache: true,
    // `init` and `accept` would otherwise find the config of an earlier run.
    environment() {
      reset();
      return GIT_ENV;
    },
  });
  const sides = [pair.old, pair.new];
  const cli = (line) => {
    const known = { PAIR: sides, SPEC: spec };
    const args = line.split(' ').flatMap((word) => known[word] ?? word);
    return job(`CLI: ${line}`, [join(bundle, 'cli.js'), ...args]);
  };
  const library = (call) => {
    const program = `const { compare, render, renderChangelog } = require(process.argv[1]);
      compare(process.argv[2], process.argv[3]).then((report) => console.log(${call}.length));`;
    return job(`Library: ${call}`, ['-e', program, join(bundle, 'index.js'), ...sides]);
  };
  return [
    ...[...FORMATS, 'merged'].map((format) => cli(`PAIR --format ${format}`)),
    ...['PAIR --view operation', 'PAIR --validate', 'check --base HEAD~1'].map(cli),
    ...['accept PAIR --all --reason Intended', 'changelog PAIR', 'changelog --tags v*'].map(cli),
    ...['snapshot SPEC', 'deprecations', 'replay', 'init', 'rules'].map(cli),
    ...FORMATS.map((format) => library(`render(report, '${format}')`)),
    library('renderChangelog(report)'),
  ];
}

export async function commandRuns(pairs, settings) {
  const columns = [];
  for (const [name, makePair] of pairs) {
    const root = join(settings.scratch, `${name}-repository`);
    const jobs = jobsOf(makePair(settings), root, settings.bundles[0]);
    columns.push(await measure(name, jobs, settings));
  }
  const cell = ({ failure, seconds, bytes }) => failure ?? `${time(seconds)}, ${size(bytes)}`;
  const rows = columns[0].map(({ name }, row) => [name, ...columns.map((all) => cell(all[row]))]);
  return [table(['Command', ...pairs.map(([name]) => name)], rows, 1)];
}
