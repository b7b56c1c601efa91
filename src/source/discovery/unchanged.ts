/**
 * Proves from blob ids that a change leaves an API alone, without parsing it. The proof follows
 * only references that are plainly written. At anything else it gives up, which costs a comparison
 * and never hides a change.
 */
import { posix } from 'node:path';
import type { Tree } from '../git/tree.js';
import { asciiOf } from '../sniff.js';

/** A `$ref` to a place in its own file, or to a file whose name needs no escapes. */
const PLAIN_REFERENCE =
  /\$ref["']?\s*:\s*(?:["']#|["']?([\w.-][\w./-]*\.\w+)(?=[#"',]| *(?:[}\r\n]|$)))/y;
/** A discriminator's mapping, whose values may name files. */
const MAPPING_IN_BRACES = /mapping["']?\s*:\s*(?<values>\{(?:"[^"]*"|'[^']*'|[^}])*)/g;
const MAPPING_AS_BLOCK =
  /^( *)(?! ).*?mapping["']? *:(?!\s*\{)(?<values>.*(?:\r?\n(?:\1[ \t].*| *(?:#.*)?$))*)/gm;
/** Keywords that move the base of references, and escapes that could spell `$ref`. */
const HIDES_REFERENCES =
  /\$(?:id|self|dynamicRef|recursiveRef)\b|\\(?:x|u00|U000000)(?:24|6\w|7[0-9a])/;

export async function isUntouched(oldTree: Tree, newTree: Tree, entry: string): Promise<boolean> {
  const seen = new Set([entry]);
  let level = [entry];
  while (level.length > 0) {
    const targets = await Promise.all(level.map((path) => targetsIfSame(oldTree, newTree, path)));
    if (!targets.every((each) => each !== undefined)) return false;
    level = [...new Set(targets.flat())].filter((path) => !seen.has(path));
    for (const path of level) seen.add(path);
  }
  return true;
}

async function targetsIfSame(
  oldTree: Tree,
  newTree: Tree,
  path: string,
): Promise<string[] | undefined> {
  const [old, next] = [oldTree.files.get(path), newTree.files.get(path)];
  if (old?.kind !== 'file' || next?.kind !== 'file' || old.id !== next.id) return undefined;
  const addresses = addressesIn(asciiOf(await newTree.blob(next.id, path)));
  return addresses?.map((address) => posix.join(posix.dirname(path), address));
}

function addressesIn(text: string): string[] | undefined {
  if (HIDES_REFERENCES.test(text) || text.startsWith('version https://git-lfs')) return undefined;
  const addresses = new Set<string>();
  for (let at = text.indexOf('$ref'); at >= 0; at = text.indexOf('$ref', at + 1)) {
    PLAIN_REFERENCE.lastIndex = at;
    const match = PLAIN_REFERENCE.exec(text);
    if (!match) return undefined;
    if (match[1]) addresses.add(match[1]);
  }
  return mayMapToFiles(text) ? undefined : [...addresses];
}

function mayMapToFiles(text: string): boolean {
  if (!text.includes('mapping')) return false;
  return [...text.matchAll(MAPPING_IN_BRACES), ...text.matchAll(MAPPING_AS_BLOCK)].some((match) => {
    const values = match.groups?.values?.replace(/"#[^"]*"|'#[^']*'/g, '') ?? '';
    return /[/#*\\]|\.(?:json|ya?ml)/i.test(values);
  });
}
