/** A schema that is compared as a request and as a response shows most edits twice. */

import { groupBy } from '../../base/group-by.js';
import { canonical } from '../../document/json/equality.js';
import { LEVELS } from '../../rules/rule.js';
import { type ChangeDraft, Recorder } from '../core/recorder.js';

export function directionOf({ uses }: ChangeDraft): string | undefined {
  return uses[0]?.site.direction;
}

export function valuesOf({ before = null, after = null }: ChangeDraft): string {
  return canonical([before, after]);
}

/** Holds drafts back, so that the caller can weigh the two directions. */
export class DraftCollector extends Recorder {
  private readonly drafts: ChangeDraft[] = [];

  override record(draft: ChangeDraft): void {
    this.drafts.push(draft);
  }

  /** The drafts about each keyword, the worst first. */
  byKeyword(): ChangeDraft[][] {
    const placeOf = ({ subject, old, new: next }: ChangeDraft): string =>
      canonical([subject, old?.address ?? '', next?.address ?? '']);
    const rankOf = (draft: ChangeDraft): number => LEVELS.indexOf(this.levelOf(draft));
    return [...groupBy(this.drafts, placeOf).values()].map((drafts) =>
      drafts.sort((a, b) => rankOf(a) - rankOf(b)),
    );
  }
}
