/**
 * Finds what the new spec did about each dangling `$ref` of the old one, by walking both together.
 * The old reference is then read as whatever took its place, or as absent if it was deleted. So the
 * repair makes no difference, and everything around it is compared as usual.
 */

import { type PairingPass, pairInPasses, withSameKey } from '../../base/pairing.js';
import { canonical } from '../../document/json/equality.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { SchemaContext } from '../input.js';
import { APPLICATORS, FACET_KEYWORDS } from './dialects.js';

/** The node of the new spec that took the reference's place. */
export type Repair = Node | 'deleted';

const LISTS: Record<string, readonly string[] | undefined> = {
  allOf: ['allOf'],
  anyOf: ['anyOf', 'oneOf'],
  oneOf: ['oneOf', 'anyOf'],
};

export function isDangling(node: Node): boolean {
  return node.follow() === undefined;
}

function assertsBeside(node: Node, keyword: string): boolean {
  return node
    .entries()
    .some(([key]) => key !== keyword && (FACET_KEYWORDS.has(key) || APPLICATORS.has(key)));
}

/** What identifies an item of a list, from the surest sign to the weakest. */
const SIGNS: ((item: Node) => string | undefined)[] = [
  (item) => item.reference ?? canonical(item.value),
  (item) => {
    const target = item.follow();
    const fields = ['name', 'in', 'type'].map((key) => target?.get(key)?.value ?? null);
    const names = target?.get('properties')?.entries() ?? [];
    return target && canonical([...fields, ...names.map(([name]) => name).sort()]);
  },
];

/** Dangling items choose last, so that an edited neighbour is never taken for their repair. */
function pairItems(old: Node, next: Node): Map<Node, Node | undefined> {
  const items = { old: old.items(), new: next.items() };
  const inPlaceThenInOrder = (dangles: boolean): PairingPass<Node>[] =>
    [({ key }: Node) => key, () => ''].map((sign) =>
      withSameKey((item, side) =>
        side === 'new' || isDangling(item) === dangles ? sign(item) : undefined,
      ),
    );
  const pairs = pairInPasses(items, [
    ...SIGNS.map(withSameKey),
    ...inPlaceThenInOrder(false),
    ...inPlaceThenInOrder(true),
  ]);
  return new Map(items.old.map((item) => [item, pairs.get(item)]));
}

class RepairSearch {
  readonly repairs = new Map<Json, Repair>();
  private readonly pending: [old: Node, next: Node][] = [];
  private readonly seen = new Set<Json>();

  run(old: SchemaContext, next: SchemaContext): void {
    this.add(old.document.root, next.document.root);
    if (old.components) this.add(old.components, next.components);
    for (const pair of this.pending) this.visit(...pair);
  }

  private add(old: Node, next: Node | undefined): void {
    if (typeof old.value !== 'object' || old.value === null) return;
    if (next) {
      if (!this.seen.has(old.value)) this.pending.push([old, next]);
      this.seen.add(old.value);
    } else if (isDangling(old)) this.record(old, 'deleted');
    else if (old.key === 'properties' || Array.isArray(old.value)) {
      for (const member of [...old.items(), ...old.entries().map(([, member]) => member)])
        if (isDangling(member)) this.record(member, 'deleted');
    }
  }

  /** Records the repair for each link of a chain of references. A replacement wins. */
  private record(old: Node, repair: Repair): void {
    const links = new Set<Json>();
    for (let link: Node | undefined = old; link?.reference !== undefined; ) {
      if (links.has(link.value)) return;
      links.add(link.value);
      if (typeof this.repairs.get(link.value) !== 'object') this.repairs.set(link.value, repair);
      link = link.resolve(link.reference);
    }
  }

  private visit(old: Node, next: Node): void {
    if (Array.isArray(old.value)) {
      for (const [item, counterpart] of pairItems(old, next)) this.add(item, counterpart);
      return;
    }
    if (!isObject(old.value)) return;
    const target = next.follow() ?? next;
    if (isDangling(old)) {
      const isAlone = !assertsBeside(old, '$ref');
      this.record(old, isAlone ? next : next.reference === undefined ? 'deleted' : target);
    } else if (old.reference !== undefined) this.add(old.follow() as Node, target);
    old.forEach((member, key) => {
      const keys = (Array.isArray(member.value) && Object.hasOwn(LISTS, key) && LISTS[key]) || [
        key,
      ];
      const counterpart = keys.map((one) => next.get(one) ?? target.get(one)).find((one) => one);
      this.add(member, counterpart);
      if (!counterpart && Object.hasOwn(LISTS, key)) this.unwrap(old, member, next);
    });
  }

  /** `allOf: [$ref]` or `anyOf: [$ref, null]` gave way to a plain schema, which is the repair. */
  private unwrap(owner: Node, list: Node, next: Node): void {
    const [only, ...others] = list.items().filter((item) => item.get('type')?.value !== 'null');
    if (only && others.length === 0 && !assertsBeside(owner, list.key as string)) {
      if (isDangling(only)) this.record(only, next);
      else this.add(only, next);
    }
  }
}

/** The search runs on first use, which most comparisons never come to. */
export class Repairs {
  private found: Map<Json, Repair> | undefined;

  constructor(
    private readonly old: SchemaContext,
    readonly newContext: SchemaContext,
  ) {}

  /** Undefined if the new spec has nothing that corresponds to the schema around the reference. */
  of(reference: Node): Repair | undefined {
    if (!this.found) {
      const search = new RepairSearch();
      search.run(this.old, this.newContext);
      this.found = search.repairs;
    }
    return this.found.get(reference.value);
  }
}
