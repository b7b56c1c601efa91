/** Schema names are not sent over the wire, but they become type names in generated clients. */

import { groupBy } from '../base/group-by.js';
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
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
  const byContent = groupBy(added, ([, node]) => canonical(node.value));
  return removed.map(([name, node]) => {
    const [sameContent, ...others] = byContent.get(canonical(node.value)) ?? [];
    const isRenamed = sameContent !== undefined && others.length === 0;
    return {
      rule: 'component-name-removed',
      subject: name,
      message: `No schema is named ${code(name)} any more`,
      detail: 'Code that uses the generated type stops compiling.',
      hint: isRenamed ? `It may have been renamed to ${code(sameContent[0])}.` : undefined,
      old: node,
      new: isRenamed ? sameContent[1] : (after ?? next.root),
      uses: [],
    };
  });
}
