/** Reports written out as data, so that a test of a format does not depend on any rule's wording. */
import { withStructure } from '../../src/report/stored.js';
import { summaryOf, verdictOf } from '../../src/report/verdict.js';

export const LINKS = {
  old: 'https://example.com/o/r/blob/base',
  new: 'https://example.com/o/r/blob/head',
};

export function at(line, pointer = '/components/schemas/Crate', file = 'api/openapi.yaml') {
  return { file, pointer, line, column: 9 };
}

export function changeOf(fields = {}) {
  const subject = fields.subject ?? 'Crate.wood';
  return {
    id: '3f9a1c2b7d40',
    api: 'Depot',
    rule: 'response-enum-value-added',
    level: 'breaking',
    kind: 'add',
    category: 'contract',
    subject,
    message: `\`${subject}\` can now be \`"ash"\` in responses`,
    detail: 'Old clients know only `"oak"` and `"pine"`.',
    docs: 'https://example.com/rules#response-enum-value-added',
    before: ['oak', 'pine'],
    after: ['oak', 'pine', 'ash'],
    old: at(41),
    new: at(44),
    affects: [
      { operation: 'GET /crates', in: 'response 200 application/json', path: '$[*].wood' },
      { operation: 'GET /crates/{id}', in: 'response 200 application/json', path: '$.wood' },
    ],
    witness: { value: 'ash', example: [{ id: 'a', wood: 'ash' }] },
    ...fields,
  };
}

/** Changes that do not fold into one, named such as `Crate.warning7`. */
export function changesOf(count, level, fields = {}) {
  return Array.from({ length: count }, (_, index) =>
    changeOf({
      id: level.charCodeAt(0).toString(16) + index.toString(16).padStart(10, 'a'),
      level,
      subject: `Crate.${level}${index}`,
      ...fields,
    }),
  );
}

export function apiOf(fields = {}) {
  return {
    name: 'Depot',
    status: 'compared',
    oldFile: 'api/openapi.yaml',
    newFile: 'api/openapi.yaml',
    oldVersion: '1.0.0',
    newVersion: '1.1.0',
    suggestedBump: 'major',
    operations: 52,
    ...fields,
  };
}

export function reportOf(changes, fields = {}) {
  const summary = summaryOf(changes);
  return withStructure({
    schemaVersion: 1,
    verdict: verdictOf(summary),
    model: 'practical',
    summary,
    apis: [apiOf()],
    changes,
    notes: [],
    ...fields,
  });
}

/** Two breaking changes, one undecided, three warnings, one accepted and four safe. */
export function mixedReport() {
  const accepted = { reason: 'No client reads it.', until: '2027-03-01' };
  return reportOf([
    ...changesOf(2, 'breaking'),
    ...changesOf(1, 'undecided', { witness: undefined }),
    ...changesOf(3, 'warning', { witness: undefined }),
    changeOf({ subject: 'Crate.accepted', accepted }),
    ...changesOf(4, 'info', { witness: undefined, detail: undefined }),
  ]);
}
