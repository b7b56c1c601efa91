/** The files of one side, and how a reference in one of them finds its target. */

import type { InputError } from '../base/errors.js';
import { keptIn } from '../base/once.js';
import { candidateNames, isUrl, percentDecoded, resolveName } from '../base/paths.js';
import { type Assumption, assumptionLog, type Document } from './document.js';
import type { Json } from './json/value.js';
import { Node, type SpecFile } from './node.js';
import type { Parsed } from './parse/parsed.js';
import { nearestNode, pathOf } from './pointer.js';
import { unbundled } from './refs/bundled.js';
import {
  declaresIdentifier,
  type Identifiers,
  indexIdentifiers,
  isDraft4,
  newResource,
  type Resource,
  splitReference,
} from './refs/identifiers.js';

/** Limits the nested `$ref`s that resolving one JSON pointer may pass through. */
const MOST_REFS_IN_POINTER = 100;

export class FileSet implements Document {
  readonly root: Node;
  readonly files = new Map<string, LoadedFile>();
  readonly assumptions: Assumption[] = [];
  readonly assume = assumptionLog(this.assumptions).assume;
  /** Why a referenced file could not be read or parsed, by name. A missing file is not listed. */
  readonly failures = new Map<string, InputError>();
  /** By `$id` or `$self`. */
  readonly identified = new Map<string, Resource>();
  /** What each address may mean, which is the same for all the files of a folder. */
  readonly namesByFolder = new Map<string, Map<string, string[]>>();
  collection?: string;
  isPartial?: boolean;
  private readonly values = new Set<unknown>();
  aliasedValues = 0;
  /** How many nested `$ref`s the pointer being resolved is passing through. */
  pointerDepth = 0;

  constructor(entry: string, parsed: Parsed) {
    this.root = this.add(entry, parsed).fileResource.root;
  }

  /** Whether this is the value of one of its files, or of a piece of one. */
  readonly holds = (value: Json): boolean => this.values.has(value);

  add(name: string, parsed: Parsed): LoadedFile {
    this.values.add(parsed.value);
    parsed.pieces?.forEach((_, value) => void this.values.add(value));
    const file = new LoadedFile(name, parsed, this);
    this.files.set(name, file);
    this.aliasedValues += parsed.aliasedValues;
    for (const resource of file.identifiers?.resources.values() ?? []) {
      if (!this.identified.has(resource.uri)) this.identified.set(resource.uri, resource);
    }
    for (const { path, message } of parsed.remarks) {
      this.assume(nearestNode(file.fileResource.root, path), message, 'each');
    }
    return file;
  }
}

/** The root node of each file, starting with the root file. */
export function fileRootsOf({ files }: Document): Node[] {
  return [...files.values()].flatMap((file) =>
    file instanceof LoadedFile ? file.fileResource.root : [],
  );
}

export class LoadedFile implements SpecFile {
  readonly isSdl: boolean;
  /** The file itself as a resource, as opposed to the schemas in it that have an `$id`. */
  readonly fileResource: Resource;
  readonly identifiers: Identifiers | undefined;
  private readonly names: Map<string, string[]>;

  constructor(
    readonly name: string,
    readonly parsed: Parsed,
    private readonly set: FileSet,
  ) {
    const folder = isUrl(name) ? name : name.slice(0, name.lastIndexOf('/') + 1);
    this.names = keptIn(set.namesByFolder, folder, () => new Map());
    this.isSdl = parsed.sdl !== undefined;
    this.fileResource = newResource(name, new Node(parsed.value, this));
    // A file that names no dialect has that of the root file. `set.root` is unset while that is read.
    const dialect = (this.fileResource.root.get('$schema') ?? set.root?.get('$schema'))?.value;
    const hasIdentifiers =
      (parsed.referenceIndex.hasIdentifiers && declaresIdentifier(parsed.value)) ||
      isDraft4(dialect);
    this.identifiers = hasIdentifiers ? indexIdentifiers(this.fileResource, dialect) : undefined;
  }

  get text(): string | undefined {
    return this.parsed.text;
  }

  get bytes(): Uint8Array | undefined {
    return this.parsed.bytes;
  }

  get extents(): Parsed['extents'] {
    return this.parsed.extents;
  }

