/** Schema names are not sent over the wire, but they become type names in generated clients. */

import { successorFinder } from '../base/renames/successor.js';
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import { succeededBy } from '../compare/core/renames.js';
import type { Document } from '../document/document.js';
import { canonical } from '../document/json/equality.js';
import type { Node } from '../document/node.js';

function schemasOf({ root }: Document): Node | undefined {
  const components = root.get('components')?.follow();
  return (components?.get('schemas') ?? root.get('definitions') ?? root.get('$defs'))?.follow();
}

export function removedComponentNames(old: Document, next: Document): ChangeDraft[] {
  const [before, after] = [schemasOf(old), schemasOf(next)];
  const removed = before?.entries().filter(([name]) => !after?.get(name)) ?? [];
  if (removed.length === 0) return [];
  const added = after?.entries().filter(([name]) => !before?.get(name)) ?? [];
  const successorOf = successorFinder(removed, added, ([, node]) => canonical(node.value));
  return removed.map((entry) => {
    const [name, node] = entry;
    const successor = successorOf(entry);
    return {
      rule: 'component-name-removed',
      subject: name,
      message: `No schema is named ${code(name)} any more`,
      detail: 'Code that uses the generated type stops compiling.',
      ...succeededBy(successor?.[0]),
      old: node,
      new: successor?.[1] ?? after ?? next.root,
      uses: [],
    };
  });
}
