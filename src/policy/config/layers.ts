/**
 * Merges settings: lists are concatenated, mappings merge by key, and other values are replaced.
 */
import { catalogue } from '../../rules/catalogue/index.js';
import type { Rule } from '../../rules/rule.js';
import { type ConfiguredLevel, listed, type PRESET_NAMES, type Settings } from '../settings.js';

function allAt(level: ConfiguredLevel, ids: readonly string[]): Settings['rules'] {
  return Object.fromEntries(ids.map((id) => [id, level]));
}

/** Dropping the need to authenticate takes nothing from a generated client. */
const REMOVALS = Object.entries<Rule>(catalogue)
  .filter(([id, { kind }]) => kind === 'remove' && id !== 'security-removed')
  .map(([id]) => id);

const PRESETS = {
  sdk: {
    lifecycle: { removal: 'never' },
    rules: allAt('breaking', [
      ...REMOVALS,
      'operation-id-added',
      'operation-id-changed',
      'path-parameter-renamed',
      'parameter-moved',
    ]),
  },
  tolerant: {
    rules: {
      ...allAt('warning', ['response-enum-value-added', 'response-variant-added']),
      ...allAt('info', ['response-closed-object-extended', 'success-status-added']),
    },
  },
  // It names the default.
  'deprecate-first': {},
} satisfies Record<(typeof PRESET_NAMES)[number], Settings>;

function mergeTwo<T extends Settings>(base: T, overrides: T): T {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
    rules: { ...base.rules, ...overrides.rules },
    levels: { ...base.levels, ...overrides.levels },
    lifecycle: { ...base.lifecycle, ...overrides.lifecycle },
    ignore: [...(base.ignore ?? []), ...(overrides.ignore ?? [])],
    accept: [...(base.accept ?? []), ...(overrides.accept ?? [])],
    consumers: [...(base.consumers ?? []), ...(overrides.consumers ?? [])],
  };
}

/** Later layers override earlier ones, and a layer's own settings override its presets. */
export function mergeSettings<T extends Settings>(layers: readonly T[]): Partial<T> {
  const presetsOf = ({ preset }: Settings): Settings[] => listed(preset).map((id) => PRESETS[id]);
  const all = layers.flatMap((layer) => [...presetsOf(layer), layer]);
  return { ...all.reduce(mergeTwo, {}), preset: undefined } as Partial<T>;
}
