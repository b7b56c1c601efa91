/** `compare` and `merge`, for Node and for browsers alike. */

import { InputError } from '../base/errors.js';
import type { JsonObject } from '../document/json/value.js';
import {
  COMPATIBILITIES,
  checkedChoice,
  checkedDate,
  checkedPresets,
  MODELS,
  runRefusingIdle,
} from '../pipeline/options.js';
import type { RunOptions } from '../pipeline/run.js';
import type { Extension } from '../policy/extension.js';
import { checkedExtension } from '../policy/extension-check.js';
import type { Policy } from '../policy/policy.js';
import { type ConsumerEntry, listed, PATH_PREFIX } from '../policy/settings.js';
import type { Report } from '../report/report.js';
import type { Network } from '../source/http/download.js';
import type { NetworkSettings } from '../source/http/hosts.js';
import type { FindFiles, Spec } from '../source/source.js';
import type { SpecInput } from '../source/spec-input.js';
import type { CompareOptions, MergeOptions } from './options.js';

/** How a build of the library reaches configs, servers and specs. */
export interface Platform {
  policyOf(options: CompareOptions, extensions: readonly Extension[]): Promise<Policy>;
  networkOf(settings: NetworkSettings): Network;
  specOf(input: SpecInput, network: Network): Promise<Spec>;
  /** For patterns from the working directory. */
  readonly findFiles: FindFiles;
}

export async function compareSpecInputs(
  { policyOf, networkOf, specOf, findFiles }: Platform,
  oldSpec: SpecInput,
  newSpec: SpecInput,
  options: CompareOptions,
  onCompared?: RunOptions['onCompared'],
): Promise<Report> {
  const { validate, allowedHosts } = options;
  const model = checkedChoice('model', options.model, MODELS);
  const preset = checkedPresets('preset', options.preset);
  const date = checkedDate('date', options.date);
  const compatibility = checkedChoice('compatibility', options.compatibility, COMPATIBILITIES);
  const extensions = listed(options.extensions).map((extension) => checkedExtension(extension));
  const policy = await policyOf(options, extensions);

  const network = networkOf({ allowedHosts, hosts: policy.hosts });
  const api = { old: await specOf(oldSpec, network), new: await specOf(newSpec, network) };
  const consumers = {
    given: listed(options.consumers).map(checkedConsumer),
    areComplete: options.consumersComplete,
    find: findFiles,
    findConfigured: policy.findFiles,
  };
  const checked = { policy, compatibility, model, preset, date, validate, onCompared, consumers };
  return runRefusingIdle(
    [api],
    { ...checked, ...network },
    options,
    (_, name) => `the option ${name}`,
  );
}

function checkedConsumer(given: string | ConsumerEntry): ConsumerEntry {
  const entry = typeof given === 'string' ? { files: given } : given;
  const patterns = listed(entry?.files);
  if (
    entry?.prefix !== undefined &&
    !(typeof entry.prefix === 'string' && PATH_PREFIX.test(entry.prefix))
  )
    throw new InputError("a consumer's prefix must be a literal path that starts with /");
  if (patterns.length > 0 && patterns.every((one) => typeof one === 'string' && one !== ''))
    return entry;
  throw new InputError('each of consumers must be a pattern, or { name, files }');
}

export async function mergePair(
  platform: Platform,
  oldSpec: SpecInput,
  newSpec: SpecInput,
  options: MergeOptions,
): Promise<{ document: JsonObject; report: Report }> {
  const { mergedDocument } = await import('../report/merged/document.js');
  let sides = {};
  const report = await compareSpecInputs(platform, oldSpec, newSpec, options, (comparison) => {
    sides = comparison;
  });
  return { document: await mergedDocument(sides, report, options.markKey), report };
}
