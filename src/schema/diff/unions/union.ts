/**
 * Compares two schemas of which at least one is a union.
 *
 * Each branch of the sender is compared with its match (match-branches.ts), so that a change is
 * reported inside its variant. If another branch of the receiver might accept what the match
 * refuses, the edge is guarded (see trace.ts). An unmatched branch is searched against all the
 * branches that overlap it, since several together may cover it.
 */

import { isObject, type Json, own } from '../../../document/json/value.js';
import { approximate, kindsOf, requiredOf, tagValuesOf } from '../../formula/approximation.js';
import { BranchIndex } from '../../formula/branch-index.js';
import { conjunctionOf, hasOnly } from '../../formula/conjunction.js';
import {
  ANYTHING,
  ARRAY,
  anyOf,
  BOOLEAN,
  EVERY_TYPE,
  facets,
  NULL,
  NUMBER,
  not,
  OBJECT,
  objectWith,
  oneValue,
  type Schema,
  STRING,
} from '../../formula/schema.js';
import type { ByRole, Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import type { Branch, Branching } from '../branches.js';
import { type Effect, SAFE, type SchemaFinding } from '../finding.js';
import { type Inspection, keywordLocation } from '../inspection.js';
import { reportClause } from '../keywords/clauses.js';
import { compareTypes, reportValues } from '../keywords/values.js';
import { isText } from '../pair.js';
import { type BranchMatch, matchBranches } from './match-branches.js';
import { rivalsOf } from './rivals.js';
import { counterpartsOf } from './still-listed.js';
import {
  addedOptionFinder,
  hasOtherTag,
  isUnion,
  listsProperty,
  propertyNamesOf,
  standsBesideOthers,
  unusedOptions,
} from './unmatched.js';

const KINDS = [OBJECT, ARRAY, STRING, NUMBER, BOOLEAN, NULL].map((types) => ({
  types,
  only: facets({ types }),
}));

/** Like `flatMap`, which is several times slower. */
function flatMapBranches(
  branches: readonly Branch[],
  pieces: (branch: Branch) => Branch[],
): Branch[] {
  const all: Branch[] = [];
  for (const branch of branches) for (const piece of pieces(branch)) all.push(piece);
  return all;
}

class UnionComparison {
  private readonly receivers: Branch[];
  private readonly index: BranchIndex;
  private readonly matches: BranchMatch[];
  /** The kinds of value that both sides have. */
  private readonly shared: number;
  private readonly counterparts: Partial<Record<Role, Map<Schema, Schema>>> = {};
  /** The options that are listed on both sides, and whose edit is already reported. */
  private readonly addedOption: Partial<Record<Role, (branch: Branch) => Schema>> = {};
  private readonly edited = new Set<Schema>();

  constructor(
    private readonly inspection: Inspection,
    private readonly branching: ByRole<Branching>,
  ) {
    this.shared = kindsOf(inspection.sender) & kindsOf(inspection.receiver);
    this.receivers = flatMapBranches(branching.receiver.branches, (branch) =>
      this.splitByKind(branch),
    );
    this.index = new BranchIndex(this.receivers.map(({ schema }) => schema));
    const ofOneKind = flatMapBranches(branching.sender.branches, (branch) =>
      this.splitByKind(branch),
    );
    const senders = flatMapBranches(ofOneKind, (branch) => this.splitByTag(branch));
    this.matches = matchBranches(senders, this.receivers, this.index, inspection);
  }

  /** Returns the receiver's options for which the sender has no variant. */
  run(): Set<Schema> {
    const { inspection, matches, shared } = this;
    // If both sides allow numbers, `integer` against `number` is reported inside the branch.
    const types = {
      sender: approximate(inspection.sender).types,
      receiver: approximate(inspection.receiver).types,
    };
    compareTypes(inspection, (shared & NUMBER ? NUMBER : 0) | this.reportNewKinds(), types);
    for (const match of matches) {
      const { values } = approximate(match.sender.schema);
      const spansBranches = values && match.overlapping.length > 1 && !this.isEqual(match);
      if (spansBranches) this.compareValuesAcrossBranches(match);
      else if (this.isNewRequiredChoice(match)) this.compareNewRequiredChoice(match);
      else if (match.receiver) this.descend(match, match.receiver);
      else this.compareUnmatchedBranch(match);
    }
    const reached = new Set(matches.map(({ receiver }) => receiver));
    for (const { isCertain, overlapping } of matches)
      if (!isCertain) for (const candidate of overlapping) reached.add(candidate);
    for (const branch of this.receivers) {
      if (reached.has(branch)) continue;
      const values = [...(approximate(branch.schema).values?.values() ?? [])];
      const isNewValue = (value: Json): boolean =>
        inspection.prover.solver.accepts(inspection.sender, value) !== true;
      if (values.length === 0 || values.some(isNewValue)) {
        this.reportVariant('receiver', branch, SAFE);
      }
    }
    return unusedOptions(this.branching.receiver, this.receivers, matches, reached);
  }

  /** A response's union gains a branch of another type as it gains any variant. Returns those types. */
  private reportNewKinds(): number {
    const { inspection, branching, shared } = this;
    const isGrowing = shared === kindsOf(inspection.receiver) && isUnion(branching.receiver);
    if (inspection.prover.isSenderOld || !isGrowing || isText(inspection.pair.encoding)) return 0;
    const others = branching.sender.branches.filter(({ schema }) => kindsOf(schema) & ~shared);
    const isNew = ({ schema, option }: Branch): boolean =>
      !(kindsOf(schema) & shared) &&
      !!option.origin?.parent?.items().length &&
      !this.counterpartOf('sender', option);
    if (!others.every(isNew)) return 0;
    for (const branch of others) {
      this.reportVariant('sender', branch, inspection.findRefusal(branch.schema));
    }
    return EVERY_TYPE & ~shared;
  }

  private isEqual({ sender, receiver }: BranchMatch): boolean {
    return (
      receiver !== undefined &&
      this.inspection.prover.equivalence.areEquivalent(sender.schema, receiver.schema)
    );
  }

  /**
   * Splits `type: [string, "null"]` in two. Kinds that only one side has are left to
   * `compareTypes`.
   */
  private splitByKind(branch: Branch): Branch[] {
    const { schema } = branch;
    const kinds = kindsOf(schema);
    if (kinds === EVERY_TYPE && this.shared === EVERY_TYPE) return [branch];
    return KINDS.filter(({ types }) => types & kinds & this.shared).map(({ types, only }) =>
      types === kinds
        ? branch
        : { ...branch, schema: this.inspection.formulas.all([schema, only]), isOneKind: true },
    );
  }

  /**
   * Splits a branch with `kind: {enum: [cat, dog]}` if the receiver has a variant for each value.
   */
  private splitByTag(branch: Branch): Branch[] {
    const { schema } = branch;
    const { tag } = this.index;
    const values =
      tag !== undefined && requiredOf(schema).has(tag) ? tagValuesOf(schema, tag) : undefined;
    if (tag === undefined || !values || values.size < 2 || kindsOf(schema) !== OBJECT)
      return [branch];
    const overlapping = this.index
      .overlapping(schema)
      .map((candidate) => this.receivers[candidate] as Branch);
    const takesAll = (candidate: Branch): boolean => {
      const accepted = tagValuesOf(candidate.schema, tag);
      return !accepted || [...values.keys()].every((key) => accepted.has(key));
    };
    if (overlapping.length < 2 || overlapping.some(takesAll)) return [branch];
    return [...values.values()].map((value) => ({
      ...branch,
      schema: this.inspection.formulas.all([schema, objectWith(tag, oneValue(value))]),
    }));
  }

  /**
   * Whether only the receiver has a union like `anyOf: [{required: [a]}, {required: [b]}]`. That is
   * reported as one clause, since no single option is the cause.
   */
  private isNewRequiredChoice({ overlapping }: BranchMatch): boolean {
    const { sender, receiver } = this.branching;
    const onlyRequires = ({ option }: Branch): boolean => {
      const { facets, rest } = conjunctionOf(option);
      return rest.length === 0 && facets.every(({ body }) => hasOnly(body, 'required'));
    };
    const isAllObjects = this.matches.length === 1 && kindsOf(this.inspection.sender) === OBJECT;
    const isOnlyUnion = sender.unions.length === 0 && receiver.unions.length === 1;
    return (
      isAllObjects && isOnlyUnion && overlapping.length > 1 && receiver.branches.every(onlyRequires)
    );
  }

  private compareNewRequiredChoice({ sender }: BranchMatch): void {
    const { inspection } = this;
    const [union] = this.branching.receiver.unions;
    if (union) reportClause(inspection, undefined, union, OBJECT);
    const others = inspection.conjunctions.receiver.leaves.filter((leaf) => leaf !== union);
    inspection.descend({
      sender: sender.schema,
      receiver: inspection.formulas.all(others),
      suppresses: ({ difference }) => difference.kind === 'annotation',
    });
  }

  private descend(match: BranchMatch, receiver: Branch): void {
    const { inspection, branching } = this;
    const { sender, overlapping } = match;
    const overlapsOthers = overlapping.some((candidate) => candidate !== receiver);
    const isExclusive = !inspection.prover.isLenient && sender.oneOfs.length > 0;
    const isUnionOnOneSide =
      branching.sender.unions.length === 0 || branching.receiver.unions.length === 0;
    const mayConvert = isText(inspection.pair.encoding) && this.receivers.length > 1;
    inspection.descend({
      sender: sender.schema,
      receiver: receiver.schema,
      written: { sender: sender.option, receiver: receiver.option },
      branch: sender.schema,
      isGuarded: overlapsOthers || isExclusive || mayConvert,
      suppresses: (finding) =>
        finding.difference.kind === 'annotation'
          ? isUnionOnOneSide
          : this.isListedBySiblingBranch(finding, match),
      rivals: overlapsOthers ? rivalsOf(match, this.matches, inspection) : undefined,
    });
  }

  /**
   * One object may have been split into several variants, each with some of its properties. A
   * property that a sibling branch lists was then neither added nor removed.
   */
  private isListedBySiblingBranch(
    { difference, effect }: SchemaFinding,
    match: BranchMatch,
  ): boolean {
    if (difference.kind !== 'property' || effect.kind === 'refused') return false;
    const { name, only } = difference;
    const siblings = this.matches.filter(({ sender }) => sender.option === match.sender.option);
    if (only === 'sender') {
      const claimed = new Set(
        this.matches.filter((m) => m.isCertain && !siblings.includes(m)).map((m) => m.receiver),
      );
      return siblings.some(({ overlapping }) =>
        overlapping.some((candidate) => !claimed.has(candidate) && listsProperty(candidate, name)),
      );
    }
    const sharesReceiver = (other: BranchMatch): boolean =>
      other.isCertain
        ? other.receiver === match.receiver
        : other.overlapping.some((r) => r === match.receiver);
    return this.matches.some((other) => sharesReceiver(other) && listsProperty(other.sender, name));
  }

  /** An enum that overlaps several of the receiver's branches is checked value by value. */
  private compareValuesAcrossBranches(match: BranchMatch): void {
    const { inspection } = this;
    const { schema } = match.sender;
    const sent = [...(approximate(schema).values?.values() ?? [])];
    const refused = sent.filter(
      (value) =>
        inspection.prover.solver.accepts(schema, value) !== false &&
        inspection.prover.accepts(inspection.pair, value) !== true,
    );
    // The union refuses nothing, but the variant itself may still have been edited.
    if (refused.length === 0 && match.receiver && match.isCertain && inspection.readsIdioms)
      this.descend(match, match.receiver);
    const accepted = this.receivers.flatMap((r) => [
      ...(approximate(r.schema).values?.values() ?? []),
    ]);
    reportValues(inspection, 'sender', refused, {
      sender: sent,
      receiver: accepted.filter((v) => v !== null),
    });
  }

  private compareUnmatchedBranch({ sender, overlapping }: BranchMatch): void {
    const { inspection } = this;
    const goal = [sender.schema, ...overlapping.map(({ schema }) => not(schema))];
    let effect = inspection.findRefusal(...goal);
    // The witness may use a name that another of the sender's branches declares, and so match a
    // branch outside `overlapping`. Search again against the whole receiver.
    if (
      effect.kind === 'refused' &&
      inspection.prover.accepts(inspection.pair, effect.value) !== false
    ) {
      effect = inspection.findRefusal(...goal, not(inspection.receiver));
    }
    const isIgnored = (name: string): boolean =>
      !overlapping.some((candidate) => listsProperty(candidate, name));
    const isNewInResponse = (): boolean =>
      !inspection.prover.isSenderOld &&
      !this.counterpartOf('sender', sender.option) &&
      standsBesideOthers(sender, overlapping, this.matches);
    if (effect.kind !== 'safe') this.reportVariant('sender', sender, effect);
    else if (
      overlapping.length > 0 &&
      (propertyNamesOf(sender).some(isIgnored) || isNewInResponse()) &&
      inspection.prover.solver.find([sender.schema]).kind !== 'none'
    ) {
      const ignored = propertyNamesOf(sender).filter(isIgnored);
      const violation = [sender.schema, anyOf(ignored.map((name) => objectWith(name, ANYTHING)))];
      this.reportVariant('sender', sender, { kind: 'tolerated', violation });
    }
  }

  private counterpartOf(role: Role, option: Schema): Schema | undefined {
    this.counterparts[role] ??= counterpartsOf(this.branching, this.matches, role);
    return this.counterparts[role].get(option);
  }

  private unknownTagIn(effect: Effect): { name: string; value: Json } | undefined {
    const name = this.index.tag;
    if (name === undefined || effect.kind !== 'refused' || !isObject(effect.value))
      return undefined;
    const value = own(effect.value, name);
    if (value === undefined) return undefined;
    return this.index.overlapping(objectWith(name, oneValue(value))).length > 0
      ? undefined
      : { name, value };
  }

  private reportVariant(only: Role, branch: Branch, effect: Effect): void {
    this.addedOption[only] ??= addedOptionFinder(
      only,
      this.matches,
      this.branching[otherRole(only)],
    );
    const option = this.addedOption[only](branch);
    const [union] = this.branching[only].unions;
    const [other] = this.branching[otherRole(only)].unions;
    const variant = union ? option.origin : undefined;
    if (!union && effect.kind === 'safe') return;
    const counterpart = union && other && this.counterpartOf(only, option);
    if (effect.kind === 'safe' && this.edited.has(option)) return;
    if (counterpart) this.edited.add(counterpart);
    const [own, others] = [option, counterpart ?? option].map((one) => approximate(one).types) as [
      number,
      number,
    ];
    const editedTypes =
      counterpart &&
      (only === 'sender' ? { sender: own, receiver: others } : { sender: others, receiver: own });
    const tag = this.unknownTagIn(effect);
    const replacesOnlyShape =
      !editedTypes &&
      !tag &&
      only === 'sender' &&
      !isUnion(this.branching.receiver) &&
      !hasOtherTag(branch, this.receivers);
    const written = variant?.parent;
    const isOption = written?.key === 'oneOf' || written?.key === 'anyOf';
    this.inspection.report(
      { kind: 'variant', only, variant, editedTypes, tag, replacesOnlyShape },
      effect,
      {
        [only]: union && { owner: isOption ? written?.parent : union.origin, node: variant },
        [otherRole(only)]: keywordLocation(other, other?.keyword ?? ''),
      },
    );
  }
}

/** Returns the receiver's options for which the sender has no variant. */
export function compareUnions(inspection: Inspection, branching: ByRole<Branching>): Set<Schema> {
  return new UnionComparison(inspection, branching).run();
}
