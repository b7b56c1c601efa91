/** How each rule outside a schema touches a call. Any other rule affects all calls alike. */
import type { RuleId } from '../../rules/catalogue/index.js';
import type { Change, Touch } from '../../rules/change.js';
import type { Site } from '../../rules/site.js';
import type { CallMessages } from './messages.js';

type TouchTest = (messages: CallMessages, site: Site, change: Change) => Touch | false | undefined;

const refused: TouchTest = () => 'refused';
const missing: TouchTest = (messages, site) =>
  site.parameter !== undefined &&
  site.mediaType === undefined &&
  !messages.valueAt(site) &&
  'refused';
const missingBody: TouchTest = (messages, site) => !messages.bodyAt(site) && 'refused';
const present =
  (touch: Touch): TouchTest =>
  (messages, site) =>
    messages.valueAt(site) && touch;
const withBody =
  (touch: Touch): TouchTest =>
  (messages, site) =>
    messages.bodyAt(site) && touch;
const expectedStatus: TouchTest = (messages, site) => messages.messageAt(site) && 'relied-on';

export const TOUCH_TESTS: ReadonlyMap<string, TouchTest> = new Map<RuleId, TouchTest>([
  ['api-removed', refused],
  ['operation-removed', refused],
  [
    'server-base-path-changed',
    ({ call: { basePath } }, _, { before }) =>
      basePath !== undefined &&
      Array.isArray(before) &&
      before.includes(basePath || '/') &&
      'refused',
  ],
  [
    'path-placeholder-narrowed',
    ({ call }) => [...call.placeholders.values()].some((value) => value.includes('/')) && 'refused',
  ],
  ['path-placeholders-reordered', () => 'relied-on'],
  ['required-parameter-added', missing],
  ['parameter-became-required', missing],
  [
    'required-parameter-moved',
    (messages, site, { after }) =>
      !messages.parameterAt(String(after), site.parameter ?? '', site) && 'refused',
  ],
  ['parameter-removed', present('relied-on')],
  ['parameter-renamed', present('relied-on')],
  ['parameter-moved', present('relied-on')],
  [
    'serialization-changed',
    (messages, site) => site.parameter !== undefined && messages.valueAt(site) && 'held',
  ],
  ['empty-value-refused', (messages, site) => messages.valueAt(site)?.value === '' && 'refused'],
  ['response-header-removed', present('relied-on')],
  ['required-response-header-removed', present('relied-on')],
  ['response-header-renamed', present('relied-on')],
  ['response-header-became-optional', present('relied-on')],
  ['required-request-body-added', missingBody],
  ['request-body-became-required', missingBody],
  ['request-body-removed', withBody('relied-on')],
  ['request-media-type-removed', withBody('refused')],
  ['response-body-removed', withBody('relied-on')],
  ['response-media-type-removed', withBody('relied-on')],
  ['xml-root-renamed', withBody('held')],
  ['success-status-removed', expectedStatus],
  ['success-status-replaced', expectedStatus],
]);
