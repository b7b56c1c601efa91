/**
 * Reads the in-place applicators of one schema object: `$ref`, `allOf`, `oneOf`, `if` and so on.
 */

import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import {
  ANYTHING,
  allOf,
  type FormulaBody,
  facets,
  NOTHING,
  OBJECT,
  type Provenance,
  Schema,
} from '../formula/schema.js';
import type { SchemaContext } from '../input.js';
import type { VariantReader } from './discriminator/inheritance.js';
import { type Tagging, taggingOf } from './discriminator/tagging.js';
import type { UnionOption } from './discriminator/union-variants.js';
import { dynamicTargets } from './dynamic-reference.js';
import { isToleratedClosure } from './facets.js';
import { membersUnder } from './in-place.js';
import { isDangling } from './repairs.js';
import { unevaluatedBody } from './unevaluated.js';

/**
 * How a subschema is applied: `reference` by `$ref`; `conjunct` by `allOf`, `then`, `else` or
 * `dependentSchemas`; `option` by `anyOf` or `oneOf`; `test` by `not` or `if`.
 */
export type MemberRelation = 'reference' | 'conjunct' | 'option' | 'test';

export interface MemberReader {
  /** `overruled` has the owners of the discriminators that must not apply inside the member. */
  at(node: Node, relation: MemberRelation, overruled?: readonly Json[]): Schema;
  readonly isSettled: (owner: Json) => boolean;
  /** The enclosing schemas that extend the current one, as `Cat` does `Pet` by `allOf`. */
  extenders(): Node[];
  /** A reader of the new spec with the same view, for what replaced a dangling reference. */
  readerFor(context: SchemaContext): VariantReader;
}

export class ApplicatorReader {
  constructor(
    private readonly node: Node,
    private readonly reader: VariantReader,
    private readonly members: MemberReader,
  ) {}

  /** `own` is the object's facets, if it has any. */
  read(keywords: readonly string[], own: readonly Schema[]): Schema[] {
    let adjacent = own.slice();
    for (const keyword of keywords) adjacent = adjacent.concat(this.readKeyword(keyword, own));
    let all = adjacent;
    for (const keyword of keywords) all = all.concat(this.unevaluated(keyword, adjacent));
    return all;
  }

  private provenance(keyword: string): Provenance {
    return { origin: this.node, keyword, declaresNames: this.reader.view.declaresNames };
  }

  private formula(keyword: string, body: FormulaBody): Schema[] {
    return [new Schema(body, this.provenance(keyword))];
  }

  private readKeyword(keyword: string, own: readonly Schema[]): Schema[] {
    const { node, members } = this;
    const child = node.get(keyword) as Node;
    switch (keyword) {
      case '$ref': {
        const reference = String(child.value);
        const target = node.resolve(reference);
        return target ? [members.at(target, 'reference')] : this.dangling(reference);
      }
      case '$dynamicRef':
      case '$recursiveRef':
        return this.dynamicReference(keyword, child);
      case 'allOf':
        return membersUnder(node, keyword).map((member) => members.at(member, 'conjunct'));
      case 'anyOf':
      case 'oneOf':
        return Array.isArray(child.follow()?.value) ? this.union(keyword, own) : [];
      case 'not':
        return this.formula(keyword, { kind: 'not', member: members.at(child, 'test') });
      case 'if': {
        const [then, otherwise] = ['then', 'else'].map((key) => {
          const branch = node.get(key);
          return branch ? members.at(branch, 'conjunct') : ANYTHING;
        }) as [Schema, Schema];
        return this.formula(keyword, {
          kind: 'if',
          test: members.at(child, 'test'),
          then,
          otherwise,
        });
      }
      case 'dependencies':
      case 'dependentRequired':
      case 'dependentSchemas':
        return child.entries().flatMap(([name, dependent]) => this.dependency(name, dependent));
      default:
        return [];
    }
  }

  private dangling(reference: string): Schema[] {
    const { node, reader, members } = this;
    const { repairs } = reader.view;
    const repair = repairs?.of(node);
    // Without its test, there is no saying where `then` applied.
    if (!repairs || !repair || (repair === 'deleted' && node.key === 'if'))
      return this.formula('$ref', { kind: 'dangling', reference });
    if (repair !== 'deleted') return [members.readerFor(repairs.newContext).schemaAt(repair)];
    return node.key === 'not' && node.parent?.key !== 'properties' ? [NOTHING] : [];
  }

