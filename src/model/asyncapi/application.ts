/** The model of a messaging application, the same for AsyncAPI 2 and 3. */
import type { Node } from '../../document/node.js';
import type { SchemaInput } from '../../schema/index.js';
import type { ApiDescription } from '../description.js';
import type { Element } from '../element.js';
import type { Security } from '../security.js';

/** What the application does. Version 2 names what its clients do, so `publish` is `receive`. */
export type Action = 'send' | 'receive';

export interface Application extends ApiDescription {
  readonly major: 2 | 3;
  readonly servers: readonly Broker[];
  readonly channels: readonly Channel[];
  readonly exchanges: readonly Exchange[];
}

export interface Broker extends Element {
  readonly name: string;
  readonly protocol: string;
  /** Every address that the server's variables allow, the default first. */
  readonly addresses: readonly { readonly host: string; readonly path: string }[];
  readonly security: Security;
}

export interface Channel extends Element {
  /** The channel's key in the document. In version 2 that is the address. */
  readonly id: string;
  /** Undefined when it is known only at run time. */
  readonly address: string | undefined;
  /** Set where `address` is one of those that a template lists. */
  readonly template?: string;
  /** By protocol, what its bindings name in place of the address. */
  readonly overrides: ReadonlyMap<string, Destination>;
  /** Equal for channels with the same destinations, whatever their parameters are called. */
  readonly key: string;
  readonly parameters: readonly ChannelParameter[];
  /** The names of the servers on which the channel is available. */
  readonly servers: readonly string[];
}

/** A name that clients use on the wire. */
export interface Destination {
  readonly name: string;
  /** The binding that gives the name in place of the address. */
  readonly setting?: string;
  readonly node: Node;
}

export interface ChannelParameter extends Element {
  readonly name: string;
  readonly schema: SchemaInput;
}

/** An operation, with its traits applied. */
export interface Exchange extends Element {
  /** `send crates/shipped` */
  readonly name: string;
  readonly id: string | undefined;
  readonly action: Action;
  readonly channel: Channel;
  readonly messages: readonly Message[];
  readonly reply: Reply | undefined;
  readonly security: Security;
  readonly tags: readonly string[];
  /** In a document without operations, each channel is taken to be used both ways. */
  readonly isImplied: boolean;
}

export interface Reply extends Element {
  readonly channel: Channel | undefined;
  readonly messages: readonly Message[];
}

/** A message, with its traits applied. */
export interface Message extends Element {
  /** Its keys in the document, then its `messageId` and `name`. */
  readonly names: readonly string[];
  readonly contentType: Node | undefined;
  readonly headers: MessageSchema;
  readonly payload: MessageSchema;
}

export interface MessageSchema {
  readonly node: Node | undefined;
  /** Set for a language other than JSON Schema, such as `application/vnd.apache.avro`. */
  readonly foreignFormat: string | undefined;
}

export function opposite(action: Action): Action {
  return action === 'send' ? 'receive' : 'send';
}
