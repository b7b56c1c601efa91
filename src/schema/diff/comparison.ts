/** The engine's front door: the schemas of two sides, compared message by message. */
import type { Node } from '../../document/node.js';
import { Untouched } from '../../document/refs/untouched.js';
import type { Direction } from '../../rules/change.js';
import type { Model } from '../../rules/rule.js';
import type { Schema } from '../formula/schema.js';
import type { SchemaContext, SchemaInput, Wire } from '../input.js';
import { Reader } from '../read/reader.js';
import type { Sides } from '../roles.js';
import { PairGraph } from './pair-graph.js';
import { Judge } from './prover.js';
import { isRedirected } from './redirection.js';
import { type Cause, traceCauses } from './trace.js';

export function untouchedBetween(a: SchemaContext, b: SchemaContext): Untouched {
  return new Untouched(a.dialect === b.dialect);
}

/** All the messages that travel in one direction. */
export class SchemaComparison {
  readonly readers: Sides<Reader>;
  readonly judge: Judge;
  private readonly graph: PairGraph;
  private readonly messages: Sides<Schema>[] = [];

  constructor(
    contexts: Sides<SchemaContext>,
    direction: Direction,
    model: Model,
    untouched = untouchedBetween(contexts.sender, contexts.receiver),
  ) {
    const isPractical = model === 'practical';
    const view = {
      hides: direction === 'request' ? 'readOnly' : 'writeOnly',
      overlap: isPractical ? 'frowned' : 'refused',
      formats: 'known',
    } as const;
    this.readers = {
      sender: new Reader(contexts.sender, { ...view, isSenders: isPractical }),
      receiver: new Reader(contexts.receiver, {
        ...view,
        presumesFormats: true,
        toleratesExtras: isPractical && direction === 'response',
      }),
    };
    this.judge = new Judge(model, untouched);
    const newer = direction === 'request' ? 'receiver' : 'sender';
    this.graph = new PairGraph(this.judge, (definitions, refers) =>
      isRedirected({ definitions, refers, contexts, newer }),
    );
  }

  /** Messages are numbered from 0 in the order in which they are added. */
  add(inputs: Sides<SchemaInput>, wire: Wire): void {
    const schemas = {
      sender: this.readers.sender.read(inputs.sender),
      receiver: this.readers.receiver.read(inputs.receiver),
    };
    const near: Sides<Node> = { sender: inputs.sender.node, receiver: inputs.receiver.node };
    this.graph.addMessage(this.messages.push(schemas) - 1, schemas, near, wire);
  }

  causes(): Cause[] {
    this.graph.complete();
    return traceCauses(this.graph.pairs, this.judge).map((cause) => this.checked(cause));
  }

  /** An example is built to pass the sender. It is shown only if it also fails the receiver. */
  private checked(cause: Cause): Cause {
    const { witness, reaches } = cause;
    const message = this.messages[reaches[0]?.message ?? -1];
    if (witness?.example === undefined || !message) return cause;
    const { example } = witness;
    const isRefused = [this.judge.literal, this.judge.solver].some(
      (solver) => solver.accepts(message.receiver, example) === false,
    );
    return isRefused ? cause : { ...cause, witness: { value: witness.value } };
  }
}
