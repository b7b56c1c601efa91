/**
 * Matches each branch of the sender's union with its counterpart in the receiver's, so that an edit
 * is reported inside the variant. The rules, in order:
 *
 * 1. Equal: the two formulas are equivalent. Of two equal twins, an edited one keeps its own match.
 * 2. Tag: exactly one branch overlaps the sender's and has the same tag property.
 * 3. Name: both refer to a definition of the same name, or have the same `title`.
 * 4. Shape: the branches left over are scored by their common properties, best score first.
 *
 * Rule 3 goes before rule 2 if no tag distinguishes the receiver's branches.
 *
 *     sender    oneOf: [string, {kind: cat, age}, $ref Dog, {x, y}]
 *     receiver  oneOf: [{x, y, z}, $ref Dog (edited), {kind: cat}, string]
 *
 * Here `string` matches by rule 1, the cats by 2, `Dog` by 3 and `{x, y}` by 4. A wrong match
 * cannot hide a break: the matched branches are still compared in full.
 */

import { canonical } from '../../../document/json/equality.js';
import { isObject, type Json } from '../../../document/json/value.js';
import { fileStem } from '../../../document/node.js';
import {
  approximate,
  kindsOf,
  requiredOf,
  shareValue,
  tagsOf,
  tagValuesOf,
} from '../../formula/approximation.js';
import { type BranchIndex, FEW_BRANCHES } from '../../formula/branch-index.js';
import { conjunctionOf, keywordValues, listedProperties } from '../../formula/conjunction.js';
import { type DeclaredNames, declaredNames, describesName } from '../../formula/declared-names.js';
import { not, OBJECT, type Schema } from '../../formula/schema.js';
import { type Branch, definitionOf } from '../branches.js';
import type { Graph } from '../inspection.js';
import type { Prover } from '../prover.js';
import { Shortlist } from './shortlist.js';

/** Shape scores this close count as a tie. */
const TIE_MARGIN = 0.5;
const TEXT_WEIGHT = 0.01;
const MAX_TIE_SEARCHES = 8;
const TIE_SEARCH_STEPS = 3000;
/** About what it costs to score two branches. */
const SHAPE_STEPS = 50;

export interface BranchMatch {
  readonly sender: Branch;
  /** The receiver's branches that may accept some of the sender's values. */
  readonly overlapping: readonly Branch[];
  receiver?: Branch | undefined;
  /** Matched by equality, tag or name, not by shape. */
  isCertain?: boolean;
}

export function optionName(option: Schema): string | undefined {
  const definition = definitionOf(option);
  const title = option.origin?.get('title')?.value;
  if (definition) return definition.key ?? fileStem(definition);
  return typeof title === 'string' ? title : undefined;
}

function byUniqueName(branches: readonly Branch[]): Map<string, Branch | undefined> {
  const named = new Map<string, Branch | undefined>();
  for (const branch of branches) {
    const name = optionName(branch.option);
    const key = `${kindsOf(branch.schema)} ${name}`;
    if (name !== undefined) named.set(key, named.has(key) ? undefined : branch);
  }
  return named;
}

/** Whether the schemas share a value for each common tag; undefined if they have no common tag. */
function tagsAgree(a: Schema, b: Schema): boolean | undefined {
  let agree: boolean | undefined;
  for (const { name } of [...tagsOf(a), ...tagsOf(b)]) {
    const [x, y] = [tagValuesOf(a, name), tagValuesOf(b, name)];
    if (x && y) agree = agree !== false && shareValue(x, y);
  }
  return agree;
}

/** Two definitions with different names and different values of a tag, even an optional one. */
function areNamedApart(a: Branch, b: Branch): boolean {
  const [first, second] = [optionName(a.option), optionName(b.option)];
  if (first === undefined || second === undefined || first === second) return false;
  return [...listedProperties(conjunctionOf(a.schema).facets).keys()].some((name) => {
    const [x, y] = [tagValuesOf(a.schema, name), tagValuesOf(b.schema, name)];
    return x?.size === 1 && y?.size === 1 && !shareValue(x, y);
  });
}

function sharesTag(a: Schema, b: Schema): boolean {
  return tagsOf(a).some(
    ({ name }) => requiredOf(b).has(name) && tagValuesOf(b, name) !== undefined,
  );
}

/** A score from 0 to 1, by common properties and items, a few levels deep. */
function shapeSimilarity(a: Schema, b: Schema, prover: Prover, depth = 3): number {
  if (prover.equivalence.areEquivalent(a, b)) return 1;
  if (depth === 0) return 0.5;
  const [first, second] = [conjunctionOf(a).facets, conjunctionOf(b).facets];
  const [[items], [otherItems]] = [keywordValues(first, 'items'), keywordValues(second, 'items')];
  if (items && otherItems) return 0.4 + 0.6 * shapeSimilarity(items, otherItems, prover, depth - 1);
  const [x, y] = [listedProperties(first), listedProperties(second)];
  if (x.size + y.size === 0) return approximate(a).types === approximate(b).types ? 0.5 : 0.25;
  let score = 0;
  for (const [name, { body }] of x) {
    const [own, other] = [body.properties?.get(name), y.get(name)?.body.properties?.get(name)];
    if (own && other) score += 1.4 + 0.6 * shapeSimilarity(own, other, prover, depth - 1);
  }
  return score / (x.size + y.size);
}

