/** Chooses the place that a finding is named after, which should be the one that was edited. */
import { keptIn, oncePer } from '../../base/once.js';
import { code } from '../../base/text.js';
import { canonical, jsonEqual } from '../../document/json/equality.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Direction } from '../../rules/site.js';
import {
  type ByRole,
  counterpartIn,
  otherRole,
  type Role,
  type SchemaContext,
  type SchemaFinding,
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

const equalities = oncePer((_: object) => new Map<Json, boolean>());

/** Every finding of a wide object asks this about the whole of it. */
function isSameText(a: Json | undefined, b: Json): boolean {
  return isObject(a) ? keptIn(equalities(a), b, () => jsonEqual(a, b)) : jsonEqual(a, b);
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
  const mediaType = mediaTypeScope(finding);
  const named = (role: Role, node: Node): NamedPlace => {
    const { subject, scope } = subjectOf(node, contexts[role].document);
    return { subject: subject + suffix, scope: scope + mediaType };
  };
  if (redirection) return named(newer, redirection.references[newer]);
  const lost = at[newer] ? undefined : at[older];
  const plain = lost ? named(older, near[older]) : named(newer, near[newer]);

  // Where the definition is as it was, what was edited is a schema that uses it.
  const isUntouched = (role: Role, node: Node): boolean =>
    isSameText(counterpartIn(contexts[otherRole(role)], node, contexts[role])?.value, node.value);
  if (lost && difference.kind !== 'annotation' && isUntouched(older, lost)) {
    const place = named(newer, pair.near[newer]);
    const [referrer, used] = [place, plain].map(({ subject }) =>
      subject.slice(0, subject.length - suffix.length),
    ) as [string, string];
    const isOwnPart = used === referrer || used.startsWith(`${referrer}(`);
    const hint = `It used to come from ${code(used)}, which still has it.`;
    if (!isOwnPart) return { ...place, referrer, hint };
  } else if (lost ? isUntouched(older, near[older]) : isUntouched(newer, near[newer])) {
    const user = [newer, older].find((role) => !isUntouched(role, pair.near[role]));
    if (user) return named(user, pair.near[user]);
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

/**
 * A subject leaves out the media type, so that an edit to all those of a body is one change. Where
 * another one has yet to get the edit, or already had it, that is a second change and needs its own id.
 */
function mediaTypeScope({ at, near }: SchemaFinding): string {
  const [sender, receiver] = [near.sender, near.receiver].map(mediaTypeAround);
  const edited = at.sender ?? at.receiver ?? near.sender;
  const start = mediaTypeAround(edited);
  if (!sender || !receiver || !start) return '';
  const keys = edited.path.slice(start.path.length);
  const isAlike = (own: Node, name: string, path: readonly string[]): boolean =>
    jsonEqual(valueIn(own, path), valueIn(own.parent?.get(name), path));
  const isOutOfStep = (name: string): boolean =>
    [sender, receiver].some((own) => isAlike(own, name, ['schema', 'type'])) &&
    isAlike(sender, name, keys) !== isAlike(receiver, name, keys);
  return distinctNames(sender, receiver, keys).some(isOutOfStep) ? ` ${sender.key}` : '';
}

function valueIn(root: Node | undefined, path: readonly string[]): Json | undefined {
  return path.reduce((node, key) => node?.get(key), root)?.value;
}

const FEW_MEDIA_TYPES = 8;
const knownNames = oncePer((_content: object) => new Map<Json, Map<string, string[]>>());

/** Of a body's media types, one for all that have the same type, and the same value at `keys`. */
function distinctNames(sender: Node, receiver: Node, keys: readonly string[]): string[] {
  const contents = [sender.parent, receiver.parent] as [Node, Node];
  const byKeys = keptIn(
    knownNames(contents[0].value as object),
    contents[1].value,
    () => new Map(),
  );
  return keptIn(byKeys, JSON.stringify(keys), () => {
    const names = contents[0].entries().map(([name]) => name);
    if (names.length <= FEW_MEDIA_TYPES) return names;
    const factsOf = (name: string): Json[] =>
      contents.flatMap((content) =>
        [['schema', 'type'], keys].map((path) =>
          [valueIn(content.get(name), path)].filter((one) => one !== undefined),
        ),
      );
    return [...new Map(names.map((name) => [canonical(factsOf(name)), name])).values()];
  });
}

/** The Media Type Object in which a schema is written. */
function mediaTypeAround(node: Node): Node | undefined {
  const { key, parent } = node;
  if (key === 'schema' && parent?.parent?.key === 'content' && parent.key?.includes('/')) {
    return parent;
  }
  return parent && mediaTypeAround(parent);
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
