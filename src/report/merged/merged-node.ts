/**
 * An old and a new value merged into one tree. Children are computed only when they are accessed.
 */
import { groupBy } from '../../base/group-by.js';
import { jsonEqual } from '../../document/json/equality.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Path } from '../../document/pointer.js';
import type { Kind } from '../../rules/rule.js';
import type { Position, ReportedChange } from '../report.js';
import { type KeyPair, type Pairing, pairByIndex, pairItems, pairMembers } from './pair-members.js';

/** The path of one reported change on each side. */
export interface Paths {
  readonly old?: Path;
  readonly new?: Path;
}

/** One side, with all its files in one value. */
export interface SingleValue {
  readonly value: Json;
  pathTo(position: Position): Path;
}

interface MemberSlot {
  readonly parent: MergedNode;
  /** In the merged document. */
  readonly key: string;
  readonly oldKey?: string;
}

interface MergedMembers {
  readonly all: readonly MergedNode[];
  readonly old: ReadonlyMap<string | undefined, MergedNode>;
  readonly new: ReadonlyMap<string | undefined, MergedNode>;
}

/** Lists in which an item's meaning is its index. */
const TUPLES = new Set(['prefixItems', 'items', 'prefixEncoding']);

const shapeOf = (value: Json | undefined): 'array' | 'object' | undefined =>
  Array.isArray(value) ? 'array' : isObject(value) ? 'object' : undefined;

const entriesOf = (value: Json | undefined): Map<string, Json> =>
  new Map(shapeOf(value) ? Object.entries(value as object) : []);

export class MergedNode {
  readonly changes = new Set<ReportedChange>();
  /** The old value, when a reported change links this node to one at another path. */
  predecessor?: Json;
  readonly path: Path;
  private unfolded?: MergedMembers;

  /** `changePaths` are those of the changes inside this node. They help to pair renamed members. */
  constructor(
    readonly old: Json | undefined,
    readonly next: Json | undefined,
    private readonly changePaths: readonly Paths[],
    readonly slot?: MemberSlot,
  ) {
    this.path = slot ? [...slot.parent.path, slot.key] : [];
  }

  get value(): Json {
    return this.next === undefined ? (this.old ?? null) : this.next;
  }

  /** Whether the new value replaces the old one entirely, rather than differing in some members. */
  get isReplaced(): boolean {
    const { old, next } = this;
    if (old === undefined || next === undefined) return false;
    return shapeOf(next) ? shapeOf(next) !== shapeOf(old) : !jsonEqual(old, next);
  }

  get renamedFrom(): string | undefined {
    const { parent, key, oldKey } = this.slot ?? {};
    return oldKey !== key && isObject(parent?.value) && this.next !== undefined
      ? oldKey
      : undefined;
  }

  /**
   * The edit at this node. Undefined if the node was only added or removed along with its parent.
   */
  get edit(): Kind | undefined {
    const parent = this.slot?.parent;
    if (parent && (parent.old === undefined || parent.next === undefined || parent.isReplaced)) {
      return undefined;
    }
    if (this.old === undefined) return 'add';
    if (this.next === undefined) return 'remove';
    return this.isReplaced || this.renamedFrom !== undefined ? 'update' : undefined;
  }

  /** In the order of the merged document. */
  get members(): readonly MergedNode[] {
    return this.unfold().all;
  }

  /** False when nothing inside can carry a mark, so that the value can be taken as it is. */
  get mayHoldMarks(): boolean {
    if (this.unfolded) return true;
    const { old, next } = this;
    return old !== undefined && next !== undefined && !this.isReplaced && !jsonEqual(old, next);
  }

  /** The node at a path of one side, or else its nearest ancestor that exists. */
  at(side: 'old' | 'new', path: Path): MergedNode {
    let node: MergedNode = this;
    for (const key of path) {
      const member = node.unfold()[side].get(key);
      if (!member) break;
      node = member;
    }
    return node;
  }

  holds(other: MergedNode): boolean {
    return this.path.every((key, depth) => other.path[depth] === key);
  }

  private unfold(): MergedMembers {
    if (this.unfolded) return this.unfolded;
    const all = this.mergeMembers();
    const kept = all.filter(({ next }) => next !== undefined);
    this.unfolded = {
      all,
      old: new Map(all.map((member) => [member.slot?.oldKey, member])),
      new: new Map(kept.map((member) => [member.slot?.key, member])),
    };
    return this.unfolded;
  }

  private mergeMembers(): MergedNode[] {
    const [old, next] = [entriesOf(this.isReplaced ? undefined : this.old), entriesOf(this.next)];
    const depth = this.path.length;
    const changePaths = groupBy(this.changePaths, (paths) => paths.old?.[depth]);
    const pairing = this.pairing(this.changePaths.map((c) => [c.old?.[depth], c.new?.[depth]]));
    const kept = [...next].map(([key, value]) => {
      const oldKey = pairing.get(key);
      if (oldKey === undefined) return new MergedNode(undefined, value, [], { parent: this, key });
      const own = changePaths.get(oldKey)?.filter((paths) => paths.new?.[depth] === key) ?? [];
      return new MergedNode(old.get(oldKey), value, own, { parent: this, key, oldKey });
    });
    const paired = new Set(pairing.values());
    const removed = (oldKey: string, key: string): MergedNode =>
      new MergedNode(old.get(oldKey), undefined, [], { parent: this, key, oldKey });

    // Removed items go last, so that a pointer into the new document still holds.
    if (Array.isArray(this.value)) {
      const gone = [...old.keys()].filter((key) => !paired.has(key));
      return [...kept, ...gone.map((key, at) => removed(key, String(kept.length + at)))];
    }
    // A removed member is placed after the member that preceded it in the old object.
    let leader: string | undefined;
    const followers = groupBy([...old.keys()], (key) => {
      if (paired.has(key)) leader = key;
      return paired.has(key) ? null : leader;
    });
    const after = (key: string | undefined): MergedNode[] =>
      (followers.get(key) ?? []).map((gone) => removed(gone, gone));
    return after(undefined).concat(
      kept.flatMap((node) => (node.old === undefined ? node : [node, ...after(node.slot?.oldKey)])),
    );
  }

  private pairing(links: readonly KeyPair[]): Pairing {
    const { old, next } = this;
    if (isObject(old) && isObject(next)) return pairMembers(old, next, links);
    if (!Array.isArray(old) || !Array.isArray(next)) return new Map();
    return TUPLES.has(this.slot?.key ?? '') ? pairByIndex(old, next) : pairItems(old, next, links);
  }
}
