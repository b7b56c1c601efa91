/**
 * Tests a real message, such as one from a consumer's pact, against a finding. The message is walked
 * down the pair graph, so a finding is met wherever its schema is used, and only in its own variant.
 *
 * Only the finding's own difference counts. Real messages often disagree with the old schema
 * elsewhere, and a pact holds only the part of a response that its consumer needs.
 */

import { groupBy } from '../../base/group-by.js';
import { isObject, type Json, type JsonObject } from '../../document/json/value.js';
import { type MessageValue, strongestTouch, type Touch } from '../../rules/change.js';
import { approximate, tagValuesOf } from '../formula/approximation.js';
import { conjunctionOf, listedProperties } from '../formula/conjunction.js';
import { ARRAY, allOf, SCALAR, type Schema, STRING, typeOf } from '../formula/schema.js';
import { schemasForKey } from '../formula/validate.js';
import { valueKey } from '../formula/value-key.js';
import { coerce } from '../read/facets.js';
import type { SchemaFinding } from './finding.js';
import { type Edge, isText, type SchemaPair } from './pair.js';
import type { Prover } from './prover.js';
import type { TracedFinding } from './trace.js';

/** One message, walked: its values at each pair. */
interface MessageWalk {
  readonly root: SchemaPair;
  readonly values: Map<SchemaPair, Set<Json>>;
  isRefused?: boolean;
}

export class MessageProbe {
  private readonly roots = new Map<number, SchemaPair>();
  /** By parent, and then by the name of the property. Any other step is under `undefined`. */
  private readonly edges = new Map<SchemaPair, Map<string | undefined, Edge[]>>();
  private readonly walks = new WeakMap<MessageValue, Map<SchemaPair, MessageWalk>>();

  constructor(
    pairs: readonly SchemaPair[],
    private readonly prover: Prover,
  ) {
    for (const pair of pairs) for (const message of pair.messages) this.roots.set(message, pair);
    const nameOf = ({ step }: Edge) => (step?.kind === 'property' ? step.name : undefined);
    const all = pairs.flatMap(({ inbound }) => inbound);
    for (const [parent, edges] of groupBy(all, (edge) => edge.parent)) {
      this.edges.set(parent, groupBy(edges, nameOf));
    }
  }

  touchOf(
    { pair, finding }: TracedFinding,
    message: number,
    given: MessageValue,
  ): Touch | undefined {
    const walk = this.walkOf(message, given);
    const values = walk?.values.get(pair);
    if (!walk || !values || finding.difference.kind === 'annotation') return undefined;
    const touches = [...values].map((value) =>
      this.prover.isSenderOld
        ? this.touchInRequest(pair, finding, value, walk)
        : this.touchInResponse(pair, finding, value),
    );
    return strongestTouch(touches);
  }

  private touchInRequest(
    pair: SchemaPair,
    finding: SchemaFinding,
    value: Json,
    walk: MessageWalk,
  ): Touch | undefined {
    const { difference, effect } = finding;
    const isAffected = this.violates(pair, finding, value);
    // Another variant, further up, may take the message all the same.
    if (isAffected && this.isRefused(walk)) return 'refused';
    if (effect.kind === 'undecided') return 'held';
    if (effect.kind === 'refused') return undefined;
    if (difference.kind === 'variant') return isAffected ? 'relied-on' : undefined;
    if (!('only' in difference) || difference.only !== 'sender') return undefined;
    const isSent =
      'name' in difference
        ? hasProperty(value, difference.name)
        : difference.kind === 'values' && difference.values.map(valueKey).includes(valueKey(value));
    return isSent ? 'relied-on' : undefined;
  }

  private violates(pair: SchemaPair, { difference, effect }: SchemaFinding, value: Json): boolean {
    if (effect.kind === 'safe') return false;
    const { solver } = this.prover;
    // A scalar that the sender's schema refuses too was invalid before this change.
    if (typeOf(value) & SCALAR && solver.accepts(pair.sender, value) === false) return false;
    if (effect.kind !== 'undecided' && effect.violation) {
      return effect.violation.every((schema) => solver.accepts(schema, value) === true);
    }
    if (difference.kind === 'others') {
      return unlistedNames(pair, value).some((name) => {
        const member = (value as JsonObject)[name] as Json;
        const accepts = (schema: Schema) =>
          this.prover.accepts(
            { receiver: schemaForName(schema, name), encoding: pair.encoding },
            member,
          );
        return accepts(pair.sender) !== false && accepts(pair.receiver) === false;
      });
    }
    if (effect.kind === 'tolerated') return false;
    return (
      solver.accepts(pair.sender, value) === true && this.prover.accepts(pair, value) === false
    );
  }

