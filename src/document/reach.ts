/** Which files and nodes a spec refers to. The loader and the shortcuts share this one answer. */
import type { LoadedFile } from './file-set.js';
import type { Node } from './node.js';
import { keysUnder } from './refs/grammar.js';
import { splitReference } from './refs/identifiers.js';
import { walk } from './refs/walk.js';

/** A discriminator's mapping holds either a reference or the bare name of a schema. */
const NAMES_A_FILE = /[/#]|\.(?:json|ya?ml)$/i;

/** Every name that a reference in the file may stand for. Not all of them need exist. */
export function referencedFiles(file: LoadedFile): string[] {
  const { references, mappings } = file.parsed.referenceIndex;
  const names: string[] = [];
  const add = (reference: string): void => {
    if (reference.startsWith('#') || reference === '') return;
    names.push(...file.namesFor(splitReference(reference).address));
  };
  references.forEach(add);
  mappings.forEach((target) => void (NAMES_A_FILE.test(target) && add(target)));
  return file.identifiers ? [...names, ...file.identifiers.addresses] : names;
}

const UNLESS_LOCAL = /\$ref(?!["']?\s*:\s*["']#)/;
/** An escape for `$` or a small letter, with which a key could be spelled unseen. */
const ESCAPED_LETTER = /\\(?:x|u00|U0{6})(?:24|[67])/;

/** False only if `referencedFiles` is sure to find none in this JSON or YAML. It is not parsed. */
export function mayReferToFiles(written: string): boolean {
  const text = written.replace(/\\[\r\n]\s*/g, '');
  const hasMapping = text.includes('discriminator') && /mapping/i.test(text);
  return hasMapping || UNLESS_LOCAL.test(text) || ESCAPED_LETTER.test(text);
}

/**
 * The targets of the `$ref`s in a node, transitively. Their order does not depend on the order of
 * keys. A target that `isExcluded` is neither listed nor searched.
 */
export function referencedNodes(start: Node, isExcluded?: (target: Node) => boolean): Node[] {
  const reached = new Set([start]);
  walk([[start, 'data']], {
    follows(target) {
      if (!target || isExcluded?.(target)) return false;
      reached.add(target);
      return true;
    },
    under: keysUnder,
    isSorted: true,
  });
  return [...reached].slice(1);
}
