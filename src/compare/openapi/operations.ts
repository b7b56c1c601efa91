import { mapSides } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import type { Operation } from '../../model/openapi/api.js';
import { ANY_METHOD, isMethod } from '../../model/openapi/methods.js';
import { phrase } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS } from '../core/deprecation.js';
import { compareStability, STABILITY_FIELDS, stabilityOf } from '../core/stability.js';
import { alwaysSent, areAlike, compareSecurity, sometimesSent } from '../security/requirements.js';
import { compareRequestBodies } from './bodies.js';
import { compareCallbacks } from './callbacks.js';
import type { OperationMatch } from './endpoints.js';
import { FormMoves } from './parameters/form-moves.js';
import { compareParameters } from './parameters/parameters.js';
import {
  alignedParameters,
  isRespelled,
  placeholderNames,
  reportNarrowedPlaceholders,
  reportReorderedPlaceholders,
  templatesOf,
} from './path-keys.js';
import { compareResponses } from './responses.js';
import { compareUnread } from './unread.js';

const OPERATION_FIELDS = fields(
  ...['operationId', 'parameters', 'requestBody', 'responses', 'callbacks', 'security', 'servers'],
  ...['consumes', 'produces', 'schemes', ...DEPRECATION_FIELDS],
);
const PATH_ITEM_FIELDS = fields('$ref', 'parameters', 'servers', 'additionalOperations');

/** Compares an operation or webhook, and then its callbacks, which may be recursive. */
export function compareOperation(context: ComparisonContext, match: OperationMatch): void {
  const isNarrowed = reportNarrowedPlaceholders(context, match);
  reportReorderedPlaceholders(context, match);
  const isOneMethod = match.old.method === ANY_METHOD && match.new.method !== ANY_METHOD;
  const calls = isOneMethod ? `${code(match.new.method)} calls` : 'Calls';
  if (!isNarrowed && (match.isRerouted || isRespelled(match))) {
    context.report('operation-rerouted', match.old.subject, {
      message: `${calls} to ${code(match.old.name)} are now served by ${code(match.new.name)}`,
      after: match.new.name,
      ...nodesOf(match),
    });
  }
  const remark =
    match.isRerouted && `${calls} to ${code(match.old.name)} now go to ${code(match.new.name)}.`;
  compareUnread(context, match);
  const queue = [{ context: remark ? context.withRemark(remark) : context, match }];
  const seen = new Set<string>();
  const isUnchanged = (callback: OperationMatch): boolean => isCallbackUnchanged(context, callback);
  for (const next of queue) {
    compareOwnFields(next.context, next.match);
    for (const callback of compareCallbacks(next.context, next.match, isUnchanged)) {
      const addresses = [callback.match.old.node.address, callback.match.new.node.address];
      const key = `${callback.context.direction} ${addresses.join(' ')}`;
      if (!seen.has(key)) queue.push(callback);
      seen.add(key);
    }
  }
}

/**
 * The nodes that an operation's messages are read from. `consumes` and `produces` count in any
 * version.
 */
function sourcesOf({ node, pathItem }: Operation, { node: root }: Element): (Node | undefined)[] {
  return [node, pathItem.node.get('parameters'), root.get('consumes'), root.get('produces')];
}

/** A shortcut: true if the parameters, body and responses need no comparison. */
function areMessagesUnchanged(
  context: ComparisonContext,
  { old, new: next, isRerouted }: OperationMatch,
): boolean {
  if (isRerouted || old.path !== next.path || old.method !== next.method) return false;
  // A query in the key is sent under `paths`, and not under `x-ms-paths`.
  if (old.route.suffix) return false;
  const after = sourcesOf(next, context.state.apis.new);
  return sourcesOf(old, context.state.apis.old).every((before, index) =>
    before ? context.equality.isUnchanged(before, after[index]) : !after[index],
  );
}

/**
 * A shortcut. Security schemes are named and not referred to, so equal nodes do not prove them the
 * same, here or in a further callback.
 */
function isCallbackUnchanged(context: ComparisonContext, match: OperationMatch): boolean {
  const { old, new: next } = match;
  return (
    !old.node.get('callbacks') &&
    areMessagesUnchanged(context, match) &&
    context.equality.isUnchanged(old.pathItem.node, next.pathItem.node) &&
    stabilityOf(old.node) === stabilityOf(next.node) &&
    areAlike(context, { old: old.security, new: next.security })
  );
}

function compareMessagesOf(context: ComparisonContext, match: OperationMatch): void {
  const formMoves = new FormMoves(context, match);
  // A shared callback is the same operation wherever it is used.
  const lists = context.differencesOf(match, () => alignedParameters(match));
  compareParameters(context, lists, {
    formMoves,
    owners: match,
    path: templatesOf(match).old.text,
    placeholders: placeholderNames(match),
    isCredential: (key, side) =>
      side === 'old' ? alwaysSent(match.old.security, key) : sometimesSent(match.new.security, key),
  });
  compareRequestBodies(context, match, formMoves);
  compareResponses(
    context,
    mapSides(match, (operation) => operation.responses),
  );
}

/** Compares one operation without its callbacks. */
function compareOwnFields(context: ComparisonContext, match: OperationMatch): void {
  const isUnchanged = areMessagesUnchanged(context, match);
  compareOperationIds(context, match);
  if (!isUnchanged) compareMessagesOf(context, match);
  compareSecurity(context, match);
  const isDemoted = compareStability(context, match);
  if (match.isRerouted && !match.isDeclared) return;
  const isReported = (field: string): boolean => isDemoted && STABILITY_FIELDS.includes(field);
  if (!isUnchanged) {
    compareDeprecation(context, match, 'operation-deprecated');
    compareAnnotations(context, match, (field) => OPERATION_FIELDS(field) || isReported(field));
  }
  const pathItems = mapSides(match, ({ pathItem }) => pathItem);
  compareAnnotations(
    context,
    pathItems,
    (field) => isMethod(field) || PATH_ITEM_FIELDS(field) || isReported(field),
  );
}

function compareOperationIds(context: ComparisonContext, match: OperationMatch): void {
  const before = match.old.operationId;
  const after = match.new.operationId;
  if (before === after) return;
  const { subject } = match.isRerouted ? match.old : match.new;
  const values = { before, after, ...nodesOf(match, 'operationId') };
  if (before === undefined) {
    const message = `${phrase(subject)} now has the operationId ${code(after ?? '')}`;
    context.report('operation-id-added', subject, { message, ...values });
    return;
  }
  const outcome =
    after === undefined
      ? `${code(before)} was removed`
      : `changed from ${code(before)} to ${code(after)}`;
  context.report('operation-id-changed', subject, {
    message:
      after === undefined
        ? `the operationId ${outcome} from ${phrase(subject)}`
        : `the operationId of ${phrase(subject)} ${outcome}`,
    detail: 'Generated clients rename a method when they are next generated. The wire is the same.',
    ...values,
  });
}
