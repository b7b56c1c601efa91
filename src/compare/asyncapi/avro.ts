/**
 * Avro's schema resolution: can the receiver's schema read all that the sender's can write?
 * Avro's libraries stop at the first mismatch and compile the schema to code, so none is used here.
 */

import { groupBy } from '../../base/group-by.js';
import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import type { Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import type { AvroField, AvroType } from '../../model/asyncapi/avro.js';
import { textOf, textsOf } from '../../model/reader-context.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import { DOCUMENTATION, quotableValue } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';

const RULES = {
  refused: 'avro-schema-incompatible',
  altered: 'avro-data-altered',
  resolved: 'avro-schema-changed',
} as const;

/** What becomes of the sender's data, and why. */
interface Reading {
  readonly verdict: keyof typeof RULES;
  readonly detail?: string;
}

const RESOLVED: Reading = { verdict: 'resolved' };

/** The other types as which a written type can be read. */
const PROMOTIONS: Readonly<Record<string, readonly string[]>> = {
  int: ['long', 'float', 'double'],
  long: ['float', 'double'],
  float: ['double'],
  string: ['bytes'],
  bytes: ['string'],
};

/** The attributes that are compared as structure. */
const STRUCTURE = new Set(['type', 'name', 'namespace', 'fields', 'symbols', 'items', 'values']);
const IN_TYPE_NAME = new Set(['size', 'logicalType', 'precision', 'scale']);

const unqualified = (name = ''): string => name.slice(name.lastIndexOf('.') + 1);
const branchesOf = (type: AvroType): readonly AvroType[] =>
  type.kind === 'union' ? type.members : [type];
const aliasesOf = ({ node }: { node: Node }): string[] => textsOf(node.get('aliases'));

function logicalTypeOf({ node }: AvroType): string | undefined {
  const [name, precision, scale] = ['logicalType', 'precision', 'scale'].map((key) =>
    textOf(node.get(key)),
  );
  return name === 'decimal' ? `decimal(${precision}, ${scale ?? 0})` : name;
}

/** `null | array<Crate>` */
function typeName(type: AvroType): string {
  const members = type.members.map(typeName);
  if (type.kind === 'union') return members.join(' | ');
  if (members.length > 0) return `${type.kind}<${members[0]}>`;
  const size = type.kind === 'fixed' ? `[${textOf(type.node.get('size'))}]` : '';
  const logical = logicalTypeOf(type);
  return `${type.name ? `${type.kind} ${type.name}` : type.kind}${size}${logical ? ` as ${logical}` : ''}`;
}

const callsOf = (type: AvroType): string[] =>
  [type.name, ...aliasesOf(type)].map((name) => `${type.kind} ${unqualified(name)}`);
const branchesByCall = oncePer((type: AvroType) => lookupBy(branchesOf(type), callsOf));
const branchesByKind = oncePer((type: AvroType) => groupBy(branchesOf(type), ({ kind }) => kind));

/** The branch that reads a written type: the same type first, then an alias, then a promotion. */
function readerOf(written: AvroType, reader: AvroType): AvroType | undefined {
  const called = branchesByCall(reader)(callsOf(written).slice(0, 1));
  const promotions = PROMOTIONS[written.kind];
  return (
    called.find(({ name }) => name === written.name) ??
    called[0] ??
    (promotions && branchesOf(reader).find(({ kind }) => promotions.includes(kind)))
  );
}

/** `subject` is the payload, headers or key that has these types. */
export function compareAvro(
  context: ComparisonContext,
  types: OldNew<AvroType>,
  subject: Subject,
): void {
  new Resolution(context).compare(types, subject);
}

class Resolution {
  /** The pairs of named types that were met. They may be recursive, so each is compared once. */
  private readonly named = new Map<string, OldNew<AvroType>>();
  private readonly writer: string;
  private readonly reader: string;

  constructor(private readonly context: ComparisonContext) {
    this.writer = context.clientSends ? 'old clients write' : 'the application writes';
    this.reader = context.clientSends ? 'The application' : 'An old client';
  }

  compare(types: OldNew<AvroType>, subject: Subject): void {
    this.compareTypes(types, subject);
    for (const pair of this.named.values()) {
      const { kind, name } = pair.new;
      const own = { noun: `Avro ${kind}`, name: unqualified(name), definedAt: name };
      this.compareAttributes(nodesOf(pair), own, IN_TYPE_NAME);
      if (kind === 'enum') this.compareSymbols(pair, own);
      else this.compareFields(pair, own);
    }
  }

  private bySide<T>(written: T, read: T): OldNew<T> {
    return this.context.clientSends ? { old: written, new: read } : { old: read, new: written };
  }

  private report(
    { verdict, detail }: Reading,
    subject: Subject,
    happening: string,
    nodes: OldNew<Node>,
    values: Partial<OldNew<Json>>,
  ): void {
    const message = `${phrase(subject)} ${happening}`;
    this.context.report(RULES[verdict], subject, {
      message,
      detail,
      before: values.old,
      after: values.new,
      ...nodes,
    });
  }

  private compareTypes(types: OldNew<AvroType>, subject: Subject, nodes = nodesOf(types)): void {
    const outcomes = this.resolve(
      types[this.context.sender],
      types[this.context.receiver],
      subject,
    );
    const names = mapSides(types, typeName);
    if (names.old === names.new) return;
    const worst = outcomes.find(({ verdict }) => verdict === 'refused') ?? outcomes[0] ?? RESOLVED;
    this.report(worst, subject, `went from ${code(names.old)} to ${code(names.new)}`, nodes, names);
  }

  /** What goes wrong, short of the insides of named types. */
  private resolve(writer: AvroType, reader: AvroType, subject: Subject): Reading[] {
    return branchesOf(writer).flatMap((written): Reading[] => {
      const match = readerOf(written, reader);
      // A renamed type is refused, but accepting that must not hide the edits inside it.
      const ofKind = (type: AvroType): AvroType[] => branchesByKind(type).get(written.kind) ?? [];
      const read =
        match ??
        (ofKind(writer).length * ofKind(reader).length === 1 ? ofKind(reader)[0] : undefined);
      if (read?.name) this.named.set(`${written.name} ${read.name}`, this.bySide(written, read));
      else if (read)
        this.compareAttributes(nodesOf(this.bySide(written, read)), subject, IN_TYPE_NAME);
      const what = `the ${code(typeName(written))} that ${this.writer}`;
      const refused: Reading[] = [
        { verdict: 'refused', detail: `${this.reader} cannot read ${what}.` },
      ];
      if (!match) return refused;
      const [inner, innerRead] = [written.members[0], match.members[0]];
      const outcomes = inner && innerRead ? this.resolve(inner, innerRead, subject) : [];
      const [from, to] = [written, match].map(logicalTypeOf);
      const [size, sizeRead] = [written, match].map(({ node }) => node.get('size')?.value);
      if (written.kind === 'fixed' && size !== sizeRead) return refused;
      if (from !== to) {
        const detail = `${this.reader} takes ${what} for ${code(typeName(match))}.`;
        outcomes.push({ verdict: from && to ? 'refused' : 'altered', detail });
      }
      if (written.name !== match.name && aliasesOf(match).length === 0) {
        const detail =
          'Avro ignores the namespace here, but readers that look a type up by its full name do not.';
        outcomes.push({ verdict: 'altered', detail });
      }
      return outcomes;
    });
  }

  private compareFields(records: OldNew<AvroType>, record: Subject): void {
    const { sender, receiver, clientSends } = this.context;
    const subjectOf = ({ name }: AvroField): Subject => ({
      ...record,
      noun: 'Avro field',
      name: `${record.name}.${name}`,
    });
    const reportLone = (outcome: Reading, field: AvroField, isAdded: boolean): void => {
      const side = isAdded ? 'new' : 'old';
      const nodes = { ...nodesOf(records), [side]: field.node };
      this.report(outcome, subjectOf(field), isAdded ? 'was added' : 'was removed', nodes, {
        [side]: typeName(field.type),
      });
    };
    const byName = new Map(records[sender].fields.map((field) => [field.name, field]));
    const unread = new Set(records[sender].fields);
    for (const read of records[receiver].fields) {
      const written = [read.name, ...aliasesOf(read)].map((name) => byName.get(name)).find(Boolean);
      if (!written) {
        const refused: Reading = {
          verdict: 'refused',
          detail: `${this.reader} has no default for it, and so cannot read what ${this.writer}.`,
        };
        const defaulted: Reading = clientSends
          ? RESOLVED
          : { verdict: 'altered', detail: 'Old clients get its default instead.' };
        reportLone(read.node.get('default') ? defaulted : refused, read, clientSends);
        continue;
      }
      unread.delete(written);
      const pair = this.bySide(written, read);
      const [subject, names] = [subjectOf(pair.new), mapSides(pair, ({ name }) => name)];
      if (names.old !== names.new)
        this.report(
          RESOLVED,
          subject,
          `was called ${code(names.old)}`,
          nodesOf(pair, 'name'),
          names,
        );
      this.compareTypes(
        mapSides(pair, ({ type }) => type),
        subject,
        nodesOf(pair, 'type'),
      );
      this.compareAttributes(nodesOf(pair), subject);
    }
    const skipped: Reading = {
      verdict: 'altered',
      detail: 'The application skips what old clients write there.',
    };
    for (const field of unread) reportLone(clientSends ? skipped : RESOLVED, field, !clientSends);
    this.compareOrder(
      mapSides(records, ({ fields }) => fields.map(({ name }) => name)),
      record,
      nodesOf(records, 'fields'),
    );
  }

  private compareSymbols(enums: OldNew<AvroType>, subject: Subject): void {
    const symbols = mapSides(enums, ({ node }) => textsOf(node.get('symbols')));
    const fallback = textOf(enums[this.context.receiver].node.get('default'));
    const nodes = nodesOf(enums, 'symbols');
    const unknown: Reading =
      fallback === undefined
        ? {
            verdict: 'refused',
            detail: `${this.reader} has no default for the enum, and fails when ${this.writer} such a symbol.`,
          }
        : { verdict: 'altered', detail: `${this.reader} reads ${code(fallback)} instead.` };
    for (const [side, other, verb] of [
      ['old', 'new', 'lost'],
      ['new', 'old', 'gained'],
    ] as const) {
      const known = new Set(symbols[other]);
      const lone = symbols[side].filter((symbol) => !known.has(symbol));
      if (lone.length === 0) continue;
      const happening = `${verb} ${lone.map((symbol) => code(symbol)).join(', ')}`;
      this.report(side === this.context.sender ? unknown : RESOLVED, subject, happening, nodes, {
        [side]: lone,
      });
    }
    this.compareOrder(symbols, subject, nodes);
  }

  private compareOrder(names: OldNew<string[]>, subject: Subject, nodes: OldNew<Node>): void {
    const known = mapSides(names, (list) => new Set(list));
    const kept = mapSides(names, (list) =>
      list.filter((name) => known.old.has(name) && known.new.has(name)),
    );
    if (kept.old.some((name, at) => name !== kept.new[at]))
      this.report(RESOLVED, subject, 'lists its members in another order', nodes, kept);
  }

  /** The attributes that decide nothing by themselves, such as `doc`, `default` and `aliases`. */
  private compareAttributes(
    nodes: OldNew<Node>,
    owner: Subject,
    handled?: ReadonlySet<string>,
  ): void {
    for (const [key, before, after] of pairEntries(
      mapSides(nodes, (node) => new Map(node.entries())),
    )) {
      if (STRUCTURE.has(key) || handled?.has(key) || this.context.equality.areEqual(before, after))
        continue;
      const verb = before && after ? 'changed in' : after ? 'was added to' : 'was removed from';
      const isProse = key === 'doc' || DOCUMENTATION.has(key);
      // Beside a field's `type` Avro ignores these, but their author meant the values to change.
      const rule = RULES[IN_TYPE_NAME.has(key) ? 'altered' : 'resolved'];
      this.context.report(isProse ? 'documentation-changed' : rule, within(owner, '', key), {
        form: verb,
        message: `${code(key)} ${verb} ${phrase(owner)}`,
        before: quotableValue(before?.value),
        after: quotableValue(after?.value),
        old: before ?? nodes.old,
        new: after ?? nodes.new,
      });
    }
  }
}
