// The benchmark: whole-process time and peak memory, as Markdown tables on standard output.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { actionRuns } from './action.mjs';
import { commandRuns } from './commands.mjs';
import { DIMENSIONS, growth } from './growth.mjs';
import { DEFAULT_PAIRS, pairsIn } from './pairs.mjs';
import { sideBySide } from './side-by-side.mjs';
import { TOOLS } from './tools.mjs';

const shapeIn = (dimension) => dimension.split(':')[0];

const HELP = `npm run bench -- [folder] [options]

  folder         One folder a pair, each with old.* and new.*, or with folders old/ and new/
  --action       The Action on each pair and on a one-line edit to it, in place of the CLI
  --commands     Every command and format, through the CLI and the library, on each pair
  --growth       Time and memory at one and ten times the size, in place of the pairs
  --pairs A,B    Only these. Default pairs: ${Object.keys(DEFAULT_PAIRS).join(', ')}
                 With --growth: ${[...new Set(Object.keys(DIMENSIONS).map(shapeIn))].join(', ')}
                 A shape of bench/shapes.mjs runs as NAME:none, NAME:one and NAME:all edited
  --format F     With --growth: the report's format (json)
  --tools A,B    Only these: ${Object.keys(TOOLS).join(', ')}
  --runs N       Runs of each tool on each pair (5)
  --limit S      Seconds after which a run is ended, and not tried again (60)
  --dist FOLDER  The bundle to measure (dist/). Repeat it to compare bundles
  --scale X      Multiplies the sizes of the generated specs (1)
  --keep FOLDER  Writes the generated specs and each tool's output there, and leaves them
`;

const FLAGS = {
  action: { type: 'boolean' },
  commands: { type: 'boolean' },
  growth: { type: 'boolean' },
  format: { type: 'string' },
  pairs: { type: 'string' },
  tools: { type: 'string' },
  runs: { type: 'string', default: '5' },
  limit: { type: 'string', default: '60' },
  dist: { type: 'string', multiple: true },
  scale: { type: 'string', default: '1' },
  keep: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
};

/** npm runs a script in the package's folder, wherever it was called. */
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);

function chosen(flag, list, known) {
  const all = Object.keys(known);
  const meant = (name) => all.filter((one) => shapeIn(one) === name);
  const names = list?.split(',').flatMap((name) => (meant(name)[0] ? meant(name) : name)) ?? all;
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return names.map((name) => [name, known[name]]);
  throw new Error(`--${flag} has no "${unknown}". Use: ${Object.keys(known).join(', ')}.`);
}

function positive(flag, text) {
  if (Number(text) > 0) return Number(text);
  throw new Error(`--${flag} must be a number above zero, not "${text}".`);
}

function bundleFolders(given) {
  const folders = given?.map(fromCaller) ?? [fileURLToPath(new URL('../dist', import.meta.url))];
  const missing = folders.find((folder) => !existsSync(join(folder, 'cli.js')));
  if (missing) throw new Error(`${missing} has no cli.js. Run "npm run bundle" first.`);
  return folders;
}

function describeRun({ runs }) {
  const memory = Math.round(totalmem() / 2 ** 30);
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${memory} GB`;
  const method = runs === 1 ? 'Single runs' : `Medians of ${runs} interleaved runs`;
  return `${method}. ${machine}, ${process.platform}, Node ${process.versions.node}.`;
}

async function main() {
  const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true });
  if (values.help) return process.stdout.write(HELP);
  const [folder] = positionals;
  const pairs = folder ? pairsIn(fromCaller(folder)) : DEFAULT_PAIRS;
  const subjects = chosen('pairs', values.pairs, values.growth ? DIMENSIONS : pairs);
  const settings = {
    tools: chosen('tools', values.tools, TOOLS),
    format: values.growth && values.format,
    bundles: bundleFolders(values.dist),
    runs: Math.ceil(positive('runs', values.runs)),
    limit: positive('limit', values.limit),
    scale: positive('scale', values.scale),
    scratch: values.keep ? fromCaller(values.keep) : mkdtempSync(join(tmpdir(), 'api-compat-')),
  };
  if (!values.keep) process.on('exit', () => rmSync(settings.scratch, { recursive: true }));
  const kinds = { growth, action: actionRuns, commands: commandRuns };
  const series = Object.entries(kinds).find(([flag]) => values[flag])?.[1] ?? sideBySide;
  const tables = await series(subjects, settings);
  console.log([describeRun(settings), ...tables].join('\n\n'));
}

// By default a signal skips the exit handlers, which end the current run and delete its files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

await main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
});
