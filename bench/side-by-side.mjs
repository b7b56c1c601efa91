import { measure } from './measure.mjs';
import { sizeOf } from './pairs.mjs';
import { count, ratio, size, table, time } from './table.mjs';

function measuredRow(result) {
  if (result.failure) return [result.name, result.failure];
  const { name, seconds, fastest, slowest, bytes, findings } = result;
  return [
    name,
    time(seconds),
    `${time(fastest)} to ${time(slowest)}`,
    size(bytes),
    count(findings),
  ];
}

function ratioRows(pair, results) {
  const of = (tool) => results.find((result) => result.tool === tool);
  const peers = ['oasdiff', 'redocly'].flatMap((tool) => of(tool)?.seconds ?? []);
  const fasterPeer = peers.length > 0 ? Math.min(...peers) : undefined;
  return results
    .filter(({ tool }) => tool === 'api-compat')
    .map(({ name, seconds, bytes }) => [
      pair,
      name,
      ratio(seconds, of('floor')?.seconds),
      ratio(seconds, of('node')?.seconds),
      ratio(of('oasdiff')?.seconds, seconds),
      ratio(of('redocly')?.seconds, seconds),
      ratio(fasterPeer, seconds),
      ratio(bytes, of('oasdiff')?.bytes),
      ratio(of('api-smart-diff')?.seconds, seconds),
    ]);
}

const MEASURED = ['Pair', 'Tool', 'Time', 'Range', 'Peak memory', 'Findings'];
const RATIOS = [
  'Pair',
  'Tool',
  'Time in floors',
  'Time in `node -e 0`',
  'Faster than oasdiff',
  'Faster than Redocly',
  'Faster than both',
  "Memory in oasdiff's",
  'Faster than api-smart-diff',
];

export async function sideBySide(pairs, settings) {
  const measured = [];
  const ratios = [];
  for (const [name, makePair] of pairs) {
    const pair = makePair(settings);
    const jobs = settings.tools.flatMap(([tool, jobsOf]) =>
      jobsOf(pair, settings).map((job) => ({ ...job, tool })),
    );
    const results = await measure(name, jobs, settings);
    const label = `${name}, ${size(sizeOf(pair))}`;
    measured.push(...results.map((result, index) => [index ? '' : label, ...measuredRow(result)]));
    ratios.push(...ratioRows(name, results));
  }
  return [table(MEASURED, measured, 2), table(RATIOS, ratios, 2)];
}
