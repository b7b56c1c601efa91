/** Whether a change lies in an ignored property, or is reached through such properties alone. */

import { oncePer } from '../base/once.js';
import type { Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { walk } from '../document/refs/walk.js';
import type { Change, Use } from '../rules/change.js';
import type { Site } from '../rules/site.js';
import { anyName } from './glob.js';

const PATH_STEP = /\.([\w-]+)|\[("(?:[^"\\]|\\.)*")\]/g;

/** The node and its ancestors, up to the root of its file. */
export function selfAndAncestors(node: Node | undefined): Node[] {
  const lineage: Node[] = [];
  for (let next = node; next; next = next.parent) lineage.push(next);
  return lineage;
}

/** A pattern is a name, such as `wood`, or a subject, such as `Crate.wood`. */
export function propertyTest(
  patterns: readonly string[],
): (change: Change, use: Use | undefined) => boolean {
  const isListed = anyName(patterns);
  const isNamed = (name: string | undefined): boolean => name !== undefined && isListed(name);
  const isIgnored = ({ parent, key }: Node): boolean =>
    parent?.key === 'properties' && isNamed(key);
  const subjects = patterns
    .filter((pattern) => pattern.includes('.'))
    .flatMap((pattern) => ['', '.*', '[*', '(*'].map((rest) => pattern + rest));
  const isSubject = anyName(subjects);
  const reachedAround = reachFinder(isIgnored);

  return (change, use) => {
    const isInside =
      isNamed(change.property) ||
      isSubject(change.subject) ||
      [change.old, change.new].every((node) => selfAndAncestors(node).some(isIgnored));
    if (isInside) return true;
    // `use.path` is only the shortest path. The message may also reach the schema through a
    // property that is not ignored, and then the change counts.
    if (!use || !namesOn(use.path ?? '').some(isNamed)) return false;
    const reached = reachedAround(use.site);
    return (
      reached.size > 0 && !selfAndAncestors(change.new).some(({ value }) => reached.has(value))
    );
  };
}

function namesOn(path: string): string[] {
  return [...path.matchAll(PATH_STEP)].map(
    ([, plain, quoted]) => plain ?? JSON.parse(quoted ?? ''),
  );
}

function messageOf({ operation, kind, status, isInCallback }: Site): Node | undefined {
  // GraphQL types are linked by name and not by `$ref`, so other paths to them cannot be checked.
  if (operation.kind === 'graphql') return undefined;
  const node = operation.new;
  if (isInCallback) return node;
  const message = status
    ? node?.get('responses')?.get(status)
    : kind === 'body' && node?.get('requestBody');
  return message || node;
}

/** Gives a site's message and the `$ref` targets that it reaches without entering an excluded node. */
function reachFinder(isExcluded: (node: Node) => boolean): (site: Site) => ReadonlySet<Json> {
  // By node: the services of a gateway may share a value whose references lead to different things.
  const targetsIn = oncePer((root: Node) => {
    const found: Node[] = [];
    walk([[root, 'data']], {
      // Not followed here: many messages share a schema, whose targets are found only once.
      follows(target) {
        if (target) found.push(target);
        return false;
      },
      under: (keys, _, member) => (isExcluded(member) ? undefined : keys),
    });
    return found;
  });
  return oncePer((site: Site) => {
    const reached = new Set([messageOf(site) ?? []].flat());
    for (const node of reached) for (const target of targetsIn(node)) reached.add(target);
    return new Set([...reached].map(({ value }) => value));
  });
}
