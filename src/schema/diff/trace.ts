/**
 * From each finding back to the messages that it reaches, by one breadth-first walk against the
 * edges, with a witness carried along. Where no witness of the child gets through, the parent is
 * searched as a whole, so a guard never hides a break.
 */
import { isObject, type Json, own } from '../../document/json/value.js';
import { not } from '../formula/schema.js';
import { type Effect, type SchemaFinding, TOLERATED } from './finding.js';
import {
  type HarmlessReason,
  harmlessReasonAt,
  type LiftedWitness,
  type LiftResult,
  lift,
} from './lift.js';
import { type Edge, type Redirection, type SchemaPair, stepText } from './pair.js';
import type { Prover } from './prover.js';

export interface MessagePath {
  readonly message: number;
  readonly path: string;
}

export interface TracedFinding {
  readonly finding: SchemaFinding;
  readonly redirection: Redirection | undefined;
  /** Nearest first. */
  readonly paths: readonly MessagePath[];
  /** `example` is the whole message, for the first that is reached. */
  readonly witness?: { readonly value: Json; readonly example?: Json } | undefined;
  readonly harmlessReason?: HarmlessReason | undefined;
}

/** A pair, and the shortest way from it down to the finding. */
interface PathNode {
  readonly pair: SchemaPair;
  readonly path: string;
  readonly edge?: Edge;
  readonly below?: PathNode;
}

class Tracer {
  readonly results: TracedFinding[] = [];
  /** The edges at which a refusal stopped. */
  private readonly blocked = new Set<Edge>();
  /** For each parent and branch, the effects that got through. */
  private readonly explained = new Map<string, Set<Effect['kind']>>();
  private readonly parentSearches = new Map<string, Effect>();
  private readonly visitedIn: Uint32Array;
  private walks = 0;
  private cachedWalk: { pair: SchemaPair; roots: PathNode[]; isGuarded: boolean } | undefined;

  constructor(
    private readonly pairs: readonly SchemaPair[],
    private readonly prover: Prover,
  ) {
    this.visitedIn = new Uint32Array(pairs.length);
  }

  run(): void {
    for (const pair of this.pairs) {
      for (const finding of pair.findings) this.trace(pair, finding);
      for (const edge of pair.inbound) if (edge.needsParentSearch) this.blocked.add(edge);
    }
    const searched = new Set<string>();
    while (this.blocked.size > 0) {
      // Inner guards first, since what they find may get through the outer ones.
      const edges = [...this.blocked].sort((a, b) => b.parent.index - a.parent.index);
      this.blocked.clear();
      for (const edge of edges) {
        if (this.isExplained(edge, 'refused') || searched.has(keyOf(edge))) continue;
        searched.add(keyOf(edge));
        const effect = this.searchParent(edge);
        if (effect.kind === 'safe' || this.isExplained(edge, effect.kind)) continue;
        const { parent } = edge;
        const at = { sender: undefined, receiver: undefined };
        this.trace(parent, { difference: { kind: 'unexplained' }, effect, at, near: parent.near });
      }
    }
  }

