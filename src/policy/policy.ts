import { code } from '../base/text.js';
import type { Node } from '../document/node.js';
import type { FindFiles } from '../source/source.js';
import type { Extension } from './extension.js';
import type {
  AcceptEntry,
  ApiEntry,
  Config,
  ConsumerEntry,
  GatewayEntry,
  Settings,
} from './settings.js';

/** A note about the config for the report, with the node that it concerns. */
export interface PolicyNote {
  readonly message: string;
  readonly node?: Node;
}

/** The note for an entry of another tool's config that cannot be honoured. */
export function noEffect(node: Node, entry: string, why: string): PolicyNote {
  return { node, message: `The entry ${code(entry)} has no effect: ${why}.` };
}

export interface ApiPolicy extends Settings {
  readonly name?: string;
  /** From the config of the API's own folder. They run after the policy's. */
  readonly extensions?: readonly Extension[];
}

/**
 * A gateway's settings merged over the top-level ones. Its paths start at the repository's root.
 */
export type GatewayPolicy = GatewayEntry;

/** The config files of a run, validated and merged. */
export interface Policy {
  /** The files that it was read from, modules among them. */
  readonly files: readonly string[];
  /** The files that were given or found directly, and not through `extends` or `modules`. */
  readonly roots: readonly string[];
  /**
   * The highest-priority file in api-compat's own format. Reports suggest adding `accept` entries
   * to it.
   */
  readonly ownFile?: string;
  /** The files under `modules`, whether or not they were loaded. */
  readonly modules: readonly string[];
  readonly approvers?: readonly string[];
  readonly failOn?: Config['fail-on'];
  readonly validate?: boolean;
  /** Their paths start at the repository's root. */
  readonly apis: readonly ApiEntry[];
  readonly gateways: readonly GatewayPolicy[];
  /** Paths, folders and globs that hold no API. They start at the repository's root. */
  readonly exclude: readonly string[];
  /**
   * What the configs in folders below this one list under `apis`. Present only where such configs
   * are looked for, which is when none was named.
   */
  readonly services?: Pick<Policy, 'apis' | 'gateways'>;
  /** Set in a replay, where no earlier revision has a config of its own. */
  readonly appliesToPast?: boolean;
  readonly hosts?: Config['hosts'];
  readonly extensions: readonly Extension[];
  readonly notes: readonly PolicyNote[];
  /** The settings for the API with these root files, the new one first. */
  forApi(files: readonly string[]): ApiPolicy;
  /** Those of every file and every API. */
  readonly acceptEntries: readonly AcceptEntry[];
  nodeOf(entry: AcceptEntry | ConsumerEntry): Node | undefined;
  /** For a config on disk: finds what its patterns match there. */
  readonly findFiles?: FindFiles | undefined;
  /** For a config on disk: the name from its root of a file that is named from the working directory. */
  readonly nameOf?: ((file: string) => string) | undefined;
}

export const NO_POLICY: Policy = {
  files: [],
  roots: [],
  modules: [],
  apis: [],
  gateways: [],
  exclude: [],
  extensions: [],
  notes: [],
  forApi: () => ({}),
  acceptEntries: [],
  nodeOf: () => undefined,
};

/** The APIs that a policy lists, and those that its services' configs list. */
export function listedIn({ apis, gateways, services }: Policy): Pick<Policy, 'apis' | 'gateways'> {
  return {
    apis: [...apis, ...(services?.apis ?? [])],
    gateways: [...gateways, ...(services?.gateways ?? [])],
  };
}

/** The names under which a config is found, and then those of other tools' files. */
export const CONFIG_NAMES = ['.api-compat.yml', '.api-compat.yaml'] as const;
export const FOREIGN_NAMES = [
  '.swagger-diff',
  '.swagger-diffrc',
  '.diffignore',
  '.diffignore.yaml',
];
