import type { Network } from './http/download.js';
import type { Spec } from './source.js';
import { type SpecText } from './spec-in-memory.js';
export type { SpecText };
/** A path, a URL, a spec in memory, or a parsed OpenAPI object. */
export type SpecInput = string | URL | SpecText | object;
export declare function specOf(input: SpecInput, network: Network): Promise<Spec>;
