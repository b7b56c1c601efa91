import { WorkLimitError } from '../base/work-limits.js';
import { isObject, type Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { NodeEquality } from '../document/refs/equality.js';
import { standaloneDocument } from '../document/standalone.js';
import { hasDanglingReference } from './diff/compare-pair.js';
import { PairGraph } from './diff/pair-graph.js';
import { Prover } from './diff/prover.js';
import { traceFindings } from './diff/trace.js';
import { holdsOversized } from './formula/oversized.js';
import { not, type Schema } from './formula/schema.js';
import type { Dialect } from './input.js';
import { dialectNamed } from './read/dialects.js';
import { SchemaReader } from './read/reader.js';
import type { ByRole } from './roles.js';

export interface SubschemaOptions {
  /** Whether `format` is an assertion. A format with no defined meaning can then give `unknown`. */
  readonly formats?: boolean;
  /** The dialect of a schema that has no `$schema`. The default is `2020-12`. */
  readonly dialect?: Dialect;
}

export type SubschemaResult =
  { verdict: 'yes' } | { verdict: 'no'; witness: Json } | { verdict: 'unknown'; reason: string };

function readStandalone(value: unknown, options: SubschemaOptions): Schema {
  if (typeof value !== 'boolean' && !isObject(value)) {
    throw new TypeError('A schema must be an object or a boolean.');
  }
  const document = standaloneDocument(value);
  const { root } = document;
  const dialect = dialectNamed(root.get('$schema')?.value) ?? options.dialect ?? '2020-12';
  const components =
    root.get('components')?.get('schemas') ?? root.get('$defs') ?? root.get('definitions');
  const formats = options.formats ? 'all' : 'none';
  return new SchemaReader(
    { document, dialect, components },
    { overlap: 'refused', formats },
  ).schemaAt(root);
}

/** Whether every value that `a` allows is allowed by `b`, as JSON Schema defines it. */
export function isSubschema(
  a: object | boolean,
  b: object | boolean,
  options: SubschemaOptions = {},
): SubschemaResult {
  const [sender, receiver] = [readStandalone(a, options), readStandalone(b, options)];
  const prover = new Prover({ model: 'strict', isLenient: false }, new NodeEquality(false));
  if (prover.equivalence.areEquivalent(sender, receiver)) return { verdict: 'yes' };
  try {
    return decide({ sender, receiver }, prover);
  } catch (error) {
    if (error instanceof WorkLimitError) return { verdict: 'unknown', reason: error.message };
    throw error;
  }
}

function decide({ sender, receiver }: ByRole<Schema>, prover: Prover): SubschemaResult {
  const outcome = prover.solver.find([sender, not(receiver)]);
  if (outcome.kind === 'found' && holdsOversized(outcome.value))
    return { verdict: 'unknown', reason: 'a witness exists, but is too large to build' };
  if (outcome.kind === 'found') return { verdict: 'no', witness: outcome.value };
  if (outcome.kind === 'none' || isProvedPairwise({ sender, receiver }, prover))
    return { verdict: 'yes' };
  return { verdict: 'unknown', reason: outcome.reason };
}

/**
 * When one search over the whole schemas gives up, comparing them level by level may still work.
 */
function isProvedPairwise(schemas: ByRole<Schema>, prover: Prover): boolean {
  const near = { sender: schemas.sender.origin as Node, receiver: schemas.receiver.origin as Node };
  const graph = new PairGraph(prover, undefined, { newRole: 'receiver', readsIdioms: false });
  graph.addMessage(0, schemas, near, 'json');
  graph.complete();
  if (graph.pairs.some(hasDanglingReference)) return false;
  const findings = traceFindings(graph.pairs, prover);
  return !prover.total.exceeded && findings.every(({ finding }) => finding.effect.kind === 'safe');
}
