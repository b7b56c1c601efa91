/** What becomes of a change that would block: a declaration allows it, or it says what would. */
import { once } from '../base/once.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Change } from '../rules/change.js';
import { isBlocking } from '../rules/rule.js';
import { mergeSettings } from './config/layers.js';
import type { DeclarationSearch } from './declarations.js';
import type { Settings, VersionStep } from './settings.js';

/** Gives a change its level. Undefined when it is switched off. */
type Leveller = (change: Change, step: VersionStep, settings: Settings) => Change | undefined;

export function isStillBlocking(change: Change | undefined): boolean {
  return isBlocking(change?.level ?? 'off');
}

/**
 * Each way is tried out, since the config, a consumer or an extension may stand in it. The result
 * takes a change as it was `found`, and as it is with its level.
 */
export function waysToPassUnder(
  settings: Settings,
  step: VersionStep,
  withLevel: Leveller,
  search: DeclarationSearch | undefined,
): (found: Change, change: Change) => Change | undefined {
  // The config's own `rules` override a preset.
  const tolerant = once(() => mergeSettings<Settings>([{ preset: 'tolerant' }, settings]));
  return (found, change) => {
    const passesWith: Change['passesWith'] = [];
    const isGrowth = findRule(found.rule)?.presets?.tolerant === 'warning';
    if (isGrowth && !isStillBlocking(withLevel(found, step, tolerant())))
      passesWith.push('tolerant');
    let { hint } = change;
    if (search) {
      // A declaration counts as a major bump.
      const { declaration = { text: '' } } = search;
      const declared = withLevel({ ...found, declaration }, 'major', settings);
      if (!isStillBlocking(declared)) {
        if (search.declaration) return declared;
        if (!search.isFutile) passesWith.push('declaration');
        hint = [hint, search.hint].filter(Boolean).join(' ') || undefined;
      }
    }
    if (passesWith.length > 0) return { ...change, hint, passesWith };
    return hint === change.hint ? change : { ...change, hint };
  };
}
