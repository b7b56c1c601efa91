import type { OldNew, Side } from '../../base/old-new.js';
import type { Document } from '../../document/document.js';
import type { Node } from '../../document/node.js';
import type { Operation } from '../../model/openapi/api.js';
import type { OperationRef } from '../../rules/site.js';
import type { Recorder } from './recorder.js';

/** For a stand-alone JSON Schema: whether new readers must take old data, the reverse, or both. */
export type Compatibility = 'backward' | 'forward' | 'full';

export interface ApiSummary {
  readonly name: string;
  readonly version: string | undefined;
  readonly node: Node;
  /** How many operations it has, where counting them is cheaper than listing them. */
  readonly size?: number;
  /** Lists the operations, with each node stored under the given side. */
  operations(side: Side): OperationRef[];
}

export interface Language {
  /** Throws an `InputError` for a document that cannot be read as this kind. */
  summarize(document: Document, compatibility: Compatibility): ApiSummary;
  /** Records every change, and counts the operations that only the old document has. */
  compare(
    documents: OldNew<Document>,
    recorder: Recorder,
    options: { readonly compatibility: Compatibility; readonly hooks?: MatchingHooks },
  ): { removed: number };
}

/** Lets extensions steer and observe how operations are matched. */
export interface MatchingHooks {
  /** The new operation that replaces `old`, or undefined to match by URL. */
  counterpart(old: Operation, all: readonly Operation[]): Operation | undefined;
  /** Receives the final pairs. An operation that was added or removed lacks a side. */
  observe(pairs: readonly Partial<OldNew<Operation>>[]): void;
}
