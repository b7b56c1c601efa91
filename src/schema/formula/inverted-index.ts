/** The positions in a list at which each key occurs. */
export class InvertedIndex {
  private readonly positions = new Map<string, number[]>();

  add(key: string, position: number): void {
    const known = this.positions.get(key);
    if (known) known.push(position);
    else this.positions.set(key, [position]);
  }

  of(key: string): readonly number[] {
    return this.positions.get(key) ?? [];
  }

  /** In order, together with the given ones. */
  ofAny(keys: Iterable<string>, besides: readonly number[]): number[] {
    const found = new Set(besides);
    for (const key of keys) for (const position of this.of(key)) found.add(position);
    return [...found].sort((a, b) => a - b);
  }

  rarestFirst(keys: Iterable<string>): string[] {
    return [...keys].sort((a, b) => this.of(a).length - this.of(b).length);
  }
}
