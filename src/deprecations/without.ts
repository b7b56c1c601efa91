/** A spec as it would be after a removal. Nothing is written. */
import { groupBy } from '../base/group-by.js';
import { keptIn } from '../base/once.js';
import type { FileSet, LoadedFile } from '../document/file-set.js';
import { stringify } from '../document/json/stringify.js';
import type { Json, JsonObject } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { asWritten } from '../document/refs/bundled.js';
import { splitReference } from '../document/refs/identifiers.js';
import type { Spec } from '../source/source.js';
import type { Reference } from './marked.js';

/** Without a value, the member is deleted. */
type MemberEdit = { readonly path: readonly string[]; readonly value?: Json };

/** Holds the targets of references that lead into what was cut, as its author would keep them. */
const KEPT = 'x-api-compat-kept';

/** The addresses of a node and of all that holds it, the innermost first. */
export function addressesAround(node: Node): string[] {
  return [node.address, ...(node.parent ? addressesAround(node.parent) : [])];
}

export async function specWithout(
  spec: Spec,
  { files }: FileSet,
  cuts: readonly Node[],
  references: readonly Reference[],
): Promise<Spec> {
  const texts = new Map<string, string>();
  const edits = new Map<string, MemberEdit[]>();
  const kept = new Map<string, Json[]>();
  const edit = (node: Node, value?: Json): void => {
    const { file, path } = asWritten(node);
    keptIn(edits, file.name, () => []).push({ path, value });
  };
  // A whole file goes with the references to it.
  const members = cuts.filter(({ parent }) => parent);
  for (const node of members) edit(node);
  const gone = new Set(members.map(({ address }) => address));
  // The later items of a list move up.
  const moved = new Set(
    members.flatMap(({ parent, address }) =>
      Array.isArray(parent?.value) ? parent.address : address,
    ),
  );
  const isIn = (addresses: Set<string>, node: Node): boolean =>
    addressesAround(node).some((address) => addresses.has(address));
  for (const [target, all] of groupBy(references, ([, target]) => target)) {
    if (!isIn(moved, target)) continue;
    const index = keptIn(kept, target.file.name, () => []).push(target.value) - 1;
    for (const [from] of all.filter(([from]) => !isIn(gone, from))) {
      const { address } = splitReference(from.reference ?? '');
      edit(from.get('$ref') as Node, `${address}#/${KEPT}/${index}`);
    }
  }

  for (const file of files.values()) {
    const own = edits.get(file.name);
    if (file.isSdl && members.length > 0) {
      texts.set(file.name, (await import('./graphql.js')).sdlWithout(file as LoadedFile, members));
    } else if (own) {
      const [value, targets] = [edited(file.parsed.value, own, 0), kept.get(file.name)];
      const whole = targets ? { ...(value as JsonObject), [KEPT]: targets } : value;
      texts.set(file.name, stringify(whole));
    }
  }
  const read = async (name: string): Promise<Uint8Array | undefined> => {
    const text = texts.get(name);
    return text === undefined ? spec.source.read(name) : new TextEncoder().encode(text);
  };
  return { ...spec, source: { ...spec.source, read } };
}

function edited(value: Json, edits: readonly MemberEdit[], depth: number): Json | undefined {
  const own = edits.find(({ path }) => path.length === depth);
  if (own) return own.value;
  const byKey = groupBy(edits, ({ path }) => path[depth]);
  const members = Object.entries(value as JsonObject).flatMap(([key, member]) => {
    const inside = byKey.get(key);
    const result = inside ? edited(member as Json, inside, depth + 1) : member;
    return result === undefined ? [] : [[key, result] as const];
  });
  return Array.isArray(value) ? members.map(([, item]) => item) : Object.fromEntries(members);
}
