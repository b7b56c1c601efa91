/** Reports the operations and webhooks that only one side has. */

import { shapeOf } from '../../base/path-template.js';
import { successorFinder } from '../../base/renames/successor.js';
import { canonical } from '../../document/json/equality.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import type { Operation } from '../../model/openapi/api.js';
import { textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import type { OperationRef } from '../../rules/site.js';
import type { ComparisonContext } from '../core/context.js';
import { succeededBy } from '../core/renames.js';
import { retirementOf } from '../core/retirement.js';
import type { OperationMatch } from './endpoints.js';
import type { OperationMatching } from './match-operations.js';

export function operationRef({
  old,
  new: next,
  isRerouted,
}: Partial<OperationMatch>): OperationRef {
  const named = (isRerouted ? old : next) ?? old;
  const tags = [...new Set((old?.tags ?? []).concat(next?.tags ?? []))];
  const { name = '', method, urlPath: path } = named ?? {};
  const kind = path === undefined ? 'webhook' : 'http';
  return { kind, name, method, path, tags, old: old?.node, new: next?.node };
}

export function reportUnmatchedOperations(
  apiContext: ComparisonContext,
  { removed, added }: OperationMatching,
  kind: 'operation' | 'webhook',
): void {
  const { apis } = apiContext.state;
  const direction = kind === 'operation' ? 'request' : 'response';
  const successorOf = operationSuccessors(removed, added);
  for (const operation of removed) {
    const successor = successorOf(operation);
    apiContext
      .operation(operationRef({ old: operation }), direction)
      .report(kind === 'operation' ? 'operation-removed' : 'webhook-removed', operation.subject, {
        message: `${phrase(operation.subject)} was removed`,
        detail:
          kind === 'operation'
            ? 'Clients that call it get an error.'
            : 'Subscribers no longer get this event.',
        ...succeededBy(successor?.name),
        old: operation.node,
        new: nearestIn(apis.new, operation, kind),
        retirement: retirementOf(operation),
      });
  }
  for (const operation of added) {
    apiContext
      .operation(operationRef({ new: operation }), direction)
      .report(kind === 'operation' ? 'operation-added' : 'webhook-added', operation.subject, {
        message: `${phrase(operation.subject)} was added`,
        old: nearestIn(apis.old, operation, kind),
        new: operation.node,
      });
  }
}

/** Where the operation would be in the API that lacks it. */
function nearestIn(
  { node: root }: Element,
  { path }: Operation,
  kind: 'operation' | 'webhook',
): Node {
  const map =
    kind === 'operation' ? root.get('paths') : (root.get('webhooks') ?? root.get('x-webhooks'));
  return map?.follow()?.get(path) ?? root.get('x-ms-paths')?.follow()?.get(path) ?? map ?? root;
}

/** The method, parameters, body and responses, as written. */
function signatureOf({ method, node }: Operation): string {
  return canonical([
    method,
    ...['parameters', 'requestBody', 'responses'].map((field) => node.get(field)?.value ?? null),
  ]);
}

/** A cheap pre-filter: operations with equal signatures have equal keys. */
function roughKeyOf({ method, node }: Operation): string {
  const keys = (field: string): string[] => Object.keys(node.get(field)?.value ?? {}).sort();
  return `${method} ${keys('parameters').length} ${keys('responses')}`;
}

function proseOf({ method, node }: Operation, field: string): string | undefined {
  const text = textOf(node.get(field));
  return text && `${method} ${text}`;
}

/** The last two segments of the path that are no placeholders, and what follows them. */
function pathEndOf({ method, route }: Operation): string | undefined {
  const end = /(?:\/[^/{]+(?:\/\{\})*){2}$/.exec(shapeOf(route.template.text))?.[0];
  return end && `${method} ${end}`;
}

/** By the best evidence first. Neighbours often share a signature. */
function operationSuccessors(
  removed: readonly Operation[],
  added: readonly Operation[],
): (removed: Operation) => Operation | undefined {
  const [gone, come] = [removed, added].map((all) => new Set(all.map(roughKeyOf)));
  const signatureIfAlike = (one: Operation): string | undefined =>
    gone?.has(roughKeyOf(one)) && come?.has(roughKeyOf(one)) ? signatureOf(one) : undefined;
  return successorFinder(
    removed,
    added,
    (one) => one.operationId,
    (one) => proseOf(one, 'summary'),
    (one) => proseOf(one, 'description'),
    pathEndOf,
    signatureIfAlike,
    (one) => one.path,
  );
}
