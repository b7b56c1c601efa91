export interface Pair<T> {
  readonly old: T;
  readonly new: T;
}

export type Side = keyof Pair<unknown>;

export function pairOf<T, U>(pair: Pair<T>, pick: (side: T) => U): Pair<U> {
  return { old: pick(pair.old), new: pick(pair.new) };
}
