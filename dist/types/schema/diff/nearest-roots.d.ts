import type { SchemaPair } from './pair.js';
/** A pair, mostly one that describes a whole message, and the path from there down to another pair. */
export interface RootPath {
    readonly pair: SchemaPair;
    readonly path: string;
}
/** For every pair, one of the roots that are nearest to it. A single walk down serves them all. */
export declare function nearestRoots(pairs: readonly SchemaPair[]): Map<SchemaPair, RootPath>;
/**
 * The nearest pair, from `start` upwards, that is a root or has several parents. Every way to
 * `start` leads through it. The results in `known` make a long chain cost only its length.
 */
export declare function forkAbove(start: SchemaPair, known: Map<SchemaPair, RootPath>): RootPath;
