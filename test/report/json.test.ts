import { expect, test } from 'vitest';
import { printableJson } from '../../src/report/escape.js';
import { render } from '../../src/report/render.js';
import { changeOf, reportOf } from './reports.js';

const TEXTS = [
  '$.a[*]',
  '',
  '$["a b"]',
  '\\ $& $1',
  '\n      "affects": 0',
  '\u202e\x7f##[error]é',
];

test.each([0, 1, 8, 9, 300])('%i uses of each change are written as plain JSON would', (count) => {
  const affects = Array.from({ length: count }, (_, index) => ({
    operation: `GET /${TEXTS[index % 5]}`,
    in: TEXTS[index % 4],
    ...(index % 7 > 0 && { path: TEXTS[index % 6] }),
  }));
  const report = reportOf(
    TEXTS.map((message, index) =>
      changeOf({ message, after: { affects: 0 }, affects: affects.slice(index % 2) }),
    ),
  );
  expect(render(report, 'json')).toBe(`${printableJson(report, 2)}\n`);
});
