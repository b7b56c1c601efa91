/** Compares `properties` and `required` of two objects. */

import { isObject } from '../../../document/json/value.js';
import { approximate, requiredOf } from '../../formula/approximation.js';
import {
  conditionalFacets,
  conjunctionOf,
  isUnconstrained,
  keywordValues,
  listedProperties,
} from '../../formula/conjunction.js';
import { type DeclaredNames, declaredNames, describesName } from '../../formula/declared-names.js';
import { hasAllKeys } from '../../formula/facet-equality.js';
import {
  ANYTHING,
  type FacetSchema,
  facets,
  not,
  OBJECT,
  objectWith,
  objectWithout,
  type Schema,
} from '../../formula/schema.js';
import { isDangling } from '../../read/repairs.js';
import type { ByRole, Role } from '../../roles.js';
import { otherRole, ROLES } from '../../roles.js';
import { type Effect, type PropertyMove, SAFE, TOLERATED } from '../finding.js';
import { type Inspection, type KeywordLocation, keywordLocation } from '../inspection.js';
import { isFalse } from './contradiction.js';
import { compareFreeForm, hasBecomeKey } from './invited-names.js';
import { findPropertyMoves, findRenameCandidates, type Property, propertiesOf } from './renames.js';
import { compareExemptNames, effectOfUnevaluated, isLeftUnevaluated } from './unevaluated.js';

/** The number of required properties from which an object counts as wide. */
const WIDE_OBJECT = 200;

/** The properties that are listed only under a condition, or in a union that was left whole. */
function conditionalNames(rest: readonly Schema[]): Set<string> {
  return new Set(listedProperties(conditionalFacets(rest, false)).keys());
}

/** The required names, with those that searches may leave out. */
function writtenRequired(schema: Schema): ReadonlySet<string> {
  const excused = keywordValues(conjunctionOf(schema).facets, 'excused').flat();
  return excused.length > 0 ? new Set([...requiredOf(schema), ...excused]) : requiredOf(schema);
}

/** By name: the evident moves, and the possible renames that get only a hint. */
interface Renames {
  readonly moves: ReadonlyMap<string, PropertyMove>;
  readonly candidates: ReadonlyMap<string, string>;
}

const NO_RENAMES: Renames = { moves: new Map(), candidates: new Map() };

class PropertyComparison {
  private readonly listed: ByRole<Map<string, FacetSchema>>;
  private readonly required: ByRole<ReadonlySet<string>>;
  private readonly declared: DeclaredNames | undefined;
  private knownRenames: Renames | undefined = undefined;
  private lastRefusal: Extract<Effect, { kind: 'refused' }> | undefined;
  private conditional: ByRole<Set<string>> | undefined;

  constructor(private readonly inspection: Inspection) {
    const { sender, receiver } = inspection.conjunctions;
    this.listed = {
      sender: listedProperties(sender.facets),
      receiver: listedProperties(receiver.facets),
    };
    this.declared = inspection.prover.isPractical ? declaredNames(sender.facets) : undefined;
    this.required = {
      sender: writtenRequired(inspection.sender),
      receiver: writtenRequired(inspection.receiver),
    };
  }

  run(): void {
    const { listed, required } = this;
    const names = new Set([
      ...listed.sender.keys(),
      ...required.sender,
      ...listed.receiver.keys(),
      ...required.receiver,
    ]);
    for (const name of names) this.compare(name);
    for (const move of new Set(this.knownRenames?.moves.values())) this.compareRenamed(move);
    compareExemptNames(this.inspection, names);
    if (listed.sender.size === 0) compareFreeForm(this.inspection, [...listed.receiver.keys()]);
  }

  /** Whoever accepts a rename has not seen what else changed under the name. */
  private compareRenamed(move: PropertyMove): void {
    if (move.kind !== 'rename') return;
    this.inspection.descend({
      sender: this.listedAs('sender', move.names.sender),
      receiver: this.listedAs('receiver', move.names.receiver),
      step: { kind: 'property', name: move.names.sender },
      suppresses: ({ difference }) => difference.kind === 'annotation',
    });
  }

