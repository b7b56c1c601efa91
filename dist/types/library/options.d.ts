import type { Extension } from '../policy/extension.js';
import type { Config, ConsumerEntry, OneOrMore } from '../policy/settings.js';
import type { Model } from '../rules/rule.js';
export interface CompareOptions {
    /** The path of a config file, or what such a file holds. The other options win over it. */
    readonly config?: string | Config;
    /** They run after the config's modules. */
    readonly extensions?: readonly Extension[];
    /** For a stand-alone JSON Schema. */
    readonly compatibility?: Config['compatibility'];
    /** `practical` when absent. */
    readonly model?: Model;
    /** Added to the config's presets. The config's own settings override both. */
    readonly preset?: Config['preset'];
    /** Pacts, HAR recordings and GraphQL operations: patterns, or entries as in the config. Added to the config's. */
    readonly consumers?: OneOrMore<string | ConsumerEntry>;
    /** Whether a break in operations that no consumer calls is only a warning. */
    readonly consumersComplete?: boolean;
    /** `YYYY-MM-DD`, against which sunsets and acceptances are checked. Today in UTC when absent. */
    readonly date?: string;
    /** Also warn of validation problems that the new spec introduces. */
    readonly validate?: boolean;
    /** The hosts from which references may be fetched. None when absent. */
    readonly allowedHosts?: readonly string[];
}
export interface MergeOptions extends CompareOptions {
    /** The key under which an object holds the marks of its members. `$diff` when absent. */
    readonly markKey?: string;
}
