import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { textOf } from '../../model/reader-context.js';
import { THE_API } from '../../model/subject.js';
import { compareAnnotations, fields } from './annotations.js';
import type { ComparisonContext } from './context.js';

/** Compares `info` and the top-level `tags`. */
export function compareFrontMatter(context: ComparisonContext, apis: OldNew<Element>): void {
  const info = mapSides(apis, ({ node }) => node.get('info')?.follow());
  if (info.old && info.new) {
    const subject = { ...THE_API, definedAt: '#/info' };
    const elements = { old: { node: info.old, subject }, new: { node: info.new, subject } };
    compareAnnotations(context, elements, fields('version'));
  }
  const tags = mapSides(apis, ({ node }) => tagsOf(node));
  for (const [name, before, after] of pairEntries(tags)) {
    if (before && after) compareAnnotations(context, { old: before, new: after }, fields());
    else {
      context.report(
        'documentation-changed',
        { noun: 'tag', name },
        {
          message: `tag ${code(name)} was ${after ? 'added' : 'removed'}`,
          old: (before ?? apis.old).node,
          new: (after ?? apis.new).node,
        },
      );
    }
  }
}

function tagsOf(root: Node): Map<string, Element> {
  const tags = new Map<string, Element>();
  for (const item of root.get('tags')?.follow()?.items() ?? []) {
    const node = item.follow() ?? item;
    const name = textOf(node.get('name') ?? node) ?? '';
    tags.set(name, { node, subject: { noun: 'tag', name } });
  }
  return tags;
}