  private compare(name: string): void {
    const { inspection, listed, required } = this;
    const sent = inspection.propertySchema('sender', name);
    const accepted = inspection.propertySchema('receiver', name);
    if (typeof sent === 'string' || typeof accepted === 'string') {
      const reason = typeof sent === 'string' ? sent : (accepted as string);
      inspection.report({ kind: 'unexplained' }, { kind: 'undecided', reason }, {});
      return;
    }
    const isSent = listed.sender.has(name);
    const isAccepted = listed.receiver.has(name);
    const onlyReceiverRequires = required.receiver.has(name) && !required.sender.has(name);
    let isReported = false;
    if (onlyReceiverRequires) {
      const effect = this.findRefusalWithout(name);
      isReported = effect.kind !== 'safe' && !isSent;
      if (effect.kind !== 'safe') this.report('required', name, effect, 'receiver');
    } else if (isAccepted && required.sender.has(name) && !required.receiver.has(name)) {
      this.report('required', name, SAFE, 'sender');
    }
    if (isSent && isAccepted && inspection.prover.equivalence.isUnchanged(sent, accepted)) return;
    const isMentioned = isSent || required.sender.has(name) || !isUnconstrained(sent);
    const isDescribed = isMentioned && (!this.declared || describesName(this.declared, name));
    const isSame =
      isSent && isAccepted && inspection.prover.equivalence.areEquivalent(sent, accepted);

    if (!isSame && isSent && isAccepted && this.isForbiddenByMistake(name, sent)) {
      const step = { kind: 'property', name } as const;
      inspection.descend({
        sender: this.listedAs('sender', name),
        receiver: this.listedAs('receiver', name),
        step,
      });
    } else if (!isSame && (!isDescribed || approximate(sent).types === 0)) {
      if (isAccepted && !isSent && !isReported) this.compareReceiverOnly(name, accepted);
    } else if (!isSame && approximate(accepted).types === 0) {
      // Deleting a property whose schema dangles is a repair, unless it was required.
      const node = this.propertyLocation('sender', name)?.node;
      const isRepair = node && isDangling(node) && !isAccepted && !required.sender.has(name);
      const effect = isRepair ? SAFE : inspection.findRefusal(objectWith(name, ANYTHING));
      this.report('property', name, effect);
    } else if (isAccepted || !isUnconstrained(accepted)) {
      inspection.descend({ sender: sent, receiver: accepted, step: { kind: 'property', name } });
      // A renamed or moved property is reported even if `additionalProperties` still accepts it.
      const isMoved = isSent && !isAccepted && this.renames.moves.has(name);
      if (isMoved || (isAccepted && !isSent && !isReported && !isUnconstrained(sent))) {
        this.report('property', name, SAFE);
      }
    } else if (isSent && !this.isConditional('receiver', name)) {
      const literal = inspection.propertySchema('receiver', name, 'literal');
      const isClosed = typeof literal !== 'string' && approximate(literal).types === 0;
      this.report('property', name, isClosed ? TOLERATED : SAFE);
    } else if (isSent && isLeftUnevaluated(inspection, 'receiver', name)) {
      this.report('property', name, effectOfUnevaluated(inspection, name));
    }
  }

  /**
   * Searches are slow in an object with many required properties, so the last witness is reused if
   * it lacks this property too.
   */
  private findRefusalWithout(name: string): Effect {
    const known = this.lastRefusal;
    const violation = objectWithout(name);
    if (known && isObject(known.value) && !Object.hasOwn(known.value, name)) {
      const goal = [this.inspection.pair.sender, this.inspection.sender, violation];
      return { ...known, goal, violation: [violation] };
    }
    const effect = this.inspection.findRefusal(violation);
    if (effect.kind === 'refused' && this.required.sender.size > WIDE_OBJECT)
      this.lastRefusal = effect;
    return effect;
  }

  /**
   * Whether both roles list the property yet forbid it, as when another member of `allOf` has
   * `additionalProperties: false`, or the sender's schema for it contradicts itself.
   */
  private isForbiddenByMistake(name: string, sent: Schema): boolean {
    if (!this.inspection.prover.isPractical || approximate(sent).types !== 0) return false;
    const listed = this.listedAs('sender', name);
    if (this.inspection.readsIdioms && approximate(listed).types === 0 && !isFalse(listed))
      return true;
    const accepted = this.inspection.propertySchema('receiver', name, 'literal');
    return typeof accepted !== 'string' && approximate(accepted).types === 0;
  }

  private listedAs(role: Role, name: string): Schema {
    const { conjunctions, formulas } = this.inspection;
    return formulas.all(
      conjunctions[role].facets.flatMap(({ body }) => body.properties?.get(name) ?? []),
    );
  }

  /** The receiver lists a name that the sender does not. */
  private compareReceiverOnly(name: string, accepted: Schema): void {
    const { inspection } = this;
    const properties = new Map([[name, not(accepted)]]);
    const violation = facets({
      types: OBJECT,
      required: [name],
      properties,
      isPropertyViolation: true,
    });
    const effect =
      inspection.prover.isPractical && !inspection.senderHasExtraConstraints
        ? SAFE
        : inspection.findRefusal(violation);
    const isNewlyAllowed =
      approximate(accepted).types !== 0 &&
      (!this.isConditional('sender', name) || isLeftUnevaluated(inspection, 'sender', name));
    if (effect.kind !== 'safe' || isNewlyAllowed) this.report('property', name, effect);
  }

