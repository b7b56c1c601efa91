import type { Parameter } from '../../../model/openapi/api.js';
import { type Subject, within } from '../../../model/subject.js';
import type { Site } from '../../../rules/change.js';
import type { ComparisonContext } from '../../core/context.js';

export function contextFor(
  context: ComparisonContext,
  { location, name }: Parameter,
  onWire?: Site['onWire'],
): ComparisonContext {
  const noun = context.site?.status === undefined ? `${location} parameter` : location;
  return context.enter(`${noun} ${name}`, { parameter: name, onWire });
}

/** The parameter as an entry of the list that holds it, wherever it is defined. */
export function listedPlace({ subject, listedIn }: Parameter): Subject {
  return within(listedIn.subject, subject.noun.replace('shared ', ''), subject.name);
}
