import type { Node, SpecFile } from './node.js';

/**
 * How a flaw in a spec was interpreted, such as a duplicate key. It becomes a note in the report.
 */
export interface Assumption {
  readonly node: Node;
  /** One sentence, with text from the spec quoted by `code()`. */
  readonly message: string;
  /** It holds for the whole document, and `node` is only the first place. */
  readonly isGeneral?: boolean;
}

/** One side with all its files loaded, so resolving a reference is synchronous. */
export interface Document {
  readonly root: Node;
  /** The folder or glob that names a GraphQL schema in several files. The root is the first of them. */
  readonly collection?: string;
  /** See `Spec.isPartial`. */
  readonly isPartial?: boolean;
  /** What a gateway puts before the paths of this service. */
  readonly pathPrefix?: string;
  /** Turns idioms off, so that tests can check the practical model against a validator. */
  readonly isLiteralForOracle?: boolean;
  readonly files: ReadonlyMap<string, SpecFile>;
  /** Later layers add to this as they meet imperfections of their own. */
  readonly assumptions: Assumption[];
}
