/** HTML reports of the built library, opened from a file. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch.js';
import { open as openUrl } from './browser.js';

export const { compare, render } = await import(
  pathToFileURL(join(process.env.API_COMPAT_DIST, 'index.js')).href
);

/** A request for anything but the file itself fails the test. */
export async function open(report, { hash = '', options, ...settings } = {}) {
  const path = join(scratchFolder(), 'report.html');
  const url = pathToFileURL(path).href;
  writeFileSync(path, render(report, 'html', options));
  const { page, requests } = await openUrl(url + hash, settings);
  onTestFinished(() => expect(requests.filter((one) => !one.startsWith(url))).toEqual([]));
  return page;
}

export const titles = (page) =>
  page.locator('.change:visible > summary > :first-child').allTextContents();
export const containing = (...words) => words.map((word) => expect.stringContaining(word));
export const rowOf = (page, word) =>
  page.locator('.change', { has: page.locator(':scope > summary', { hasText: word }) });
/** Asked of the page, since `page.url()` learns of a script's change only later. */
export const addressOf = (page) => page.evaluate(() => location.href);
