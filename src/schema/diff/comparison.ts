/** The engine's entry point: add each message's two schemas, then ask for the findings. */

import type { Node } from '../../document/node.js';
import { NodeEquality } from '../../document/refs/equality.js';
import type { Direction } from '../../rules/change.js';
import type { Model } from '../../rules/rule.js';
import type { Schema } from '../formula/schema.js';
import type { SchemaContext, SchemaInput, Wire } from '../input.js';
import { SchemaReader } from '../read/reader.js';
import type { ByRole } from '../roles.js';
import { PairGraph } from './pair-graph.js';
import { Prover } from './prover.js';
import { isRedirected } from './redirection.js';
import { type TracedFinding, traceFindings } from './trace.js';

export function equalityBetween(a: SchemaContext, b: SchemaContext): NodeEquality {
  return new NodeEquality(a.dialect === b.dialect);
}

/** Compares all the messages of one direction, which share their readers and their pair graph. */
export class SchemaComparison {
  readonly readers: ByRole<SchemaReader>;
  readonly prover: Prover;
  private readonly graph: PairGraph;
  private readonly messages: ByRole<Schema>[] = [];

  constructor(
    contexts: ByRole<SchemaContext>,
    direction: Direction,
    model: Model,
    equality = equalityBetween(contexts.sender, contexts.receiver),
  ) {
    const isPractical = model === 'practical';
    const view = {
      hides: direction === 'request' ? 'readOnly' : 'writeOnly',
      overlap: isPractical ? 'tolerated' : 'refused',
      formats: 'known',
    } as const;
    this.readers = {
      sender: new SchemaReader(contexts.sender, { ...view, declaresNames: isPractical }),
      receiver: new SchemaReader(contexts.receiver, {
        ...view,
        ignoresDefaultFormats: true,
        toleratesExtras: isPractical && direction === 'response',
      }),
    };
    this.prover = new Prover(model, equality);
    const newRole = direction === 'request' ? 'receiver' : 'sender';
    this.graph = new PairGraph(this.prover, (definitions, isReference) =>
      isRedirected({ definitions, isReference, contexts, newRole }),
    );
  }

  /** Messages are numbered from 0 in the order in which they are added. */
  add(inputs: ByRole<SchemaInput>, wire: Wire): void {
    const schemas = {
      sender: this.readers.sender.read(inputs.sender),
      receiver: this.readers.receiver.read(inputs.receiver),
    };
    const near: ByRole<Node> = { sender: inputs.sender.node, receiver: inputs.receiver.node };
    this.graph.addMessage(this.messages.push(schemas) - 1, schemas, near, wire);
  }

  findings(): TracedFinding[] {
    this.graph.complete();
    return traceFindings(this.graph.pairs, this.prover).map((traced) =>
      this.dropUnconfirmedExample(traced),
    );
  }

  /**
   * An example is valid for the sender by construction. Keep it only if the receiver refuses it.
   */
  private dropUnconfirmedExample(traced: TracedFinding): TracedFinding {
    const { witness, paths } = traced;
    const message = this.messages[paths[0]?.message ?? -1];
    if (witness?.example === undefined || !message) return traced;
    const { example } = witness;
    const isRefused = [this.prover.literal, this.prover.solver].some(
      (solver) => solver.accepts(message.receiver, example) === false,
    );
    return isRefused ? traced : { ...traced, witness: { value: witness.value } };
  }
}
