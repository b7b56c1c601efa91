/**
 * A snapshot embeds the other files of its spec under one key. A reference into one sees it as a
 * separate file again, so names, implicit discriminator tags and change ids match the original.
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

/** If the node is a file embedded in a snapshot, that file's root. Otherwise the node itself. */
export function unbundled(node: Node): Node {
  if (node.parent?.key !== 'files' || node.parent.parent?.key !== SNAPSHOT_KEY) return node;
  const files = bundles.get(node.file) ?? new Map<string | undefined, BundledFile>();
  const file = files.get(node.key) ?? new BundledFile(node);
  bundles.set(node.file, files.set(node.key, file));
  return file.root;
}

/** The inverse of `unbundled`: the node in the file on disk, for reporting its position. */
export function asWritten(node: Node): Node {
  return node.file instanceof BundledFile ? nearestNode(node.file.member, node.path) : node;
}
