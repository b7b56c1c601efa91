import { oncePer } from '../../base/once.js';
import { code } from '../../base/text.js';
import { ComposedNode } from '../../document/composed-node.js';
import type { Document } from '../../document/document.js';
import { isIntrinsic } from '../../document/intrinsics.js';
import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Dialect } from '../../schema/index.js';
import { noteComponentsOnly } from '../components.js';
import { dangles, errorAt, membersOf, ReaderContext, textOf } from '../reader-context.js';
import { schemesOf } from '../security.js';
import { THE_API } from '../subject.js';
import type { Api } from './api.js';
import { isMethod } from './methods.js';
import { readPaths, readWebhooks } from './read-operations.js';
import { unreadOfApi } from './read-unread.js';
import { looksLikeOperation } from './unread.js';

export const readApi: (document: Document) => Api = oncePer(buildApi);

function buildApi(document: Document): Api {
  const root = document.root.follow() ?? document.root;
  const dialect = dialectOf(root);
  const reader = new ReaderContext(document, dialect === 'swagger-2.0', true);
  const info = root.get('info')?.follow();
  reader.tolerateReference(root.get('info'), code('info'));
  reader.tolerateReference(info?.get('description'), 'a description');
  for (const tag of root.get('tags')?.items() ?? []) {
    reader.tolerateReference(tag.get('description'), 'a description');
  }
  const components = reader.isSwagger
    ? root.get('definitions')
    : root.get('components')?.follow()?.get('schemas');
  const operations = readPaths(root, reader);
  const legacy = splitLegacyWebhooks(root, reader);
  const webhooks = readWebhooks(root, legacy.items, reader);
  if (operations.length + webhooks.length === 0) noteComponentsOnly(root, reader);
  const unread = unreadOfApi(root, legacy.items, reader);
  const allUnread = [unread, ...[...operations, ...webhooks].map((one) => one.unread)].flat();
  const addresses = new Set(allUnread.map(({ node }) => node.address));
  return {
    node: root,
    subject: THE_API,
    name: textOf(info?.get('title'))?.trim() || document.root.file.name,
    version: textOf(info?.get('version')),
    schemas: { document, dialect, components: components?.follow() },
    operations,
    webhooks,
    schemesInUse: schemesOf([...operations, ...webhooks].map(({ security }) => security)),
    unread,
    isUnread: (field) => addresses.size > 0 && addresses.has(field.address),
    otherWebhookContent: legacy.other,
    sharedInUse: reader.sharedInUse,
  };
}

function dialectOf(root: Node): Dialect {
  const field = root.get('openapi') ?? root.get('swagger') ?? root.get('swaggerVersion');
  if (!field) {
    const found = isObject(root.value)
      ? 'it has no "openapi", "swagger" or "asyncapi" field at the top level, and is neither a JSON Schema nor a GraphQL schema'
      : 'its top level is not an object';
    throw errorAt(root, `this file is not an API spec: ${found}`);
  }
  const version = textOf(field) ?? '';
  const [, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?(?:[.-]|$)/.exec(version.trim()) ?? [];
  const release = `${field.key} ${major}.${minor}`;
  if (release === 'swagger 2.0') return 'swagger-2.0';
  if (release === 'openapi 3.0') return 'openapi-3.0';
  if (release === 'openapi 3.1' || release === 'openapi 3.2') return 'openapi-3.1';
  throw errorAt(
    field,
    `${code(`${field.key}: ${version}`)} is not a supported version; use Swagger 2.0 or OpenAPI 3.0, 3.1 or 3.2`,
  );
}

function isWebhook(item: Node): boolean {
  return membersOf(item).some(
    ([key, member]) =>
      isIntrinsic(key, member.value) ||
      (isMethod(key)
        ? dangles(member) || isObject(member.follow()?.value)
        : looksLikeOperation(member)),
  );
}

/** Before 3.1, webhooks are listed under `x-webhooks`. As an extension, it may hold anything else too. */
function splitLegacyWebhooks(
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
