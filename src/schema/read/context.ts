/** What the parts of the reader share. */
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { SchemaContext } from '../input.js';
import type { DialectRules } from './dialects.js';
import type { HidingKeyword } from './in-place.js';

/** One schema means different things by who sends, and by the model. */
export interface View {
  /** The keyword that takes a property out of these messages. */
  readonly hides?: HidingKeyword | undefined;
  readonly overlap: 'refused' | 'tolerated';
  readonly toleratesExtras?: boolean;
  readonly ignoresDefaultFormats?: boolean;
  readonly declaresNames?: boolean;
  /** `known`: the others are kept but assert nothing. `all`: the others cannot be decided. */
  readonly formats: 'none' | 'known' | 'all';
}

export interface SchemaReaderContext {
  readonly context: SchemaContext;
  readonly rules: DialectRules;
  readonly view: View;
  /** The schema at a node that applies to a value of its own, such as a property or an item. */
  schemaAt(node: Node): Schema;
  /** The same, for a schema that only so many items may match. */
  countedSchemaAt(node: Node): Schema;
  /** Records how an imperfect schema was read. */
  recordAssumption(node: Node, message: string): void;
}