  private isRefused(walk: MessageWalk): boolean {
    const [whole = null] = walk.values.get(walk.root) ?? [];
    walk.isRefused ??= this.prover.accepts(walk.root, whole) === false;
    return walk.isRefused;
  }

  private touchInResponse(
    pair: SchemaPair,
    { difference }: SchemaFinding,
    value: Json,
  ): Touch | undefined {
    if ('name' in difference) {
      return difference.only !== 'sender' && hasProperty(value, difference.name)
        ? 'relied-on'
        : undefined;
    }
    if (difference.kind === 'others') {
      if (difference.others.receiver !== 'map' || unlistedNames(pair, value).length === 0)
        return undefined;
      return difference.others.sender === 'map' ? 'held' : 'relied-on';
    }
    if (difference.kind !== 'type') return 'held';
    const { sender, receiver } = difference.types;
    return typeOf(value) & receiver & ~sender ? 'relied-on' : 'held';
  }

  private walkOf(message: number, given: MessageValue): MessageWalk | undefined {
    const root = this.roots.get(message);
    if (!root) return undefined;
    const known = this.walks.get(given) ?? new Map<SchemaPair, MessageWalk>();
    const walk = known.get(root) ?? this.walk(root, given);
    this.walks.set(given, known.set(root, walk));
    return walk;
  }

  private walk(root: SchemaPair, { value: whole, delimiter }: MessageValue): MessageWalk {
    const values = new Map<SchemaPair, Set<Json>>();
    const queue: [SchemaPair, Json][] = [[root, whole]];
    for (const [pair, written] of queue) {
      const value = isText(pair.encoding)
        ? parsed(written, this.oldSchemaOf(pair), delimiter)
        : written;
      const seen = values.get(pair) ?? new Set();
      if (seen.has(value)) continue;
      values.set(pair, seen.add(value));
      const edges = this.edges.get(pair);
      for (const name of edges && isObject(value) ? Object.keys(value) : []) {
        for (const { child } of edges?.get(name) ?? [])
          queue.push([child, (value as JsonObject)[name] as Json]);
      }
      for (const edge of edges?.get(undefined) ?? []) {
        for (const member of this.membersAlong(edge, value)) queue.push([edge.child, member]);
      }
    }
    return { root, values };
  }

  private membersAlong(edge: Edge, value: Json): Json[] {
    const { step } = edge;
    if (!step) return this.isOfBranch(edge, value) ? [value] : [];
    if (step.kind === 'item') {
      return Array.isArray(value)
        ? value.slice(step.index, step.isEach ? undefined : step.index + 1)
        : [];
    }
    if (step.kind !== 'key' || !isObject(value)) return [];
    const names = Object.keys(value).filter(
      (name) => this.prover.solver.accepts(step.name, name) === true,
    );
    return names.map((name) => value[name] as Json);
  }

  /** A value that no old branch accepts belongs to each one whose type and tags it has. */
  private isOfBranch({ parent, child }: Edge, value: Json): boolean {
    const branch = this.oldSchemaOf(child);
    const accepts = (receiver: Schema): boolean =>
      this.prover.accepts({ receiver, encoding: child.encoding }, value) === true;
    if (accepts(branch)) return true;
    if (accepts(this.oldSchemaOf(parent)) || !(approximate(branch).types & typeOf(value)))
      return false;
    return Object.entries(isObject(value) ? value : {}).every(([name, member]) => {
      const tag = tagValuesOf(branch, name);
      return tag?.size !== 1 || tag.has(valueKey(member));
    });
  }

  private oldSchemaOf(pair: SchemaPair): Schema {
    return this.prover.isSenderOld ? pair.sender : pair.receiver;
  }
}

/** Text as the value that the schema takes it for: `5` as a number, `a,b` as a list. */
function parsed(value: Json, schema: Schema, delimiter: string | undefined): Json {
  const { types } = approximate(schema);
  if (typeof value !== 'string' || types & STRING) return value;
  if (types & ARRAY) return delimiter === undefined ? [value] : value.split(delimiter);
  return coerce(value, types) ?? value;
}

function hasProperty(value: Json, name: string): boolean {
  return isObject(value) && Object.hasOwn(value, name);
}

/** The names in the value that neither schema lists. */
function unlistedNames({ sender, receiver }: SchemaPair, value: Json): string[] {
  if (!isObject(value)) return [];
  const listed = listedProperties([sender, receiver].flatMap((one) => conjunctionOf(one).facets));
  return Object.keys(value).filter((name) => !listed.has(name));
}

function schemaForName(schema: Schema, name: string): Schema {
  const applied = conjunctionOf(schema).facets.map(({ body }) =>
    schemasForKey(body, name, 'model'),
  );
  return allOf(applied.flatMap((one) => (typeof one === 'string' ? [] : one)));
}
