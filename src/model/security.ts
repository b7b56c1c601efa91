import type { Node } from '../document/node.js';
import type { Element } from './element.js';

/** The requirement that applies to an operation. The subject is the object that declares it. */
export interface Security extends Element {
  /**
   * Any one alternative suffices. The list is never empty; an empty alternative lets anybody in.
   */
  readonly alternatives: readonly Alternative[];
}

export type Alternative = readonly Credential[];

export interface Credential {
  readonly scheme: SecurityScheme;
  readonly scopes: readonly string[];
}

export interface SecurityScheme extends Element {
  readonly name: string;
  /** `undefined` for a scheme that the spec uses without defining it. */
  readonly type: string | undefined;
  /** What is sent: a parameter's key, `authorization <scheme>` or `client certificate`. */
  readonly sends: string;
  readonly discoveryUrl: string | undefined;
  readonly flows: ReadonlyMap<string, OAuthFlow>;
}

export interface OAuthFlow {
  readonly node: Node;
  /** By field name, such as `tokenUrl`. */
  readonly urls: ReadonlyMap<string, string>;
  readonly scopes: ReadonlyMap<string, Node>;
}

/** The schemes that some requirements name, each once. */
export function schemesOf(requirements: readonly Security[]): SecurityScheme[] {
  const credentials = [...new Set(requirements)].flatMap(({ alternatives }) => alternatives.flat());
  const byDefinition = new Map(
    credentials.map(({ scheme }) => [scheme.type ? scheme.node.value : scheme.name, scheme]),
  );
  return [...byDefinition.values()];
}
