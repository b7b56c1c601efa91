/**
 * From each finding back to the messages that it reaches, by one breadth-first walk against the
 * edges, with a witness carried along. Where no witness of the child gets through, the parent is
 * searched as a whole, so a guard never hides a break.
 */
import { isObject, type Json, own } from '../../document/json/value.js';
import { not } from '../formula/schema.js';
import { type Effect, FORGIVEN, type SchemaFinding } from './finding.js';
import { type Carried, excuseAt, type HarmlessReason, lift, type Passage } from './lift.js';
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
  readonly excuse?: HarmlessReason | undefined;
}

/** A pair, and the shortest way from it down to the finding. */
interface PathNode {
  readonly pair: SchemaPair;
  readonly path: string;
  readonly edge?: Edge;
  readonly below?: PathNode;
}

class Tracer {
  readonly causes: TracedFinding[] = [];
  /** The edges at which a refusal stopped. */
  private readonly blocked = new Set<Edge>();
  /** For each parent and branch, the effects that got through. */
  private readonly explained = new Map<string, Set<Effect['kind']>>();
  private readonly verdicts = new Map<string, Effect>();
  private readonly visitedIn: Uint32Array;
  private walks = 0;
  private open: { pair: SchemaPair; visits: PathNode[]; isGuarded: boolean } | undefined;

  constructor(
    private readonly pairs: readonly SchemaPair[],
    private readonly prover: Prover,
  ) {
    this.visitedIn = new Uint32Array(pairs.length);
  }

