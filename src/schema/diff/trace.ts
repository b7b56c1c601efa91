/**
 * Traces each finding from its pair up to the messages that it affects.
 *
 * - A *root* is a pair that describes a whole message.
 * - An edge is *guarded* if a break in the child need not be a break in the parent.
 * - To *lift* a witness is to turn it into one for the parent pair (lift.ts).
 * - An edge is *blocked* if a witness could not be lifted across it.
 *
 *     sender    {properties: {code: {type: string, maxLength: 10}}}
 *     receiver  {properties: {code: {anyOf: [{type: string, maxLength: 5}, {pattern: "^s"}]}}}
 *
 *     message --.code--> union --guarded--> string branch, where maxLength refuses "string"
 *
 * 1. Walk breadth-first from the finding's pair against the edges (message-finder.ts). That gives
 *    the shortest path from each root, here `$.code`.
 * 2. At a guarded edge, lift the witness. The second option accepts "string", so `lift` searches
 *    for another that the whole union refuses, such as "othera". If there is none, the edge is
 *    blocked and the walk does not cross it.
 * 3. Lift the witness to the nearest root, for an example message: `{"code": "othera"}`.
 * 4. When all findings are traced, search the parent of each blocked edge as a whole, unless a
 *    break is already reported there. A value found becomes an `unexplained` finding, which is
 *    traced in turn. So a guard never hides a break.
 * 5. A parent that refuses nothing, and under which nothing is reported, has swallowed an edit. It
 *    goes to `account` (silence.ts).
 */

import { isObject, type Json, own } from '../../document/json/value.js';
import { not } from '../formula/schema.js';
import { type Effect, type HarmlessReason, type SchemaFinding, TOLERATED } from './finding.js';
import { harmlessReasonAt, type LiftedWitness, type LiftResult, lift } from './lift.js';
import {
  MessageFinder,
  type MessagePath,
  type MessageReach,
  type PathNode,
} from './message-finder.js';
import { type Edge, type Redirection, type SchemaPair, stepText } from './pair.js';
import type { Prover } from './prover.js';

export interface TracedFinding {
  readonly pair: SchemaPair;
  readonly finding: SchemaFinding;
  readonly redirection: Redirection | undefined;
  /** Nearest first. */
  readonly paths: readonly MessagePath[];
  /** `paths` may be only the nearest. That is so where the receiver refuses nothing, or past a limit. */
  readonly hasMorePaths?: boolean;
  /** `value` is the refused value. `example` is a whole message that holds it, for `paths[0]`. */
  readonly witness?: { readonly value: Json; readonly example?: Json } | undefined;
  readonly harmlessReason?: HarmlessReason | undefined;
}

/** The finding for a pair whose edit nothing reports; undefined if it needs none. */
type Accountant = (pair: SchemaPair) => SchemaFinding | undefined;

class Tracer {
  readonly results: TracedFinding[] = [];
  /** The edges whose parent has yet to be searched as a whole (step 4). */
  private readonly blocked = new Set<Edge>();
  /** By `keyOf` an edge: the kinds of effect already reported through that parent and branch. */
  private readonly explained = new Map<string, Set<Effect['kind']>>();
  private readonly parentSearches = new Map<string, Effect>();
  private readonly finder: MessageFinder;

  constructor(
    private readonly pairs: readonly SchemaPair[],
    private readonly prover: Prover,
  ) {
    this.finder = new MessageFinder(pairs, prover.total);
  }

