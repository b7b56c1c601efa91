/** Joins the properties that a schema loses by one edit: it no longer uses the definitions that have them. */
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { ChangeDraft } from '../core/recorder.js';

/**
 * A property that a schema lost because it no longer refers to the definition that has it. `referrer`
 * is the name of that schema.
 */
export interface LostProperty {
  readonly draft: ChangeDraft;
  readonly referrer: string;
  readonly inMessages: string;
}

/** Equal for those that may be one change. A deprecation gives a property another level. */
export function joinKeyOf({ draft, referrer }: LostProperty): string {
  return JSON.stringify([draft.rule, referrer, draft.scope, draft.retirement]);
}

export function joinLostProperties(lost: readonly LostProperty[]): readonly ChangeDraft[] {
  const drafts = lost.map(({ draft }) => draft);
  const names = [...new Set(drafts.map(({ property }) => property ?? ''))].sort();
  const [first] = lost;
  if (!first || names.length < 2) return drafts;
  const { draft, referrer, inMessages } = first;
  return [
    {
      ...draft,
      subject: referrer,
      property: undefined,
      messageForBoth: undefined,
      message: `${code(referrer)} no longer has ${listOf(names.map(code))} ${inMessages}`,
      hint: 'They used to come from another schema, which still has them.',
      before: names,
      uses: drafts.flatMap(({ uses }) => uses),
      hasMoreUses: drafts.some(({ hasMoreUses }) => hasMoreUses),
      probes: draft.probes && drafts.flatMap(({ probes = [] }) => probes),
      parts: drafts,
    },
  ];
}
