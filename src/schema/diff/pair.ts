/** The graph that a comparison builds: pairs of schemas, joined by the steps into a value. */
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { Schema } from '../formula/schema.js';
import type { Wire } from '../input.js';
import type { ByRole } from '../roles.js';
import type { SchemaFinding } from './finding.js';

/** A `part` of a multipart body is text, unless it is an object. */
export type ValueEncoding = Wire | 'part';

export type ValueStep =
  | { readonly kind: 'property'; readonly name: string }
  /** `isEach`: this index and all after it. */
  | { readonly kind: 'item'; readonly index: number; readonly isEach: boolean }
  /** Any property whose name matches the schema. */
  | { readonly kind: 'key'; readonly name: Schema };

/**
 * Where a reference now leads to another definition, the edit is the reference. What differs
 * between the two definitions is then told there, and not at a definition that nobody touched.
 */
export interface Redirection {
  readonly references: ByRole<Node>;
  readonly definitions: ByRole<Node>;
  /** From the references to the pair. */
  readonly path: string;
  readonly key: string;
}

export interface SchemaPair extends ByRole<Schema> {
  readonly index: number;
  readonly encoding: ValueEncoding;
  /** For a schema that is written nowhere, the nearest one that is. */
  readonly near: ByRole<Node>;
  readonly redirection: Redirection | undefined;
  readonly findings: SchemaFinding[];
  readonly inbound: Edge[];
  /** The numbers of the messages whose whole value this pair describes. */
  readonly messages: number[];
}

export interface Edge {
  readonly parent: SchemaPair;
  readonly child: SchemaPair;
  /** Absent from a union to its branch, which describes the same value. */
  readonly step: ValueStep | undefined;
  /** The step as a piece of a JSONPath. */
  readonly text: string;
  /** The branch of the parent's sender that leads here. */
  readonly branch: Schema;
  /** What the child refuses, the parent may not send, or may accept by another branch. */
  readonly isGuarded: boolean;
  /** The parent's conditions or patterns may declare names that the child does not see, so it is searched too. */
  readonly needsParentSearch: boolean;
  /** Findings of the child that the parent has told already, or knows to be only spelling. */
  readonly suppresses?: ((finding: SchemaFinding) => boolean) | undefined;
  /** Whether the parent accepts a value only as another variant, which ignores the named property. */
  readonly passesAsOtherVariant?: ((name: string, value: Json) => boolean) | undefined;
}

export function stepText(step: ValueStep | undefined): string {
  if (!step) return '';
  if (step.kind === 'key') return '.*';
  if (step.kind === 'item') return step.isEach ? '[*]' : `[${step.index}]`;
  return /^[A-Za-z_][\w-]*$/.test(step.name) ? `.${step.name}` : `[${JSON.stringify(step.name)}]`;
}

export function isText(encoding: ValueEncoding): boolean {
  return encoding === 'text' || encoding === 'part';
}

export function encodingAfter(encoding: ValueEncoding, step: ValueStep | undefined): ValueEncoding {
  if (!step || step.kind === 'item') return encoding;
  if (encoding === 'multipart') return 'part';
  return encoding === 'part' ? 'json' : encoding;
}