  run(account?: Accountant): void {
    const safeParents = new Set<SchemaPair>();
    for (const pair of this.pairs) {
      for (const finding of pair.findings) this.trace(pair, finding);
      for (const edge of pair.inbound) if (edge.needsParentSearch) this.blocked.add(edge);
    }
    const searched = new Set<string>();
    while (this.blocked.size > 0) {
      // Inner edges first: a break found there may also explain the outer ones.
      const edges = [...this.blocked].sort((a, b) => b.parent.index - a.parent.index);
      this.blocked.clear();
      for (const edge of edges) {
        if (this.isExplained(edge, 'refused') || searched.has(keyOf(edge))) continue;
        searched.add(keyOf(edge));
        const effect = this.searchParent(edge);
        if (effect.kind === 'safe') safeParents.add(edge.parent);
        if (effect.kind === 'safe' || this.isExplained(edge, effect.kind)) continue;
        const { parent } = edge;
        const at = { sender: undefined, receiver: undefined };
        this.trace(parent, { difference: { kind: 'unexplained' }, effect, at, near: parent.near });
      }
    }
    if (!account || safeParents.size === 0) return;
    const edits = this.results.filter(({ finding }) => finding.difference.kind !== 'annotation');
    const told = new Set(edits.map(({ pair }) => pair));
    for (const { inbound } of told) for (const { parent } of inbound) told.add(parent);
    for (const parent of safeParents) {
      const finding = told.has(parent) ? undefined : account(parent);
      if (finding) this.trace(parent, finding);
    }
  }

  private isExplained({ parent, branch }: Edge, kind: Effect['kind']): boolean {
    const isOwn = (finding: SchemaFinding): boolean =>
      finding.effect.kind === 'refused' &&
      this.prover.solver.accepts(branch, finding.effect.value) === true;
    return this.explained.get(keyOf({ parent, branch }))?.has(kind) || parent.findings.some(isOwn);
  }

  /** Searches this branch of the parent's sender against the parent's whole receiver. */
  private searchParent(edge: Edge): Effect {
    const { parent, branch } = edge;
    let effect = this.parentSearches.get(keyOf(edge));
    if (!effect) {
      effect = this.prover.findRefusal([parent.sender, branch, not(parent.receiver)], parent);
      this.parentSearches.set(keyOf(edge), effect);
    }
    return effect;
  }

  private markExplained(edge: Edge, kind: Effect['kind']): true {
    const kinds = this.explained.get(keyOf(edge)) ?? new Set();
    // Once a break is reported for this branch, an `undecided` finding would add nothing.
    this.explained.set(keyOf(edge), kinds.add(kind).add('undecided'));
    return true;
  }

  private trace(pair: SchemaPair, finding: SchemaFinding): void {
    if (this.finder.stopsAtLimit()) return;
    const { effect } = finding;
    if (effect.kind === 'refused') {
      const name = 'name' in finding.difference ? finding.difference.name : undefined;
      this.traceRefusal(pair, finding, { goal: effect.goal, value: effect.value, depth: 0, name });
      return;
    }
    if (effect.kind !== 'undecided') {
      const value = effect.kind === 'tolerated' ? effect.value : undefined;
      this.recordSafe(pair, finding, value === undefined ? undefined : { value });
      return;
    }
    let harmlessReason: HarmlessReason | undefined;
    const roots = this.finder.rootsOf(pair, finding, (edge) => {
      if (edge.skipsCatchAll) harmlessReason ??= 'catch-all';
      if (edge.skipsCatchAll) return false;
      const parentEffect = this.searchParent(edge);
      if (parentEffect.kind === 'refused') this.blocked.add(edge);
      if (parentEffect.kind === 'safe') harmlessReason ??= edge.rivals?.reasonFor(undefined);
      return parentEffect.kind === 'undecided' && this.markExplained(edge, 'undecided');
    });
    if (roots.length === 0 && harmlessReason)
      this.recordSafe(pair, finding, undefined, harmlessReason);
    else this.record(pair, finding, this.finder.reachOf(roots), undefined, finding.harmlessReason);
  }

  /** Records a finding that refuses nothing, or that no guard lets through for the given `reason`. */
  private recordSafe(
    pair: SchemaPair,
    finding: SchemaFinding,
    witness: TracedFinding['witness'],
    reason?: HarmlessReason,
  ): void {
    const told = reason ? { ...finding, effect: TOLERATED } : finding;
    const reach = this.finder.reachOfSafe(pair, finding);
    this.record(pair, told, reach, witness, reason ?? finding.harmlessReason);
  }

