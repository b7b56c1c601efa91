/** Where in an API a change is felt. */
import type { Json } from '../document/json/value.js';
import type { Node } from '../document/node.js';

/** Who sends: `request` for any message from the client, `response` for any from the server. */
export type Direction = 'request' | 'response';

/** Chooses between the request rule and the response rule, so that both ids are spelled out. */
export function byDirection<const T>(direction: Direction, request: T, response: T): T {
  return direction === 'request' ? request : response;
}

/**
 * An `exchange` is an operation of AsyncAPI. A JSON Schema has none, so each `guarantee` that is
 * checked stands in for one, and so does each `component` of a document without operations.
 */
export type OperationKind = 'http' | 'webhook' | 'exchange' | 'graphql' | 'guarantee' | 'component';

export interface OperationRef {
  readonly kind: OperationKind;
  /** As people write it: `GET /crates`. */
  readonly name: string;
  readonly method?: string | undefined;
  /** The URL path with its placeholders, after any prefix of a gateway. */
  readonly path?: string | undefined;
  readonly tags: readonly string[];
  readonly old?: Node;
  readonly new?: Node;
}

/** The innermost part of the operation. `parameters` are all those of one location, as an object. */
export type SiteKind =
  | 'operation'
  | 'server'
  | 'security'
  | 'parameter'
  | 'parameters'
  | 'body'
  | 'response'
  | 'header'
  | 'link'
  | 'message'
  | 'headers'
  | 'binding'
  | 'handshake'
  | 'arguments'
  | 'result';

/** An operation, or one message or parameter of it. */
export interface Site {
  readonly operation: OperationRef;
  readonly kind: SiteKind;
  /** For people, such as `response 200 application/json` or `query parameter size`. Never parsed. */
  readonly in: string;
  readonly direction?: Direction;
  /** What such messages are called, where they are not requests or responses: `sent messages`. */
  readonly messages?: string;
  /** The name of a parameter or header. */
  readonly parameter?: string;
  /** Where that is sent, such as `query` or `header`. */
  readonly location?: string;
  readonly status?: string;
  readonly mediaType?: string;
  readonly isInCallback?: true;
  /** In a body: the fields that are parameters on the other side. Each move is its own change. */
  readonly movedFields?: ReadonlySet<string>;
  /** In a status that was added beside its `default` or range. It may omit what is optional there. */
  readonly isSpecialCase?: boolean;
  /** The long shared lists that it is in, such as headers. `isCutShort`: some of their operations were skipped. */
  readonly lists?: readonly { readonly isCutShort: boolean }[];
  /** For a parameter, header or form: a value as it is sent, such as `ids=1,2` or `X-Limit: 5`. */
  readonly onWire?: (value: Json) => string;
}

/** The operation as a whole. */
export function siteOf(operation: OperationRef): Site {
  return { operation, kind: 'operation', in: 'operation' };
}
