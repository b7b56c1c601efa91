/**
 * Merges settings: lists are concatenated, mappings merge by key, and other values are replaced.
 */
import { catalogue } from '../../rules/catalogue/index.js';
import type { Rule } from '../../rules/rule.js';
import { type ConfiguredLevel, listed, type Settings } from '../settings.js';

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
} satisfies Record<string, Settings>;

function over<T extends Settings>(below: T, above: T): T {
  return {
    ...below,
    ...Object.fromEntries(Object.entries(above).filter(([, value]) => value !== undefined)),
    rules: { ...below.rules, ...above.rules },
    levels: { ...below.levels, ...above.levels },
    lifecycle: { ...below.lifecycle, ...above.lifecycle },
    ignore: [...(below.ignore ?? []), ...(above.ignore ?? [])],
    accept: [...(below.accept ?? []), ...(above.accept ?? [])],
  };
}

/** Later layers override earlier ones, and a layer's own settings override its presets. */
export function merged<T extends Settings>(layers: readonly T[]): Partial<T> {
  const presetsOf = ({ preset }: Settings): Settings[] => listed(preset).map((id) => PRESETS[id]);
  const all = layers.flatMap((layer) => [...presetsOf(layer), layer]);
  return { ...all.reduce(over, {}), preset: undefined } as Partial<T>;
}
