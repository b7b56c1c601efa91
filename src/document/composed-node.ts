import { Node } from './node.js';

/**
 * An object whose members come from several nodes, such as a `$ref` target with overriding
 * siblings. It has the location of `home`, and each member keeps its own.
 */
export class ComposedNode extends Node {
  constructor(
    home: Node,
    private readonly byKey: ReadonlyMap<string, Node>,
  ) {
    const value = Object.fromEntries([...byKey].map(([key, member]) => [key, member.value]));
    super(value, home.file, home.parent, home.key);
  }

  override get(key: string | number): Node | undefined {
    return this.byKey.get(String(key));
  }

  override forEach(visit: (member: Node, key: string) => void): void {
    this.byKey.forEach(visit);
  }
}
