/** The library for browsers: the same exports, without a disk and without the validator. */

import { InputError } from '../base/errors.js';
import type { JsonObject } from '../document/json/value.js';
import type { CompareOptions, MergeOptions, SpecInput } from '../index.js';
import { compareSpecInputs, mergePair } from '../library/pair.js';
import type { Report } from '../report/report.js';
import { BROWSER } from './platform.js';

export { ExactNumber } from '../document/json/exact-number.js';
export { renderChangelog } from '../report/changelog/render.js';
export { render } from '../report/render.js';
export { isSubschema } from '../schema/index.js';
export { InputError };

export function compare(
  oldSpec: SpecInput,
  newSpec: SpecInput,
  options: CompareOptions = {},
): Promise<Report> {
  return compareSpecInputs(BROWSER, oldSpec, newSpec, options);
}

export function merge(
  oldSpec: SpecInput,
  newSpec: SpecInput,
  options: MergeOptions = {},
): Promise<{ document: JsonObject; report: Report }> {
  return mergePair(BROWSER, oldSpec, newSpec, options);
}
