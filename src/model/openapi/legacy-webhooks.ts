/** Before 3.1, webhooks are listed under `x-webhooks`. As an extension, it may hold anything else too. */

import { code } from '../../base/text.js';
import { ComposedNode } from '../../document/composed-node.js';
import { isIntrinsic } from '../../document/intrinsics.js';
import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { dangles, membersOf, type ReaderContext } from '../reader-context.js';
import { isMethod } from './methods.js';
import { looksLikeOperation } from './unread.js';

function isWebhook(item: Node): boolean {
  return membersOf(item).some(
    ([key, member]) =>
      isIntrinsic(key, member.value) ||
      (isMethod(key)
        ? dangles(member) || isObject(member.follow()?.value)
        : looksLikeOperation(member)),
  );
}

/** The path items under `x-webhooks`, and whatever else it holds. */
export function splitLegacyWebhooks(
  root: Node,
  reader: ReaderContext,
): { items: Node[]; other: Node | undefined } {
  const extension = root.get('x-webhooks');
  const target = extension?.follow();
  if (!extension || !target?.value) return { items: [], other: undefined };
  const isMap = isObject(target.value);
  const members = isMap ? reader.map(extension) : [];
  const others = new Map(members.filter(([, item]) => !dangles(item) && !isWebhook(item)));
  const [first] = isMap ? others.values() : [extension];
  if (first) {
    reader.assume(
      first,
      `${code('x-webhooks')} holds content that is no webhook, which was read as an extension.`,
    );
  }
  return {
    items: members.flatMap(([name, item]) => (others.has(name) ? [] : [item])),
    other: first && (isMap ? new ComposedNode(extension, others) : extension),
  };
}
