/** Compares annotations, such as `description`, `default`, `deprecated` and extensions. */

import { jsonEqual } from '../../../document/json/equality.js';
import type { Node } from '../../../document/node.js';
import {
  annotationOwners,
  annotationValue,
  nearestFirst,
  sameAnnotations,
} from '../../formula/annotations.js';
import type { Schema } from '../../formula/schema.js';
import type { ByRole, Role } from '../../roles.js';
import { SAFE } from '../finding.js';
import { type Inspection, isSameLocation, type KeywordLocation } from '../inspection.js';

/** For these, only the outermost value counts. Other annotations are compared object by object. */
const INHERITED = new Set(['default', 'xml']);

type Owners = ReadonlyMap<string, Node>;

function compareOwners(
  inspection: Inspection,
  sent: Owners,
  accepted: Owners,
  inherited: boolean,
): void {
  for (const key of new Set([...sent.keys(), ...accepted.keys()])) {
    if (INHERITED.has(key) !== inherited) continue;
    const [sender, receiver] = [sent.get(key), accepted.get(key)];
    const values = {
      sender: sender && annotationValue(sender, key),
      receiver: receiver && annotationValue(receiver, key),
    };
    if (jsonEqual(values.sender, values.receiver)) continue;
    const location = (owner: Node | undefined): KeywordLocation | undefined =>
      owner && { owner, node: owner.get(key) };
    inspection.report({ kind: 'annotation', key, values }, SAFE, {
      sender: location(sender),
      receiver: location(receiver),
    });
  }
}

export function compareAnnotations(
  inspection: Inspection,
  schemas: ByRole<readonly Schema[]>,
): void {
  const senders = schemas.sender.filter(({ annotationKeys }) => annotationKeys.length > 0);
  const annotatedReceivers = schemas.receiver.filter(
    ({ annotationKeys }) => annotationKeys.length > 0,
  );
  if (senders.length === annotatedReceivers.length && senders.length < 2) {
    if (!senders[0] || sameAnnotations(senders[0], annotatedReceivers[0] as Schema)) return;
  }
  const receivers = new Set(annotatedReceivers);
  const nearest = (role: Role): Owners => annotationOwners(nearestFirst(schemas[role]));
  compareOwners(inspection, nearest('sender'), nearest('receiver'), true);
  const moved = senders.filter((sender) => {
    for (const receiver of receivers) {
      if (!isSameLocation(sender.origin, receiver.origin)) continue;
      compareOwners(inspection, annotationOwners([sender]), annotationOwners([receiver]), false);
      return !receivers.delete(receiver);
    }
    return true;
  });
  compareOwners(inspection, annotationOwners(moved), annotationOwners([...receivers]), false);
}
