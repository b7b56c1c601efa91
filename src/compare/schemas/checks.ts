/** Hands pairs of schemas to the engine, and records what it finds as changes. */

import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import { isXml } from '../../model/media-type.js';
import { textOf } from '../../model/reader-context.js';
import type { Direction, Retirement, Site, Use } from '../../rules/change.js';
import { byDirection } from '../../rules/change.js';
import type {
  ByRole,
  Role,
  SchemaContext,
  SchemaFinding,
  TracedFinding,
} from '../../schema/index.js';
import {
  equalityBetween,
  otherRole,
  SchemaComparison,
  schemaQueries,
  withConjuncts,
} from '../../schema/index.js';
import type { Recorder } from '../core/recorder.js';
import type { SchemaChecks } from '../core/schema-checks.js';
import { stateNote, stateXml } from './annotation-wording.js';
import { inTime, oldSide, type Wording, type WordingContext } from './statement.js';
import { subjectOf, variantName } from './subject.js';
import { excused, stateDifference } from './wording.js';

interface Flow {
  readonly direction: Direction;
  readonly contexts: ByRole<SchemaContext>;
  readonly comparison: SchemaComparison;
  readonly sites: Site[];
}

export function createSchemaChecks(
  contexts: { readonly old: SchemaContext; readonly new: SchemaContext },
  recorder: Recorder,
): SchemaChecks {
  const equality = equalityBetween(contexts.old, contexts.new);
  const flowOf = (direction: Direction): Flow => {
    const roles = inRoles(contexts.old, contexts.new, direction);
    const comparison = new SchemaComparison(roles, direction, recorder.model, equality);
    return { direction, contexts: roles, comparison, sites: [] };
  };
  const flows = { request: flowOf('request'), response: flowOf('response') };
  return {
    equality,
    compare(before, after, site, wire) {
      const { comparison, sites } = flows[site.direction];
      sites.push(site);
      comparison.add(inRoles(before, after, site.direction), wire);
    },
    on(side, direction) {
      const { readers, prover } = flows[direction].comparison;
      return schemaQueries(inTime(readers, direction)[side === 'old' ? 0 : 1], prover);
    },
    finish() {
      for (const flow of Object.values(flows)) {
        for (const cause of flow.comparison.findings()) record(cause, flow, recorder);
      }
    },
  };
}

function inRoles<T>(before: T, after: T, direction: Direction): ByRole<T> {
  return direction === 'request'
    ? { sender: before, receiver: after }
    : { sender: after, receiver: before };
}

/** A change is named after the new definition, unless only the old one has what changed. */
function naming(
  { finding, redirection }: TracedFinding,
  flow: Flow,
): { subject: string; scope: string } {
  const older = oldSide(flow.direction);
  const newer = otherRole(older);
  const { at, near, difference } = finding;
  const side: Role = redirection || at[newer] || !at[older] ? newer : older;
  const node = redirection ? redirection.references[side] : near[side];
  const { subject, scope } = subjectOf(node, flow.contexts[side].document);
  const inner = redirection?.path.replaceAll('[*]', '[]') ?? '';
  return { subject: subject + inner + ('name' in difference ? `.${difference.name}` : ''), scope };
}

/** A webhook's payload follows the rules for responses, but nobody calls it one. */
function messagesText(direction: Direction, uses: readonly Use[]): string {
  const called = uses[0]?.site.messages;
  if (called !== undefined) return `in ${called}`;
  const isEvent = ({ site }: Use): boolean =>
    (site.status === undefined) === (direction === 'response');
  if (!uses.every(isEvent)) return `in ${direction}s`;
  return direction === 'response' ? 'in events' : 'in replies to events';
}

function retirementOf(
  { difference, at }: SchemaFinding,
  direction: Direction,
): Retirement | undefined {
  const older = oldSide(direction);
  const isRemoval = 'only' in difference && difference.only === older;
  const node = 'name' in difference || difference.kind === 'variant' ? at[older] : undefined;
  if (!isRemoval || !node) return undefined;
  const stated = (key: string): Node | undefined =>
    [...withConjuncts(node)].map((part) => part.get(key)).find((found) => found);
  const deprecated = (stated('deprecated') ?? stated('x-deprecated'))?.value === true;
  return { deprecated, sunset: textOf(stated('x-sunset')) };
}

function statementOf(
  { difference, effect }: SchemaFinding,
  situation: WordingContext,
): Wording | undefined {
  if (difference.kind === 'annotation') return stateNote(difference, situation);
  const statement = stateDifference(difference, situation);
  if (effect.kind !== 'undecided') return statement;
  return {
    ...statement,
    rule: byDirection(situation.direction, 'request-schema-undecided', 'response-schema-undecided'),
    detail: `Whether that is safe could not be decided: ${effect.reason}.`,
    aspect: `${difference.kind} ${statement.aspect ?? ''}`,
  };
}

function record(cause: TracedFinding, flow: Flow, recorder: Recorder): void {
  const { direction, sites } = flow;
  const { finding, redirection, witness } = cause;
  const { difference, effect, at, near } = finding;
  let uses: Use[] = cause.paths.map(({ message, path }) => ({
    site: sites[message] as Site,
    path,
  }));
  const { subject, scope } = naming(cause, flow);
  const situation = {
    direction,
    effect,
    at,
    it: code(subject),
    inMessages: messagesText(direction, uses),
  };
  let statement = statementOf(finding, situation);
  if (difference.kind === 'annotation' && difference.key === 'xml') {
    const inXml = uses.filter(({ site }) => isXml(site.mediaType ?? ''));
    const renamed = inXml.length > 0 ? stateXml(difference, situation) : undefined;
    if (renamed) [statement, uses] = [renamed, inXml];
  }
  if (!statement) return;
  if (cause.harmlessReason) statement = excused(statement, cause.harmlessReason, direction);

  const { aspect } = statement;
  const spots = { sender: at.sender ?? near.sender, receiver: at.receiver ?? near.receiver };
  const [old, next] = inTime(redirection?.references ?? spots, direction);
  const placed = {
    subject,
    scope: aspect === undefined ? scope : `${scope} ${aspect}`,
    property: 'name' in difference ? difference.name : undefined,
    hint: redirectionHint(cause, direction) ?? statement.hint,
    old,
    new: next,
    uses,
    witness,
    retirement: retirementOf(finding, direction),
  };
  recorder.record(Object.assign({}, statement, placed));
}

function redirectionHint(
  { redirection, finding }: TracedFinding,
  direction: Direction,
): string | undefined {
  if (!redirection || finding.difference.kind === 'annotation') return undefined;
  const [before, after] = inTime(redirection.definitions, direction);
  const wasInline = inTime(redirection.references, direction)[0].value === before.value;
  const former = wasInline ? 'a schema of its own' : code(variantName(before));
  return `The cause is a reference that now leads to ${code(variantName(after))} instead of ${former}.`;
}
