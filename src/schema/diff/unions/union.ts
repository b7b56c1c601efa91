/**
 * Two schemas of which at least one is a union. Each branch of the sender is compared with its
 * counterpart, so that a change is told inside its variant. Where other branches of the receiver
 * might accept what the counterpart refuses, the edge is guarded. A branch with no counterpart is
 * searched against the whole receiver, since several branches together may cover it.
 */
import { isObject, type Json, own } from '../../../document/json/value.js';
import { approximate, kindsOf, requiredOf, tagOf } from '../../formula/approximation.js';
import { BranchIndex } from '../../formula/branch-index.js';
import { conjunctionOf, hasOnly, listedProperties } from '../../formula/conjunction.js';
import {
  ARRAY,
  BOOLEAN,
  EVERY_TYPE,
  facets,
  having,
  NULL,
  NUMBER,
  not,
  OBJECT,
  oneValue,
  STRING,
} from '../../formula/schema.js';
import type { ByRole, Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import type { Branch, Branching } from '../branches.js';
import { type Effect, FORGIVEN, SAFE, type SchemaFinding } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';
import { reportClause } from '../keywords/clauses.js';
import { explainTypes, reportValues } from '../keywords/values.js';
import { isText } from '../pair.js';
import { type BranchMatch, matchBranches } from './match-branches.js';

const KINDS = [OBJECT, ARRAY, STRING, NUMBER, BOOLEAN, NULL].map((types) => ({
  types,
  only: facets({ types }),
}));

function lists({ schema }: Branch, name: string): boolean {
  return listedProperties(conjunctionOf(schema).facets).has(name);
}

/** `flatMap`, which is several times slower. */
function split(branches: readonly Branch[], pieces: (branch: Branch) => Branch[]): Branch[] {
  const all: Branch[] = [];
  for (const branch of branches) for (const part of pieces(branch)) all.push(part);
  return all;
}

class UnionComparison {
  private readonly receivers: Branch[];
  private readonly index: BranchIndex;
  private readonly matches: BranchMatch[];
  /** The kinds of value that both sides have. */
  private readonly shared: number;

  constructor(
    private readonly at: Inspection,
    private readonly branching: ByRole<Branching>,
  ) {
    this.shared = kindsOf(at.sender) & kindsOf(at.receiver);
    this.receivers = split(branching.receiver.branches, (branch) => this.byKind(branch));
    this.index = new BranchIndex(this.receivers.map(({ schema }) => schema));
    const ofOneKind = split(branching.sender.branches, (branch) => this.byKind(branch));
    const senders = split(ofOneKind, (branch) => this.byTag(branch));
    this.matches = matchBranches(senders, this.receivers, this.index, at.prover);
  }

  run(): void {
    const { at, matches, shared } = this;
    // Between branches of a shared kind, integer against number is told in the branch.
    const types = {
      sender: approximate(at.sender).types,
      receiver: approximate(at.receiver).types,
    };
    explainTypes(at, shared & NUMBER ? NUMBER : 0, types);
    for (const match of matches) {
      const { values } = approximate(match.sender.schema);
      const isSpread = values && match.rivals.length > 1 && !this.isEqual(match);
      if (isSpread) this.explainSpreadValues(match.sender);
      else if (this.isNewChoice(match)) this.explainNewChoice(match);
      else if (match.receiver) this.descend(match, match.receiver);
      else this.explainUnmatched(match);
    }
    const reached = new Set(matches.map(({ receiver }) => receiver));
    for (const { isSure, rivals } of matches)
      if (!isSure) for (const rival of rivals) reached.add(rival);
    for (const branch of this.receivers) {
      if (reached.has(branch)) continue;
      const values = [...(approximate(branch.schema).values?.values() ?? [])];
      const isNews = (value: Json): boolean => at.prover.solver.accepts(at.sender, value) !== true;
      if (values.length === 0 || values.some(isNews)) {
        this.reportVariant('receiver', branch, SAFE);
      }
    }
  }

  private isEqual({ sender, receiver }: BranchMatch): boolean {
    return (
      receiver !== undefined &&
      this.at.prover.equivalence.areEquivalent(sender.schema, receiver.schema)
    );
  }

  /** `type: [string, "null"]` is two branches. Kinds that the other side lacks are a matter of type. */
  private byKind(branch: Branch): Branch[] {
    const { schema } = branch;
    const kinds = kindsOf(schema);
    if (kinds === EVERY_TYPE && this.shared === EVERY_TYPE) return [branch];
    return KINDS.filter(({ types }) => types & kinds & this.shared).map(({ types, only }) =>
      types === kinds ? branch : { ...branch, schema: this.at.formulas.all([schema, only]) },
    );
  }

  /** An object whose tag has several values is the union of one variant for each. */
  private byTag(branch: Branch): Branch[] {
    const { schema } = branch;
    const { tag } = this.index;
    const values =
      tag !== undefined && requiredOf(schema).has(tag) ? tagOf(schema, tag) : undefined;
    if (tag === undefined || !values || values.size < 2 || kindsOf(schema) !== OBJECT)
      return [branch];
    const rivals = this.index.overlapping(schema).map((rival) => this.receivers[rival] as Branch);
    const takesAll = (rival: Branch): boolean => {
      const accepted = tagOf(rival.schema, tag);
      return !accepted || [...values.keys()].every((key) => accepted.has(key));
    };
    if (rivals.length < 2 || rivals.some(takesAll)) return [branch];
    return [...values.values()].map((value) => ({
      ...branch,
      schema: this.at.formulas.all([schema, having(tag, oneValue(value))]),
    }));
  }

  /** As in `anyOf: [{required: [a]}, {required: [b]}]`, where no one option is the cause. */
  private isNewChoice({ rivals }: BranchMatch): boolean {
    const { sender, receiver } = this.branching;
    const isBare = ({ option }: Branch): boolean => {
      const { facets, rest } = conjunctionOf(option);
      return rest.length === 0 && facets.every(({ body }) => hasOnly(body, 'required'));
    };
    const isAllObjects = this.matches.length === 1 && kindsOf(this.at.sender) === OBJECT;
    const isOnlyUnion = sender.unions.length === 0 && receiver.unions.length === 1;
    return isAllObjects && isOnlyUnion && rivals.length > 1 && receiver.branches.every(isBare);
  }

  private explainNewChoice({ sender }: BranchMatch): void {
    const { at } = this;
    const [union] = this.branching.receiver.unions;
    if (union) reportClause(at, undefined, union, OBJECT);
    const others = at.parts.receiver.leaves.filter((leaf) => leaf !== union);
    at.descend({
      sender: sender.schema,
      receiver: at.formulas.all(others),
      mutes: ({ difference }) => difference.kind === 'note',
    });
  }

  private descend(match: BranchMatch, receiver: Branch): void {
    const { at, branching } = this;
    const { sender, rivals } = match;
    const hasRivals = rivals.some((rival) => rival !== receiver);
    const isExclusive = !at.prover.isPractical && sender.oneOfs.length > 0;
    const isLopsided =
      branching.sender.unions.length === 0 || branching.receiver.unions.length === 0;
    const mayConvert = isText(at.pair.encoding) && this.receivers.length > 1;
    at.descend({
      sender: sender.schema,
      receiver: receiver.schema,
      written: { sender: sender.option, receiver: receiver.option },
      branch: sender.schema,
      isGuarded: hasRivals || isExclusive || mayConvert,
      mutes: (finding) =>
        finding.difference.kind === 'note' ? isLopsided : this.isListedNextDoor(finding, match),
      isOverlooked: (name, value) => hasRivals && this.isOverlooked(match, name, value),
    });
  }

  /** Whether each variant that takes the value stands for another of the sender's, and ignores the name. */
  private isOverlooked(match: BranchMatch, name: string, value: Json): boolean {
    const takers = match.rivals.filter(
      ({ schema }) => this.at.prover.solver.accepts(schema, value) === true,
    );
    const isAnothers = (taker: Branch): boolean =>
      this.matches.some(
        (other) => other.sender.option !== match.sender.option && other.receiver === taker,
      );
    return takers.length > 0 && takers.every((taker) => isAnothers(taker) && !lists(taker, name));
  }

  /** One object may be split over several variants, each with some of its properties. */
  private isListedNextDoor({ difference, effect }: SchemaFinding, match: BranchMatch): boolean {
    if (difference.kind !== 'property' || effect.kind === 'refused') return false;
    const { name, only } = difference;
    const kin = this.matches.filter(({ sender }) => sender.option === match.sender.option);
    if (only === 'sender') {
      const claimed = new Set(
        this.matches.filter((m) => m.isSure && !kin.includes(m)).map((m) => m.receiver),
      );
      return kin.some(({ rivals }) =>
        rivals.some((rival) => !claimed.has(rival) && lists(rival, name)),
      );
    }
    const sharesReceiver = (other: BranchMatch): boolean =>
      other.isSure
        ? other.receiver === match.receiver
        : other.rivals.some((r) => r === match.receiver);
    return this.matches.some((other) => sharesReceiver(other) && lists(other.sender, name));
  }

  private explainSpreadValues({ schema }: Branch): void {
    const { at } = this;
    const sent = [...(approximate(schema).values?.values() ?? [])];
    const refused = sent.filter(
      (value) =>
        at.prover.solver.accepts(schema, value) !== false &&
        at.prover.accepts(at.pair, value) !== true,
    );
    const accepted = this.receivers.flatMap((r) => [
      ...(approximate(r.schema).values?.values() ?? []),
    ]);
    reportValues(at, 'sender', refused, {
      sender: sent,
      receiver: accepted.filter((v) => v !== null),
    });
  }

  private explainUnmatched({ sender, rivals }: BranchMatch): void {
    const { at } = this;
    const goal = [sender.schema, ...rivals.map(({ schema }) => not(schema))];
    let effect = at.refusal(...goal);
    // With a name that another of the sender's branches declares, it may fit more than the rivals.
    if (effect.kind === 'refused' && at.prover.accepts(at.pair, effect.value) !== false) {
      effect = at.refusal(...goal, not(at.receiver));
    }
    const names = [...listedProperties(conjunctionOf(sender.schema).facets).keys()];
    const isIgnored = (name: string): boolean => !rivals.some((rival) => lists(rival, name));
    if (effect.kind !== 'safe') this.reportVariant('sender', sender, effect);
    else if (
      rivals.length > 0 &&
      names.some(isIgnored) &&
      at.prover.solver.find([sender.schema]).kind !== 'none'
    )
      this.reportVariant('sender', sender, FORGIVEN);
  }

  private unknownTagIn(effect: Effect): { name: string; value: Json } | undefined {
    const name = this.index.tag;
    if (name === undefined || effect.kind !== 'refused' || !isObject(effect.value))
      return undefined;
    const value = own(effect.value, name);
    if (value === undefined) return undefined;
    return this.index.overlapping(having(name, oneValue(value))).length > 0
      ? undefined
      : { name, value };
  }

  private reportVariant(only: Role, { option }: Branch, effect: Effect): void {
    const [union] = this.branching[only].unions;
    const [other] = this.branching[otherRole(only)].unions;
    const variant = union ? option.origin : undefined;
    if (!union && effect.kind === 'safe') return;
    const written = variant?.parent;
    const isOption = written?.key === 'oneOf' || written?.key === 'anyOf';
    this.at.report({ kind: 'variant', only, variant, tag: this.unknownTagIn(effect) }, effect, {
      [only]: union && { owner: isOption ? written?.parent : union.origin, node: variant },
      [otherRole(only)]: keywordLocation(other, other?.keyword ?? ''),
    });
  }
}

export function explainUnion(at: Inspection, branching: ByRole<Branching>): void {
  new UnionComparison(at, branching).run();
}