  private isExplained({ parent, branch }: Edge, kind: Effect['kind']): boolean {
    const isOwn = (finding: SchemaFinding): boolean =>
      finding.effect.kind === 'refused' &&
      this.prover.solver.accepts(branch, finding.effect.value) === true;
    return this.explained.get(keyOf({ parent, branch }))?.has(kind) || parent.findings.some(isOwn);
  }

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
    // A break that is told leaves no doubt worth telling.
    this.explained.set(keyOf(edge), kinds.add(kind).add('undecided'));
    return true;
  }

  private trace(pair: SchemaPair, finding: SchemaFinding): void {
    const { effect } = finding;
    if (effect.kind === 'refused') {
      const name = 'name' in finding.difference ? finding.difference.name : undefined;
      this.traceRefusal(pair, finding, { goal: effect.goal, value: effect.value, depth: 0, name });
      return;
    }
    const roots = this.findRoots(
      pair,
      finding,
      effect.kind === 'undecided'
        ? (edge) => {
            const parentEffect = this.searchParent(edge);
            if (parentEffect.kind === 'refused') this.blocked.add(edge);
            return parentEffect.kind === 'undecided' && this.markExplained(edge, 'undecided');
          }
        : undefined,
    );
    const value = effect.kind === 'tolerated' ? effect.value : undefined;
    this.record(pair, finding, roots, value === undefined ? undefined : { value });
  }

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
        if (typeof liftTo(pathNode) !== 'string') return true;
        this.blocked.add(edge);
        return false;
      };
      const known = deadEnds.size;
      const roots = this.findRoots(pair, finding, passes, deadEnds);
      const result = roots[0] && liftTo(roots[0]);
      for (const edge of deadEnds) this.blocked.add(edge);
      if (result === 'blocked' && deadEnds.size > known) continue;
      if (roots.length === 0 && harmlessReason) {
        const tolerated = { ...finding, effect: TOLERATED };
        this.record(
          pair,
          tolerated,
          this.findRoots(pair, finding),
          { value: start.value },
          harmlessReason,
        );
        return;
      }
      const whole = typeof result === 'object' ? result : undefined;
      const value = whole ? (whole.inner ?? whole).value : start.value;
      this.record(pair, finding, roots, whole ? { value, example: whole.value } : { value });
      return;
    }
  }

  /** The pairs of whole messages that lead to this one. Most findings of a pair share one walk. */
  private findRoots(
    pair: SchemaPair,
    finding: SchemaFinding,
    passesGuard?: (edge: Edge, pathNode: PathNode) => boolean,
    deadEnds?: ReadonlySet<Edge>,
  ): PathNode[] {
    const suppressed = pair.inbound.filter((edge) => edge.suppresses?.(finding));
    if (suppressed.length === 0 && !deadEnds?.size) {
      if (this.cachedWalk?.pair !== pair) {
        let isGuarded = false;
        const roots = this.walk(pair, (edge) => {
          isGuarded ||= edge.isGuarded;
          return true;
        });
        this.cachedWalk = { pair, roots, isGuarded };
      }
      if (!passesGuard || !this.cachedWalk.isGuarded) return this.cachedWalk.roots;
    }
    const closed = new Set([...suppressed, ...(deadEnds ?? [])]);
    return this.walk(
      pair,
      (edge, pathNode) =>
        !closed.has(edge) && (!edge.isGuarded || (passesGuard?.(edge, pathNode) ?? true)),
    );
  }

  private walk(start: SchemaPair, passes: (edge: Edge, pathNode: PathNode) => boolean): PathNode[] {
    const walk = ++this.walks;
    const roots: PathNode[] = [];
    this.visitedIn[start.index] = walk;
    for (
      let level: PathNode[] = [{ pair: start, path: '', edge: undefined, below: undefined }];
      level.length > 0;
    ) {
      const next: PathNode[] = [];
      for (const below of level) {
        if (below.pair.messages.length > 0) roots.push(below);
        const { inbound } = below.pair;
        for (let index = 0; index < inbound.length; index++) {
          const edge = inbound[index] as Edge;
          const { parent, step } = edge;
          if (this.visitedIn[parent.index] === walk) continue;
          const pathNode = { pair: parent, path: edge.text + below.path, edge, below };
          if (!passes(edge, pathNode)) continue;
          this.visitedIn[parent.index] = walk;
          (step ? next : level).push(pathNode);
        }
      }
      level = next;
    }
    return roots;
  }

  private record(
    pair: SchemaPair,
    finding: SchemaFinding,
    roots: readonly PathNode[],
    witness: TracedFinding['witness'],
    harmlessReason?: HarmlessReason,
  ): void {
    if (roots.length === 0) return;
    // A property that is refused or gone has a path of its own; one that is missing has no value.
    const { difference } = finding;
    const name = 'name' in difference ? difference.name : undefined;
    const value =
      witness && name !== undefined && isObject(witness.value)
        ? own(witness.value, name)
        : undefined;
    const isInside = name !== undefined && (!witness || value !== undefined);
    const last = isInside ? stepText({ kind: 'property', name }) : '';
    const paths: MessagePath[] = [];
    roots.forEach((pathNode) => {
      const path = `$${pathNode.path}${last}`;
      const { messages } = pathNode.pair;
      for (let at = 0; at < messages.length; at++)
        paths.push({ message: messages[at] as number, path });
    });
    const shown = value === undefined ? witness : { ...witness, value };
    this.results.push({
      finding,
      redirection: pair.redirection,
      paths,
      witness: shown,
      harmlessReason,
    });
  }
}

function keyOf({ parent, branch }: Pick<Edge, 'parent' | 'branch'>): string {
  return `${parent.index} ${branch.id}`;
}

export function traceFindings(pairs: readonly SchemaPair[], prover: Prover): TracedFinding[] {
  const tracer = new Tracer(pairs, prover);
  tracer.run();
  return tracer.results;
}
