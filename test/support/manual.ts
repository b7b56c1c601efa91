/** The pages of the manual, and their parts. */
import { readdirSync, readFileSync } from 'node:fs';
import { markdownTable } from 'markdown-table';

export const read = (path) => readFileSync(path, 'utf8');

export const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

/** The README, and the pages that are not generated as a whole. */
export const WRITTEN_PAGES = ['README.md', ...PAGES.filter((page) => page !== 'docs/rules.md')];

export const blocksOf = (text, language) =>
  [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

export const table = (header, rows) => markdownTable([header, ...rows], { alignDelimiters: false });