  private isConditional(role: Role, name: string): boolean {
    const { sender, receiver } = this.inspection.conjunctions;
    this.conditional ??= {
      sender: conditionalNames(sender.rest),
      receiver: conditionalNames(receiver.rest),
    };
    return this.conditional[role].has(name);
  }

  private propertyLocation(role: Role, name: string): KeywordLocation | undefined {
    const conjunct = this.listed[role].get(name);
    return (
      conjunct && { owner: conjunct.origin, node: conjunct.body.properties?.get(name)?.origin }
    );
  }

  private hiddenLocation(role: Role, name: string): KeywordLocation | undefined {
    const conjunct = this.inspection.conjunctions[role].facets.find(({ body }) =>
      body.hidden?.has(name),
    );
    return conjunct && { owner: conjunct.origin, node: conjunct.body.hidden?.get(name) };
  }

  private requiredLocation(role: Role, name: string): KeywordLocation | undefined {
    const conjunct = this.inspection.conjunctions[role].facets.find(
      ({ body }) => body.required?.includes(name) || body.excused?.includes(name),
    );
    const location = keywordLocation(conjunct, 'required');
    const list = location?.node;
    const item = Array.isArray(list?.value) ? list.get(list.value.indexOf(name)) : undefined;
    return item
      ? { owner: location?.owner, node: item }
      : (this.propertyLocation(role, name) ?? location);
  }

  /** Whether only a discriminator requires the name. */
  private isTag(role: Role, name: string): boolean {
    return this.inspection.conjunctions[role].facets
      .filter(({ body }) => body.required?.includes(name))
      .every(({ origin }) => origin?.get('discriminator') && !origin.get('required'));
  }

  private report(kind: 'property', name: string, effect: Effect): void;
  private report(kind: 'required', name: string, effect: Effect, by: Role): void;
  private report(
    kind: 'property' | 'required',
    name: string,
    effect: Effect,
    by: Role = 'sender',
  ): void {
    const roles = ROLES.filter((role) => this.listed[role].has(name));
    const only = roles.length === 1 ? roles[0] : undefined;
    const hidden = only && this.hiddenLocation(otherRole(only), name);
    const location = (role: Role): KeywordLocation | undefined => {
      if (kind === 'required' && role === by && only !== by)
        return this.requiredLocation(role, name);
      const property = this.propertyLocation(role, name) ?? hidden;
      // If both roles list the property, the edit was to `required`, so point there if it exists.
      const list = kind === 'required' && !only ? property?.owner?.get('required') : undefined;
      return list ? { owner: property?.owner, node: list } : property;
    };
    const named = {
      name,
      only,
      isHidden: hidden !== undefined,
      isKey: only !== undefined && hasBecomeKey(this.inspection, name, only),
      isTag: kind === 'required' && this.isTag(by, name),
      renameCandidate: only && this.renames.candidates.get(name),
      move: only && this.renames.moves.get(name),
    };
    this.inspection.report(
      kind === 'required' ? { kind, by, ...named } : { kind, ...named },
      effect,
      {
        sender: location('sender'),
        receiver: location('receiver'),
      },
    );
  }

  private findRenames(): Renames {
    const { sender, receiver } = this.listed;
    if (hasAllKeys(sender, receiver) || hasAllKeys(receiver, sender)) return NO_RENAMES;
    const all = {
      sender: propertiesOf(this.listed.sender),
      receiver: propertiesOf(this.listed.receiver),
    };
    const keep = (test: (name: string, other: Role) => boolean): ByRole<Property[]> => ({
      sender: all.sender.filter(({ name }) => test(name, 'receiver')),
      receiver: all.receiver.filter(({ name }) => test(name, 'sender')),
    });
    // A name that the other role hides, or lists under a condition, is still there.
    const unmatched = keep(
      (name, other) =>
        !this.listed[other].has(name) &&
        !this.hiddenLocation(other, name) &&
        !this.isConditional(other, name),
    );
    const isOneSided = unmatched.sender.length === 0 || unmatched.receiver.length === 0;
    const moves = isOneSided ? new Map<string, PropertyMove>() : findPropertyMoves(all, unmatched);
    const unlisted = keep((name, other) => !this.listed[other].has(name));
    const { equivalence } = this.inspection.prover;
    return { moves, candidates: findRenameCandidates(unlisted, equivalence) };
  }

  private get renames(): Renames {
    this.knownRenames ??= this.findRenames();
    return this.knownRenames;
  }
}

export function compareProperties(inspection: Inspection): void {
  new PropertyComparison(inspection).run();
}
