/** The model of an HTTP API, the same for Swagger 2.0 and every OpenAPI 3. */

import type { Node } from '../../document/node.js';
import type { SchemaInput } from '../../schema/index.js';
import type { ApiDescription } from '../description.js';
import type { Element } from '../element.js';
import type { Security } from '../security.js';
import type { Subject } from '../subject.js';
import type { PathTemplate } from './path-key.js';

export interface Api extends ApiDescription {
  readonly operations: readonly Operation[];
  readonly webhooks: readonly Operation[];
  /** Outside any operation. */
  readonly unread: readonly Unread[];
  /** The entries of `x-webhooks` that are no webhooks, or its whole value if that is no map. */
  readonly otherWebhookContent: Node | undefined;
}

/** Content that the readers cannot use, and that is compared only as it is written. */
export interface Unread {
  readonly node: Node;
  /** The keys that lead to it from its operation or the root, such as `paths./crates.Fn::If`. */
  readonly slot: string;
  /** The shared component that holds it, if any. */
  readonly definition?: Subject;
  /** Completes "because it": "has no `name`". */
  readonly reason: string;
  /**
   * What it stands for, which decides what an edit could break. An `offer` is a path, an operation,
   * a response or a server. `optional` is a parameter that is known not to be required, and
   * `ignored` a header that the standard says to ignore.
   */
  readonly kind: 'offer' | 'parameter' | 'optional' | 'mistyped' | 'unused' | 'ignored' | 'unknown';
}

export interface Operation extends Element {
  /** `GET /crates` */
  readonly name: string;
  readonly method: string;
  /** The path as written; a webhook's name; a callback's URL expression. */
  readonly path: string;
  /** The path after any prefix of a gateway. A webhook or a callback has none. */
  readonly urlPath: string | undefined;
  readonly route: Route;
  readonly pathItem: Element;
  readonly operationId: string | undefined;
  readonly tags: readonly string[];
  readonly servers: Servers;
  /** The path item's parameters and the operation's own. */
  readonly parameters: Parameters;
  readonly body: RequestBody | undefined;
  readonly responses: Responses;
  readonly security: Security;
  /** Includes the unread content of its callbacks. For a callback's operation it is empty. */
  readonly unread: readonly Unread[];
  /** Read on demand, because callbacks may refer to themselves. */
  readonly callbacks: () => readonly Callback[];
}

/** What the key of an operation's path item says about its URLs. */
export interface Route {
  readonly template: PathTemplate;
  /** `template`, or a copy with the segments of its resource names written out. */
  readonly expanded: PathTemplate;
  /** The key's query and fragment as written, which keep overloads of one path apart. */
  readonly suffix: string;
  /** The query parameters that the key fixes and clients send, such as `action=start`. */
  readonly constants: ReadonlyMap<string, string>;
}

export interface Callback {
  readonly name: string;
  readonly operation: Operation;
}

/** The servers that apply to an operation. The subject is the object that declares them. */
export interface Servers extends Element {
  readonly urls: readonly ServerUrl[];
}

/** One URL that a server entry stands for, with its variables filled in. */
export interface ServerUrl {
  readonly node: Node;
  /** `https://host`; `//host` for any scheme; empty for wherever the spec is served. */
  readonly origin: string;
  /** Empty, or with a slash at the start and none at the end. */
  readonly basePath: string;
}

/** How a value is turned into text. */
export interface Serialization {
  /** OpenAPI 3's styles, and `tabDelimited` for Swagger's `tsv`. */
  readonly style: string;
  readonly explode: boolean;
  /** What separates the items of lists within the list, outermost first (Swagger 2.0). */
  readonly innerDelimiters?: readonly string[];
  readonly allowReserved?: boolean;
  /** Set when a media type, instead of the style, says how the value is written. */
  readonly mediaType?: string;
}

/** A parameter or a header. */
export interface Parameter extends Element {
  /** Equal for parameters that are sent under the same name in the same location. */
  readonly key: string;
  readonly name: string;
  readonly location: string;
  readonly required: boolean;
  readonly allowEmptyValue: boolean;
  /** A header that the standard says to ignore, since other fields describe it. */
  readonly ignored: boolean;
  readonly schema: SchemaInput;
  readonly serialization: Serialization;
  readonly content: MediaType | undefined;
  /** The entry in the list, which may be a `$ref`, with the subject of the list's owner. */
  readonly listedIn: Element;
}

export interface Parameters {
  readonly all: readonly Parameter[];
  /** False when a reference dangles, so that absence from the list means nothing. */
  readonly complete: boolean;
}

export interface RequestBody extends Element {
  readonly required: boolean;
  /** Undefined when a reference dangles. */
  readonly content: Content | undefined;
}

/**
 * A body's media types. The subject is whatever lists them: in Swagger 2.0 that may be the root.
 */
export interface Content extends Element {
  readonly types: readonly MediaType[];
  /** Only `examples` show that there is a body (Swagger 2.0). */
  readonly isInferred?: boolean;
}

export interface MediaType extends Element {
  /** As written. */
  readonly name: string;
  /** The entry that names the type. */
  readonly listing: Node;
  readonly schema: SchemaInput;
  readonly itemSchema: SchemaInput | undefined;
  readonly encodings: Encodings;
}

/** By field name; `[0]`, `[1]` and `[*]` stand for `prefixEncoding` and `itemEncoding`. */
export type Encodings = ReadonlyMap<string, Encoding>;

export interface Encoding {
  readonly node: Node;
  readonly serialization: Serialization | undefined;
  readonly contentTypes: readonly string[] | undefined;
  readonly allowEmptyValue: boolean;
  readonly headers: Parameters;
  readonly nested: Encodings;
}

export interface Responses extends Element {
  /** By `200`, `2XX` or `default`. */
  readonly byStatus: ReadonlyMap<string, StatusEntry>;
  readonly complete: boolean;
}

export interface StatusEntry {
  readonly node: Node;
  /** Undefined when its reference dangles. */
  readonly response: Response | undefined;
}

export interface Response extends Element {
  readonly headers: Parameters;
  readonly content: Content | undefined;
  readonly links: ReadonlyMap<string, Element>;
}

/** Identifies a shared parameter in `ApiDescription.sharedInUse`. */
export function sharedKey({ subject, key }: Pick<Parameter, 'subject' | 'key'>): string {
  return `${subject.definedAt} ${key}`;
}