  /**
   * Steps 1 to 3. If the witness is blocked on its way to the nearest root, the walk is repeated
   * without the edges that blocked it.
   */
  private traceRefusal(pair: SchemaPair, finding: SchemaFinding, start: LiftedWitness): void {
    const deadEnds = new Set<Edge>();
    let harmlessReason: HarmlessReason | undefined;
    for (;;) {
      const lifted = new Map<PathNode, LiftResult>();
      const liftTo = (pathNode: PathNode): LiftResult => {
        const pending: PathNode[] = [];
        for (
          let lower: PathNode | undefined = pathNode;
          lower && !lifted.has(lower);
          lower = lower.below
        )
          pending.push(lower);
        for (const next of pending.reverse()) {
          const below = next.below && lifted.get(next.below);
          const result = next.edge && below ? lift(this.prover, next.edge, below) : start;
          if (result === 'blocked' && below !== 'blocked' && next.edge) deadEnds.add(next.edge);
          if (result === 'blocked' && typeof below === 'object' && next.edge)
            harmlessReason ??= harmlessReasonAt(this.prover, next.edge, below);
          if (typeof result !== 'string' && next.edge) this.markExplained(next.edge, 'refused');
          lifted.set(next, result);
        }
        return lifted.get(pathNode) as LiftResult;
      };
      const passes = (edge: Edge, pathNode: PathNode): boolean => {
        if (edge.skipsCatchAll) {
          harmlessReason ??= 'catch-all';
          return false;
        }
        if (typeof liftTo(pathNode) !== 'string') return true;
        this.blocked.add(edge);
        return false;
      };
      const known = deadEnds.size;
      const roots = this.finder.rootsOf(pair, finding, passes, deadEnds);
      const result = roots[0] && liftTo(roots[0]);
      for (const edge of deadEnds) this.blocked.add(edge);
      if (result === 'blocked' && deadEnds.size > known) continue;
      if (roots.length === 0 && harmlessReason) {
        this.recordSafe(pair, finding, { value: start.value }, harmlessReason);
        return;
      }
      const whole = typeof result === 'object' ? result : undefined;
      const value = whole ? (whole.inner ?? whole).value : start.value;
      const witness = whole ? { value, example: whole.value } : { value };
      this.record(pair, finding, this.finder.reachOf(roots), witness);
      return;
    }
  }

  private record(
    pair: SchemaPair,
    finding: SchemaFinding,
    reach: MessageReach,
    witness: TracedFinding['witness'],
    harmlessReason?: HarmlessReason,
  ): void {
    if (reach.roots.length === 0) return;
    // The path and the witness point at the property itself, unless the witness lacks it.
    const { difference } = finding;
    const name = 'name' in difference ? difference.name : undefined;
    const value =
      witness && name !== undefined && isObject(witness.value)
        ? own(witness.value, name)
        : undefined;
    const isInside = name !== undefined && (!witness || value !== undefined);
    const last = isInside ? stepText({ kind: 'property', name }) : '';
    const { paths, hasMorePaths } = this.finder.list(reach, last);
    const shown = value === undefined ? witness : { ...witness, value };
    this.results.push({
      pair,
      finding,
      redirection: pair.redirection,
      paths,
      hasMorePaths,
      witness: shown,
      harmlessReason,
    });
  }
}

function keyOf({ parent, branch }: Pick<Edge, 'parent' | 'branch'>): string {
  return `${parent.index} ${branch.id}`;
}

export function traceFindings(
  pairs: readonly SchemaPair[],
  prover: Prover,
  account?: Accountant,
): TracedFinding[] {
  const tracer = new Tracer(pairs, prover);
  tracer.run(account);
  return tracer.results;
}
