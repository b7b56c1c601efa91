/**
 * A snapshot holds the other files of its source under one key. Seen from a reference, each is
 * again a file of its own, so names, implicit tags and change ids are those of the source.
 */
import { isUrl, normalisePath } from '../../base/paths.js';
import { SNAPSHOT_KEY } from '../../source/snapshot-key.js';
import { Node, type SpecFile } from '../node.js';
import { nearestNode } from '../pointer.js';

class BundledFile implements SpecFile {
  readonly name: string;
  readonly text = undefined;
  readonly root: Node;

  constructor(readonly member: Node) {
    const { key = '', file, value } = member;
    const folder = file.name.slice(0, file.name.lastIndexOf('/') + 1);
    this.name = isUrl(key) ? key : isUrl(folder) ? folder + key : normalisePath(folder + key);
    this.root = new Node(value, this);
  }

  resolve(reference: string): Node | undefined {
    return this.member.resolve(reference);
  }
}

const bundles = new WeakMap<SpecFile, Map<string | undefined, BundledFile>>();

/** The root of a file, for the member of a snapshot that holds it. Any other node stays as it is. */
export function unbundled(node: Node): Node {
  if (node.parent?.key !== 'files' || node.parent.parent?.key !== SNAPSHOT_KEY) return node;
  const files = bundles.get(node.file) ?? new Map<string | undefined, BundledFile>();
  const file = files.get(node.key) ?? new BundledFile(node);
  bundles.set(node.file, files.set(node.key, file));
  return file.root;
}

/** Where a reader finds the node. */
export function asWritten(node: Node): Node {
  return node.file instanceof BundledFile ? nearestNode(node.file.member, node.path) : node;
}
