/** Keeps a huge witness out of the report, and describes it in words. */

import { code } from '../../base/text.js';
import { catalogue } from '../../rules/catalogue/index.js';
import { isLargerThan, largestMemberOf } from '../../schema/index.js';
import type { ChangeDraft } from '../core/recorder.js';

const MAX_CHARACTERS = 100_000;

const NOUNS = {
  string: ['a string', 'characters'],
  array: ['a list', 'items'],
  object: ['an object', 'properties'],
} as const;

/** A shortened value would not be refused, so the witness is left out instead. */
export function withPrintableWitness(draft: ChangeDraft): ChangeDraft {
  const { witness } = draft;
  if (!witness || !isLargerThan(witness.example ?? witness.value, MAX_CHARACTERS)) return draft;
  const { value } = witness;
  if (!isLargerThan(value, MAX_CHARACTERS)) return { ...draft, witness: { value } };
  const { type, size, isNested } = largestMemberOf(value);
  const [noun, unit] = NOUNS[type];
  const count = `${Number.isSafeInteger(size) ? '' : 'about '}${size.toLocaleString('en-US')}`;
  const path = draft.uses[0]?.path ?? '$';
  const where = path === '$' ? '' : ` at ${code(path)}`;
  const example = `${isNested ? 'a value that holds ' : ''}${noun} of ${count} ${unit}${where}`;
  const reason = draft.detail ?? catalogue[draft.rule].reason;
  const detail = `${reason} An example, too large to show, is ${example}.`;
  return { ...draft, witness: undefined, detail };
}
