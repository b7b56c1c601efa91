import { expect, test } from 'vitest';
import { Recorder } from '../../src/compare/core/recorder.js';
import { Acceptances } from '../../src/policy/accept.js';

function recorded(draft) {
  const recorder = new Recorder('practical');
  recorder.record({ subject: 'Crate.wood', scope: 'crate.yaml', message: '', uses: [], ...draft });
  return recorder.changes();
}

test('an entry for the id that an edit had under another rule still accepts it', () => {
  const [{ id }] = recorded({ rule: 'request-property-removed' });
  const entries = [{ id, reason: 'Unused' }];
  const accepted = (draft) =>
    new Acceptances('2026-06-01').apply(recorded(draft), entries)[0].accepted;
  const today = { rule: 'request-property-refused', after: 'oak' };
  const formerly = [{ rule: 'request-property-removed', after: undefined }];
  expect(accepted({ ...today, formerly })).toEqual({ reason: 'Unused' });
  expect(accepted(today)).toBeUndefined();
});
