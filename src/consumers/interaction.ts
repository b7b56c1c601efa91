/** What consumers' files hold, whatever their format. */
import type { DocumentNode } from 'graphql';
import type { Json } from '../document/json/value.js';

interface InteractionSource {
  readonly file: string;
  readonly line: number | undefined;
  /** Only a pact names the API that it is for. */
  readonly provider?: string | undefined;
  /** For the report. It never holds a value from a recording. */
  readonly label: string;
  /** Equal for interactions that say the same, wherever they stand. */
  fingerprint(): string;
}

/** Names and values, in order. A name may be repeated. */
export type NamedTexts = readonly (readonly [name: string, value: string])[];

export interface MessageBody {
  readonly mediaType: string | undefined;
  /** Parsed JSON, or text. Undefined when the file left the content out. */
  readonly content: Json | undefined;
}

export interface RecordedMessage {
  /** By lower-case name. */
  readonly headers: ReadonlyMap<string, string>;
  readonly body: MessageBody | undefined;
}

export interface HttpInteraction extends InteractionSource {
  readonly kind: 'http';
  /** In upper case. */
  readonly method: string;
  /** Only a recording has one. */
  readonly host?: string;
  readonly path: string;
  readonly query: NamedTexts;
  readonly request: RecordedMessage;
  readonly status: number | undefined;
  /** What a pact expects. A recording has none: it shows what was sent, not what is read. */
  readonly expected?: RecordedMessage;
}

export interface GraphQlInteraction extends InteractionSource {
  readonly kind: 'graphql';
  /** One operation, with the fragments that it uses. */
  readonly document: DocumentNode;
}

export type Interaction = HttpInteraction | GraphQlInteraction;

export interface Consumer {
  readonly name: string;
  readonly interactions: readonly Interaction[];
  /** Those that the change under test has deleted or edited. */
  readonly onlyInBase: ReadonlySet<Interaction>;
  /** By file: the prefix of each entry that lists it. */
  readonly prefixes: ReadonlyMap<string, readonly string[]>;
  /** If so, it may well call only some of them. */
  readonly isForAllApis: boolean;
}
