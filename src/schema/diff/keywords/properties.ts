/** The named properties of two objects. */

import { approximate, requiredOf } from '../../formula/approximation.js';
import { conditionalFacets, isUnconstrained, listedProperties } from '../../formula/conjunction.js';
import { type DeclaredNames, declaredNames, describes } from '../../formula/declared-names.js';
import {
  ANYTHING,
  type FacetSchema,
  facets,
  having,
  lacking,
  not,
  OBJECT,
  type Schema,
} from '../../formula/schema.js';
import type { ByRole, Role } from '../../roles.js';
import { otherRole } from '../../roles.js';
import { type Effect, FORGIVEN, SAFE } from '../finding.js';
import { type Inspection, type KeywordLocation, keywordLocation } from '../inspection.js';
import { effectOfUnevaluated, explainExemptNames, isLeftUnevaluated } from './unevaluated.js';

const SIDES: readonly Role[] = ['sender', 'receiver'];

/** The properties that are listed only under a condition, or in a union that was left whole. */
function conditionalNames(rest: readonly Schema[]): Set<string> {
  return new Set(listedProperties(conditionalFacets(rest, false)).keys());
}

class PropertyComparison {
  private readonly listed: ByRole<Map<string, FacetSchema>>;
  private readonly required: ByRole<ReadonlySet<string>>;
  private readonly declared: DeclaredNames | undefined;
  private twins: Map<string, string> | undefined = undefined;
  private conditional: ByRole<Set<string>> | undefined;

  constructor(private readonly at: Inspection) {
    const { sender, receiver } = at.parts;
    this.listed = {
      sender: listedProperties(sender.facets),
      receiver: listedProperties(receiver.facets),
    };
    this.declared = at.prover.isPractical ? declaredNames(sender.facets) : undefined;
    this.required = { sender: requiredOf(at.sender), receiver: requiredOf(at.receiver) };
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
    explainExemptNames(this.at, names);
  }

  private compare(name: string): void {
    const { at, listed, required } = this;
    const sent = at.valuesOf('sender', name);
    const accepted = at.valuesOf('receiver', name);
    if (typeof sent === 'string' || typeof accepted === 'string') {
      const reason = typeof sent === 'string' ? sent : (accepted as string);
      at.report({ kind: 'unexplained' }, { kind: 'undecided', reason }, {});
      return;
    }
    const isSent = listed.sender.has(name);
    const isAccepted = listed.receiver.has(name);
    const isDemanded = required.receiver.has(name) && !required.sender.has(name);
    let isTold = false;
    if (isDemanded) {
      const effect = at.refusal(lacking(name));
      isTold = effect.kind !== 'safe' && !isSent;
      if (effect.kind !== 'safe') this.report('required', name, effect, 'receiver');
    } else if (isAccepted && required.sender.has(name) && !required.receiver.has(name)) {
      this.report('required', name, SAFE, 'sender');
    }
    if (isSent && isAccepted && at.prover.equivalence.isUnchanged(sent, accepted)) return;
    const isMentioned = isSent || required.sender.has(name) || !isUnconstrained(sent);
    const isDescribed = isMentioned && (!this.declared || describes(this.declared, name));
    const isSame = isSent && isAccepted && at.prover.equivalence.areEquivalent(sent, accepted);

    if (!isSame && isSent && isAccepted && this.isShutOut(name, sent)) {
      const step = { kind: 'property', name } as const;
      at.descend({
        sender: this.listedAs('sender', name),
        receiver: this.listedAs('receiver', name),
        step,
      });
    } else if (!isSame && (!isDescribed || approximate(sent).types === 0)) {
      if (isAccepted && !isSent && !isTold) this.explainUnsent(name, accepted);
    } else if (!isSame && approximate(accepted).types === 0) {
      this.report('property', name, at.refusal(having(name, ANYTHING)));
    } else if (isAccepted || !isUnconstrained(accepted)) {
      at.descend({ sender: sent, receiver: accepted, step: { kind: 'property', name } });
      if (isAccepted && !isSent && !isTold && !isUnconstrained(sent)) {
        this.report('property', name, SAFE);
      }
    } else if (isSent && !this.isConditional('receiver', name)) {
      const literal = at.valuesOf('receiver', name, 'literal');
      const isClosed = typeof literal !== 'string' && approximate(literal).types === 0;
      this.report('property', name, isClosed ? FORGIVEN : SAFE);
    } else if (isSent && isLeftUnevaluated(at, 'receiver', name)) {
      this.report('property', name, effectOfUnevaluated(at, name));
    }
  }

