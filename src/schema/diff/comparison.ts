/** The engine's entry point: add each message's two schemas, then ask for the findings. */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { equalityOf, NodeEquality } from '../../document/refs/equality.js';
import type { MessageValue, Touch } from '../../rules/change.js';
import type { Model } from '../../rules/rule.js';
import type { Direction } from '../../rules/site.js';
import { TotalBudget } from '../budget.js';
import type { SchemaContext, SchemaInput, Wire } from '../input.js';
import { noteIdioms } from '../read/idioms/notes.js';
import { SchemaReader } from '../read/reader.js';
import { Repairs } from '../read/repairs.js';
import type { ByRole } from '../roles.js';
import { otherRole, ROLES, type Role } from '../roles.js';
import { FormulaCache } from './branches.js';
import { findContradictions, findOverruledTypes } from './contradictions.js';
import type { SchemaFinding } from './finding.js';
import type { GraphOptions } from './inspection.js';
import type { SchemaPair } from './pair.js';
import { PairGraph } from './pair-graph.js';
import { MessageProbe } from './probe.js';
import { Prover, type ProverOptions } from './prover.js';
import { counterpartIn, isListElsewhere, Redirections } from './redirection.js';
import { accountFor, accountForEdits } from './silence.js';
import { type TracedFinding, traceFindings } from './trace.js';

export function equalityBetween(a: SchemaContext, b: SchemaContext): NodeEquality {
  return a.dialect === b.dialect
    ? equalityOf({ old: a.document, new: b.document })
    : new NodeEquality(false);
}

/** Excusing one contradiction can show another. Few specs need even a second round. */
const MAX_ROUNDS = 4;

/** Compares all the messages of one direction, which share their readers and their pair graph. */
export class SchemaComparison {
  private readonly options: GraphOptions;
  private readonly reading: ProverOptions;
  private readonly excused = {
    sender: new Map<Json, Set<string>>(),
    receiver: new Map<Json, Set<string>>(),
  };
  /** By role, since both sides may share a parsed value. */
  private readonly untyped = { sender: new Set<Json>(), receiver: new Set<Json>() };
  private readonly inputs: (ByRole<SchemaInput> & { readonly wire: Wire })[] = [];
  readers: ByRole<SchemaReader>;
  prover: Prover;
  private pairs: readonly SchemaPair[] = [];
  private probe: MessageProbe | undefined;

  constructor(
    private readonly contexts: ByRole<SchemaContext>,
    private readonly direction: Direction,
    model: Model,
    private readonly equality = equalityBetween(contexts.sender, contexts.receiver),
  ) {
    this.options = {
      newRole: direction === 'request' ? 'receiver' : 'sender',
      readsIdioms: model === 'practical' && !contexts.sender.document.isLiteralForOracle,
    };
    const isLenient = model === 'practical' && !contexts.sender.isForValidators;
    this.reading = { model, isLenient };
    this.readers = this.createReaders();
    this.prover = new Prover(this.reading, equality, direction === 'request');
  }

  private createReaders(): ByRole<SchemaReader> {
    const { contexts, direction, excused, untyped } = this;
    const { model, isLenient } = this.reading;
    const view = {
      hides: direction === 'request' ? 'readOnly' : 'writeOnly',
      overlap: isLenient ? 'tolerated' : 'refused',
      formats: 'known',
      readsIdioms: this.options.readsIdioms,
    } as const;
    const isRequest = direction === 'request';
    const { sender, receiver } = contexts;
    return {
      sender: new SchemaReader(contexts.sender, {
        ...view,
        declaresNames: model === 'practical',
        excused: excused.sender,
        untyped: untyped.sender,
        repairs: isRequest ? new Repairs(sender, receiver) : undefined,
      }),
      receiver: new SchemaReader(contexts.receiver, {
        ...view,
        ignoresDefaultFormats: true,
        repairs: isRequest ? undefined : new Repairs(receiver, sender),
        toleratesExtras: isLenient && direction === 'response',
        excused: excused.receiver,
        untyped: untyped.receiver,
      }),
    };
  }

  /** Messages are numbered from 0 in the order in which they are added. */
  add(inputs: ByRole<SchemaInput>, wire: Wire): void {
    this.inputs.push({ ...inputs, wire });
  }

