/**
 * Finds the smallest object that satisfies a conjunction of facets.
 *
 * A *slot* is a property to be chosen: a goal for its name and a goal for its value. Names that no
 * conjunct mentions are grouped into *regions* (regions.ts).
 *
 * 1. Make a slot for each required name.
 * 2. Satisfy each `someProperty`, by trying it on every unused name, region and existing slot.
 * 3. Add slots up to `minProperties`, and pick distinct names for those in regions.
 */

import { type Json, type JsonObject, setMember } from '../../document/json/value.js';
import {
  countRange,
  inMentionedOrder,
  keywordValues,
  mentionedNames,
  requiredNames,
} from '../formula/conjunction.js';
import { type DeclaredNames, declaredNames, describesName } from '../formula/declared-names.js';
import { conjunctsAbout } from '../formula/name-index.js';
import { oversized } from '../formula/oversized.js';
import { type FacetSchema, oneValue, type Schema } from '../formula/schema.js';
import { schemasForKey } from '../formula/validate.js';
import { firstFound, found, NONE, type SearchResult, unknown } from '../search-result.js';
import { assignDistinctValues, distinctValues } from './distinct-values.js';
import { findSeries } from './many-values.js';
import { Regions, type SomeProperty } from './regions.js';
import type { Search } from './search.js';

/** A larger object is described, not built. */
const MAX_PROPERTIES = 100_000;
/** Up to this many names of a region are listed, to prove that too few exist. */
const FEW_NAMES = 300;
/** With more required names, building and checking the object is most of a search. */
const MANY_REQUIRED = 200;
/** About what that costs for each name, and for each member of an `allOf`. */
const SLOT_STEPS = 100;
const CONJUNCT_STEPS = 300;

interface Slot {
  /** Absent in a region. */
  readonly name?: string;
  readonly nameGoal: readonly Schema[];
  readonly valueGoal: readonly Schema[];
  result?: SearchResult;
}

class ObjectSearch {
  private readonly nameRules: Schema[];
  private readonly min: number;
  private readonly max: number;
  private mentioned: Set<string> | undefined = undefined;
  private regions: Regions | undefined = undefined;
  private undecided = NONE;

  constructor(
    private readonly conjuncts: readonly FacetSchema[],
    private readonly declared: DeclaredNames | undefined,
    private readonly search: Search,
  ) {
    this.nameRules = keywordValues(conjuncts, 'propertyNames');
    ({ min: this.min, max: this.max } = countRange(conjuncts, 'Properties'));
  }

  private get listed(): Set<string> {
    if (!this.mentioned) {
      this.mentioned = mentionedNames(this.conjuncts);
      this.search.budget.spend(this.mentioned.size >> 2);
    }
    return this.mentioned;
  }

  run(): SearchResult {
    const required = requiredNames(this.conjuncts);
    this.search.budget.spend(required.size >> 2);
    if (this.min > this.max || required.size > this.max) return NONE;
    const isWide = required.size > MANY_REQUIRED;
    const cost = required.size * SLOT_STEPS + this.conjuncts.length * CONJUNCT_STEPS;
    const slots: Slot[] = [];
    // Last first: violations are added last, and are the likeliest to be unsatisfiable.
    for (const name of [...required].reverse()) {
      // Paid only now, since a search that fails at its first names costs little.
      if (slots.length === MANY_REQUIRED && !this.search.budget.total.affords(cost))
        return unknown('the comparison ran past its limit of steps');
      const slot = this.slotFor(name, isWide ? conjunctsAbout(this.conjuncts, name) : undefined);
      if (!slot || this.solveSlot(slot).kind === 'none') return slot ? NONE : this.undecided;
      slots.push(slot);
    }
    const outcome = this.satisfySomeProperty(keywordValues(this.conjuncts, 'someProperty'), slots);
    return outcome.kind === 'none' ? this.undecided : outcome;
  }

  /** Applies the practical model's limit on names. See formula/declared-names.ts. */
  private maySend(name: string): boolean {
    const { declared } = this;
    if (!declared || describesName(declared, name)) return true;
    const isPropertyViolation = this.conjuncts.some(
      ({ body }) => body.isPropertyViolation && body.required?.includes(name),
    );
    return declared.others === 'free-form' && !isPropertyViolation;
  }

  private slotFor(name: string, conjuncts = this.conjuncts): Slot | undefined {
    if (!this.maySend(name)) return undefined;
    this.search.budget.total.spend(conjuncts.length >> 2);
    let valueGoal: readonly Schema[] | undefined;
    for (const { body } of conjuncts) {
      const schemas = schemasForKey(body, name, this.search.strictness);
      if (typeof schemas === 'string') {
        this.undecided = unknown(schemas);
        return undefined;
      }
      if (schemas.length > 0) valueGoal = valueGoal?.concat(schemas) ?? schemas;
    }
    return { name, nameGoal: this.nameRules, valueGoal: valueGoal ?? [], result: undefined };
  }

  /** A value for the slot; `none` if either its name or its value is unsatisfiable. */
  private solveSlot(slot: Slot): SearchResult {
    slot.result ??= this.valueFor(slot);
    return slot.result;
  }

