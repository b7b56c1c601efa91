/** "a, b and c", or "a, b, c and 7 more". With a `count`, the first `most` items are enough. */
export function listOf(
  items: readonly string[],
  conjunction = 'and',
  most = 5,
  count = items.length,
): string {
  const shown = count > most ? [...items.slice(0, most - 1), `${count - most + 1} more`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** `12,345`, for a whole number. `toLocaleString` would load locale data, which is slow. */
export function withCommas(count: number): string {
  return Number.isFinite(count) ? String(BigInt(count)).replace(/\B(?=(?:\d{3})+$)/g, ',') : '∞';
}
