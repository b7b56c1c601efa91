/** Finds what a spec deprecates, and what would have to be deleted to remove each such thing. */
import { groupBy } from '../base/group-by.js';
import { keptIn } from '../base/once.js';
import { retirementOf, retirementOfWhole, saysDeprecated } from '../compare/core/retirement.js';
import { subjectOf, variantName } from '../compare/schemas/subject.js';
import type { Document } from '../document/document.js';
import { stringify } from '../document/json/stringify.js';
import type { Json } from '../document/json/value.js';
import { kindOf } from '../document/kind.js';
import type { Node } from '../document/node.js';
import { areKeywords, type Keys, NAMED_SCHEMAS } from '../document/refs/grammar.js';
import { outsideData, walk } from '../document/refs/walk.js';
import { readApplication } from '../model/asyncapi/read-application.js';
import type { ApiDescription } from '../model/description.js';
import type { Element } from '../model/element.js';
import type { Operation } from '../model/openapi/api.js';
import { readApi } from '../model/openapi/read-api.js';
import { subjectName } from '../model/subject.js';
import type { Retirement } from '../rules/change.js';
import type { DeprecatedKind } from './listing.js';

export interface Marked {
  readonly kind: DeprecatedKind;
  readonly subject: string;
  readonly node: Node;
  readonly sunset?: string | undefined;
  /** The reason that the spec gives. */
  readonly notice?: string | undefined;
  /** What its removal deletes. */
  readonly cuts: Node[];
  /** The changes of its removal point at or into one of these, or at one of `cuts`. */
  readonly anchors: readonly Node[];
  /** What its removal takes out of use, without deleting it. */
  readonly holds?: readonly Node[];
  /** Why the spec would be invalid without it, as a sentence. */
  readonly need?: string | undefined;
}

export const STILL_USED = 'The spec still uses it.';
/** For what cannot be cut at all while something refers to it. */
export const UNCUT: Partial<Marked> = { need: STILL_USED, cuts: [] };

/** A `$ref`, with the node that it names. */
export type Reference = readonly [from: Node, target: Node];

/** By the key of the map that holds them. */
const COMPONENTS = new Map<string | undefined, DeprecatedKind>([
  ['parameters', 'parameter'],
  ['headers', 'header'],
  ['messages', 'message'],
  ['securitySchemes', 'security-scheme'],
  ['securityDefinitions', 'security-scheme'],
]);

/** `documents` are those of one API: a single spec, or the services of a gateway. */
export function findMarked(documents: readonly Document[]): {
  marked: Marked[];
  references: Reference[];
} {
  const references: Reference[] = [];
  const objects = documents.map((document) => {
    const found: [Node, Keys][] = [];
    const kind = kindOf(document);
    walk([[document.root, kind === 'json-schema' ? 'schema' : 'keywords']], {
      follows: (target, from) => !!target && references.push([from, target]) > 0,
      // In AsyncAPI, `headers` is one schema, and not a map of names.
      under: (keys, key) =>
        kind === 'asyncapi' && keys === 'keywords' && key === 'headers'
          ? 'schema'
          : outsideData(keys, key),
      visit(node, keys) {
        if (areKeywords(keys)) found.push([node, keys]);
        return [];
      },
    });
    return found;
  });
  const finder = new MarkFinder(references);
  for (const [index, document] of documents.entries()) {
    const api = finder.addElements(document);
    for (const [node, keys] of objects[index] ?? []) finder.addObject(node, keys, document, api);
  }
  return { marked: [...new Set(finder.byAddress.values())], references };
}

class MarkFinder {
  readonly byAddress = new Map<string, Marked>();
  /** YAML's aliases put one map of members in several places. */
  private readonly byHolder = new Map<Json | undefined, Map<string | undefined, Marked>>();
  private readonly referrers: Map<Json | undefined, Reference[]>;

  constructor(references: readonly Reference[]) {
    this.referrers = groupBy(references, ([, target]) => target.value);
  }

  /** What only the model of the API can tell. Undefined for a JSON Schema. */
  addElements(document: Document): ApiDescription | undefined {
    if (kindOf(document) === 'json-schema') return undefined;
    if (kindOf(document) === 'openapi') {
      const api = readApi(document);
      const seen = new Set<Json>();
      for (const operation of api.operations) this.addOperation('operation', operation, seen);
      for (const webhook of api.webhooks) this.addOperation('webhook', webhook, seen);
      return api;
    }
    const application = readApplication(document);
    const byChannel = groupBy(application.exchanges, ({ channel }) => channel.node.address);
    for (const exchange of application.exchanges) {
      const { reply, messages, isImplied, channel } = exchange;
      const operations = byChannel.get(channel.node.address)?.map(({ node }) => node) ?? [];
      const cuts = [channel.node, ...this.referencesTo(channel.node), ...operations];
      this.addElement('channel', channel, undefined, { cuts });
      if (!isImplied) this.addElement('operation', exchange);
      if (reply) this.addElement('reply', reply, retirementOfWhole(reply, reply.messages));
      for (const one of [...messages, ...(reply?.messages ?? [])]) this.addElement('message', one);
    }
    return application;
  }