  private valueFor({ name, nameGoal, valueGoal }: Slot): SearchResult {
    if (name !== undefined && nameGoal.length === 0) return this.search.solve(valueGoal);
    const key = this.search.solve(name === undefined ? nameGoal : [...nameGoal, oneValue(name)]);
    if (key.kind === 'none') return NONE;
    const value = this.search.solve(valueGoal);
    return key.kind === 'unknown' && value.kind !== 'none' ? key : value;
  }

  private regionSlots(wanted?: SomeProperty): Iterable<Slot> {
    this.regions ??= new Regions(this.conjuncts, this.listed, this.declared, this.search);
    return this.regions.each(wanted);
  }

  private *unusedSlots(slots: readonly Slot[], wanted?: SomeProperty): Generator<Slot> {
    const used = new Set(slots.map(({ name }) => name));
    for (const name of this.listed) {
      const slot = used.has(name) ? undefined : this.slotFor(name);
      if (slot) yield slot;
    }
    yield* this.regionSlots(wanted);
  }

  private *candidatesFor(wanted: SomeProperty, slots: readonly Slot[]): Generator<Slot> {
    if (slots.length < this.max) yield* this.unusedSlots(slots, wanted);
    yield* slots;
  }

  private satisfySomeProperty(
    [someProperty, ...later]: readonly SomeProperty[],
    slots: readonly Slot[],
  ): SearchResult {
    if (!someProperty) return this.fillToMinimum(slots);
    return firstFound(this.candidatesFor(someProperty, slots), (candidate) => {
      const slot = {
        name: candidate.name,
        nameGoal: [...candidate.nameGoal, someProperty.name],
        valueGoal: [...candidate.valueGoal, someProperty.value],
      };
      if (this.solveSlot(slot).kind === 'none') return NONE;
      return this.satisfySomeProperty(later, [
        ...slots.filter((other) => other !== candidate),
        slot,
      ]);
    });
  }

  private fillToMinimum(needed: readonly Slot[]): SearchResult {
    const slots = [...needed];
    if (this.min > MAX_PROPERTIES) return this.tooLargeToBuild(needed);
    for (const slot of slots.length < this.min ? this.unusedSlots(needed) : []) {
      const missing = this.min - slots.length;
      if (missing <= 0) break;
      const outcome = this.solveSlot(slot);
      if (outcome.kind === 'unknown') this.undecided = outcome;
      if (outcome.kind !== 'found') continue;
      const room = slot.name === undefined ? this.namesLeftIn(slot, needed, missing) : 1;
      for (let n = 0; n < room; n++) slots.push(slot);
    }
    return slots.length < this.min ? NONE : this.assemble(slots);
  }

  /** The needed properties, followed by others from a region that has enough names. */
  private tooLargeToBuild(needed: readonly Slot[]): SearchResult {
    const { conjuncts, search, min: size } = this;
    const regions = [...this.regionSlots()].filter(
      (region) => this.solveSlot(region).kind !== 'none',
    );
    for (const region of regions) {
      const names = findSeries(region.nameGoal, size, search)?.body;
      const first = names && this.assemble([...needed, region]);
      if (names?.kind !== 'facets' || !names.pattern || first?.kind !== 'found') continue;
      const sample = first.value as JsonObject;
      const satisfies = new Set(conjuncts.map(({ body }) => body));
      return found(
        oversized({ type: 'object', size, sample, namePattern: names.pattern, satisfies }),
      );
    }
    const isSmall = ({ nameGoal }: Slot): boolean => {
      const { values, end } = distinctValues(nameGoal, FEW_NAMES, search);
      return values.length < FEW_NAMES && end.kind === 'none';
    };
    const hasTooFew =
      this.listed.size + regions.length * FEW_NAMES < size && regions.every(isSmall);
    return hasTooFew ? NONE : unknown(`an example would need ${size} properties`);
  }

  /** How many more names a region has, up to `wanted`. */
  private namesLeftIn(region: Slot, slots: readonly Slot[], wanted: number): number {
    const taken = slots.filter(
      ({ name, nameGoal }) =>
        name === undefined && region.nameGoal.every((rule, index) => nameGoal[index] === rule),
    ).length;
    const { values, end } = distinctValues(region.nameGoal, taken + wanted, this.search);
    if (end.kind === 'unknown') this.undecided = end;
    return values.length - taken;
  }

  private assemble(slots: readonly Slot[]): SearchResult {
    const unnamed = slots.filter(({ name }) => name === undefined);
    const names = assignDistinctValues(
      unnamed.map(({ nameGoal }) => nameGoal),
      this.search,
    );
    if (names.kind !== 'found') return names;
    const otherNames = [...(names.value as string[])];
    const members = new Map<string, Json>();
    for (const slot of slots) {
      const outcome = this.solveSlot(slot);
      if (outcome.kind !== 'found') return outcome;
      members.set(slot.name ?? (otherNames.shift() as string), outcome.value);
    }
    const object: JsonObject = {};
    const add = (name: string): void => {
      const member = members.get(name);
      if (member !== undefined) setMember(object, name, member);
    };
    inMentionedOrder(this.conjuncts, members).forEach(add);
    (names.value as string[]).forEach(add);
    return found(object);
  }
}

export function findObject(
  conjuncts: readonly FacetSchema[],
  declaredOnly: boolean,
  search: Search,
): SearchResult {
  return new ObjectSearch(
    conjuncts,
    declaredOnly ? declaredNames(conjuncts) : undefined,
    search,
  ).run();
}
