import { type Pair, pairOf } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Part } from '../../model/element.js';
import { textOf } from '../../model/reader-context.js';
import { THE_API } from '../../model/subject.js';
import { compareAnnotations, fields } from './annotations.js';
import type { Visit } from './context.js';

/** `info` and the list of tags. */
export function compareFrontMatter(visit: Visit, apis: Pair<Part>): void {
  const info = pairOf(apis, ({ node }) => node.get('info')?.follow());
  if (info.old && info.new) {
    const place = { ...THE_API, definedAt: '#/info' };
    const parts = { old: { node: info.old, place }, new: { node: info.new, place } };
    compareAnnotations(visit, parts, fields('version'));
  }
  const tags = pairOf(apis, ({ node }) => tagsOf(node));
  for (const name of new Set([...tags.old.keys(), ...tags.new.keys()])) {
    const [before, after] = [tags.old.get(name), tags.new.get(name)];
    if (before && after) compareAnnotations(visit, { old: before, new: after }, fields());
    else {
      visit.report(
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

function tagsOf(root: Node): Map<string, Part> {
  const tags = new Map<string, Part>();
  for (const item of root.get('tags')?.follow()?.items() ?? []) {
    const node = item.follow() ?? item;
    const name = textOf(node.get('name') ?? node) ?? '';
    tags.set(name, { node, place: { noun: 'tag', name } });
  }
  return tags;
}
