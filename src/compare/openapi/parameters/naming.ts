/** How a parameter or header is named in a change: its site and its subject. */

import type { Parameter } from '../../../model/openapi/api.js';
import { type Subject, within } from '../../../model/subject.js';
import type { Site } from '../../../rules/site.js';
import type { ComparisonContext } from '../../core/context.js';

export function enterParameter(
  context: ComparisonContext,
  { location, name }: Parameter,
  onWire?: Site['onWire'],
): ComparisonContext {
  const kind = context.site?.status === undefined ? 'parameter' : 'header';
  const noun = kind === 'parameter' ? `${location} parameter` : location;
  return context.enter(`${noun} ${name}`, { kind, location, parameter: name, onWire });
}

/** Names the parameter after the list that holds it, even if it is defined as a component. */
export function listEntrySubject({ subject, listedIn }: Parameter): Subject {
  return within(listedIn.subject, subject.noun.replace('shared ', ''), subject.name);
}
