import { bindSegment, shapeOf } from '../base/path-template.js';

/** Path templates by their segments, searched in the order in which a server would try them. */
export class RouteTree<T> {
  private readonly literals = new Map<string, RouteTree<T>>();
  /** By shape, such as `{}` or `{}.json`. */
  private readonly templates = new Map<string, RouteTree<T>>();
  private greedy: RouteTree<T> | undefined;
  private readonly ends: T[] = [];

  /** `greedyAt` is the position of a segment that may hold slashes. */
  add(template: readonly string[], end: T, greedyAt = -1): void {
    template
      .reduce<RouteTree<T>>((parent, segment, at) => parent.child(segment, at === greedyAt), this)
      .ends.push(end);
  }

  /**
   * Offers `pick` the ends of each template that fits, the most literal first, until it takes one.
   * A segment may itself be a shape, which its own template fits best.
   */
  find(
    segments: readonly string[],
    pick: (ends: readonly T[]) => T | undefined,
    at = 0,
  ): T | undefined {
    const segment = segments[at];
    if (segment === undefined) return pick(this.ends);
    const same = this.literals.get(segment) ?? this.templates.get(segment);
    let found = same?.find(segments, pick, at + 1);
    for (const [shape, child] of this.templates) {
      if (found) return found;
      const fits = shape === '{}' ? segment !== '' : bindSegment(shape, segment);
      if (fits && child !== same) found = child.find(segments, pick, at + 1);
    }
    for (let end = at + 1; this.greedy && !found && end <= segments.length; end++) {
      found = this.greedy.find(segments, pick, end);
    }
    return found;
  }

  private child(segment: string, isGreedy: boolean): RouteTree<T> {
    if (isGreedy) {
      this.greedy ??= new RouteTree();
      return this.greedy;
    }
    const shape = shapeOf(segment);
    const children = shape.includes('{}') ? this.templates : this.literals;
    const child = children.get(shape) ?? new RouteTree();
    children.set(shape, child);
    // `{id}.json` is more specific than `{id}`, so that one is kept last.
    const plain = shape === '{}' ? undefined : this.templates.get('{}');
    if (plain && this.templates.delete('{}')) this.templates.set('{}', plain);
    return child;
  }
}
