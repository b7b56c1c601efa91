/** Chooses the place that a finding is named after, which should be the one that was edited. */
import { code } from '../../base/text.js';
import { jsonEqual } from '../../document/json/equality.js';
import type { Node } from '../../document/node.js';
import type { Direction } from '../../rules/site.js';
import {
  type ByRole,
  counterpartIn,
  otherRole,
  type Role,
  type SchemaContext,
  type TracedFinding,
} from '../../schema/index.js';
import { subjectOf } from './subject.js';
import { oldRole } from './wording-context.js';

interface NamedPlace {
  readonly subject: string;
  readonly scope: string;
}

export interface FindingPlace extends NamedPlace {
  /** The schema that no longer uses a definition, without the property's name. */
  readonly referrer?: string;
  readonly hint?: string;
  /** The definition behind a nullable wrapper, on each side. */
  readonly wrapped?: ByRole<Node>;
}

/** A change is named after the new definition, unless only the old one has what changed. */
export function placeOf(
  traced: TracedFinding,
  contexts: ByRole<SchemaContext>,
  direction: Direction,
): FindingPlace {
  const { finding, redirection, pair } = traced;
  const { at, near, difference } = finding;
  const older = oldRole(direction);
  const newer = otherRole(older);
  const inner = redirection?.path.replaceAll('[*]', '[]') ?? '';
  const suffix = inner + ('name' in difference ? `.${difference.name}` : '');
  const named = (role: Role, node: Node): NamedPlace => {
    const { subject, scope } = subjectOf(node, contexts[role].document);
    return { subject: subject + suffix, scope };
  };
  if (redirection) return named(newer, redirection.references[newer]);
  const lost = at[newer] ? undefined : at[older];
  const plain = lost ? named(older, near[older]) : named(newer, near[newer]);

  // The definition still has it, so what was edited is a schema that used the definition.
  const kept =
    lost &&
    difference.kind !== 'annotation' &&
    counterpartIn(contexts[newer], lost, contexts[older]);
  if (kept && jsonEqual(kept.value, lost.value)) {
    const place = named(newer, pair.near[newer]);
    const [referrer, used] = [place, plain].map(({ subject }) =>
      subject.slice(0, subject.length - suffix.length),
    ) as [string, string];
    const isOwnPart = used === referrer || used.startsWith(`${referrer}(`);
    const hint = `It used to come from ${code(used)}, which still has it.`;
    if (!isOwnPart) return { ...place, referrer, hint };
  }

  const [sender, receiver] =
    difference.kind === 'type' ? [near.sender, near.receiver].map(behindNullable) : [];
  if (!sender || !receiver) return plain;
  const [before, after] = [
    named(older, { sender, receiver }[older]),
    named(newer, { sender, receiver }[newer]),
  ];
  return before.subject === after.subject ? { ...after, wrapped: { sender, receiver } } : plain;
}

/** `X` for `anyOf: [{$ref: X}, {type: "null"}]`, and for `allOf: [{$ref: X}]` with `nullable`. */
function behindNullable(wrapper: Node): Node | undefined {
  const list = wrapper.get('anyOf') ?? wrapper.get('oneOf') ?? wrapper.get('allOf');
  const [only, other] =
    list?.items().filter((member) => member.get('type')?.value !== 'null') ?? [];
  return only?.reference !== undefined && !other && !wrapper.get('type')
    ? only.follow()
    : undefined;
}
