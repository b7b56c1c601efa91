/**
 * How a baseline is written, the same in `--base`, the input `base` and the config. The forms are
 * frozen. They cannot be confused, because git allows neither `:` nor `*` nor `..` in a ref's name.
 */
import { isUrl } from '../../base/paths.js';

export type Revision =
  /** With `branch`, or else with the branch that the change is for. */
  | { readonly kind: 'merge-base'; readonly branch?: string }
  | { readonly kind: 'latest-tag'; readonly pattern: string }
  | { readonly kind: 'named'; readonly name: string };

export type Baseline =
  | { readonly kind: 'url'; readonly address: string }
  | { readonly kind: 'maven'; readonly address: string }
  /** Without `path`, each spec is compared with its former self. A bare name may also be a file's. */
  | { readonly kind: 'git'; readonly revision: Revision; readonly path?: string };

export const MERGE_BASE = 'merge-base';

export function parseBaseline(text: string): Baseline {
  if (/^maven\+/i.test(text)) return { kind: 'maven', address: text.slice('maven+'.length) };
  if (isUrl(text)) return { kind: 'url', address: text };
  // A colon in braces belongs to the revision, as in `main@{10:30}`; one after a drive, to a path.
  const [, revision = text, path] =
    /^(?![a-z]:[\\/])((?:[^:{]|\{[^}]*\})+):(.+)$/i.exec(text) ?? [];
  return { kind: 'git', revision: parseRevision(revision), path };
}

function parseRevision(text: string): Revision {
  if (text === MERGE_BASE) return { kind: 'merge-base' };
  if (/.\.\.\.$/.test(text)) return { kind: 'merge-base', branch: text.slice(0, -'...'.length) };
  return text.includes('*') ? { kind: 'latest-tag', pattern: text } : { kind: 'named', name: text };
}
