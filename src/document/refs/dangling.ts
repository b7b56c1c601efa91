/** References that lead nowhere. Only those that the contract uses matter. */

import type { InputError } from '../../base/errors.js';
import { type FileSet, LoadedFile } from '../file-set.js';
import type { Json } from '../json/value.js';
import { isLibrary, kindOf } from '../kind.js';
import type { Node } from '../node.js';
import { mappingEntries } from './discriminator.js';
import { type Keys, keysUnder } from './grammar.js';
import { splitReference } from './identifiers.js';

export interface Dangling {
  /** The `$ref` member itself. */
  readonly node: Node;
  readonly reference: string;
  readonly cause: 'no-target' | 'no-file' | 'loop' | InputError;
}

/** Schemas here are used only if something refers to them. */
const DEFINITION_KEYWORDS = new Set(['$defs', 'definitions']);

export function usedDanglingReferences(set: FileSet): Dangling[] {
  const loops = loopFinder();
  return [...set.files.values()].some((file) => mayDangle(file, loops))
    ? findUsedDangling(set, loops)
    : [];
}

/**
 * A cheap pre-check that resolves each distinct reference once. The comparison reuses the memoised
 * targets.
 */
function mayDangle(file: LoadedFile, loops: (node: Node) => boolean): boolean {
  if (file.identifiers) return true;
  for (const reference of file.parsed.referenceIndex.references) {
    const target = file.fileResource.root.resolve(reference);
    if (!target || loops(target)) return true;
  }
  return false;
}

/** Returns a test of whether a chain of `$ref`s is circular. Each `$ref` is followed once. */
function loopFinder(): (start: Node) => boolean {
  const known = new Map<Node, boolean>();
  return (start) => {
    if (start.reference === undefined) return false;
    const chain = new Set<Node>();
    let node: Node | undefined = start;
    while (node?.reference !== undefined && !known.has(node) && !chain.has(node)) {
      chain.add(node);
      node = node.resolve(node.reference);
    }
    const isLoop = node !== undefined && (known.get(node) ?? chain.has(node));
    for (const link of chain) known.set(link, isLoop);
    return isLoop;
  };
}

function causeOf(set: FileSet, from: Node, reference: string): Dangling['cause'] {
  const { address } = splitReference(reference);
  if (address === '' || !(from.file instanceof LoadedFile)) return 'no-target';
  const names = from.file.namesFor(address);
  if (names.some((name) => set.files.has(name) || set.identified.has(name))) return 'no-target';
  return names.map((name) => set.failures.get(name)).find(Boolean) ?? 'no-file';
}

/**
 * Walks everything that the API uses, starting from its operations, and collects dangling `$ref`s.
 */
function findUsedDangling(set: FileSet, loops: (node: Node) => boolean): Dangling[] {
  const { root } = set;
  const kind = kindOf(set);
  const components = root.get('components')?.follow();
  const schemas = (components?.get('schemas') ?? root.get('definitions'))?.follow();
  const schemes = (components?.get('securitySchemes') ?? root.get('securityDefinitions'))?.follow();
  const subtypes = subtypesIn(schemas);
  const found: Dangling[] = [];
  const queue: [Node, Keys][] = [];
  const seen = new Map<Node['file'], Set<Json>>();

  function reach(node: Node | undefined, keys: Keys): void {
    if (typeof node?.value !== 'object' || node.value === null) return;
    const values = seen.get(node.file) ?? new Set();
    seen.set(node.file, values);
    if (!values.has(node.value)) queue.push([node, keys]);
    values.add(node.value);
  }

  function reachSchemes(security: Node | undefined): void {
    for (const requirement of security?.items() ?? []) {
      for (const [name] of requirement.entries()) reach(schemes?.get(name), 'keywords');
    }
  }

  function reachVariants(parent: Node, discriminator: Node): void {
    for (const { target } of mappingEntries(discriminator, schemas)) reach(target, 'keywords');
    const family = new Set([parent.value]);
    for (const member of family) {
      for (const subtype of subtypes.get(member) ?? []) {
        family.add(subtype.value);
        reach(subtype, 'keywords');
      }
    }
  }

  function visit(node: Node, keys: Keys): void {
    const { reference } = node;
    if (reference !== undefined) {
      const target = node.resolve(reference);
      if (target && !loops(target)) reach(target, keys);
      else {
        const cause = target ? 'loop' : causeOf(set, node, reference);
        found.push({ node: node.get('$ref') ?? node, reference, cause });
      }
    }
    for (const item of node.items()) reach(item, 'keywords');
    for (const [key, child] of node.entries()) {
      const keyword = keys === 'keywords' ? key : '';
      // In AsyncAPI `headers` is a schema, and a security requirement may be a reference.
      const isPlain = kind === 'asyncapi' && (keyword === 'headers' || keyword === 'security');
      const under = isPlain ? undefined : keysUnder(keys, key);
      if (isPlain) reach(child, 'keywords');
      if (keyword === 'security') reachSchemes(child);
      else if (keyword === 'discriminator') reachVariants(node, child);
      else if (under && !DEFINITION_KEYWORDS.has(keyword)) reach(child, under);
    }
  }

  if (kind === 'json-schema') reach(root, 'keywords');
  if (kind === 'json-schema' && isLibrary(root)) {
    for (const key of DEFINITION_KEYWORDS) reach(root.get(key), 'names');
  }
  for (const key of kind === 'asyncapi' ? ['servers', 'channels', 'operations'] : []) {
    reach(root.get(key), 'names');
  }
  reach(root.get('paths'), 'patterns');
  reach(root.get('x-ms-paths'), 'patterns');
  reach(root.get('webhooks'), 'names');
  reach(root.get('x-webhooks'), 'names');
  reachSchemes(root.get('security'));
  for (const [node, keys] of queue) visit(node, keys);
  return found;
}

/**
 * For each schema, the named schemas that extend it through `allOf`. If it has a discriminator,
 * they are used even though no `$ref` leads to them.
 */
function subtypesIn(schemas: Node | undefined): Map<Json, Node[]> {
  const subtypes = new Map<Json, Node[]>();
  for (const [, named] of schemas?.entries() ?? []) {
    const schema = (named.reference !== undefined && named.resolve(named.reference)) || named;
    for (const member of schema.get('allOf')?.items() ?? []) {
      const parent = member.follow()?.value;
      if (parent !== undefined && !subtypes.get(parent)?.push(schema)) {
        subtypes.set(parent, [schema]);
      }
    }
  }
  return subtypes;
}
