/** Collects, for one change, the strongest evidence that each consumer's interactions give. */
import { type AffectedConsumer, type Change, TOUCHES, type Touch } from '../rules/change.js';
import type { Consumer, Interaction } from './interaction.js';

/** How one interaction meets one change. Without `touch` it only calls an affected operation. */
export interface Contact {
  readonly touch: Touch | undefined;
  /** In what the consumer gets, not in what it sends. */
  readonly isInResponse: boolean;
}

export const ONLY_CALLS: Contact = { touch: undefined, isInResponse: false };

export function stronger(a: Contact | undefined, b: Contact): Contact {
  return a && rankOf(a) <= rankOf(b) ? a : b;
}

function rankOf({ touch }: Contact): number {
  return TOUCHES.indexOf(touch);
}

interface Strongest {
  readonly contact: Contact;
  readonly first: Interaction;
  count: number;
}

/** Which consumers each of one API's changes affects. */
export class Tally {
  /** The interactions that match an operation of the old spec. */
  readonly matched = new Set<Interaction>();
  private readonly byChange = new Map<Change, Map<Consumer, Strongest>>();

  /** Call it once for each interaction and change that meet. */
  add(change: Change, consumer: Consumer, interaction: Interaction, contact: Contact): void {
    const byConsumer = this.byChange.get(change) ?? new Map<Consumer, Strongest>();
    this.byChange.set(change, byConsumer);
    const known = byConsumer.get(consumer);
    const lead = known ? rankOf(known.contact) - rankOf(contact) : 1;
    if (lead > 0) byConsumer.set(consumer, { contact, first: interaction, count: 1 });
    else if (known && lead === 0) known.count++;
  }

  /** `isObservable`: whether consumers' files could show a use of the change at all. */
  withEvidence(change: Change, isObservable: boolean): Change {
    const found = [...(this.byChange.get(change) ?? [])].sort(
      ([, a], [, b]) => rankOf(a.contact) - rankOf(b.contact),
    );
    const touch = found[0]?.[1].contact.touch;
    const isUnused = found.length === 0 && isObservable && this.matched.size > 0;
    const isReliedOn = touch === 'refused' || touch === 'relied-on';
    return {
      ...change,
      probes: undefined,
      consumers: found.map(([consumer, strongest]) => affectedConsumer(consumer, strongest)),
      usage: isReliedOn ? 'relied-on' : isUnused ? 'unused' : undefined,
    };
  }
}

function affectedConsumer(
  { name, onlyInBase }: Consumer,
  { contact, first, count }: Strongest,
): AffectedConsumer {
  const { touch, isInResponse } = contact;
  const held = isInResponse ? 'needs' : 'sends';
  return {
    name,
    evidence: touch === undefined ? 'calls' : touch === 'refused' ? 'refused' : held,
    interactions: count,
    file: first.file,
    ...(first.line !== undefined && { line: first.line }),
    interaction: first.label,
    ...(onlyInBase.has(first) && { onlyInBase: true }),
  };
}
