import type { FileSet } from './file-set.js';
import { sameBytes } from './parse/bytes.js';
import type { Parsed } from './parse/parsed.js';
import { referencedFiles } from './reach.js';

function haveSameText(a: Parsed, b: Parsed): boolean {
  if (a.bytes && b.bytes) return sameBytes(a.bytes, b.bytes);
  return a.text !== undefined && a.text === b.text;
}

/** Whether both sides have identical files, and their references lead to corresponding files. */
export function haveSameFiles(old: FileSet, next: FileSet): boolean {
  if (old.files.size !== next.files.size) return false;
  const nextFiles = [...next.files.values()];
  const counterparts = new Map([...old.files.values()].map((file, at) => [file, nextFiles[at]]));
  return [...counterparts].every(([file, counterpart]) => {
    if (!counterpart || !haveSameText(file.parsed, counterpart.parsed)) return false;
    const others = referencedFiles(counterpart).map((name) => next.files.get(name));
    const targets = referencedFiles(file).map((name) => old.files.get(name));
    return targets.every((target, at) => (target && counterparts.get(target)) === others[at]);
  });
}
