/** Pages in Chromium, or with `--mode firefox` in Firefox. Their errors fail the test. */
import { afterAll, afterEach, expect } from 'vitest';
import { launchChromium } from '../../scripts/chromium.mjs';
import { launchFirefox } from './firefox.js';

export const isFirefox = import.meta.env.MODE === 'firefox';
const browser = await (isFirefox ? launchFirefox() : launchChromium());
export const faults = [];

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(faults.splice(0)).toEqual([]);
});
afterAll(() => browser.close());

export async function open(url, settings = {}) {
  const context = await browser.newContext(settings);
  const page = await context.newPage();
  const requests = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, requests };
}
