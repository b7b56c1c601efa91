/** The Action as a job runs it: in a shallow clone, against the tests' stand-in for GitHub. */
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { measure } from './measure.mjs';
import { withOneEdit } from './pairs.mjs';
import { count, ratio, size, table, time } from './table.mjs';
import { TOOLS } from './tools.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The stand-in is written in TypeScript. It is built where it can find its packages. */
async function loadStandIn() {
  const outfile = join(root, 'node_modules/.cache/api-compat-bench/stand-in.mjs');
  const contents = "export * from './hosted-project.ts'; export * from './action-runner.ts';";
  const stdin = { contents, resolveDir: join(root, 'test/support') };
  await build({
    stdin,
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return import(pathToFileURL(outfile));
}

/** One side as the files of a commit, with its root file under the name `entry`. */
function filesOf(rootFile, folder, entry) {
  const names = folder ? readdirSync(folder, { recursive: true }) : [];
  const others = names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  return { ...Object.fromEntries(others), [entry]: readFileSync(rootFile, 'utf8') };
}

async function measurePull(name, pair, standIn, settings) {
  const entry = pair.folders ? relative(pair.folders[1], pair.new) : basename(pair.new);
  const cleanUps = [];
  const old = filesOf(pair.old, pair.folders?.[0], entry);
  const project = await standIn.hostProject({ onTestFinished: (end) => cleanUps.push(end) }, old);
  try {
    const deleted = Object.fromEntries(Object.keys(old).map((file) => [file, null]));
    const { event } = project.openPull({
      ...deleted,
      ...filesOf(pair.new, pair.folders?.[1], entry),
    });
    const { hub, origin, folder } = project;
    const workspace = join(folder, 'workspace');
    mkdirSync(workspace);
    origin.checkOut(workspace, event.sha, {});
    const inputs = { token: project.token(), spec: entry };
    const jobs = settings.bundles.map((bundle) => ({
      name: settings.bundles.length > 1 ? `Action in ${bundle}` : 'Action',
      command: [process.execPath, join(bundle, 'action.js')],
      cwd: workspace,
      // Each run is the pull request's first, so it posts its comment.
      environment() {
        Object.assign(hub, { comments: [], checks: [], requestsLeft: 1000 });
        return standIn.jobEnvironment({ hub, folder, workspace, event, inputs });
      },
      findings(log, env) {
        if (hub.comments.length !== 1) throw new Error(`The Action posted no comment:\n${log}`);
        return JSON.parse(readFileSync(standIn.outputsOf(env)['report-json'])).changes.length;
      },
    }));
    const [floor, ...results] = await measure(name, [...TOOLS.floor(pair), ...jobs], settings);
    return results.map(({ name: tool, failure, seconds, bytes, findings }) =>
      failure
        ? [name, tool, failure]
        : [
            name,
            tool,
            time(seconds),
            time(floor.seconds),
            ratio(seconds, floor.seconds),
            size(bytes),
            count(findings),
          ],
    );
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}

const HEADER = ['Pull request', 'Tool', 'Time', 'Floor', 'In floors', 'Peak memory', 'Findings'];

/** Two pull requests for each pair: the pair itself, and a one-line edit to its new side. */
export async function actionRuns(pairs, settings) {
  const standIn = await loadStandIn();
  const rows = [];
  for (const [name, makePair] of pairs) {
    const pair = makePair(settings);
    rows.push(...(await measurePull(name, pair, standIn, settings)));
    const edited = withOneEdit(pair, join(settings.scratch, `${name}-one-line`));
    if (edited) rows.push(...(await measurePull(`${name}, one line`, edited, standIn, settings)));
  }
  return [table(HEADER, rows, 2)];
}
