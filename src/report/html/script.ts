/**
 * The page's script is the source of the functions in the `.browser.ts` files. So none of them may
 * use anything from outside its body, and they get each other as arguments.
 */
import { listingOf } from './draw.browser.js';
import { elementHelpers } from './elements.browser.js';
import { runFilters } from './filters.browser.js';
import { readItems } from './items.browser.js';
import { runKeys, runThemeSwitch } from './keys.browser.js';
import { matcherFor } from './match.browser.js';
import { rowMakerFor } from './rows.browser.js';

/** It is the same for every report, which lets the playground's CSP allow it by its hash. */
export function pageScript(): string {
  return `const elements = (${elementHelpers})();
const data = JSON.parse(elements.byId('data').textContent);
(${runThemeSwitch})(elements);
if (data.items.length > 0) {
const items = (${readItems})(data);
const listing = (${listingOf})(data, items, (${rowMakerFor})(data, elements), elements);
(${runFilters})(data, items, (${matcherFor})(data, items), listing, elements);
(${runKeys})(elements);
}`;
}
