/** Collects the unread content of an operation, and of the API outside its operations. */

import { groupBy } from '../../base/group-by.js';
import { code } from '../../base/text.js';
import { Node } from '../../document/node.js';
import type { ReaderContext } from '../reader-context.js';
import type { Operation, Parameter, Unread } from './api.js';
import { UnreadFinder } from './unread.js';

export function unreadOfApi(
  root: Node,
  legacyWebhooks: readonly Node[],
  reader: ReaderContext,
): Unread[] {
  const finder = new UnreadFinder(reader);
  finder.start(root, 'root');
  for (const item of legacyWebhooks) finder.member(item, 'pathItem', `webhooks.${item.key}`);
  return finder.found;
}

/** `listed` are the parameters that the path item and the operation list, used or not. */
export function unreadOfOperation(
  operation: Omit<Operation, 'unread'>,
  listed: readonly Parameter[],
  reader: ReaderContext,
): Unread[] {
  const { node, pathItem, security } = operation;
  const finder = new UnreadFinder(reader);
  finder.start(node, 'operation');
  finder.member(pathItem.node.get('parameters'), { of: 'parameter' });
  finder.member(pathItem.node.get('servers'), { of: 'server' });
  for (const { scheme } of security.alternatives.flat()) {
    if (scheme.type !== undefined) finder.component(scheme.node);
  }
  for (const [index, placeholder] of operation.route.template.placeholders.entries()) {
    const { unknownConstraint: constraint } = placeholder;
    if (constraint === undefined) continue;
    const { file, parent, key } = pathItem.node;
    const text = new Node(constraint, file, parent, key);
    const reason = `has the unknown constraint ${code(constraint)}`;
    finder.found.push({ node: text, kind: 'unknown', reason, slot: `placeholder ${index + 1}` });
    reader.assume(text, `A placeholder ${reason}, which is compared only as written.`);
  }
  const byKey = groupBy(listed, ({ key }) => key);
  for (const parameter of listed) {
    const unused = whyUnused(parameter, byKey.get(parameter.key)?.at(-1), listed, operation);
    if (!unused) continue;
    const { node: definition, location, name } = parameter;
    finder.found.push({ ...unused, node: definition, slot: `${location} parameter ${name}` });
    // A path parameter has its note from `readRoute`.
    if (location === 'path') continue;
    reader.assume(
      definition,
      `The parameter ${code(name)} was left out, because it ${unused.reason}. It is compared only as written.`,
    );
  }
  return finder.found;
}

/** `last` is the last of the listed parameters that have this one's name and location. */
function whyUnused(
  parameter: Parameter,
  last: Parameter | undefined,
  listed: readonly Parameter[],
  { parameters, node }: Pick<Operation, 'parameters' | 'node'>,
): Pick<Unread, 'kind' | 'reason'> | undefined {
  const { location, listedIn } = parameter;
  if (last !== parameter) {
    // An operation may override a parameter of its path item.
    const isRepeated =
      last?.listedIn.subject === listedIn.subject && last.node.value !== parameter.node.value;
    return isRepeated
      ? { kind: 'unused', reason: 'is listed again, and the last one counts' }
      : undefined;
  }
  if (parameter.ignored)
    return { kind: 'ignored', reason: 'is a header that OpenAPI says to ignore' };
  if (location === 'body' || location === 'formData') {
    const hasOtherBody =
      node.get('requestBody')?.value ||
      (location === 'formData' && listed.some((other) => other.location === 'body'));
    return hasOtherBody
      ? { kind: 'unused', reason: 'stands beside another request body' }
      : undefined;
  }
  if (location !== 'path' || parameters.all.some((used) => used.node === parameter.node))
    return undefined;
  return { kind: 'unused', reason: 'has no placeholder in the path' };
}
