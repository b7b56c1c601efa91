/** Hands pairs of schemas to the engine, and records what it finds as changes. */

import { digestOf } from '#sha256';
import { groupBy } from '../../base/group-by.js';
import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import type { Node } from '../../document/node.js';
import { NAMED_SCHEMAS } from '../../document/refs/grammar.js';
import { isXml } from '../../model/media-type.js';
import { findRule } from '../../rules/catalogue/index.js';
import type { Probe, Use } from '../../rules/change.js';
import type { Direction, Site } from '../../rules/site.js';
import { byDirection } from '../../rules/site.js';
import type { ByRole, PropertyMove, SchemaContext, TracedFinding } from '../../schema/index.js';
import { equalityBetween, SchemaComparison, schemaQueries } from '../../schema/index.js';
import { contentsOf, withoutProseIn } from '../core/as-written.js';
import type { ChangeDraft, Recorder } from '../core/recorder.js';
import { retirementOf } from '../core/retirement.js';
import type { SchemaChecks } from '../core/schema-checks.js';
import { wordAnnotation, wordXml } from './annotation-wording.js';
import { isReplacement } from './enum-wording.js';
import { WitnessSizes } from './large-witness.js';
import { joinKeyOf, joinLostProperties, type LostProperty } from './lost-properties.js';
import { joinMove, listEnvelopeHint } from './moves.js';
import { type FindingPlace, placeOf } from './place.js';
import { whereFelt, withoutEchoes } from './repeats.js';
import { type CheckedMessage, enclosingRetirement, removedNode } from './retirement.js';
import { variantName } from './subject.js';
import { wordAsHarmless, wordDifference, wordIdiomWarning } from './wording.js';
import { beforeAndAfter, type Wording, type WordingContext } from './wording-context.js';

const IN_BOTH = 'in requests and responses';

/** The schema comparisons of one direction. `messages[n]` is the nth that was queued. */
interface DirectionChecks {
  readonly direction: Direction;
  readonly contexts: ByRole<SchemaContext>;
  readonly comparison: SchemaComparison;
  readonly messages: CheckedMessage[];
  readonly witnesses: WitnessSizes;
}

export function createSchemaChecks(
  contexts: { readonly old: SchemaContext; readonly new: SchemaContext },
  recorder: Recorder,
): SchemaChecks {
  const equality = equalityBetween(contexts.old, contexts.new);
  const checksFor = (direction: Direction): DirectionChecks => {
    const roles = toRoles(contexts.old, contexts.new, direction);
    const comparison = new SchemaComparison(roles, direction, recorder.model, equality);
    return { direction, contexts: roles, comparison, messages: [], witnesses: new WitnessSizes() };
  };
  const directions = { request: checksFor('request'), response: checksFor('response') };
  return {
    equality,
    compare(before, after, site, wire) {
      const { comparison, messages } = directions[site.direction];
      messages.push({ site, old: before.node });
      comparison.add(toRoles(before, after, site.direction), wire);
    },
    on(side, direction) {
      const { readers, prover } = directions[direction].comparison;
      return schemaQueries(beforeAndAfter(readers, direction)[side === 'old' ? 0 : 1], prover);
    },
    finish() {
      for (const checks of Object.values(directions)) recordFindings(checks, recorder);
    },
  };
}

function toRoles<T>(before: T, after: T, direction: Direction): ByRole<T> {
  return direction === 'request'
    ? { sender: before, receiver: after }
    : { sender: after, receiver: before };
}

/**
 * "in requests", "in responses", or "in events" for a webhook, which follows the response rules.
 */
function messagesText(direction: Direction, uses: readonly Use[]): string {
  const called = uses[0]?.site.messages;
  if (called !== undefined) return `in ${called}`;
  const isEvent = ({ site }: Use): boolean =>
    (site.status === undefined) === (direction === 'response');
  if (!uses.every(isEvent)) return `in ${direction}s`;
  return direction === 'response' ? 'in events' : 'in replies to events';
}

function wordFinding(
  { finding: { difference, effect }, harmlessReason }: TracedFinding,
  context: WordingContext,
): Wording | undefined {
  if (difference.kind === 'annotation') return wordAnnotation(difference, context);
  // A replaced enum is one change. The finding for the sender's values reports both lists.
  const isReplaced =
    difference.kind === 'values' && difference.only === 'receiver' && isReplacement(difference);
  if (isReplaced && !harmlessReason) return undefined;
  const warning = harmlessReason ? undefined : wordIdiomWarning(difference, context);
  const wording = warning ?? wordDifference(difference, context);
  if (effect.kind !== 'undecided') return wording;
  return {
    ...wording,
    rule: byDirection(context.direction, 'request-schema-undecided', 'response-schema-undecided'),
    aspect: `${difference.kind} ${wording.aspect ?? ''}`,
    detail: `Whether that is safe could not be decided: ${effect.reason}.`,
  };
}

function recordFindings(checks: DirectionChecks, recorder: Recorder): void {
  const { comparison, contexts, direction } = checks;
  const moves = new Map<PropertyMove, ChangeDraft[]>();
  const lost: LostProperty[] = [];
  const told = comparison.findings().flatMap((traced) => {
    const place = placeOf(traced, contexts, direction);
    const plain = whereFelt(draftOf(traced, place, checks), traced.finding);
    if (!plain) return [];
    const draft = recorder.wantsProbes ? { ...plain, probes: [probeOf(traced, checks)] } : plain;
    return { finding: traced.finding, place, draft };
  });
  for (const { finding, place, draft } of withoutEchoes(told)) {
    const { difference } = finding;
    const move = 'move' in difference ? difference.move : undefined;
    if (move) {
      if (!moves.get(move)?.push(draft)) moves.set(move, [draft]);
    } else if (place.referrer !== undefined && draft.retirement && draft.property !== undefined) {
      lost.push({
        draft,
        referrer: place.referrer,
        inMessages: messagesText(direction, draft.uses),
      });
    } else recorder.record(draft);
  }
  for (const [move, drafts] of moves) {
    for (const draft of joinMove(move, drafts, direction)) recorder.record(draft);
  }
  for (const group of groupBy(lost, joinKeyOf).values()) {
    for (const draft of joinLostProperties(group)) recorder.record(draft);
  }
  const { exceeded } = comparison.prover.total;
  if (exceeded) recorder.reportLimit(exceeded);
}

