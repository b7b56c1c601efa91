/** Each dimension at a size where work outweighs start-up, and at ten times that size. */
import { join } from 'node:path';
import { pairWithPact } from './consumers.mjs';
import { generatePair, repeatPair } from './generate.mjs';
import { measure } from './measure.mjs';
import { DEFAULT_PAIRS, githubPair, sizeOf } from './pairs.mjs';
import { EDITS, SHAPES, shapePair } from './shapes.mjs';
import { count, ratio, size, table, time } from './table.mjs';
import { TOOLS } from './tools.mjs';

const FACTOR = 10;

const generated = (base, sizesAt) => ({
  base: (scale) => Math.ceil(base * scale),
  make: (folder, n) => generatePair(folder, sizesAt(n)),
});

/** Each shape with no member edited, with one, and with all. */
const shaped = Object.entries(SHAPES).flatMap(([name, [base, make]]) =>
  Object.entries(EDITS).map(([edits, isEdited]) => [
    `${name}:${edits}`,
    {
      base: (scale) => Math.ceil(base * scale),
      make: (folder, n) => shapePair(folder, make, n, isEdited),
    },
  ]),
);

export const DIMENSIONS = {
  operations: generated(3000, (n) => ({ operations: n })),
  schemas: generated(4000, (n) => ({ schemas: n })),
  variants: generated(2000, (n) => ({ variants: n })),
  'untagged-variants': generated(2000, (n) => ({ untagged: n })),
  'recursive-variants': generated(500, (n) => ({ recursive: n })),
  'enum-values': generated(50_000, (n) => ({ values: n })),
  files: generated(2000, (n) => ({ schemas: n, split: true, extension: 'yaml' })),
  // Each change edits another schema, so the spec grows with them.
  changes: generated(1000, (n) => ({ operations: n, schemas: n, changes: n })),
  'changed-properties': generated(1000, (n) => ({ properties: n })),
  'renamed-properties': generated(1500, (n) => ({ renamed: n })),
  'allof-members': generated(3000, (n) => ({ members: n })),
  'allof-chain': generated(3000, (n) => ({ chain: n })),
  interactions: { base: (scale) => Math.ceil(10_000 * scale), make: pairWithPact },
  github: { base: () => 1, make: (folder, n) => repeatPair(folder, githubPair(), n) },
  ...Object.fromEntries(shaped),
};

function row(sizes, pairs, [startUp, one, ten]) {
  const both = (show, values) => values.map(show).join(' → ');
  const start = [one.tool, both(count, sizes), both(size, pairs.map(sizeOf))];
  const failure = one.failure ?? ten.failure;
  if (failure) return [...start, one.failure ?? `${time(one.seconds)} → ${failure}`];
  return [
    ...start,
    both(time, [one.seconds, ten.seconds]),
    ratio(ten.seconds, one.seconds),
    // Start-up is the same at both sizes, and so hides some of the growth.
    one.seconds > startUp.seconds * 1.5
      ? ratio(ten.seconds - startUp.seconds, one.seconds - startUp.seconds)
      : 'too small',
    both(size, [one.bytes, ten.bytes]),
    ratio(ten.bytes, one.bytes),
    one.findings === undefined ? '' : both(count, [one.findings, ten.findings]),
  ];
}

const HEADER = [
  'Dimension',
  'Tool',
  'Count',
  'Size',
  'Time',
  'Growth',
  'Less start-up',
  'Peak memory',
  'Growth',
  'Findings',
];

export async function growth(dimensions, settings) {
  const rows = [];
  for (const [name, { base, make }] of dimensions) {
    const sizes = [base(settings.scale), base(settings.scale) * FACTOR];
    const pairs = sizes.map((n) => make(join(settings.scratch, `${name}-${n}`), n));
    const jobs = [DEFAULT_PAIRS.small(), ...pairs].flatMap((pair, index) =>
      TOOLS['api-compat'](pair, settings).map((job) => ({
        ...job,
        tool: job.name,
        name: `${job.name} ${['start-up', ...sizes][index]}`,
      })),
    );
    const results = await measure(name, jobs, settings);
    for (const tool of new Set(jobs.map((job) => job.tool))) {
      const own = results.filter((result) => result.tool === tool);
      rows.push([name, ...row(sizes, pairs, own)]);
    }
  }
  return [table(HEADER, rows, 2)];
}
