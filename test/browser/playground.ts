/** What a person does in the playground. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/scratch.js';
import { specText } from '../support/specs.js';
import { folder, isFirefox } from './pages.js';

export const FILE = pathToFileURL(join(folder, 'playground.html')).href;

export const reportIn = (page) => page.frameLocator('#report');

/** Waits until nothing more is under way, since the report before may have the same headline. */
export async function seeHeadline(page, hasText) {
  await page.locator('#status:empty').waitFor({ state: 'attached' });
  await reportIn(page).locator('h1', { hasText }).waitFor();
}

export async function paste(page, [old, next]) {
  await page.getByLabel('Old spec').fill(old);
  await page.getByLabel('New spec').fill(next);
}

/** Firefox's driver cannot pick a folder, so there a script hands over its files. */
export async function pickFolder(page, side, path) {
  const input = page.locator(`#${side} input[webkitdirectory]`);
  if (!isFirefox) return input.setInputFiles(path);
  const files = readdirSync(path, { recursive: true })
    .filter((name) => statSync(join(path, name)).isFile())
    .map((name) => [`folder/${name}`, readFileSync(join(path, name), 'utf8')]);
  await input.evaluate((input, files) => {
    const transfer = new DataTransfer();
    for (const [value, text] of files) {
      const file = new File([text], value.split('/').at(-1));
      transfer.items.add(Object.defineProperty(file, 'webkitRelativePath', { value }));
    }
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
  }, files);
}

/** Firefox's driver does not tell of a download, so there a script takes what would be saved. */
export async function download(page) {
  const click = () => page.getByRole('button', { name: 'Download' }).click();
  if (!isFirefox) {
    const [saved] = await Promise.all([page.waitForEvent('download'), click()]);
    return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), 'utf8') };
  }
  await page.evaluate(() => {
    URL.createObjectURL = (blob) => {
      window.blob = blob;
    };
    HTMLAnchorElement.prototype.click = function () {
      window.savedAs = this.download;
    };
  });
  await click();
  return page.evaluate(async () => ({ name: savedAs, text: await blob.text() }));
}

/** Through Chromium's own drag and drop. In Firefox a script makes the event, and cannot make up a folder. */
export async function drop(page, selector, paths) {
  if (isFirefox) {
    const files = paths.map((path) => [basename(path), readFileSync(path, 'utf8')]);
    await page.locator(selector).evaluate((target, files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
      target.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, files);
    return;
  }
  const { x, y } = await page.locator(selector).boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 100, y: y + 100, data });
  }
}

export function splitSpec(maximum) {
  return scratchFolder({
    'a-note.json': '{}',
    'api/root.json': specText('request', { $ref: '../models/mass.yaml' }),
    'models/mass.yaml': `maximum: ${maximum}`,
  });
}
