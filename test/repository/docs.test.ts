import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, read } from '../support/manual.js';

const proseOf = (page) => read(page).replace(/^```.*?^```/gms, '');

function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)/gm)];
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

const isBroken = (target, anchor) =>
  !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));

test.each([
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  'bench/README.md',
  'src/schema/README.md',
  ...PAGES,
])('the links of %s lead somewhere', (page) => {
  const links = proseOf(page)
    .replace(/`.*?`/g, '')
    .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g);
  const broken = [...links].filter(([, path, anchor]) =>
    isBroken(path ? join(dirname(page), path) : page, anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

/** Releases have written these into comments, configs and errors. The rules have a test of their own. */
const RELEASED_LINKS = ['configuration.md', 'builds.md', 'extensions.md#rules'];

test('the links that the product prints, or has printed, lead somewhere', () => {
  const files = ['src', 'schemas', 'scripts', 'examples']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => statSync(file).isFile());
  const LINK = /(?<=DOCS_URL\}\/|\bdocs\/)[\w-]+\.md(#[\w-]+)?|(?<=')[\w-]+\.md#[\w-]+/g;
  const links = [...files, 'action.yml'].flatMap((file) => read(file).match(LINK) ?? []);
  expect(links).toContain('configuration.md');
  const broken = [...links, ...RELEASED_LINKS].filter((link) =>
    isBroken(...`docs/${link}`.split('#')),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.filter((page) => !proseOf('README.md').includes(`](${page})`))).toEqual([]);
});
