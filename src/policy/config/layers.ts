/**
 * Merges settings: lists are concatenated, mappings merge by key, and other values are replaced.
 */
import { catalogue } from '../../rules/catalogue/index.js';
import type { Rule } from '../../rules/rule.js';
import { type ConfiguredLevel, listed, type Preset, type Settings } from '../settings.js';

function levelsUnder(levelOf: (rule: Rule) => ConfiguredLevel | undefined): Settings['rules'] {
  const levels = Object.entries<Rule>(catalogue).map(([id, rule]) => [id, levelOf(rule)]);
  return Object.fromEntries(levels.filter(([, level]) => level));
}

const PRESETS = {
  sdk: {
    lifecycle: { removal: 'never' },
    rules: levelsUnder(
      ({ presets, kind }) => presets?.sdk ?? (kind === 'remove' ? 'breaking' : undefined),
    ),
  },
  tolerant: { rules: levelsUnder(({ presets }) => presets?.tolerant) },
  // It names the default.
  'deprecate-first': {},
} satisfies Record<Preset, Settings>;

/** Under this key, merged settings keep the layers that they were made from. */
const WRITTEN = Symbol('written layers');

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
  const merged = { ...all.reduce(mergeTwo, {}), preset: undefined } as Partial<T>;
  return { ...merged, [WRITTEN]: layers.flatMap(writtenLayersOf) };
}

function writtenLayersOf(settings: Settings): readonly Settings[] {
  return (settings as { [WRITTEN]?: Settings[] })[WRITTEN] ?? [settings];
}

export function presetsIn(settings: Settings): Preset[] {
  return writtenLayersOf(settings).flatMap(({ preset }) => listed(preset));
}

/** The settings as they would be if no layer had a preset. */
export function withoutPresets<T extends Settings>(settings: T): T {
  const layers = writtenLayersOf(settings).map((layer) => ({ ...layer, preset: undefined }));
  const { rules, lifecycle } = mergeSettings(layers);
  return { ...settings, rules, lifecycle, preset: undefined, [WRITTEN]: layers };
}