  resolve(reference: string, from: Node): Node | undefined {
    const resource = this.identifiers ? this.resourceAround(from) : this.fileResource;
    const known = resource.targets?.get(reference);
    return known === undefined ? this.resolveAnew(reference, resource) : (known ?? undefined);
  }

  private resolveAnew(reference: string, resource: Resource): Node | undefined {
    resource.targets ??= new Map();
    // A pointer that passes through itself dangles.
    resource.targets.set(reference, null);
    const { address, fragment } = splitReference(reference);
    for (const candidate of this.resourcesAt(address, resource)) {
      const target = fragment === '' ? candidate.root : this.nodeIn(candidate, fragment);
      if (!target) continue;
      resource.targets.set(reference, target);
      return target;
    }
    return undefined;
  }

  private nodeIn(resource: Resource, fragment: string): Node | undefined {
    const node = resource.found?.get(fragment) ?? this.find(resource, fragment);
    if (node) resource.found = (resource.found ?? new Map()).set(fragment, node);
    return node;
  }

  plainReferencesIn(value: Json): ReadonlySet<string> | undefined {
    const { parsed } = this;
    const index = value === parsed.value ? parsed.referenceIndex : parsed.pieces?.get(value);
    return index?.isPlain && !this.identifiers ? index.references : undefined;
  }

  identifiedSchema(value: Json): Node | undefined {
    return this.identifiers?.resources.get(value)?.root;
  }

  /**
   * The file names that an address may mean, resolved against this file's path and not an `$id`.
   */
  namesFor(address: string): string[] {
    if (address === '') return [this.name];
    return keptIn(this.names, address, () => candidateNames(this.name, address));
  }

  private resourceAround(from: Node): Resource {
    if (!this.identifiers) return this.fileResource;
    for (let node: Node | undefined = from; node; node = node.parent) {
      const resource = this.identifiers.resources.get(node.value);
      if (resource) return resource;
    }
    return this.fileResource;
  }

  /**
   * The resources that an address may mean. JSON Schema resolves it against the nearest `$id`,
   * which is tried first. Authors often mean a path relative to the file, which is the fallback.
   */
  private resourcesAt(address: string, around: Resource): Resource[] {
    if (address === '') return [around, this.fileResource];
    const { files, identified } = this.set;
    const names = this.namesFor(address);
    const uri = around === this.fileResource ? (names[0] ?? '') : resolveName(around.uri, address);
    const found: Resource[] = [];
    for (const name of uri === names[0] ? names : [uri, ...names]) {
      const file = files.get(name);
      if (file) found.push(file.resourceAround(file.fileResource.root));
    }
    const byId = identified.get(uri);
    // Copies of a file often share an `$id`, so outside any `$id` a match by path wins.
    if (!byId) return found;
    return around === this.fileResource ? [...found, byId] : [byId, ...found];
  }

  private find(resource: Resource, fragment: string): Node | undefined {
    const decoded = percentDecoded(fragment);
    const target = resource.anchors?.get(decoded) ?? this.descend(resource.root, decoded);
    if (target || decoded === fragment) return target;
    // `%2F` may stand for a slash inside a key, and a key may itself hold a percent escape.
    return (
      this.descend(resource.root, fragment, percentDecoded) ?? this.descend(resource.root, fragment)
    );
  }

  private descend(root: Node, pointer: string, decode?: (key: string) => string): Node | undefined {
    if (!pointer.includes('/')) return undefined;
    let node: Node | undefined = root;
    const keys = pathOf(pointer);
    for (let index = 0; index < keys.length; index++) {
      const key = decode?.(keys[index] as string) ?? (keys[index] as string);
      node = node.get(key) ?? this.followInPointer(node)?.get(key);
      if (!node) return pointer === '/' ? root : undefined;
      node = unbundled(node);
    }
    return node;
  }

  /** A pointer may lead through a `$ref`, as when `components.schemas` is a file of its own. */
  private followInPointer(node: Node): Node | undefined {
    if (node.reference === undefined || this.set.pointerDepth >= MOST_REFS_IN_POINTER)
      return undefined;
    this.set.pointerDepth++;
    const target = node.follow();
    this.set.pointerDepth--;
    return target;
  }
}
