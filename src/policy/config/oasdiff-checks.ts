/** oasdiff's common checks, and our rules for the same changes. */
import { listOf } from '../../base/prose.js';
import { findRule, type RuleId } from '../../rules/catalogue/index.js';

export interface Counterpart {
  readonly ours: readonly RuleId[];
  /** Common checks that oasdiff rates as errors. Our rules are lowered only if all of them are. */
  readonly errors: readonly string[];
  readonly others: readonly string[];
}

/** Our rules, their errors, and their other checks. `{a,b}` stands for each of `a` and `b`. */
const ROWS: readonly (readonly [string, string, string?])[] = [
  [
    'operation-removed',
    'api-{path-,}removed-without-deprecation',
    'api-{path-,}removed-before-sunset',
  ],
  ['operation-added', '', 'endpoint-added'],
  ['operation-deprecated', '', 'endpoint-deprecated'],
  ['operation-id-changed', '', 'api-operation-id-removed'],
  ['operation-id-added', '', 'api-operation-id-added'],
  ['operation-stability-lowered', 'api-stability-decreased'],
  ['component-name-removed', '', 'api-schema-removed'],
  ['sunset-too-soon', 'api-{deprecated-sunset-missing,sunset-date-too-small}'],
  ['sunset-brought-forward', '', 'api-sunset-date-changed-too-small'],
  ['version-bump-too-small', '', 'api-{major-,}version-not-bumped'],
  ['version-decreased', '', 'api-version-decreased'],
  ['security-added', '', 'api-{global-,}security-added'],
  ['security-{,alternative-}removed', '', 'api-{global-,}security-removed'],
  ['security-scope-added', '', 'api-{global-,}security-scope-added'],
  ['oauth-url-changed', '', 'api-security-component-oauth-{token-,}url-changed'],

  [
    'required-parameter-added',
    'new-required-request-parameter',
    'new-required-request-default-parameter-to-existing-path',
  ],
  ['optional-parameter-added', '', 'new-optional-request-parameter'],
  ['parameter-removed', '', 'request-parameter-removed{,-before-sunset}'],
  ['parameter-became-required', 'request-parameter-became-required'],
  ['parameter-became-optional', '', 'request-parameter-became-optional'],
  ['parameter-deprecated', '', 'request-parameter-deprecated'],
  ['schema-default-changed', '', 'request-{parameter,property}-default-value-{changed,removed}'],
  ['required-request-body-added', 'request-body-added-required'],
  ['optional-request-body-added', '', 'request-body-added-optional'],
  ['request-media-type-removed', 'request-body-media-type-removed'],
  ['request-media-type-added', '', 'request-body-media-type-added'],

  [
    'request-required-property-added',
    'new-required-request-property',
    'new-required-request-property-with-default',
  ],
  ['request-property-added', '', 'new-optional-request-property'],
  ['request-type-changed', 'request-{parameter,property}-type-changed'],
  ['request-became-not-nullable', 'request-{parameter,property}-became-not-nullable'],
  ['request-enum-added', 'request-{parameter,property}-became-enum'],
  ['request-enum-value-removed', 'request-{parameter,property}-enum-value-removed'],
  ['request-enum-value-added', '', 'request-{parameter,property}-enum-value-added'],
  ['request-variant-removed', 'request-property-{one,any}-of-removed'],
  [
    'request-pattern-tightened',
    'request-{parameter,property}-pattern-added',
    'request-{parameter,property}-pattern-changed',
  ],
  [
    'request-range-tightened',
    'request-{parameter,property}-{max-decreased,min-increased}',
    'request-{parameter,property}-{max,min}-set',
  ],
  [
    'request-length-tightened',
    'request-{parameter,property}-{max-length-decreased,min-length-increased}',
    'request-{parameter,property}-max-length-set',
  ],
  [
    'request-item-count-tightened',
    'request-{parameter-max-items-decreased,parameter-min-items-increased,property-min-items-increased}',
    'request-{parameter,property}-min-items-set',
  ],

  ['success-status-{removed,replaced}', 'response-success-status-removed'],
  ['success-status-added', '', 'response-success-status-added'],
  ['error-status-removed', '', 'response-non-success-status-removed'],
  ['error-status-added', '', 'response-non-success-status-added'],
  ['response-body-removed', '', 'response-body-media-type-schema-removed'],
  ['response-header-removed', '', 'optional-response-header-removed'],
  ['response-property-removed', '', 'response-optional-property-removed'],
  ['response-property-added', '', 'response-{optional,required}-property-added'],
  ['response-type-changed', 'response-property-type-changed', 'response-property-type-generalized'],
  ['response-became-nullable', 'response-property-became-nullable'],
  ['response-enum-value-added', '', 'response-property-enum-value-added'],
  ['response-enum-value-removed', '', 'response-{property,mediatype}-enum-value-removed'],
  ['response-constant-changed', 'response-property-const-changed'],
  ['response-variant-added', 'response-property-one-of-added', 'response-property-any-of-added'],
  ['response-variant-removed', '', 'response-property-{one,any}-of-removed'],
  ['response-pattern-loosened', '', 'response-property-pattern-{changed,removed}'],
  [
    'response-range-loosened',
    'response-property-{max-increased,min-decreased}',
    'response-property-{max,min}-unset',
  ],
  [
    'response-length-loosened',
    'response-property-{max-length-increased,max-length-unset,min-length-decreased}',
  ],
  ['response-item-count-loosened', 'response-property-min-items-{decreased,unset}'],
];

function expanded(pattern = ''): string[] {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  if (choices === undefined) return pattern ? [pattern] : [];
  return choices.split(',').flatMap((choice) => expanded(`${before}${choice}${after}`));
}

export const COUNTERPARTS: readonly Counterpart[] = ROWS.map(([ours, errors, others]) => ({
  ours: expanded(ours) as RuleId[],
  errors: expanded(errors),
  others: expanded(others),
}));

export function counterpartOf(check: string): Counterpart | undefined {
  // The ids that both tools have mean the same in both.
  if (findRule(check)) return { ours: [check as RuleId], errors: [], others: [check] };
  const named = (id: string): Counterpart | undefined =>
    COUNTERPARTS.find(({ errors, others }) => errors.includes(id) || others.includes(id));
  // One schema is a whole body in one place and a property in another, so we do not tell them apart.
  return named(check) ?? named(check.replace('-body-', '-property-'));
}

/** Why `id` is no rule, if that is because it is oasdiff's. */
export function asOasdiffCheck(id: string): string | undefined {
  const ours = findRule(id) ? undefined : counterpartOf(id)?.ours;
  return ours && `${id} is a check of oasdiff; here it is called ${listOf(ours)}`;
}
