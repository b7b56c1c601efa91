/** The `.diffignore` of openapi-diff-ignore, as `ignore` entries. */

import { code } from '../../base/text.js';
import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { isMethod } from '../../model/openapi/methods.js';
import { errorAt, textOf } from '../../model/reader-context.js';
import { noEffect, type PolicyNote } from '../policy.js';
import type { IgnoreEntry } from '../settings.js';

/** By the key under `paths`, since a file replaces what it inherits under the same key. */
export type PathIgnores = Map<string, IgnoreEntry[]>;

/** What that tool bundles as `.default`. */
export const BUNDLED_DEFAULT: PathIgnores = new Map([
  ['/**', [{ operations: '/**', statuses: 'default' }]],
]);

const TOP_KEYS = ['version', 'info', 'project', 'extends', 'paths'];
const STATUS_RULES = ['*-status-added', '*-status-removed', 'success-status-replaced'];

type EntryReader = (key: string, value: Node, scope: IgnoreEntry) => IgnoreEntry[] | undefined;

/** A comma inside a placeholder does not separate. */
function commaList(key: string): string[] {
  return key.split(/,(?![^{}]*\})/).map((item) => item.trim());
}

export function translateDiffignore(root: Node, notes: PolicyNote[]): PathIgnores {
  if (textOf(root.get('version')) !== '1.0.0') {
    throw errorAt(root.get('version') ?? root, 'a .diffignore needs "version: 1.0.0"');
  }

  function noteUnsupported(node: Node, why: string): [] {
    notes.push(noEffect(node, node.path.join(' > '), why));
    return [];
  }

  /** `$` ignores everything that `scope` selects. A mapping narrows the scope, key by key. */
  function entriesUnder(node: Node, scope: IgnoreEntry, read: EntryReader): IgnoreEntry[] {
    if (node.value === '$') return [scope];
    if (!isObject(node.value)) return noteUnsupported(node, `it must be a mapping or ${code('$')}`);
    return node
      .entries()
      .flatMap(
        ([key, value]) =>
          read(key, value, scope) ?? noteUnsupported(value, 'its key is not known there'),
      );
  }

  function names(node: Node): string[] {
    const items = Array.isArray(node.value) ? node.items() : [node];
    const found = items.flatMap(
      (item) => textOf(item) ?? noteUnsupported(item, 'it must be a name'),
    );
    return found.map((name) => (name === '$' ? '*' : name));
  }

  const inSchema: EntryReader = (key, value, scope) =>
    key === 'properties' ? [{ ...scope, properties: names(value) }] : undefined;
  const inMediaType: EntryReader = (key, value, scope) =>
    key === 'schema' ? entriesUnder(value, scope, inSchema) : undefined;
  const inContent: EntryReader = (key, value, scope) =>
    key.includes('/')
      ? entriesUnder(value, { ...scope, 'media-types': commaList(key) }, inMediaType)
      : undefined;

  const inMessage: EntryReader = (key, value, scope) => {
    if (key === 'content') {
      const bodies = entriesUnder(value, { ...scope, 'media-types': '*' }, inContent);
      const wholeBody = { ...scope, rules: ['response-body-added', 'response-body-removed'] };
      return value.value === '$' ? [...bodies, wholeBody] : bodies;
    }
    if (key !== 'new' || !scope.statuses) return undefined;
    if (typeof value.value !== 'boolean') return noteUnsupported(value, 'it must be true or false');
    return value.value ? [{ ...scope, rules: STATUS_RULES }] : [];
  };

  const inResponses: EntryReader = (key, value, scope) => {
    const statuses = commaList(key);
    if (!statuses.every((status) => /^(?:\d(?:\d\d|xx)|default)$/i.test(status))) return undefined;
    return entriesUnder(value, { ...scope, statuses }, inMessage);
  };

  const inOperation: EntryReader = (key, value, scope) => {
    switch (key) {
      case 'parameters':
        return [{ ...scope, parameters: names(value), in: '* parameter' }];
      case 'request':
        return entriesUnder(value, { ...scope, in: 'request body' }, inMessage);
      case 'response':
        return entriesUnder(value, { ...scope, statuses: '*' }, inResponses);
      case 'security': {
        if (!isObject(value.value))
          return entriesUnder(value, { ...scope, in: 'security' }, () => []);
        // One requirement may name several schemes, so their scopes are taken out together.
        const scopes = value.entries().map(([scheme, listed]) => [scheme, names(listed)]);
        return [{ ...scope, scopes: Object.fromEntries(scopes) }];
      }
      default:
        return undefined;
    }
  };

  function inPath(key: string, node: Node): IgnoreEntry[] {
    const paths = commaList(key).map((path) => (path === '**' ? '/**' : path));
    if (!paths.every((path) => path.startsWith('/'))) {
      return noteUnsupported(node, 'a path starts with a slash');
    }
    return entriesUnder(node, { operations: paths }, (methodKey, value) => {
      const methods = commaList(methodKey.toLowerCase());
      if (!methods.every((method) => method === '$' || isMethod(method))) return undefined;
      const prefix = methods.join(',').replaceAll('$', '*');
      const operations = paths.map((path) => `${prefix} ${path}`);
      return entriesUnder(value, { operations }, inOperation);
    });
  }

  for (const [key, node] of root.entries()) {
    if (!TOP_KEYS.includes(key)) noteUnsupported(node, 'its key is not known there');
  }
  const paths = root.get('paths');
  if (paths && !isObject(paths.value)) {
    return new Map([['/**', entriesUnder(paths, { operations: '/**' }, () => [])]]);
  }
  return new Map(paths?.entries().map(([key, node]) => [key, inPath(key, node)]));
}
