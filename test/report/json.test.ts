import { expect, test } from 'vitest';
import { render } from '../../src/report/render.js';
import { changeOf, reportOf } from './reports.js';

test.each([0, 1, 100, 101, 450])(
  '%i changes, written in parts, are laid out as one value',
  (length) => {
    const changes = Array.from({ length }, (_, at) => changeOf({ message: `Change ${at}` }));
    const report = reportOf(changes);
    expect(render(report, 'json')).toBe(`${JSON.stringify(report, null, 2)}\n`);
  },
);

test.each(['$["a b"]', '', '\\ $& $1', '\n      "affects": 0', '\u202e\x7f##[error]é'])(
  'the text %j is safe to print, and parses to the same value',
  (text) => {
    const affects = [{ operation: `GET /${text}`, in: text, path: text }];
    const json = render(reportOf([changeOf({ message: text, affects })]), 'json');
    expect(JSON.parse(json).changes).toMatchObject([{ message: text, affects }]);
    expect(json).toMatch(/^\{\n {2}"[\n -~é]+\n\}\n$/);
    expect(json).not.toContain('##[');
  },
);
