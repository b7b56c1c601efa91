import { pairOf } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Part } from '../../model/element.js';
import type { Operation } from '../../model/openapi/api.js';
import { isMethod } from '../../model/openapi/read-operations.js';
import { phrase } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { nodesOf, type Visit } from '../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS } from '../core/deprecation.js';
import { compareStability, STABILITY_FIELDS } from '../core/stability.js';
import { alwaysSent, compareSecurity, sometimesSent } from '../security/requirements.js';
import { compareRequestBodies } from './bodies.js';
import { matchCallbacks } from './callbacks.js';
import { type Match, placeholderNames } from './match-operations.js';
import { compareParameters } from './parameters/parameters.js';
import { compareResponses } from './responses.js';

const OPERATION_FIELDS = fields(
  ...['operationId', 'parameters', 'requestBody', 'responses', 'callbacks', 'security', 'servers'],
  ...['consumes', 'produces', 'schemes', ...DEPRECATION_FIELDS],
);
const PATH_ITEM_FIELDS = fields('$ref', 'parameters', 'servers', 'additionalOperations');

/** An operation or a webhook, with all the callbacks that it leads to. */
export function compareOperation(visit: Visit, match: Match): void {
  if (match.isRerouted) {
    visit.report('operation-rerouted', match.old.place, {
      message: `calls to ${code(match.old.name)} are now served by ${code(match.new.name)}`,
      after: match.new.name,
      ...nodesOf(match),
    });
  }
  const remark =
    match.isRerouted && `Calls to ${code(match.old.name)} now go to ${code(match.new.name)}.`;
  const queue = [{ visit: remark ? visit.because(remark) : visit, match }];
  const seen = new Set<string>();
  for (const next of queue) {
    compareExchange(next.visit, next.match);
    for (const callback of matchCallbacks(next.visit, next.match)) {
      const addresses = [callback.match.old, callback.match.new].map(
        ({ node }) => `${node.file.name}#${node.pointer}`,
      );
      const key = `${callback.visit.direction} ${addresses.join(' ')}`;
      if (!seen.has(key)) queue.push(callback);
      seen.add(key);
    }
  }
}

/** All that an operation's messages are read from. Swagger's fields count in any dialect. */
function sourcesOf({ node, pathItem }: Operation, { node: root }: Part): (Node | undefined)[] {
  return [node, pathItem.node.get('parameters'), root.get('consumes'), root.get('produces')];
}

function areMessagesUntouched(visit: Visit, { old, new: next, isRerouted }: Match): boolean {
  if (isRerouted || old.path !== next.path || old.method !== next.method) return false;
  const after = sourcesOf(next, visit.contracts.apis.new);
  return sourcesOf(old, visit.contracts.apis.old).every((before, index) =>
    before ? visit.isUntouched(before, after[index]) : !after[index],
  );
}

function compareMessagesOf(visit: Visit, match: Match): void {
  compareParameters(
    visit,
    pairOf(match, (operation) => operation.parameters),
    {
      owners: match,
      path: match.old.path,
      placeholders: placeholderNames(match),
      isCredential: (key, side) =>
        side === 'old'
          ? alwaysSent(match.old.security, key)
          : sometimesSent(match.new.security, key),
    },
  );
  compareRequestBodies(visit, match);
  compareResponses(
    visit,
    pairOf(match, (operation) => operation.responses),
  );
}

function compareExchange(visit: Visit, match: Match): void {
  const isUntouched = areMessagesUntouched(visit, match);
  compareOperationIds(visit, match);
  if (!isUntouched) compareMessagesOf(visit, match);
  compareSecurity(visit, match);
  const isDemoted = compareStability(visit, match);
  if (match.isRerouted && !match.isDeclared) return;
  const isTold = (field: string): boolean => isDemoted && STABILITY_FIELDS.includes(field);
  if (!isUntouched) {
    compareDeprecation(visit, match, 'operation-deprecated');
    compareAnnotations(visit, match, (field) => OPERATION_FIELDS(field) || isTold(field));
  }
  const pathItems = pairOf(match, ({ pathItem }) => pathItem);
  compareAnnotations(
    visit,
    pathItems,
    (field) => isMethod(field) || PATH_ITEM_FIELDS(field) || isTold(field),
  );
}

function compareOperationIds(visit: Visit, match: Match): void {
  const before = match.old.operationId;
  const after = match.new.operationId;
  if (before === after) return;
  const { place } = match.isRerouted ? match.old : match.new;
  const values = { before, after, ...nodesOf(match, 'operationId') };
  if (before === undefined) {
    const message = `${phrase(place)} now has the operationId ${code(after ?? '')}`;
    visit.report('operation-id-added', place, { message, ...values });
    return;
  }
  const outcome =
    after === undefined
      ? `${code(before)} was removed`
      : `changed from ${code(before)} to ${code(after)}`;
  visit.report('operation-id-changed', place, {
    message:
      after === undefined
        ? `the operationId ${outcome} from ${phrase(place)}`
        : `the operationId of ${phrase(place)} ${outcome}`,
    detail: 'Generated clients rename a method when they are next generated. The wire is the same.',
    ...values,
  });
}
