export interface OldNew<T> {
    readonly old: T;
    readonly new: T;
}
export type Side = keyof OldNew<unknown>;
export declare function mapSides<T, U>(pair: OldNew<T>, pick: (side: T) => U): OldNew<U>;