function haveSameRequired(a: Schema, b: Schema): boolean {
  const [first, second] = [requiredOf(a), requiredOf(b)];
  return first.size === second.size && [...first].every((name) => second.has(name));
}

/** Defined where the practical model takes it that the sender uses no other names. */
export function onlyNamesOf(sender: Schema, prover: Prover): DeclaredNames | undefined {
  const { facets, rest } = conjunctionOf(sender);
  const { types, values } = approximate(sender);
  const isPlainObject = prover.isPractical && types === OBJECT && !values && rest.length === 0;
  const declared = isPlainObject ? declaredNames(facets) : undefined;
  return declared?.others === 'listed' ? declared : undefined;
}

/**
 * The positions of the branches that may accept a value of the sender. The practical model leaves
 * out a branch that requires a property that the sender does not declare.
 */
export function overlappingBranches(sender: Schema, index: BranchIndex, prover: Prover): number[] {
  const declared = onlyNamesOf(sender, prover);
  if (!declared) return index.overlapping(sender);
  const overlapping =
    declared.patterns.length > 0
      ? index.overlapping(sender)
      : index.overlappingWithin(sender, declared.names);
  return overlapping.filter((position) =>
    [...requiredOf(index.branches[position] as Schema)].every((name) =>
      describesName(declared, name),
    ),
  );
}

/** The position of the one branch that the sender overlaps and shares a tag with. */
function onlyBranchWithTag(sender: Schema, index: BranchIndex): number | undefined {
  if (tagsOf(sender).length === 0) return undefined;
  let only: number | undefined;
  for (const position of index.eachOverlapping(sender)) {
    if (!sharesTag(sender, index.branches[position] as Schema)) continue;
    if (only !== undefined) return undefined;
    only = position;
  }
  return only;
}

export function matchBranches(
  senders: readonly Branch[],
  receivers: readonly Branch[],
  index: BranchIndex,
  { prover, readsIdioms }: Pick<Graph, 'prover' | 'readsIdioms'>,
): BranchMatch[] {
  const named = byUniqueName(receivers);
  const shortlist = new Shortlist(receivers);
  const areEqual = (sender: Branch, other: Branch | undefined): boolean =>
    other !== undefined && prover.equivalence.areEquivalent(sender.schema, other.schema);
  const namesakeOf = ({ schema, option }: Branch): Branch | undefined =>
    named.get(`${kindsOf(schema)} ${optionName(option)}`);
  /** The branch of the same name, or for one without a name, that in the same place. */
  const ownOf = (sender: Branch, position: number): Branch | undefined => {
    if (optionName(sender.option) !== undefined) return namesakeOf(sender);
    const other = senders.length === receivers.length ? receivers[position] : undefined;
    return other &&
      optionName(other.option) === undefined &&
      kindsOf(other.schema) === kindsOf(sender.schema)
      ? other
      : undefined;
  };
  const kept = new Set(
    senders.map((sender, position) =>
      [ownOf(sender, position)].find((own) => areEqual(sender, own)),
    ),
  );
  const matches = senders.map((sender, position): BranchMatch => {
    const { schema } = sender;
    const sameName = namesakeOf(sender);
    const own = ownOf(sender, position);
    const isEqual = (other: Branch | undefined): boolean => areEqual(sender, other);
    const isTwin = (equal: Branch | undefined): boolean =>
      readsIdioms &&
      !!equal &&
      !!own &&
      kept.has(equal) &&
      !senders.some((one) => areEqual(one, own));
    const likely = [sameName, receivers[position]].find(isEqual);
    if (likely && (likely === own || !isTwin(likely)))
      return { sender, overlapping: [likely], receiver: likely, isCertain: true };
    const overlapping = overlappingBranches(schema, index, prover).map(
      (other) => receivers[other] as Branch,
    );
    prover.total.spend(overlapping.length);
    const tagged =
      index.tag !== undefined || !sameName ? onlyBranchWithTag(schema, index) : undefined;
    const alike = overlapping.length > FEW_BRANCHES ? shortlist.mayEqual(schema) : overlapping;
    const equal = alike.find(isEqual);
    const receiver =
      (isTwin(equal) ? own : equal) ?? (tagged === undefined ? sameName : receivers[tagged]);
    return { sender, overlapping, receiver, isCertain: receiver !== undefined };
  });
  if (matches.some(({ receiver }) => !receiver))
    matchByShape(matches, receivers, prover, readsIdioms);
  return matches;
}

