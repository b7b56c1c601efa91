/**
 * Builds the graph of schema pairs. Each pair is compared once, however many messages or cycles
 * lead to it, and a pair of unchanged schemas is never added.
 */

import { WORK_LIMITS } from '../../base/work-limits.js';
import type { Node } from '../../document/node.js';
import { type Schema, unwrapped } from '../formula/schema.js';
import type { ByRole, Role } from '../roles.js';
import { definitionOf, FormulaCache } from './branches.js';
import { comparePair } from './compare-pair.js';
import type { Descent, EdgeFlags, Graph, GraphOptions } from './inspection.js';
import {
  encodingAfter,
  isText,
  type Redirection,
  type SchemaPair,
  stepText,
  type ValueEncoding,
} from './pair.js';
import type { Prover } from './prover.js';
import { type NumberPair, withoutQuotedNumbers } from './quoted-numbers.js';
import type { Redirections } from './redirection.js';

/** About what it costs to compare a pair, apart from its searches. */
const PAIR_STEPS = 50;

export class PairGraph implements Graph {
  readonly pairs: SchemaPair[] = [];
  readonly newRole: Role;
  readonly readsIdioms: boolean;
  private readonly known = new Map<string, SchemaPair>();
  private inspected = 0;

  constructor(
    readonly prover: Prover,
    private readonly redirections: Redirections | undefined,
    options: GraphOptions,
    readonly formulas = new FormulaCache(),
  ) {
    this.newRole = options.newRole;
    this.readsIdioms = options.readsIdioms;
  }

  addMessage(
    message: number,
    schemas: ByRole<Schema>,
    near: ByRole<Node>,
    encoding: ValueEncoding,
  ): void {
    if (this.prover.equivalence.isUnchanged(schemas.sender, schemas.receiver)) return;
    this.pairOf(schemas, { near, encoding, redirection: undefined }).messages.push(message);
  }

  /** Compares every pair that the messages lead to. It uses a work list, so depth is no limit. */
  complete(): void {
    while (this.inspected < this.pairs.length && this.pairs.length <= WORK_LIMITS.pairs)
      comparePair(this, this.pairs[this.inspected++] as SchemaPair);
    if (this.inspected === this.pairs.length) return;
    this.prover.total.exceeded ??= 'pairs';
    this.pairs.length = this.inspected;
  }

  link(
    parent: SchemaPair,
    descent: Descent,
    { branch, isGuarded, needsParentSearch }: EdgeFlags,
  ): void {
    const { step, suppresses, rivals, skipsCatchAll = false } = descent;
    const child = this.pairOf(descent, parent);
    child.inbound.push({
      parent,
      child,
      step,
      text: stepText(step),
      branch,
      isGuarded,
      needsParentSearch,
      skipsCatchAll,
      suppresses,
      rivals,
    });
  }

  private pairOf(
    descent: Descent,
    from: Pick<SchemaPair, 'near' | 'encoding' | 'redirection'>,
  ): SchemaPair {
    const sender = unwrapped(descent.sender);
    const receiver = unwrapped(descent.receiver);
    const encoding = encodingAfter(from.encoding, descent.step);
    const redirection = this.redirectionOf(descent, from.redirection);
    const near = {
      sender: sender.origin ?? from.near.sender,
      receiver: receiver.origin ?? from.near.receiver,
    };
    const key = `${sender.id} ${receiver.id} ${encoding} ${redirection?.key ?? ''}`;
    this.prover.total.spend(PAIR_STEPS);
    let pair = this.known.get(key);
    if (!pair) {
      const index = this.pairs.length;
      const { newRole, formulas } = this;
      const { finding, ...schemas }: NumberPair = this.readsIdioms
        ? withoutQuotedNumbers(
            { sender, receiver },
            { isText: isText(encoding), newRole, formulas },
          )
        : { sender, receiver };
      pair = {
        index,
        sender: schemas.sender,
        receiver: schemas.receiver,
        encoding,
        near,
        redirection,
        findings: finding ? [{ ...finding, near }] : [],
        inbound: [],
        messages: [],
      };
      this.known.set(key, pair);
      this.pairs.push(pair);
    }
    return pair;
  }

  private redirectionOf(descent: Descent, outer: Redirection | undefined): Redirection | undefined {
    const { sender, receiver } = descent.written ?? descent;
    const sent = definitionOf(sender);
    const accepted = definitionOf(receiver);
    if (!outer && !sent && !accepted) return undefined;
    const below = outer && { ...outer, path: outer.path + stepText(descent.step) };
    if (!sender.origin || !receiver.origin || !this.redirections) return below;
    const definitions = { sender: sent ?? sender.origin, receiver: accepted ?? receiver.origin };
    // Below a redirection, only a definition that both sides use can have been edited.
    if (below) return this.redirections.isSame(definitions) ? undefined : below;
    const isReference = { sender: !!sent, receiver: !!accepted };
    if (!this.redirections.isRedirected(definitions, isReference)) return undefined;
    const references = { sender: sender.origin, receiver: receiver.origin };
    return { references, definitions, path: '', key: `${sender.id} ${receiver.id}` };
  }
}
