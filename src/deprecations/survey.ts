/** Answers "what can we remove now?": lists what is deprecated, with what stands in the way of each. */
import { listOf } from '../base/prose.js';
import { byText, code } from '../base/text.js';
import { dayOf } from '../compare/core/deprecation.js';
import { kindOf } from '../document/kind.js';
import { ParseCache } from '../document/parse/parse.js';
import { locate } from '../document/positions.js';
import { asWritten } from '../document/refs/bundled.js';
import { loadNewSide } from '../pipeline/load-sides.js';
import type { ApiInput } from '../pipeline/run.js';
import { victimsOf } from '../report/consumers.js';
import { nameOf } from '../report/escape.js';
import type { ReportedChange } from '../report/report.js';
import { blocks, displayLevelOf, type FailOn } from '../report/verdict.js';
import { findRule } from '../rules/catalogue/index.js';
import { LEVELS } from '../rules/rule.js';
import { withRemoteReferences } from '../source/http/url.js';
import type { Deprecation, DeprecationListing } from './listing.js';
import { findMarked, type Marked } from './marked.js';
import {
  checkWithout,
  type SurveyedApi,
  type Trial,
  type TrialOptions,
  trialsOf,
} from './trials.js';

export interface SurveyOptions extends TrialOptions {
  readonly date: string;
  readonly failOn: FailOn;
  /** Files that are no spec of their own, but may be a part of one. */
  readonly others: readonly string[];
}

/** Only the new side of each input is read. A flaw in it is an error. */
export async function surveyDeprecations(
  inputs: readonly ApiInput[],
  given: SurveyOptions,
): Promise<DeprecationListing> {
  const options = { ...given, cache: new ParseCache(), validate: false };
  const apis: SurveyedApi[] = [];
  for (const input of inputs) apis.push(await surveyed(input, options));
  const { report, names } = await checkWithout(new Set(), apis, options);
  const trials = await trialsOf(apis, options);

  const lines = locate(apis.flatMap(({ marked }) => marked.map(({ node }) => node)));
  const knowsUse = !!report.consumers?.some(({ matched }) => matched > 0);
  const deprecations = apis.flatMap(({ marked }, index) =>
    marked.flatMap((one): Deprecation[] => {
      const trial = trials.get(one) as Trial;
      if (trial.isIgnored) return [];
      const { kind, subject, node, sunset, notice } = one;
      const { file, pointer } = asWritten(node);
      const day = dayOf(sunset ?? '');
      const reason = obstacleOf(one, trial, options);
      return [
        {
          ...{ api: names[index] ?? '', kind, subject },
          ...{ file: file.name, pointer, line: lines.get(node)?.line },
          ...{ sunset, overdue: day !== undefined && day <= options.date, notice },
          ...{ removable: reason === undefined, reason },
          level: LEVELS.find((level) => trial.changes.some((change) => change.level === level)),
          ...(knowsUse && usersOf(trial.changes)),
        },
      ];
    }),
  );
  return {
    schemaVersion: 1,
    date: options.date,
    apis: report.apis.map(({ name }) => name),
    deprecations: deprecations.sort(
      (a, b) => byText(a.api, b.api) || byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0),
    ),
    ignored: trials.size - deprecations.length,
    skipped: options.others.filter(
      (name) => !apis.some(({ services }) => services.some((one) => one.document.files.has(name))),
    ),
    consumers: report.consumers,
  };
}

async function surveyed(
  input: ApiInput,
  options: SurveyOptions & { readonly cache: ParseCache },
): Promise<SurveyedApi> {
  const services: SurveyedApi['services'][number][] = [];
  for (const one of input.services?.new ?? (input.new ? [{ spec: input.new, prefix: '' }] : [])) {
    const spec = withRemoteReferences(one.spec, options);
    services.push({ ...one, spec, document: await loadNewSide(spec, options.cache) });
  }
  const documents = services.map(({ document, prefix }) =>
    prefix ? { ...document, pathPrefix: prefix } : document,
  );
  const [first] = documents;
  if (!first || kindOf(first) !== 'graphql') return { input, services, ...findMarked(documents) };
  const { findMarkedInGraphQl } = await import('./graphql.js');
  return { input, services, marked: findMarkedInGraphQl(first), references: [] };
}

/** Why it cannot be removed now. Undefined if it can. */
function obstacleOf(
  { need, sunset }: Marked,
  { changes, failure }: Trial,
  { date, failOn }: SurveyOptions,
): string | undefined {
  const gate = failOn === 'warning' ? failOn : 'breaking';
  const first = changes.find((change) => blocks(displayLevelOf(change), gate));
  // A promise or a known user stands in the way even where the config would let the removal pass.
  const sunsets = [sunset, ...changes.map(({ retirement }) => retirement?.sunset)];
  const days = sunsets.flatMap((text) => dayOf(text ?? '') ?? []);
  const last = days.sort().at(-1);
  const users = victimsOf(changes).map(nameOf);
  const reasons = [
    last && last > date && `It is promised until ${last}.`,
    users.length > 0 && `It is still used by ${listOf(users)}.`,
    need,
    failure && `Its removal could not be judged: ${code(failure)}.`,
  ].filter(Boolean);
  if (reasons.length > 0 || !first) return reasons.join(' ') || undefined;
  if (first.level === 'warning')
    return `Its removal is a warning, and ${code('fail-on')} is ${code('warning')}.`;
  const why = first.detail ?? findRule(first.rule)?.reason ?? '';
  return `A check would block with: ${first.message}. ${why}`.trim();
}

/** Each consumer once. Nothing where their files cannot show a use, as for a webhook. */
function usersOf(changes: readonly ReportedChange[]): Pick<Deprecation, 'consumers' | 'callers'> {
  const all = changes.flatMap(({ consumers = [] }) => consumers);
  const isObservable = changes.some(
    ({ consumers, site }) => consumers && site?.operationKind !== 'webhook' && !site?.isInCallback,
  );
  if (all.length === 0 && !isObservable) return {};
  const users = victimsOf(changes);
  return {
    consumers: users.flatMap(
      (user) => all.find(({ name, evidence }) => name === user && evidence !== 'calls') ?? [],
    ),
    callers: [...new Set(all.map(({ name }) => name))].filter((name) => !users.includes(name)),
  };
}
