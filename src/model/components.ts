import { code } from '../base/text.js';
import type { Node } from '../document/node.js';
import { isExtension, membersOf, type ReaderContext } from './reader-context.js';

/** Where Swagger 2.0 has the sections of `components`. */
const SWAGGER_SECTIONS = new Map([
  ['definitions', 'schemas'],
  ['parameters', 'parameters'],
  ['responses', 'responses'],
  ['securityDefinitions', 'securitySchemes'],
]);

export interface NamedComponent {
  /** As OpenAPI 3 calls it, such as `schemas`. */
  readonly section: string;
  readonly name: string;
  readonly node: Node;
}

export function componentsOf(root: Node): NamedComponent[] {
  const sections = [
    ...membersOf(root.get('components')).filter(([section]) => !isExtension(section)),
    ...[...SWAGGER_SECTIONS].map(([key, section]) => [section, root.get(key)] as const),
  ];
  return sections.flatMap(([section, map]) =>
    membersOf(map).map(([name, node]) => ({ section, name, node })),
  );
}

/** For a document without operations, which exists for other documents to refer to. */
export function noteComponentsOnly(root: Node, reader: ReaderContext): void {
  const map = componentsOf(root)[0]?.node.parent;
  if (!map) return;
  reader.assume(
    map,
    `The document has no operations, so its schemas were compared both as requests and as responses. What would break either is a ${code('warning')}.`,
  );
}
