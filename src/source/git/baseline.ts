/**
 * How a baseline is written, the same in `--base`, the input `base` and the config. The forms are
 * frozen. They cannot be confused, because git allows neither `:` nor `*` nor `..` in a ref's name.
 */
import { isUrl } from '../../base/paths.js';

export type Revision =
  /** The merge base with `branch`, or by default with the branch that the change targets. */
  | { readonly kind: 'merge-base'; readonly branch?: string }
  | { readonly kind: 'latest-tag'; readonly pattern: string }
  | { readonly kind: 'named'; readonly name: string };

type Baseline =
  | { readonly kind: 'url'; readonly address: string }
  | { readonly kind: 'maven'; readonly address: string }
  /**
   * Without `path`, each spec is compared with its own version at `revision`. A bare name may also
   * be a file.
   */
  | { readonly kind: 'git'; readonly revision: Revision; readonly path?: string };

export const MERGE_BASE = 'merge-base';

export function parseBaseline(text: string): Baseline {
  if (/^maven\+/i.test(text)) return { kind: 'maven', address: text.slice('maven+'.length) };
  // Any scheme: as `REV:path`, the URL would be quoted in an error, with its password.
  if (isUrl(text) || /^[a-z][\w+.-]+:\/\//i.test(text)) return { kind: 'url', address: text };
  // Splits `REV:path`, but not at the colon in `main@{10:30}` or in `C:\spec.yaml`.
  const [, revision = text, path] =
    /^(?![a-z]:[\\/])((?:[^:{]|\{[^}]*\})+):(.+)$/i.exec(text) ?? [];
  return { kind: 'git', revision: parseRevision(revision), path };
}

function parseRevision(text: string): Revision {
  if (text === MERGE_BASE) return { kind: 'merge-base' };
  if (/.\.\.\.$/.test(text)) return { kind: 'merge-base', branch: text.slice(0, -'...'.length) };
  return text.includes('*') ? { kind: 'latest-tag', pattern: text } : { kind: 'named', name: text };
}
