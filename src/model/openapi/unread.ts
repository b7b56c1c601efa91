/**
 * Finds the content that the readers cannot use, such as a path item under `Fn::If` or a parameter
 * without a name. Each gets a note, and is compared as written, so that no edit to it goes unseen.
 */

import { oncePer } from '../../base/once.js';
import { nearestName } from '../../base/suggest.js';
import { code } from '../../base/text.js';
import { LoadedFile } from '../../document/file-set.js';
import { intrinsicIn, intrinsicText, isIntrinsic } from '../../document/intrinsics.js';
import { isObject, type Json } from '../../document/json/value.js';
import { Node } from '../../document/node.js';
import { isExampleOrExtension, SUBSCHEMA_MAPS } from '../../document/refs/grammar.js';
import { flagOf, isExtension, membersOf, type ReaderContext, textOf } from '../reader-context.js';
import { phrase, sharedSubject } from '../subject.js';
import type { Unread } from './api.js';
import { isMethod } from './methods.js';
import { FIELDS, type FieldType, IGNORED_IN, type ObjectType } from './object-fields.js';

const STATUS = /^(?:default|[1-5](?:\d\d|XX))$/i;
const OPERATION_SIGNS = ['responses', 'parameters', 'requestBody', 'operationId'];
/** What an API offers: more of it breaks nobody. */
const OFFERS = new Set<FieldType>(['pathItem', 'operation', 'response', 'server']);
const NOT_RECURSIVE = new Set<FieldType>(['parameter', 'header', 'body', 'response']);
const PROSE = new Set(['description', 'title', 'summary', 'externalDocs', '$comment']);

/** Whether an object under an unknown key has the fields of an operation. */
export function looksLikeOperation(node: Node): boolean {
  const target = node.follow();
  return OPERATION_SIGNS.some((field) => target?.get(field));
}

/** What the finders of one document share. */
interface Survey {
  readonly hasIntrinsics: boolean;
  /** The shared components in which nothing was found. */
  readonly understood: Set<Json>;
}

const surveyOf = oncePer(
  ({ document }: ReaderContext): Survey => ({
    hasIntrinsics: [...document.files.values()].some(
      (file) => file instanceof LoadedFile && file.parsed.referenceIndex.hasIntrinsics,
    ),
    understood: new Set(),
  }),
);

/** Walks the nodes of one operation, or those of the API outside its operations. */
export class UnreadFinder {
  readonly found: Unread[] = [];
  private readonly seen = new Set<Json>();
  private readonly trail: string[] = [];
  private shared: Node | undefined;
  private callbackDepth = 0;
  private hasNestedCallbacks = false;

  private readonly survey: Survey;

  constructor(private readonly reader: ReaderContext) {
    this.survey = surveyOf(reader);
  }

  start(node: Node, type: ObjectType): void {
    this.walkObject(node, node, type);
  }

  /** Walks a component that is used by name, as a security scheme is. */
  component(node: Node): void {
    this.shared = node;
    this.member(node, 'schema');
    this.shared = undefined;
  }

  /** `reason` completes "… because it". */
  private add(node: Node, kind: Unread['kind'], reason: string, slot = this.trail.join('.')): void {
    const definition = this.shared && sharedSubject(this.shared, this.reader.document, 'component');
    this.found.push({ node, kind, reason, slot, definition });
    const outcome = kind === 'unused' ? 'has no effect' : 'was not understood';
    const entry = Array.isArray(node.parent?.value) ? 'An entry of ' : '';
    const what = definition ? `Content of ${phrase(definition)}` : entry + code(slot);
    this.reader.assume(
      node,
      `${what} ${outcome}, because it ${reason}. It is compared only as written.`,
    );
  }

  /** Walks a member of an object, under its key. */
  member(node: Node | undefined, type: FieldType, key = node?.key ?? ''): void {
    if (!node || node.value === null || this.isPlain(node.value, type)) return;
    this.trail.push(key);
    this.walk(node, type);
    this.trail.pop();
  }

  /** True of most members, which then need no walk. */
  private isPlain(value: Json, type: FieldType): boolean {
    if (type === 'schema') return !this.survey.hasIntrinsics;
    return type === 'text'
      ? typeof value === 'string'
      : type === 'flag' && typeof value === 'boolean';
  }

  private addMember(node: Node, kind: Unread['kind'], reason: string): void {
    this.add(node, kind, reason, [...this.trail, node.key].join('.'));
  }

  private walk(written: Node, type: FieldType): void {
    if (type === 'schema' && !this.survey.hasIntrinsics) return;
    const node = written.follow();
    if (!node) return;
    if (type === 'text' || type === 'flag') {
      this.checkScalar(node, type);
      return;
    }
    if (typeof node.value !== 'object' || node.value === null || this.seen.has(node.value)) return;
    if (node !== written && this.survey.understood.has(node.value)) return;
    this.seen.add(node.value);
    const outer = this.shared;
    if (node !== written && type !== 'pathItem' && type !== 'operation') this.shared = node;
    if (typeof type === 'object') this.walkCollection(written, node, type.of);
    else if (type === 'schema') this.walkSchema(written, node);
    else this.walkObject(written, node, type);
    this.shared = outer;
    // What cannot lead back to itself was walked in full.
    const isCallback = typeof type === 'object' && type.of === 'pathItem' && this.callbackDepth > 0;
    const isComplete = isCallback ? !this.hasNestedCallbacks : NOT_RECURSIVE.has(type);
    if (isComplete && node !== written && this.found.length === 0)
      this.survey.understood.add(node.value);
  }

