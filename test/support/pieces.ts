/** For comparing a file that is parsed in pieces with the same file parsed whole. */
import { isObject } from '../../src/document/json/value.js';
import { LineTree } from '../../src/report/line-tree.js';

export const readerOfPieces =
  (Reader) =>
  (text, known = new Map()) =>
    new Reader(Buffer.from(text), known, () => false).read();

function pathsIn(value, path = []) {
  const members = isObject(value) || Array.isArray(value) ? Object.entries(value) : [];
  return [path, ...members.flatMap(([key, member]) => pathsIn(member, [...path, key]))];
}

/** All that a parsed file says. The paths show the order of its keys. */
export function accountOf({ value, text, referenceIndex, remarks, aliasedValues, positionsOf }) {
  const paths = pathsIn(value).flatMap((path) => [path, [...path, 'absent']]);
  const positions = positionsOf(paths);
  return { value, text, referenceIndex, remarks, aliasedValues, paths, positions };
}

/** How its lines nest, asked from the last line up, so that each piece is entered at its end. */
export function linesOf({ bytes }, extents = undefined) {
  const tree = new LineTree(bytes, extents);
  return Array.from({ length: tree.length }, (_, back) => {
    const index = tree.length - 1 - back;
    return [tree.blockAt(index), tree.parentOf(index), tree.endOf(index), tree.childrenOf(index)];
  });
}