  /**
   * What the new spec has in place of an option whose `$ref` dangles: empty if it was deleted.
   * Undefined if the option does not dangle, or no repair was found.
   */
  private repairedOption(option: Node): Schema[] | undefined {
    const { repairs } = this.reader.view;
    const repair = isDangling(option) ? repairs?.of(option) : undefined;
    if (!repairs || !repair) return undefined;
    if (repair === 'deleted') return [];
    const reader = this.members.readerFor(repairs.newContext);
    const union = repair.parent?.parent;
    const discriminator = union && reader.inheritance.discriminatorOf(union);
    const keyword = repair.parent?.key === 'anyOf' ? 'anyOf' : 'oneOf';
    const variant =
      discriminator &&
      reader.inheritance.optionsOf(union, keyword).all[Number(repair.key)]?.variant;
    const tagging =
      variant &&
      taggingOf(discriminator, variant, reader, { isBase: false, isSettled: () => false });
    const schema = reader.schemaAt(repair);
    return [tagging ? allOf([schema, tagging.tag], { origin: repair }) : schema];
  }

  private dynamicReference(keyword: string, reference: Node): Schema[] {
    const targets = dynamicTargets(reference, this.reader.context.document.root);
    const [only] = targets;
    if (only && targets.length === 1) return [this.reader.schemaAt(only)];
    return this.formula(keyword, {
      kind: 'opaque',
      key: `${keyword} ${reference.value}`,
      reason: `${keyword} ${only ? 'depends on the path that leads to it' : 'leads nowhere'}`,
      members: targets.map((target) => this.reader.schemaAt(target)),
    });
  }

  private union(keyword: 'anyOf' | 'oneOf', own: readonly Schema[]): Schema[] {
    const { node, reader, members } = this;
    const { isSettled } = members;
    const discriminator = isSettled(node.value)
      ? undefined
      : reader.inheritance.discriminatorOf(node);
    const options = reader.inheritance.optionsOf(node, keyword);
    const isObject = own.some(({ body }) => body.kind === 'facets' && body.types === OBJECT);
    const taggingAt = ({ variant }: UnionOption): Tagging | undefined =>
      discriminator &&
      variant &&
      taggingOf(discriminator, variant, reader, { isBase: false, isSettled, isObject });
    // A variant that extends its own union by `allOf` selects itself, not the other options.
    const [chosen] = members
      .extenders()
      .flatMap((schema) => options.for(schema) ?? [])
      .sort((a, b) => Number(a.option.key) - Number(b.option.key));
    if (chosen) return [taggingAt(chosen)?.tag ?? ANYTHING];
    const variants = options.all.flatMap((listed) => {
      const { option } = listed;
      const repaired = this.repairedOption(option);
      if (repaired) return repaired;
      const tagging = taggingAt(listed);
      const variant = members.at(option, 'option', tagging?.overruled);
      return tagging ? allOf([variant, tagging.tag], { origin: option }) : variant;
    });
    const overlap = keyword === 'oneOf' ? reader.view.overlap : undefined;
    return this.formula(keyword, { kind: 'any', members: variants, overlap });
  }

  private dependency(name: string, dependent: Node): Schema[] {
    const provenance = { origin: this.node, declaresNames: this.reader.view.declaresNames };
    const test = facets({ types: OBJECT, required: [name] }, provenance);
    const condition = (keyword: string, then: Schema): Schema[] =>
      this.formula(keyword, { kind: 'if', test, then, otherwise: ANYTHING });
    if (!Array.isArray(dependent.value)) {
      return condition('dependentSchemas', this.members.at(dependent, 'conjunct'));
    }
    return dependent.value.flatMap((other) =>
      condition('dependentRequired', facets({ required: [String(other)] }, provenance)),
    );
  }

  private unevaluated(keyword: string, adjacent: readonly Schema[]): Schema[] {
    if (keyword !== 'unevaluatedProperties' && keyword !== 'unevaluatedItems') return [];
    const { reader } = this;
    const child = this.node.get(keyword) as Node;
    const provenance = this.provenance(keyword);
    const read = (): FormulaBody =>
      unevaluatedBody({
        keyword,
        rest: reader.schemaAt(child),
        adjacent,
        containsEvaluates: reader.rules.containsEvaluates,
        isTolerant: isToleratedClosure(child.value, reader.view),
        provenance,
      });
    return [new Schema(read, provenance)];
  }
}