  private checkScalar(node: Node, type: 'text' | 'flag'): void {
    const intrinsic = intrinsicIn(node.value);
    if (type === 'text' ? textOf(node) === undefined : flagOf(node) === undefined) {
      const expected = type === 'text' ? 'is not text' : 'is neither true nor false';
      this.add(node, 'unknown', intrinsic ? callOf(intrinsic) : expected);
    } else if (intrinsic && intrinsicText(node.value) !== undefined) {
      this.reader.assume(
        node,
        `${code(intrinsic)} was read as the text that it holds, with its variables left open.`,
      );
    }
  }

  private walkCollection(written: Node, node: Node, type: FieldType): void {
    for (const item of node.items()) {
      this.walk(item, Array.isArray(item.follow()?.value) ? { of: type } : type);
    }
    forEachMember(written, (member, key) => {
      if (isIntrinsic(key, member.value)) this.addMember(member, kindOf(type), callOf(key));
      else if (!isExtension(key) || (type !== 'response' && type !== 'pathItem')) {
        if (type === 'response' && !STATUS.test(key)) this.addUnknownStatus(member, key);
        this.member(member, type);
      }
    });
  }

  /** The response is compared as usual. Only whether it is a success may be unknown. */
  private addUnknownStatus(response: Node, key: string): void {
    this.reader.assume(response, `${code(key)} is no HTTP status, so it was matched by name.`);
    if (/^[1-5]/.test(key)) return;
    const node = new Node(key, response.file, response.parent, key);
    const slot = [...this.trail, key].join('.');
    this.found.push({ node, slot, kind: 'offer', reason: 'is no HTTP status' });
  }

  /** The engine reads schemas, so only intrinsic functions are looked for. */
  private walkSchema(written: Node, node: Node): void {
    for (const item of node.items()) this.walk(item, 'schema');
    for (const [key, member] of membersOf(written)) {
      if (isIntrinsic(key, member.value)) this.addMember(member, 'unknown', callOf(key));
      else if (/Url$/.test(key) && typeof member.value === 'object' && textOf(member))
        this.member(member, 'text');
      else if (SUBSCHEMA_MAPS.has(key)) this.member(member, { of: 'schema' });
      else if (!PROSE.has(key) && !isExampleOrExtension(key)) this.member(member, 'schema');
    }
  }

  private walkObject(written: Node, node: Node, type: ObjectType): void {
    const missing = missingField(node, type);
    if (missing && !intrinsicIn(node.value)) {
      const isOptional =
        type === 'parameter' && node.get('in')?.value !== 'path' && !node.get('required')?.value;
      this.add(node, isOptional ? 'optional' : kindOf(type), `has no ${code(missing)}`);
      return;
    }
    const fields = FIELDS[type];
    const ignored = IGNORED_IN[this.reader.isSwagger ? 'swagger' : 'openapi'][type];
    forEachMember(written, (member, key) => {
      const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (this.survey.hasIntrinsics && isIntrinsic(key, member.value))
        this.addMember(member, kindOf(type), callOf(key));
      else if (ignored?.includes(key)) {
        this.addMember(
          member,
          'unused',
          `belongs to ${this.reader.isSwagger ? 'OpenAPI 3' : 'Swagger 2.0'}`,
        );
      } else if (key === 'schema' && type !== 'mediaType' && node.get('content')) {
        this.addMember(member, 'unused', `stands beside ${code('content')}`);
      } else if (key === 'schema' && type === 'body') {
        this.addMember(member, 'unknown', `belongs under a media type in ${code('content')}`);
      } else if (key === 'callbacks' && field) {
        if (this.callbackDepth++ > 0) this.hasNestedCallbacks = true;
        this.member(member, field);
        this.callbackDepth--;
      } else if (type === 'pathItem') this.walkInPathItem(member, key);
      else if (field) this.member(member, field);
      else if (field === undefined && !isExtension(key)) this.checkSpelling(member, key, type);
    });
  }

  /** An operation has a finder of its own, which also walks what it inherits. A callback has none. */
  private walkInPathItem(member: Node, key: string): void {
    const field = isMethod(key)
      ? 'operation'
      : Object.hasOwn(FIELDS.pathItem, key)
        ? FIELDS.pathItem[key]
        : undefined;
    if (field) {
      if (this.callbackDepth > 0) this.member(member, field);
    } else if (field === null || isExtension(key)) return;
    else if (looksLikeOperation(member)) this.addMember(member, 'offer', 'is no HTTP method');
    else if (['security', 'requestBody', 'responses'].includes(key)) {
      this.addMember(member, 'unknown', 'belongs in an operation');
    } else this.checkSpelling(member, key, 'pathItem');
  }

  private checkSpelling(member: Node, key: string, type: ObjectType): void {
    const fields = FIELDS[type];
    const meant = key.length > 4 ? nearestName(key, Object.keys(fields)) : undefined;
    if (meant === undefined || !fields[meant] || member.parent?.get(meant)) return;
    this.addMember(member, 'mistyped', `may be a misspelling of ${code(meant)}`);
  }
}

function forEachMember(node: Node, visit: (member: Node, key: string) => void): void {
  if (node.reference === undefined) node.forEach(visit);
  else for (const [key, member] of membersOf(node)) visit(member, key);
}

function callOf(intrinsic: string): string {
  return `needs CloudFormation to evaluate ${code(intrinsic)}`;
}

function kindOf(type: FieldType): Unread['kind'] {
  return OFFERS.has(type) ? 'offer' : type === 'parameter' ? 'parameter' : 'unknown';
}

function missingField(node: Node, type: ObjectType): string | undefined {
  if (!isObject(node.value)) return undefined;
  if (type === 'server') return node.get('url') ? undefined : 'url';
  if (type !== 'parameter') return undefined;
  const location = textOf(node.get('in'));
  if (location === undefined) return 'in';
  return location === 'body' || textOf(node.get('name')) !== undefined ? undefined : 'name';
}
