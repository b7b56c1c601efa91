/** The config as users write it. Keys are added, never renamed or removed. */
import type { Model } from '../rules/rule.js';
import type { HostSettings } from '../source/source.js';
export type OneOrMore<T> = T | readonly T[];
export declare const PRESET_NAMES: readonly ['sdk', 'tolerant', 'deprecate-first'];
export declare const PATH_PREFIX: RegExp;
export type Preset = (typeof PRESET_NAMES)[number];
export type ConfiguredLevel = 'breaking' | 'warning' | 'info' | 'off';
/** How `info.version` moved. `other` is for versions that cannot be ordered. */
export type VersionStep = 'major' | 'minor' | 'patch' | 'unchanged' | 'other';
/** The largest first. */
export declare const BUMPS: readonly ['major', 'minor', 'patch', 'none'];
export type Bump = (typeof BUMPS)[number];
export type LevelSetting = ConfiguredLevel | {
    readonly [Step in VersionStep]?: ConfiguredLevel;
};
/**
 * A use of a change is ignored when it matches every key. A key matches if any of its values does.
 */
export interface IgnoreEntry {
    readonly operations?: OneOrMore<string>;
    readonly tags?: OneOrMore<string>;
    readonly extensions?: OneOrMore<string>;
    readonly rules?: OneOrMore<string>;
    readonly parameters?: OneOrMore<string>;
    readonly statuses?: OneOrMore<string | number>;
    readonly 'media-types'?: OneOrMore<string>;
    readonly properties?: OneOrMore<string>;
    readonly in?: OneOrMore<string>;
    /** By the name of the security scheme. */
    readonly scopes?: Readonly<Record<string, OneOrMore<string>>>;
    readonly reason?: string;
}
export interface AcceptEntry {
    readonly id: string;
    /** The API's name in the config, its root file or its title. Without it, every API. */
    readonly api?: string;
    /** The change in words, for whoever reviews the entry. */
    readonly change?: string;
    readonly reason: string;
    /** The last day on which it counts, as `YYYY-MM-DD`. */
    readonly until?: string;
    /** The server already behaved so, and only the spec changes. */
    readonly correction?: boolean;
}
/** Files that show what a consumer uses: pacts, HAR recordings and GraphQL operations. */
export interface ConsumerEntry {
    /** By default a pact names its consumer, and other files are named after their path. */
    readonly name?: string;
    /** Paths, folders or globs. */
    readonly files: OneOrMore<string>;
    /** What its calls have before the spec's paths, or lack of them, as with a gateway between. */
    readonly prefix?: string;
}
export interface Lifecycle {
    readonly removal?: 'after-deprecation' | 'never';
    readonly 'notice-days'?: number;
}
/** What can be set for all APIs, and for each one. */
export interface Settings {
    /** What to compare with. Ignored where both specs are given. */
    readonly base?: OneOrMore<string>;
    /** The command that writes the spec. */
    readonly generate?: string;
    readonly model?: Model;
    readonly compatibility?: 'backward' | 'forward' | 'full';
    readonly preset?: OneOrMore<'sdk' | 'tolerant' | 'deprecate-first'>;
    readonly versioning?: 'semver' | 'conventional-commits' | 'none';
    readonly rules?: Readonly<Record<string, LevelSetting>>;
    /** For every change of one level. */
    readonly levels?: {
        readonly [Level in 'breaking' | 'undecided' | 'warning' | 'info']?: LevelSetting;
    };
    readonly lifecycle?: Lifecycle;
    readonly ignore?: readonly IgnoreEntry[];
    readonly accept?: readonly AcceptEntry[];
    readonly consumers?: readonly ConsumerEntry[];
    /** Whether `consumers` shows every caller, so that a break which none calls is a warning. */
    readonly 'consumers-complete'?: boolean;
}
export interface ApiEntry extends Settings {
    readonly name?: string;
    /** A path, a folder or a glob. */
    readonly spec: string;
}
export interface ServiceEntry {
    readonly spec: string;
    /** What the gateway puts before the service's paths. */
    readonly prefix?: string;
}
/** Several services' specs that are compared as one API. */
export interface GatewayEntry extends Settings {
    readonly name: string;
    readonly services: readonly ServiceEntry[];
}
/** The content of `.api-compat.yml`. */
export interface Config extends Settings {
    readonly version?: 1;
    readonly extends?: OneOrMore<string>;
    readonly modules?: OneOrMore<string>;
    readonly 'fail-on'?: 'breaking' | 'warning' | 'never';
    readonly validate?: boolean;
    /** For the Action: who may approve a break with the label. */
    readonly approvers?: OneOrMore<string>;
    readonly apis?: readonly (ApiEntry | GatewayEntry)[];
    readonly exclude?: OneOrMore<string>;
    /** By origin, such as `https://api.example.com`. */
    readonly hosts?: Readonly<Record<string, HostSettings>>;
}
export declare function listed<T>(value: OneOrMore<T> | undefined): readonly T[];
