import type { DefinitionNode } from 'graphql';
import { LIMITS } from '../../base/limits.js';
import type { Json } from '../json/value.js';
import type { Path } from '../pointer.js';
import type { LineAndColumn } from './lines.js';

/** An `Assumption` with a path instead of a node, because both sides may share a parsed file. */
export interface Remark {
  readonly isDuplicateKey?: true;
  readonly path: Path;
  readonly message: string;
}

/** The references in a file or in one piece of it, collected in one walk at parse time. */
export interface ReferenceIndex {
  /** The text of every `$ref`, wherever it stands. */
  readonly references: Set<string>;
  /** The values of every discriminator's mapping. */
  readonly mappings: Set<string>;
  hasIdentifiers: boolean;
  /** It has no discriminator, no dynamic reference, and no `$ref` in what may be an example. */
  isPlain: boolean;
  /** Whether it has `Fn::If` or another of CloudFormation's functions. */
  hasIntrinsics: boolean;
  /** Compared with the number of keys in the text, to detect duplicate keys. */
  keyCount: number;
}

/** Whole lines of a file, by their offsets in its bytes. */
export interface LineSpan {
  readonly start: number;
  readonly end: number;
  readonly lines: number;
}

/** The content of a file. It does not depend on the file's name, so both sides can share it. */
export interface Parsed {
  readonly value: Json;
  readonly text?: string;
  /** Set where `text` is decoded from these only when it is asked for. */
  readonly bytes?: Uint8Array;
  /** Set for a file in GraphQL's schema language. */
  readonly sdl?: readonly DefinitionNode[];
  readonly referenceIndex: ReferenceIndex;
  /** Where it was parsed in pieces: the value of each, with its own references. */
  readonly pieces?: ReadonlyMap<Json, ReferenceIndex>;
  /** Where those pieces stand, in order. */
  readonly extents?: readonly LineSpan[];
  readonly remarks: readonly Remark[];
  readonly aliasedValues: number;
  /**
   * For each path, the position of its key or item, or else of its nearest ancestor. Empty without
   * a text.
   */
  positionsOf(paths: readonly Path[]): LineAndColumn[];
}

export const TOO_DEEP = `values are nested deeper than the limit of ${LIMITS.nesting} levels`;
export const TOO_MANY_ALIASES = `YAML aliases expand to more than the limit of ${LIMITS.aliasedValues / 1e6} million values`;

export function duplicateKey(path: Path): Remark {
  return {
    path,
    isDuplicateKey: true,
    message: 'This key is written more than once. The last one counts.',
  };
}

/**
 * At these paths, `1.10` and `3.0` are versions and not numbers. `info` may be a file of its own.
 */
export const VERSION_PATHS: readonly Path[] = [
  ['openapi'],
  ['swagger'],
  ['asyncapi'],
  ['info', 'version'],
  ['version'],
];