function probeOf(traced: TracedFinding, { comparison, messages }: DirectionChecks): Probe {
  let bySite: Map<Site | undefined, TracedFinding['paths']> | undefined;
  return (site, value) => {
    bySite ??= groupBy(traced.paths, ({ message }) => messages[message]?.site);
    for (const { message } of bySite.get(site) ?? []) {
      const touch = comparison.touchOf(traced, message, value);
      if (touch) return touch;
    }
    return undefined;
  };
}

function draftOf(
  traced: TracedFinding,
  place: FindingPlace,
  checks: DirectionChecks,
): ChangeDraft | undefined {
  const { direction, messages } = checks;
  const { finding, redirection, witness } = traced;
  const { difference, effect, at, near } = finding;
  let uses: Use[] = traced.paths.map(({ message, path }) => ({
    site: (messages[message] as CheckedMessage).site,
    path,
  }));
  const { subject } = place;
  const context = {
    direction,
    effect,
    at,
    near,
    subject: code(subject),
    inMessages: messagesText(direction, uses),
  };
  let wording = wordFinding(traced, context);
  if (difference.kind === 'annotation' && difference.key === 'xml') {
    const inXml = uses.filter(({ site }) => isXml(site.mediaType ?? ''));
    const isRoot = inXml.every(({ path }) => path === '$');
    const renamed = inXml.length > 0 ? wordXml(difference, context, isRoot) : undefined;
    if (renamed) [wording, uses] = [renamed, inXml];
  }
  if (!wording) return undefined;
  if (traced.harmlessReason) wording = wordAsHarmless(wording, traced.harmlessReason, direction);

  const nodes = place.wrapped ?? {
    sender: at.sender ?? near.sender,
    receiver: at.receiver ?? near.receiver,
  };
  const [old, next] = beforeAndAfter(redirection?.references ?? nodes, direction);
  // Leave out the `null` that a nullable wrapper adds, so that the change has the same id as where
  // the definition is used directly.
  const [before, after] = [wording.before, wording.after].map((types) =>
    place.wrapped && Array.isArray(types) ? types.filter((type) => type !== 'null') : types,
  );
  const scope = wording.aspect === undefined ? place.scope : `${place.scope} ${wording.aspect}`;
  const isVague = effect.kind === 'undecided' || (!!wording.isVague && effect.kind !== 'safe');
  const removed = removedNode(finding, direction);
  const takesAway = removed || findRule(wording.rule)?.takesAway;
  const within = takesAway && enclosingRetirement(traced, direction, messages);
  if (within) uses = uses.map((use) => ({ ...use, within }));
  const redirected = redirectionOf(traced, direction);
  const tag = difference.kind === 'variant' ? difference.tag?.name : undefined;
  const isPlainRequest = direction === 'request' && context.inMessages === 'in requests';
  const forBoth = isPlainRequest && wordFinding(traced, { ...context, inMessages: IN_BOTH });
  const located = {
    subject,
    form: [wording.aspect, wording.form, redirected?.names].join(' '),
    messageForBoth: forBoth ? forBoth.message : undefined,
    scope: isVague ? `${scope} ${editDigest(nodes, checks)}` : scope,
    before,
    after,
    property: 'name' in difference ? difference.name : undefined,
    hint:
      listEnvelopeHint(finding, checks.comparison, direction) ??
      redirected?.hint ??
      wording.hint ??
      place.hint,
    old,
    new: next,
    uses,
    hasMoreUses: traced.hasMorePaths,
    witness: witness && tag !== undefined ? { ...witness, tag } : witness,
    retirement: removed && retirementOf({ node: removed }),
  };
  return checks.witnesses.printable(Object.assign({}, wording, located));
}

/**
 * A vague or undecided change does not say what was edited, so its id holds a hash of both schemas.
 * A comparison that has hit its limit on work skips the hash: `comparison-incomplete` has one.
 */
function editDigest({ sender, receiver }: ByRole<Node>, { comparison }: DirectionChecks): string {
  if (comparison.prover.total.exceeded) return '';
  const contents = contentsOf({ old: sender, new: receiver });
  return digestOf(canonical(withoutProseIn([contents.old, contents.new])));
}

/** Explains a change that comes from a `$ref` that now points to another schema. */
function redirectionOf(
  { redirection, finding }: TracedFinding,
  direction: Direction,
): { hint: string; names: string[] } | undefined {
  if (!redirection || finding.difference.kind === 'annotation') return undefined;
  const [before, after] = beforeAndAfter(redirection.definitions, direction);
  const [reference] = beforeAndAfter(redirection.references, direction);
  const wasInline =
    reference.value === before.value && !NAMED_SCHEMAS.has(before.parent?.key ?? '');
  const former = wasInline ? 'a schema of its own' : code(variantName(before));
  const hint = `The cause is a reference that now leads to ${code(variantName(after))} instead of ${former}.`;
  return { hint, names: [wasInline ? '' : variantName(before), variantName(after)] };
}
