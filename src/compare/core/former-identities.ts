import { ComparisonContext } from './context.js';
import { type ChangeDraft, type FormerIdentity, Recorder } from './recorder.js';

class IdentityCollector extends Recorder {
  readonly identities: FormerIdentity[] = [];

  override record({ rule, subject, scope, before, after }: ChangeDraft): void {
    this.identities.push({ rule, subject, scope, before, after });
  }
}

/**
 * What `compare` would report, for a draft's `formerly`. Nothing is recorded. It is for elements that
 * an earlier release paired differently, and `compare` must not compare schemas.
 */
export function formerIdentities(
  { state, site }: ComparisonContext,
  compare: (trial: ComparisonContext) => void,
): FormerIdentity[] {
  const recorder = new IdentityCollector(state.recorder.model);
  compare(new ComparisonContext({ ...state, recorder }, site));
  return recorder.identities;
}
