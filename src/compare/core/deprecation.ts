import type { OldNew } from '../../base/old-new.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { Element } from '../../model/element.js';
import { flagOf, textOf } from '../../model/reader-context.js';
import { phrase } from '../../model/subject.js';
import type { Retirement } from '../../rules/change.js';
import { type ComparisonContext, nodesOf } from './context.js';

/** Swagger 2.0 has `deprecated` only on operations; elsewhere people write `x-deprecated`. */
function isDeprecated(node: Node): boolean {
  return flagOf(node.get('deprecated') ?? node.get('x-deprecated')) === true;
}

/** Whether the element was deprecated, and its sunset date. Policy reads this for a removal. */
export function retirementOf({ node }: Pick<Element, 'node'>): Retirement {
  const schema = node.get('schema');
  const marked = [node, schema, schema?.follow()].filter((one) => one !== undefined);
  return {
    deprecated: marked.some(isDeprecated),
    sunset: textOf(marked.map((one) => one.get('x-sunset')).find((date) => date)),
  };
}

/** For parts that go together: deprecated only if all were, and promised until the last sunset. */
export function retirementOfAll(parts: readonly Retirement[]): Retirement {
  const sunsets = parts.flatMap(({ sunset }) => sunset ?? []);
  return {
    deprecated: parts.length > 0 && parts.every(({ deprecated }) => deprecated),
    sunset: sunsets.sort().at(-1),
  };
}

/** A whole, such as a body, is deprecated by a mark of its own or by one on each of its parts. */
export function retirementOfWhole(
  whole: Pick<Element, 'node'>,
  parts: readonly Pick<Element, 'node'>[],
): Retirement {
  const own = retirementOf(whole);
  return own.deprecated ? own : retirementOfAll(parts.map(retirementOf));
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
    const until = sunset === undefined ? '' : `, to be removed from ${code(sunset)}`;
    context.report(after ? rule : 'deprecation-withdrawn', subject, {
      message: `${phrase(subject)} is ${after ? `now deprecated${until}` : 'no longer deprecated'}`,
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
      message:
        sunset === undefined
          ? `${phrase(subject)} no longer has a sunset date`
          : `the sunset date of ${phrase(subject)} is now ${code(sunset)}`,
      ...facts,
    });
  }
}

export const DEPRECATION_FIELDS = ['deprecated', 'x-deprecated', 'x-sunset'];