  run(): void {
    for (const pair of this.pairs) {
      for (const finding of pair.findings) this.trace(pair, finding);
      for (const edge of pair.inbound) if (edge.isPartial) this.blocked.add(edge);
    }
    const settled = new Set<string>();
    while (this.blocked.size > 0) {
      // Inner guards first, since what they find may get through the outer ones.
      const edges = [...this.blocked].sort((a, b) => b.parent.index - a.parent.index);
      this.blocked.clear();
      for (const edge of edges) {
        if (this.isExplained(edge, 'refused') || settled.has(keyOf(edge))) continue;
        settled.add(keyOf(edge));
        const effect = this.verdictAt(edge);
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

  private verdictAt(edge: Edge): Effect {
    const { parent, branch } = edge;
    let effect = this.verdicts.get(keyOf(edge));
    if (!effect) {
      effect = this.prover.refusal([parent.sender, branch, not(parent.receiver)], parent);
      this.verdicts.set(keyOf(edge), effect);
    }
    return effect;
  }

  private explain(edge: Edge, kind: Effect['kind']): true {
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
    const visits = this.visitsFrom(
      pair,
      finding,
      effect.kind === 'undecided'
        ? (edge) => {
            const verdict = this.verdictAt(edge);
            if (verdict.kind === 'refused') this.blocked.add(edge);
            return verdict.kind === 'undecided' && this.explain(edge, 'undecided');
          }
        : undefined,
    );
    const value = effect.kind === 'forgiven' ? effect.value : undefined;
    this.record(pair, finding, visits, value === undefined ? undefined : { value });
  }

  private traceRefusal(pair: SchemaPair, finding: SchemaFinding, start: Carried): void {
    const dead = new Set<Edge>();
    let excuse: HarmlessReason | undefined;
    for (;;) {
      const passages = new Map<PathNode, Passage>();
      const carry = (visit: PathNode): Passage => {
        const pending: PathNode[] = [];
        for (let v: PathNode | undefined = visit; v && !passages.has(v); v = v.below)
          pending.push(v);
        for (const next of pending.reverse()) {
          const below = next.below && passages.get(next.below);
          const passage = next.edge && below ? lift(this.prover, next.edge, below) : start;
          if (passage === 'blocked' && below !== 'blocked' && next.edge) dead.add(next.edge);
          if (passage === 'blocked' && typeof below === 'object' && next.edge)
            excuse ??= excuseAt(this.prover, next.edge, below);
          if (typeof passage !== 'string' && next.edge) this.explain(next.edge, 'refused');
          passages.set(next, passage);
        }
        return passages.get(visit) as Passage;
      };
      const passes = (edge: Edge, visit: PathNode): boolean => {
        if (typeof carry(visit) !== 'string') return true;
        this.blocked.add(edge);
        return false;
      };
      const known = dead.size;
      const visits = this.visitsFrom(pair, finding, passes, dead);
      const passage = visits[0] && carry(visits[0]);
      for (const edge of dead) this.blocked.add(edge);
      if (passage === 'blocked' && dead.size > known) continue;
      if (visits.length === 0 && excuse) {
        const forgiven = { ...finding, effect: FORGIVEN };
        this.record(pair, forgiven, this.visitsFrom(pair, finding), { value: start.value }, excuse);
        return;
      }
      const whole = typeof passage === 'object' ? passage : undefined;
      const value = whole ? (whole.inner ?? whole).value : start.value;
      this.record(pair, finding, visits, whole ? { value, example: whole.value } : { value });
      return;
    }
  }

  /** The pairs of whole messages that lead to this one. Most findings of a pair share one walk. */
  private visitsFrom(
    pair: SchemaPair,
    finding: SchemaFinding,
    passesGuard?: (edge: Edge, visit: PathNode) => boolean,
    dead?: ReadonlySet<Edge>,
  ): PathNode[] {
    const muted = pair.inbound.filter((edge) => edge.mutes?.(finding));
    if (muted.length === 0 && !dead?.size) {
      if (this.open?.pair !== pair) {
        let isGuarded = false;
        const visits = this.walk(pair, (edge) => {
          isGuarded ||= edge.isGuarded;
          return true;
        });
        this.open = { pair, visits, isGuarded };
      }
      if (!passesGuard || !this.open.isGuarded) return this.open.visits;
    }
    const closed = new Set([...muted, ...(dead ?? [])]);
    return this.walk(
      pair,
      (edge, visit) =>
        !closed.has(edge) && (!edge.isGuarded || (passesGuard?.(edge, visit) ?? true)),
    );
  }

  private walk(start: SchemaPair, passes: (edge: Edge, visit: PathNode) => boolean): PathNode[] {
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
          const visit = { pair: parent, path: edge.text + below.path, edge, below };
          if (!passes(edge, visit)) continue;
          this.visitedIn[parent.index] = walk;
          (step ? next : level).push(visit);
        }
      }
      level = next;
    }
    return roots;
  }

  private record(
    pair: SchemaPair,
    finding: SchemaFinding,
    visits: readonly PathNode[],
    witness: TracedFinding['witness'],
    excuse?: HarmlessReason,
  ): void {
    if (visits.length === 0) return;
    // A property that is refused or gone has a path of its own; one that is missing has no value.
    const { difference } = finding;
    const name = 'name' in difference ? difference.name : undefined;
    const value =
      witness && name !== undefined && isObject(witness.value)
        ? own(witness.value, name)
        : undefined;
    const isInside = name !== undefined && (!witness || value !== undefined);
    const last = isInside ? stepText({ kind: 'property', name }) : '';
    const reaches: MessagePath[] = [];
    visits.forEach((visit) => {
      const path = `$${visit.path}${last}`;
      const { messages } = visit.pair;
      for (let at = 0; at < messages.length; at++)
        reaches.push({ message: messages[at] as number, path });
    });
    const shown = value === undefined ? witness : { ...witness, value };
    this.causes.push({
      finding,
      redirection: pair.redirection,
      paths: reaches,
      witness: shown,
      excuse,
    });
  }
}

function keyOf({ parent, branch }: Pick<Edge, 'parent' | 'branch'>): string {
  return `${parent.index} ${branch.id}`;
}

export function traceFindings(pairs: readonly SchemaPair[], prover: Prover): TracedFinding[] {
  const tracer = new Tracer(pairs, prover);
  tracer.run();
  return tracer.causes;
}