interface BranchCandidate {
  readonly match: BranchMatch;
  readonly receiver: Branch;
  score: number;
}

/**
 * Among candidates of similar shape, favours one that is equal to the sender's branch. Comparing
 * the source text finds it even when a recursive reference makes every formula differ. A short
 * search finds it when only the spelling differs.
 */
function breakTie(candidates: BranchCandidate[], { literal }: Prover): void {
  const [best, second] = candidates.sort((a, b) => b.score - a.score);
  if (!best || !second || best.score - second.score > TIE_MARGIN) return;
  const lowest = best.score - TIE_MARGIN;
  let alike: BranchCandidate | undefined;
  for (const candidate of candidates) {
    if (candidate.score < lowest) break;
    const share = textSimilarity(candidate.match.sender.schema, candidate.receiver.schema);
    candidate.score += share * TEXT_WEIGHT;
    if (share === 1) alike ??= candidate;
  }
  const isWithin = (a: Branch, b: Branch): boolean =>
    literal.find([a.schema, not(b.schema)], TIE_SEARCH_STEPS).kind === 'none';
  const isEqual = ({ match, receiver }: BranchCandidate): boolean =>
    isWithin(match.sender, receiver) && isWithin(receiver, match.sender);
  const equal = alike ?? candidates.slice(0, MAX_TIE_SEARCHES).find(isEqual);
  if (equal) equal.score += TIE_MARGIN;
}

function isOnlyOfKind(branches: readonly Branch[], kinds: number): boolean {
  return branches.filter(({ schema }) => kindsOf(schema) & kinds).length === 1;
}

function matchByShape(
  matches: readonly BranchMatch[],
  receivers: readonly Branch[],
  prover: Prover,
  readsIdioms: boolean,
): void {
  const taken = new Set(matches.map(({ receiver }) => receiver));
  const free = new Shortlist(receivers.filter((receiver) => !taken.has(receiver)));
  const bothUnions = [matches.map(({ sender }) => sender), receivers];
  const aloneByKinds = new Map<number, boolean>();
  const candidates: BranchCandidate[] = [];
  const open = matches.filter(({ receiver }) => !receiver);
  for (const [position, match] of open.entries()) {
    const { schema, option } = match.sender;
    const kinds = kindsOf(schema);
    const isAlone =
      aloneByKinds.get(kinds) ?? bothUnions.every((branches) => isOnlyOfKind(branches, kinds));
    aloneByKinds.set(kinds, isAlone);
    const own: BranchCandidate[] = [];
    for (const receiver of free.nearest(schema, position / open.length)) {
      if (!(kindsOf(receiver.schema) & kinds)) continue;
      // The options may be equal even though the keywords beside the union differ.
      const isSameOption = prover.equivalence.areEquivalent(option, receiver.option);
      if (!isAlone && !isSameOption && tagsAgree(schema, receiver.schema) === false) continue;
      if (!isAlone && readsIdioms && areNamedApart(match.sender, receiver)) continue;
      prover.total.spend(SHAPE_STEPS + (match.overlapping.length >> 4));
      const score = shapeSimilarity(schema, receiver.schema, prover) + Number(isSameOption);
      const isOverlapping = match.overlapping.includes(receiver);
      if (!isAlone && score < (isOverlapping ? 0.25 : 0.4)) continue;
      const bonus =
        (isOverlapping ? 0.2 : 0) + (haveSameRequired(schema, receiver.schema) ? 0.05 : 0);
      own.push({ match, receiver, score: score + bonus });
    }
    breakTie(own, prover);
    for (const candidate of own) candidates.push(candidate);
  }
  for (const { match, receiver } of candidates.sort((a, b) => b.score - a.score)) {
    if (match.receiver || taken.has(receiver)) continue;
    match.receiver = receiver;
    taken.add(receiver);
  }
}

const texts = new WeakMap<object, string>();

/** The value as text, with keys and list items sorted. References are not followed. */
function sortedText(value: Json): string {
  if (!isObject(value) && !Array.isArray(value)) return canonical(value);
  let text = texts.get(value);
  if (text === undefined) {
    const members = Array.isArray(value)
      ? value.map(sortedText)
      : Object.keys(value).map((key) => `${key}:${sortedText(value[key] as Json)}`);
    text = `(${members.sort().join()})`;
    texts.set(value, text);
  }
  return text;
}

function sortedTextsOf(schema: Schema): Set<string> {
  const found = new Set<string>();
  for (const { origin } of conjunctionOf(schema).all)
    if (origin) found.add(sortedText(origin.value));
  return found;
}

/** From 0 to 1: the share of their schema objects that have the same text (Jaccard index). */
function textSimilarity(a: Schema, b: Schema): number {
  const first = sortedTextsOf(a);
  const second = sortedTextsOf(b);
  const shared = [...first].filter((text) => second.has(text)).length;
  return shared === 0 ? 0 : shared / (first.size + second.size - shared);
}
