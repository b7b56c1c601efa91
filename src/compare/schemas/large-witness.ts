/** Keeps a huge witness out of the report, and describes it in words. */

import { withCommas } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Json } from '../../document/json/value.js';
import { catalogue } from '../../rules/catalogue/index.js';
import { type Extent, isLargerThan, largestMemberOf } from '../../schema/index.js';
import type { ChangeDraft } from '../core/recorder.js';

const MAX_CHARACTERS = 100_000;
const SMALL_CHARACTERS = 4000;
const MOST_LARGE_WITNESSES = 50;

const NOUNS = {
  string: ['a string', 'characters'],
  array: ['a list', 'items'],
  object: ['an object', 'properties'],
} as const;

/** Each of 1,500 renamed properties may have an example that holds all the others. */
export class WitnessSizes {
  private largeOnes = 0;
  private readonly extents = new Map<Json, Extent>();

  /** A shortened value would not be refused, so the witness is left out instead. */
  printable(draft: ChangeDraft): ChangeDraft {
    const { witness } = draft;
    const known = witness && this.extents.get(witness.value);
    if (known) return described(draft, known);
    if (!witness || !isLargerThan(witness.example ?? witness.value, SMALL_CHARACTERS)) return draft;
    const limit = ++this.largeOnes > MOST_LARGE_WITNESSES ? SMALL_CHARACTERS : MAX_CHARACTERS;
    const { value, example = value } = witness;
    if (!isLargerThan(example, limit)) return draft;
    if (!isLargerThan(value, limit)) return { ...draft, witness: { value } };
    const extent = largestMemberOf(value);
    this.extents.set(value, extent);
    return described(draft, extent);
  }
}

function described(draft: ChangeDraft, { type, size, isNested }: Extent): ChangeDraft {
  const [noun, unit] = NOUNS[type];
  const count = `${Number.isSafeInteger(size) ? '' : 'about '}${withCommas(size)}`;
  const path = draft.uses[0]?.path ?? '$';
  const where = path === '$' ? '' : ` at ${code(path)}`;
  const example = `${isNested ? 'a value that holds ' : ''}${noun} of ${count} ${unit}${where}`;
  const reason = draft.detail ?? catalogue[draft.rule].reason;
  const detail = `${reason} An example, too large to show, is ${example}.`;
  return { ...draft, witness: undefined, detail };
}
