/**
 * A change that says "this was not compared" names no edit, so its id is made to cover the content of
 * both specs. File names and line endings are left out: they differ between front ends and checkouts.
 */
import type { OldNew } from '../base/old-new.js';
import type { FileSet } from '../document/file-set.js';
import { canonical } from '../document/json/equality.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Change } from '../rules/change.js';
import { digestOf, idOf } from '../rules/change-id.js';

/** A spec, or one service of a gateway. Of a malformed spec there are only the files' bytes. */
export interface SpecContent {
  readonly document?: FileSet;
  readonly bytes?: readonly Uint8Array[];
  readonly prefix?: string;
}

const CARRIAGE_RETURN = 13;

export function withContentIds(
  changes: readonly Change[],
  sides: OldNew<readonly SpecContent[]>,
): Change[] {
  let content: string | undefined;
  return changes.map((change) => {
    if (!findRule(change.rule)?.uncompared) return change;
    content ??= digestOf(JSON.stringify([sides.old.map(digestsOf), sides.new.map(digestsOf)]));
    return { ...change, id: idOf(`${change.id} ${content}`) };
  });
}

function digestsOf({ document, bytes = [], prefix = '' }: SpecContent): string[] {
  const texts = [...(document?.files.values() ?? [])].map(({ parsed }) => {
    // The value of a GraphQL file is only an outline, and that of a prose file is its text.
    const value = parsed.sdl ? (parsed.text ?? '') : parsed.value;
    return typeof value === 'string' ? value.replaceAll('\r', '') : canonical(value);
  });
  const unparsed = bytes.map((file) => file.filter((byte) => byte !== CARRIAGE_RETURN));
  return [prefix, ...[...texts, ...unparsed].map(digestOf)];
}