  private addOperation(kind: DeprecatedKind, operation: Operation, seen: Set<Json>): void {
    const { node, parameters, body, responses } = operation;
    if (seen.size === seen.add(node.value).size) return;
    const holds = parameters.all.map((parameter) => parameter.node);
    this.addElement(kind, operation, retirementOf(operation), { holds });
    for (const parameter of parameters.all) {
      const more = parameter.location === 'path' ? UNCUT : {};
      this.addElement('parameter', parameter, retirementOf(parameter), more);
    }
    // The fields of a Swagger form are parameters, and no object holds them as a body.
    if (body && (body.node.get('content') || body.node.get('in')?.value === 'body'))
      this.addElement('request-body', body, retirementOfWhole(body, body.content?.types ?? []));
    for (const { response } of responses.byStatus.values()) {
      for (const header of response?.headers.all ?? []) this.addElement('header', header);
    }
    for (const callback of operation.callbacks())
      this.addOperation('callback', callback.operation, seen);
  }

  private addElement(
    kind: DeprecatedKind,
    { node, subject }: Element,
    { deprecated, sunset }: Retirement = retirementOf({ node }),
    more: Partial<Marked> = {},
  ): void {
    if (!deprecated || this.byAddress.get(node.address)?.node.file === node.file) return;
    const cuts = [node, ...this.referencesTo(node)];
    this.add({ kind, subject: subjectName(subject), node, sunset, cuts, anchors: [], ...more });
  }

  addObject(node: Node, keys: Keys, document: Document, api: ApiDescription | undefined): void {
    const { key = '', parent } = node;
    const isProperty = keys === 'schema' && isPropertyMap(parent);
    const isBranch = ['oneOf', 'anyOf'].includes(parent?.key ?? '') && Array.isArray(parent?.value);
    const isNamed = NAMED_SCHEMAS.has(parent?.key ?? '') || this.referrers.has(node.value);
    const hasMark = saysDeprecated(node.get('deprecated') ?? node.get('x-deprecated'));
    if (!isProperty && !isBranch && !isNamed && !hasMark) return;
    const { deprecated, sunset } = retirementOf({ node });
    if (!deprecated || this.byAddress.has(node.address)) return;
    const nameOf = (schema: Node): string => subjectOf(schema, document).subject;
    const component = keys === 'keywords' ? COMPONENTS.get(parent?.key) : undefined;
    const owner = parent?.parent as Node;
    if (isProperty) {
      const required = owner.get('required')?.items() ?? [];
      const cuts = [node, ...required.filter(({ value }) => value === key)];
      this.add({ kind: 'property', subject: nameOf(node), node, sunset, cuts, anchors: [] });
    } else if (isBranch) {
      // The last branches go only together with their union.
      const isLasting = (branch: Node): boolean =>
        branch.get('type')?.value !== 'null' && !retirementOf({ node: branch }).deprecated;
      if (!parent?.items().some(isLasting) && this.isPart(node)) return;
      const target = node.follow() ?? node;
      const values = target.get('enum')?.items() ?? [target.get('const') ?? []].flat();
      const name = values.map(({ value }) => stringify(value)).join(', ') || variantName(node);
      const kind = values.length > 0 ? 'enum-value' : 'variant';
      const subject = `${nameOf(owner)} ${name}`;
      this.add({ kind, subject, node, sunset, cuts: [node], anchors: [owner, target] });
    } else if (component) {
      const subject = Array.isArray(parent?.value)
        ? { noun: '', name: nameOf(node) }
        : { noun: component.replace('-', ' '), name: key };
      const isNeeded = api?.schemesInUse.some((scheme) => scheme.node.value === node.value);
      this.addElement(component, { node, subject }, undefined, isNeeded ? UNCUT : {});
    } else if ((keys === 'schema' || key === 'payload') && (isNamed || !this.isPart(node))) {
      const isNeeded = !NAMED_SCHEMAS.has(parent?.key ?? '') || this.referrers.has(node.value);
      const content = ['properties', 'required'].flatMap((name) => node.get(name) ?? []);
      // Cutting only the content shows who uses it.
      const rest = isNeeded ? { cuts: content, need: STILL_USED } : { cuts: [node] };
      this.add({ kind: 'schema', subject: nameOf(node), node, sunset, anchors: [node], ...rest });
    }
  }

  /** Whether its mark is the one that deprecates something already listed, such as its parameter. */
  private isPart({ key, parent }: Node): boolean {
    const isMedia = parent?.parent?.key === 'content';
    const holder = Array.isArray(parent?.value)
      ? parent.parent
      : key === 'schema' && (isMedia ? parent?.parent?.parent : parent);
    return !!holder && (this.byAddress.has(holder.address) || this.isPart(holder));
  }

  private referencesTo(node: Node): Node[] {
    const written = node.parent?.get(node.key ?? '') ?? node;
    const found = new Map([[written.value, written]]);
    for (const { value } of found.values()) {
      for (const [from] of this.referrers.get(value) ?? []) found.set(from.value, from);
    }
    return [...found.values()].slice(1);
  }

  private add(marked: Marked): void {
    const { address, parent, key } = marked.node;
    const siblings = keptIn(this.byHolder, parent?.value ?? marked.node.value, () => new Map());
    const known: Marked | undefined = this.byAddress.get(address) ?? siblings.get(key);
    known?.cuts.push(...marked.cuts);
    siblings.set(key, known ?? marked);
    this.byAddress.set(address, known ?? marked);
  }
}

/** A property may itself be called `properties`. */
function isPropertyMap(node: Node | undefined): boolean {
  return node?.key === 'properties' && !isPropertyMap(node.parent);
}
