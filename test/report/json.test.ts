import { expect, test } from 'vitest';
import { render } from '../../src/report/render.js';
import { changeOf, reportOf } from './reports.js';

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
