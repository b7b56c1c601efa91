/**
 * The practical model assumes that old clients send only the names that their spec lists. But
 * `additionalProperties: true` beside the list invites others, so a new limit on those is a warning.
 */

import { isUnconstrained, keywordValues } from '../../formula/conjunction.js';
import type { Schema } from '../../formula/schema.js';
import type { Effect } from '../finding.js';
import type { Inspection } from '../inspection.js';

/** `findRefusal`, for a limit on the number, the spelling or the values of unlisted names. */
export function findRefusalOfNames(inspection: Inspection, ...violation: Schema[]): Effect {
  const { prover, pair, sender, conjunctions } = inspection;
  const effect = inspection.findRefusal(...violation);
  if (effect.kind !== 'safe' || !prover.isPractical || !prover.isSenderOld) return effect;
  const others = keywordValues(conjunctions.sender.facets, 'additionalProperties');
  if (others.length === 0 || !others.every(isUnconstrained)) return effect;
  const outcome = prover.unrestricted.find([pair.sender, sender, ...violation]);
  if (outcome.kind !== 'found' || prover.accepts(pair, outcome.value) !== false) return effect;
  return { kind: 'tolerated', value: outcome.value };
}
