/** References that lead nowhere. Only those that the contract uses matter. */

import type { InputError } from '../../base/errors.js';
import { oncePer } from '../../base/once.js';
import { type FileSet, LoadedFile } from '../file-set.js';
import type { Json } from '../json/value.js';
import { isLibrary, kindOf } from '../kind.js';
import type { Node, SpecFile } from '../node.js';
import { mappingEntries } from './discriminator.js';
import { areKeywords, DEFINITIONS, keysUnder } from './grammar.js';
import { splitReference } from './identifiers.js';
import { outsideData, type WalkStart, walk } from './walk.js';

export interface Dangling {
  /** The `$ref` member itself. */
  readonly node: Node;
  readonly reference: string;
  readonly cause: 'no-target' | 'no-file' | 'loop' | InputError;
}

export function usedDanglingReferences(set: FileSet): Dangling[] {
  const loops = loopFinder();
  const isSound = ![...set.files.values()].some((file) => mayDangle(file, loops));
  return isSound ? [] : findUsedDangling(set, loops);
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

  function schemesOf(security: Node | undefined): Node[] {
    const names = security?.items().flatMap((requirement) => requirement.entries()) ?? [];
    return names.flatMap(([name]) => schemes?.get(name) ?? []);
  }

  function variantsOf(parent: Node): Node[] {
    const discriminator = parent.get('discriminator');
    if (!discriminator) return [];
    const variants = mappingEntries(discriminator, schemas).flatMap(({ target }) => target ?? []);
    const family = new Set([parent.value]);
    for (const member of family) {
      for (const subtype of subtypes.get(member) ?? []) {
        family.add(subtype.value);
        variants.push(subtype);
      }
    }
    return variants;
  }

  const usedByName = (node: Node): WalkStart[] => [
    ...schemesOf(node.get('security')).map((scheme) => [scheme, 'keywords'] as const),
    ...variantsOf(node).map((variant) => [variant, 'schema'] as const),
  ];
  const starts: WalkStart[] = [];
  if (kind === 'json-schema') starts.push([root, 'schema']);
  if (kind === 'json-schema' && isLibrary(root)) {
    for (const key of DEFINITIONS) starts.push([root.get(key), 'schemas']);
  }
  for (const key of kind === 'asyncapi' ? ['servers', 'channels', 'operations'] : []) {
    starts.push([root.get(key), 'names']);
  }
  for (const key of ['paths', 'x-ms-paths', 'webhooks', 'x-webhooks']) {
    starts.push([root.get(key), keysUnder('keywords', key)]);
  }
  for (const scheme of schemesOf(root.get('security'))) starts.push([scheme, 'keywords']);

  const found: Dangling[] = [];
  const seenIn = oncePer((_: SpecFile) => new Set<Json>());
  walk(starts, {
    follows(target, from) {
      if (target && !loops(target)) return true;
      const seen = seenIn(from.file);
      if (seen.size === seen.add(from.value).size) return false;
      const reference = from.reference as string;
      const cause = target ? 'loop' : causeOf(set, from, reference);
      found.push({ node: from.get('$ref') ?? from, reference, cause });
      return false;
    },
    visit: (node, keys) => (areKeywords(keys) ? usedByName(node) : []),
    under(keys, key) {
      if (!areKeywords(keys)) return outsideData(keys, key);
      // In AsyncAPI `headers` is a schema, and a security requirement may be a reference.
      if (kind === 'asyncapi' && (key === 'headers' || key === 'security')) return 'keywords';
      const isByName = key === 'security' || key === 'discriminator' || DEFINITIONS.has(key);
      return isByName ? undefined : outsideData(keys, key);
    },
  });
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
