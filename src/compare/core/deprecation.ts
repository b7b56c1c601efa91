/** Reports the start and the end of a deprecation, and edits to its sunset date. */
import type { OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Element } from '../../model/element.js';
import { textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import type { Retirement } from '../../rules/change.js';
import { type ComparisonContext, nodesOf } from './context.js';
import { isDeprecated, retirementOf } from './retirement.js';

/** Words the start or the end of a deprecation. */
export function deprecationMessage(subject: string, { deprecated, sunset }: Retirement): string {
  const until = sunset === undefined ? '' : `, to be removed from ${code(sunset)}`;
  return `${subject} is ${deprecated ? `now deprecated${until}` : 'no longer deprecated'}`;
}

export function sunsetMessage(subject: string, sunset: string | undefined): string {
  return sunset === undefined
    ? `${subject} no longer has a sunset date`
    : `The sunset date of ${subject} is now ${code(sunset)}`;
}

/** The calendar day of an ISO date or timestamp, or of an HTTP date as in the `Sunset` header. */
export function dayOf(text: string): string | undefined {
  const day = /^\d{4}-\d\d-\d\d(?=$|[T ])/i.exec(text)?.[0];
  const time =
    day !== undefined || /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/.test(text)
      ? Date.parse(day ?? text)
      : Number.NaN;
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(0, 10);
}

/**
 * The message for a sunset date that was brought forward or withdrawn; otherwise undefined. What is
 * deprecated without a date may be removed at any time.
 */
export function wordShortenedNotice(
  subject: string,
  promised: string | undefined,
  { deprecated, sunset }: Retirement,
): { message: string; detail: string } | undefined {
  const [before, after] = [dayOf(promised ?? ''), dayOf(sunset ?? '')];
  if (before === undefined || (after === undefined ? !deprecated : after >= before))
    return undefined;
  return {
    message:
      after === undefined
        ? `${subject} is still deprecated, but no longer has a sunset date`
        : `The sunset of ${subject} was brought forward to ${code(after)}`,
    detail: `Clients were promised it until ${code(before)}.`,
  };
}

export function compareDeprecation(
  context: ComparisonContext,
  elements: OldNew<Element>,
  rule:
    | 'operation-deprecated'
    | 'parameter-deprecated'
    | 'security-scheme-deprecated'
    | 'schema-deprecated',
): void {
  const [before, after] = [isDeprecated(elements.old.node), isDeprecated(elements.new.node)];
  const [oldSunset, sunset] = [elements.old, elements.new].map(({ node }) =>
    textOf(node.get('x-sunset')),
  );
  const { subject } = elements.new;
  if (before !== after) {
    context.report(after ? rule : 'deprecation-withdrawn', subject, {
      message: deprecationMessage(phrase(subject), { deprecated: after, sunset }),
      form: after ? sunset : undefined,
      ...nodesOf(elements, 'deprecated'),
    });
  }
  if (oldSunset === sunset) return;
  const facts = { before: oldSunset, after: sunset, ...nodesOf(elements, 'x-sunset') };
  const promised = retirementOf(elements.old).sunset;
  const shortened = wordShortenedNotice(phrase(subject), promised, retirementOf(elements.new));
  if (shortened) {
    context.report('sunset-brought-forward', subject, { ...shortened, ...facts });
  } else if (before === after) {
    context.report('sunset-changed', subject, {
      message: sunsetMessage(phrase(subject), sunset),
      ...facts,
    });
  }
}

export const DEPRECATION_FIELDS = ['deprecated', 'x-deprecated', 'x-sunset'];
