export interface OldNew<T> {
  readonly old: T;
  readonly new: T;
}

export type Side = keyof OldNew<unknown>;

export function mapSides<T, U>(pair: OldNew<T>, pick: (side: T) => U): OldNew<U> {
  return { old: pick(pair.old), new: pick(pair.new) };
}