  findings(): TracedFinding[] {
    let graph = this.buildGraph();
    for (let round = 1; this.handleContradictions(graph) && round < MAX_ROUNDS; round++) {
      if (this.prover.total.exceeded) break;
      this.readers = this.createReaders();
      const { isSenderOld, total } = this.prover;
      this.prover = new Prover(this.reading, this.equality, isSenderOld, total);
      graph = this.buildGraph();
    }
    if (this.options.readsIdioms) {
      accountForEdits(graph);
      this.noteIdioms();
    }
    this.pairs = graph.pairs;
    const account = (pair: SchemaPair): SchemaFinding | undefined =>
      this.options.readsIdioms ? accountFor(graph, pair) : undefined;
    return traceFindings(graph.pairs, this.prover, account).map((traced) =>
      this.dropUnconfirmedExample(traced),
    );
  }

  /** How one of the `findings` touches a real value of the message with this number. */
  touchOf(traced: TracedFinding, message: number, value: MessageValue): Touch | undefined {
    const { reading, equality, prover } = this;
    this.probe ??= new MessageProbe(
      this.pairs,
      new Prover(reading, equality, prover.isSenderOld, TotalBudget.unlimited()),
    );
    return this.probe.touchOf(traced, message, value);
  }

  private buildGraph(): PairGraph {
    const { contexts, options, readers } = this;
    const graph = new PairGraph(
      this.prover,
      new Redirections(contexts, options.newRole),
      options,
      new FormulaCache(
        (definition) => options.readsIdioms && isListElsewhere(definition, contexts),
      ),
    );
    this.inputs.forEach(({ sender, receiver, wire }, message) => {
      const schemas = {
        sender: readers.sender.read(sender),
        receiver: readers.receiver.read(receiver),
      };
      graph.addMessage(message, schemas, { sender: sender.node, receiver: receiver.node }, wire);
    });
    graph.complete();
    return graph;
  }

  /** Notes each contradiction. Returns whether a name or an implied type was newly excused. */
  private handleContradictions(graph: PairGraph): boolean {
    const { sender, receiver } = this.untyped;
    const known = sender.size + receiver.size;
    for (const role of this.options.readsIdioms ? ROLES : [])
      for (const { value } of findOverruledTypes(graph, role)) this.untyped[role].add(value);
    if (sender.size + receiver.size > known) return true;
    let hasExcused = false;
    for (const { role, node, message, excuse } of findContradictions(graph)) {
      this.readers[role].recordAssumption(node, message);
      if (!excuse || !this.options.readsIdioms) continue;
      for (const { value } of excuse.owners) {
        const names = this.excused[role].get(value) ?? new Set<string>();
        hasExcused ||= !names.has(excuse.name);
        this.excused[role].set(value, names.add(excuse.name));
      }
    }
    return hasExcused;
  }

  private noteIdioms(): void {
    const { contexts, equality } = this;
    const { newRole } = this.options;
    const isChanged = (role: Role, node: Node, other: Node | undefined): boolean =>
      contexts.sender.dialect !== contexts.receiver.dialect ||
      !(role === newRole ? equality.areEqual(other, node) : equality.areEqual(node, other));
    for (const inputs of this.inputs) {
      if (!isChanged('sender', inputs.sender.node, inputs.receiver.node)) continue;
      for (const role of ROLES) {
        const [own, other] = [contexts[role], contexts[otherRole(role)]];
        noteIdioms(inputs[role], own, (node) =>
          isChanged(role, node, counterpartIn(other, node, own)),
        );
      }
    }
  }

  /**
   * An example is valid for the sender by construction. Keep it only if the receiver refuses it.
   */
  private dropUnconfirmedExample(traced: TracedFinding): TracedFinding {
    const { witness, paths } = traced;
    const message = this.inputs[paths[0]?.message ?? -1];
    if (witness?.example === undefined || !message) return traced;
    const { example } = witness;
    const isRefused = [this.prover.literal, this.prover.solver].some(
      (solver) => solver.accepts(this.readers.receiver.read(message.receiver), example) === false,
    );
    return isRefused ? traced : { ...traced, witness: { value: witness.value } };
  }
}