  /** Both sides list the property and rule it out, as a closed member of `allOf` does to the others'. */
  private isShutOut(name: string, sent: Schema): boolean {
    if (!this.at.prover.isPractical || approximate(sent).types !== 0) return false;
    const accepted = this.at.valuesOf('receiver', name, 'literal');
    return typeof accepted !== 'string' && approximate(accepted).types === 0;
  }

  private listedAs(role: Role, name: string): Schema {
    const { parts, formulas } = this.at;
    return formulas.all(parts[role].facets.flatMap(({ body }) => body.properties?.get(name) ?? []));
  }

  /** The receiver lists a name that the sender does not. */
  private explainUnsent(name: string, accepted: Schema): void {
    const { at } = this;
    const properties = new Map([[name, not(accepted)]]);
    const clash = facets({ types: OBJECT, required: [name], properties, isClash: true });
    const effect = at.prover.isPractical && !at.isSenderIntricate ? SAFE : at.refusal(clash);
    const isNews =
      approximate(accepted).types !== 0 &&
      (!this.isConditional('sender', name) || isLeftUnevaluated(at, 'sender', name));
    if (effect.kind !== 'safe' || isNews) this.report('property', name, effect);
  }

  private isConditional(role: Role, name: string): boolean {
    const { sender, receiver } = this.at.parts;
    this.conditional ??= {
      sender: conditionalNames(sender.rest),
      receiver: conditionalNames(receiver.rest),
    };
    return this.conditional[role].has(name);
  }

  private propertySpot(role: Role, name: string): KeywordLocation | undefined {
    const part = this.listed[role].get(name);
    return part && { owner: part.origin, node: part.body.properties?.get(name)?.origin };
  }

  private hiddenSpot(role: Role, name: string): KeywordLocation | undefined {
    const part = this.at.parts[role].facets.find(({ body }) => body.hidden?.has(name));
    return part && { owner: part.origin, node: part.body.hidden?.get(name) };
  }

  private requiredSpot(role: Role, name: string): KeywordLocation | undefined {
    const part = this.at.parts[role].facets.find(({ body }) => body.required?.includes(name));
    const spot = keywordLocation(part, 'required');
    const list = spot?.node;
    const item = Array.isArray(list?.value) ? list.get(list.value.indexOf(name)) : undefined;
    return item ? { owner: spot?.owner, node: item } : (this.propertySpot(role, name) ?? spot);
  }

  private report(kind: 'property', name: string, effect: Effect): void;
  private report(kind: 'required', name: string, effect: Effect, by: Role): void;
  private report(
    kind: 'property' | 'required',
    name: string,
    effect: Effect,
    by: Role = 'sender',
  ): void {
    const sides = SIDES.filter((role) => this.listed[role].has(name));
    const only = sides.length === 1 ? sides[0] : undefined;
    const hidden = only && this.hiddenSpot(otherRole(only), name);
    const spot = (role: Role): KeywordLocation | undefined => {
      if (kind === 'required' && role === by && only !== by) return this.requiredSpot(role, name);
      const property = this.propertySpot(role, name) ?? hidden;
      // A property that stays was edited in its object's `required`, where there is one.
      const list = kind === 'required' && !only ? property?.owner?.get('required') : undefined;
      return list ? { owner: property?.owner, node: list } : property;
    };
    const named = { name, only, isHidden: hidden !== undefined, twin: only && this.twinOf(name) };
    this.at.report(kind === 'required' ? { kind, by, ...named } : { kind, ...named }, effect, {
      sender: spot('sender'),
      receiver: spot('receiver'),
    });
  }

  private twinOf(name: string): string | undefined {
    this.twins ??= this.findTwins();
    return this.twins.get(name);
  }

  private listedOnlyBy(role: Role): { name: string; schema: Schema }[] {
    const others = this.listed[otherRole(role)];
    const own: { name: string; schema: Schema }[] = [];
    this.listed[role].forEach(({ body }, name) => {
      if (!others.has(name)) own.push({ name, schema: body.properties?.get(name) as Schema });
    });
    return own;
  }

  /** A property on each side alone, with one shape that no third property has. */
  private findTwins(): Map<string, string> {
    const gone = this.listedOnlyBy('sender');
    const come = this.listedOnlyBy('receiver');
    const twins = new Map<string, string>();
    if (gone.length * come.length > 400) return twins;
    const { equivalence } = this.at.prover;
    for (const a of gone) {
      const [b, ...others] = come.filter(({ schema }) =>
        equivalence.areEquivalent(a.schema, schema),
      );
      const rivals = gone.filter(({ schema }) => b && equivalence.areEquivalent(schema, b.schema));
      if (b && others.length === 0 && rivals.length === 1)
        twins.set(a.name, b.name).set(b.name, a.name);
    }
    return twins;
  }
}

export function explainProperties(at: Inspection): void {
  new PropertyComparison(at).run();
}
