/**
 * Reads schemas of any dialect into formulas, lazily and normally once for each schema object.
 *
 * A member of `allOf` or of a union is read again, in a scope (scope.ts), only where the enclosing
 * schemas change its meaning:
 * - they mark one of its properties `readOnly` or `writeOnly`;
 * - a discriminator has already selected the variant;
 * - it refers back to them with no property or item in between. The cycle is cut where it closes:
 *   the inner A is `true` in `A: {allOf: [A, B]}`, and `false` in `A: {anyOf: [A, B]}`.
 */

import { code } from '../../base/text.js';
import { canonical } from '../../document/json/equality.js';
import { literal } from '../../document/json/stringify.js';
import { isObject, type JsonObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { ENUM_NAME_KEYWORDS } from '../formula/annotations.js';
import { NO_SCHEMAS } from '../formula/conjunction.js';
import { allowsAnyString, numberFormat, stringFormat } from '../formula/formats.js';
import {
  ANYTHING,
  allOf,
  EVERY_TYPE,
  type Facets,
  type FormulaBody,
  facets,
  NOTHING,
  NULL,
  OBJECT,
  type Provenance,
  Schema,
  STRING,
} from '../formula/schema.js';
import type { SchemaContext, SchemaInput } from '../input.js';
import { ApplicatorReader, type MemberReader, type MemberRelation } from './applicators.js';
import type { View } from './context.js';
import {
  APPLICATORS,
  DIALECTS,
  type DialectRules,
  FACET_KEYWORDS,
  SILENT_KEYWORDS,
} from './dialects.js';
import { type Family, Inheritance, type VariantReader } from './discriminator/inheritance.js';
import { noteNaming, taggingOf } from './discriminator/tagging.js';
import { isOpenEnum, readFacets, typesNamed } from './facets.js';
import { dependsOnNeighbours, without } from './idioms/keywords.js';
import { asMeant } from './idioms/table.js';
import { InPlace, mergeHidden } from './in-place.js';
import { type Ancestor, cycleTo, extendersOf, type Scope, SettledDiscriminators } from './scope.js';

/** Only a dense web of cycles needs this many reads in a scope. */
const MAX_SCOPED_READS = 200_000;

/** The annotations of a Swagger 2.0 parameter that belong to its schema, not to the parameter. */
const INLINE_ANNOTATIONS = new Set([
  'default',
  'enum',
  'x-extensible-enum',
  'x-ms-enum',
  ...ENUM_NAME_KEYWORDS,
]);

// Each direction has its own reader. They share this.
const hierarchies = new WeakMap<SchemaContext, Inheritance>();

export class SchemaReader implements VariantReader {
  readonly rules: DialectRules;
  private readonly noneSettled = new SettledDiscriminators();
  private readonly plain = this.noneSettled.plain;
  private readonly inPlace: InPlace;
  readonly inheritance: Inheritance;
  private readonly inputs = new WeakMap<SchemaInput, Schema>();
  private readonly readPlain = this.readerIn(this.plain);
  private exact: SchemaReader | undefined = undefined;
  private newSide: SchemaReader | undefined = undefined;
  private scopedReads = 0;

  constructor(
    readonly context: SchemaContext,
    readonly view: View,
  ) {
    this.rules = DIALECTS[context.dialect];
    this.inPlace = new InPlace(
      view.hides,
      (node) =>
        (this.inheritance.discriminatorOf(node) ?? this.inheritance.familyOf(node)) !== undefined,
    );
    this.inheritance = hierarchies.get(context) ?? new Inheritance(context, this.rules.isOpenApi);
    hierarchies.set(context, this.inheritance);
  }

  read(input: SchemaInput): Schema {
    if (input.kind === 'schema') return this.schemaAt(input.node);
    let schema = this.inputs.get(input);
    if (!schema) {
      schema = new Schema((self) => this.readInput(input, self), this.provenance(input.node));
      this.inputs.set(input, schema);
    }
    return schema;
  }

  schemaAt(node: Node, scope = this.plain): Schema {
    const key = this.inheritance.meaningOf(node);
    let schema = scope.known.get(key);
    if (!schema) {
      const isPlain = scope === this.plain;
      schema = new Schema(isPlain ? this.readPlain : this.readerIn(scope), this.provenance(node));
      if (isPlain && !(this.view.readsIdioms && dependsOnNeighbours(node))) schema.written = node;
      if (isObject(node.value)) scope.known.set(key, schema);
    }
    return schema;
  }

  countedSchemaAt(node: Node): Schema {
    // Tolerating more matches could exceed `maxContains`, so a receiver is read exactly. A sender
    // has no tolerances, and must keep `declaresNames` for the properties inside `contains`.
    return (this.view.declaresNames ? this : this.exactReader()).schemaAt(node);
  }

  recordAssumption(node: Node, message: string): void {
    this.context.document.assume(node, message, 'each');
  }

  private readerIn(scope: Scope): (self: Schema) => FormulaBody {
    return (self) => this.readBody(self.origin as Node, self, scope);
  }

  private provenance(origin: Node): Provenance {
    return { origin, keyword: undefined, declaresNames: this.view.declaresNames };
  }

  private readInput(input: Exclude<SchemaInput, { kind: 'schema' }>, self: Schema): FormulaBody {
    switch (input.kind) {
      case 'any':
        return ANYTHING.body;
      case 'all':
        return { kind: 'all', members: input.members.map((member) => this.read(member)) };
      case 'some':
        return { kind: 'any', members: input.members.map((member) => this.read(member)) };
      case 'string':
        return facets({ types: STRING, minLength: input.minLength }).body;
      case 'inline': {
        const body = this.readBody(input.node, self, this.plain);
        self.annotationKeys = self.annotationKeys.filter((key) => INLINE_ANNOTATIONS.has(key));
        return body;
      }
      case 'fields': {
        const required = input.fields.filter((field) => field.required).map(({ name }) => name);
        const properties = new Map(input.fields.map((f) => [f.name, this.read(f.schema)]));
        return facets({ types: OBJECT, properties, required }).body;
      }
    }
  }

  private readBody(node: Node, self: Schema, scope: Scope): FormulaBody {
    const raw = node.value;
    if (!isObject(raw)) return this.readNonObject(node);
    const family = scope.isBase ? undefined : this.inheritance.familyOf(node);
    if (family && !scope.settled.includes(family.discriminator.owner.value)) {
      if (this.inheritance.isCopyInFamily(node)) noteNaming('copy', this);
      return this.readFamily(family, scope.settled);
    }
    if (family) {
      return this.readBody(node, self, scope.settled.scope(scope.hidden, true, scope.ancestors));
    }

    const target = scope === this.plain && isBareReference(raw) && node.resolve(raw.$ref);
    if (target && !this.inPlace.leadsBack(target, node))
      return { kind: 'all', members: [this.schemaAt(target)] };

    let meant = this.view.readsIdioms ? asMeant(node, this.rules) : raw;
    if (this.view.untyped?.has(raw)) meant = without(meant, ['type']) ?? meant;
    const { direct, applied, annotationKeys, isNullable } = this.classifyKeywords(meant);
    if (annotationKeys.length > 0) self.annotationKeys = annotationKeys;
    const hidden =
      applied.length > 0 && (direct.length > 0 || applied.length > 1 || applied[0] !== '$ref')
        ? mergeHidden(scope.hidden, this.inPlace.hiddenIn(node))
        : scope.hidden;
    const own = readFacets(node, meant, direct, this, hidden);
    const mayBeUnreadable = own.types === EVERY_TYPE || this.view.formats === 'all';
    const opaque = mayBeUnreadable ? this.opaqueKeywords(node, direct, own) : NO_SCHEMAS;
    if (applied.length === 0 && opaque.length === 0) return isNullable ? withNull(own) : own;

    const provenance = this.provenance(node);
    const ownSchemas = direct.length > 0 ? [new Schema(own, provenance), ...opaque] : [];
    const members = this.memberReaderFor(node, scope, hidden);
    const body: FormulaBody = {
      kind: 'all',
      members: new ApplicatorReader(node, this, members).read(applied, ownSchemas),
    };
    if (!isNullable) return body;
    return {
      kind: 'any',
      members: [new Schema(body, provenance), facets({ types: NULL }, provenance)],
    };
  }

  private readNonObject(node: Node): FormulaBody {
    const { value } = node;
    if (typeof value === 'boolean') return value ? ANYTHING.body : NOTHING.body;
    if (value === null) return ANYTHING.body;
    // The members of a list are read too, since they may refer to a schema that was edited.
    const members = node.items().map((item) => this.schemaAt(item));
    const reason = `${literal(value)} is not a schema`;
    return { kind: 'opaque', key: canonical(value), reason, members };
  }

  private classifyKeywords(raw: JsonObject): {
    direct: string[];
    applied: string[];
    annotationKeys: string[];
    isNullable: boolean;
  } {
    const { rules } = this;
    const direct: string[] = [];
    const applied: string[] = [];
    const annotationKeys: string[] = [];
    let isNullable = false;
    const isReferenceOnly = !rules.hasRefSiblings && typeof raw.$ref === 'string';
    for (const key in raw) {
      const list = FACET_KEYWORDS.has(key) ? direct : APPLICATORS.has(key) ? applied : undefined;
      if (list) {
        const isOpen = key === 'enum' && rules.isOpenApi && isOpenEnum(raw);
        const isInert = isOpen || rules.ignored.has(key) || (isReferenceOnly && key !== '$ref');
        (isInert ? annotationKeys : list).push(key);
      } else if (
        rules.nullableKeywords.includes(key) ||
        (key === 'nullable' && this.view.readsIdioms)
      ) {
        isNullable ||= raw[key] === true;
      } else if (key === 'contentEncoding' && raw[key] === 'base64' && rules.isOpenApi) {
        direct.push(key);
      } else if (!SILENT_KEYWORDS.has(key)) {
        annotationKeys.push(key);
      }
    }
    return { direct, applied, annotationKeys, isNullable };
  }

  private opaqueKeywords(node: Node, keywords: readonly string[], own: Facets): Schema[] {
    const raw = node.value as JsonObject;
    const { type } = raw;
    const { format } = own;
    const reasons: [keyword: string, reason: string][] = [];
    if (type !== undefined && typesNamed(type) === undefined && keywords.includes('type')) {
      reasons.push(['type', `${literal(type)} is not a type`]);
    }
    if (this.view.formats === 'all' && format !== undefined) {
      const isKnown = stringFormat(format) || numberFormat(format) || allowsAnyString(format);
      if (!isKnown) reasons.push(['format', `the format ${code(format)} has no defined meaning`]);
    }
    return reasons.map(
      ([keyword, reason]) =>
        new Schema(
          { kind: 'opaque', key: canonical([keyword, raw[keyword] ?? null]), reason },
          { origin: node, keyword },
        ),
    );
  }

  /** Reads a parent with a discriminator as the union of its variants, each with its tag. */
  private readFamily(
    { discriminator, variants }: Family,
    outer: SettledDiscriminators,
  ): FormulaBody {
    if (outer !== this.noneSettled && !this.spendScopedReads(variants.length))
      return tooManyCycles().body;
    const settled = outer.with([discriminator.owner.value]);
    const members = variants.map((variant) => {
      const { node } = variant;
      const tagging = taggingOf(discriminator, variant, this, {
        isBase: true,
        isSettled: outer.includes,
      });
      const { base } = settled.with(tagging?.overruled ?? []);
      return allOf([this.schemaAt(node, base), tagging?.tag ?? ANYTHING], { origin: node });
    });
    return { kind: members.length === 1 ? 'all' : 'any', members };
  }

  private memberReaderFor(node: Node, scope: Scope, hidden: Scope['hidden']): MemberReader {
    const pathTo = (relation: MemberRelation): Ancestor => ({
      node,
      relation,
      outer: scope.ancestors,
    });
    return {
      isSettled: scope.settled.includes,
      at: (member, relation, overruled) => {
        const reader = relation === 'test' ? this.exactReader() : this;
        const isBase = scope.isBase && (relation === 'conjunct' || relation === 'reference');
        const { owners } = overruled ? scope.settled.with(overruled) : scope.settled;
        const matters = owners.length > 0 && this.inPlace.leadsToDiscriminator(member);
        const settled = matters ? reader.noneSettled.with(owners) : reader.noneSettled;
        // A copy of a variant extends its union without being on the cycle itself.
        const extender =
          relation === 'reference' ? scope.ancestors?.node : relation === 'conjunct' && node;
        const isOwnUnion =
          extender && this.inheritance.hasVariant(member.follow() ?? member, extender);
        if (isOwnUnion || this.inPlace.leadsBack(member, node))
          return reader.readInCycle(member, settled.scope(hidden, isBase, pathTo(relation)));
        const own = hidden && this.inPlace.hiddenIn(member);
        if (mergeHidden(own, hidden) === own || relation === 'test') {
          return reader.schemaAt(member, isBase ? settled.base : settled.plain);
        }
        const isSameScope =
          hidden === scope.hidden && isBase === scope.isBase && settled === scope.settled;
        return this.schemaAt(member, isSameScope ? scope : settled.scope(hidden, isBase));
      },
      extenders: () => extendersOf(scope.ancestors),
      readerFor: (context) => {
        this.newSide ??= new SchemaReader(context, { ...this.view, repairs: undefined });
        return this.newSide;
      },
    };
  }

  private readInCycle(member: Node, scope: Scope): Schema {
    const cycle = cycleTo(member.value, scope.ancestors);
    if (cycle) return cycle.includes('option') && !cycle.includes('conjunct') ? NOTHING : ANYTHING;
    return this.spendScopedReads(1) ? this.schemaAt(member, scope) : tooManyCycles();
  }

  private spendScopedReads(count: number): boolean {
    this.scopedReads += count;
    return this.scopedReads <= MAX_SCOPED_READS;
  }

  /** A reader without tolerances, for `not` and `if`: accepting more there would refuse more. */
  private exactReader(): SchemaReader {
    const { view } = this;
    if (!view.toleratesExtras && !view.ignoresDefaultFormats && !view.declaresNames) return this;
    this.exact ??= new SchemaReader(this.context, { ...view, ...EXACT });
    return this.exact;
  }
}

const EXACT = {
  toleratesExtras: false,
  ignoresDefaultFormats: false,
  declaresNames: false,
} as const;

function tooManyCycles(): Schema {
  const reason = 'too many schemas refer to each other with no property in between';
  return new Schema((self) => ({ kind: 'opaque', key: `cycles ${self.id}`, reason }));
}

function isBareReference(raw: JsonObject): raw is { $ref: string } {
  return typeof raw.$ref === 'string' && Object.keys(raw).length === 1;
}

function withNull(own: Facets): Facets {
  own.types |= NULL;
  if (own.values) own.values = new Map(own.values).set('null', null);
  return own;
}
