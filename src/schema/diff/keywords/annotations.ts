/** Differences in what asserts nothing: prose, defaults, deprecation, extensions. */
import { jsonEqual } from '../../../document/json/equality.js';
import type { Node } from '../../../document/node.js';
import { noteOwners, noteValue, sameNotes } from '../../formula/annotations.js';
import type { Schema } from '../../formula/schema.js';
import type { ByRole } from '../../roles.js';
import { SAFE } from '../finding.js';
import { type Inspection, isSamePlace, type KeywordLocation } from '../inspection.js';

/** Of these the outermost counts, wherever it is written. Other notes belong to their own object. */
const INHERITED = new Set(['default', 'xml']);

type Owners = ReadonlyMap<string, Node>;

function compareOwners(at: Inspection, sent: Owners, accepted: Owners, inherited: boolean): void {
  for (const key of new Set([...sent.keys(), ...accepted.keys()])) {
    if (INHERITED.has(key) !== inherited) continue;
    const [sender, receiver] = [sent.get(key), accepted.get(key)];
    const values = {
      sender: sender && noteValue(sender, key),
      receiver: receiver && noteValue(receiver, key),
    };
    if (jsonEqual(values.sender, values.receiver)) continue;
    const spot = (owner: Node | undefined): KeywordLocation | undefined =>
      owner && { owner, node: owner.get(key) };
    at.report({ kind: 'note', key, values }, SAFE, {
      sender: spot(sender),
      receiver: spot(receiver),
    });
  }
}

export function explainNotes(at: Inspection, schemas: ByRole<readonly Schema[]>): void {
  const senders = schemas.sender.filter(({ notes }) => notes.length > 0);
  const noted = schemas.receiver.filter(({ notes }) => notes.length > 0);
  if (senders.length === noted.length && senders.length < 2) {
    if (!senders[0] || sameNotes(senders[0], noted[0] as Schema)) return;
  }
  const receivers = new Set(noted);
  compareOwners(at, noteOwners(senders), noteOwners([...receivers]), true);
  const moved = senders.filter((sender) => {
    for (const receiver of receivers) {
      if (!isSamePlace(sender.origin, receiver.origin)) continue;
      compareOwners(at, noteOwners([sender]), noteOwners([receiver]), false);
      return !receivers.delete(receiver);
    }
    return true;
  });
  compareOwners(at, noteOwners(moved), noteOwners([...receivers]), false);
}
