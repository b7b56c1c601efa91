import { Node } from './node.js';

/** An object that is put together from several, and stands at `home`. Each member keeps its own position. */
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
