/**
 * The report as one HTML file. It is readable without its script, which adds filters and source
 * excerpts.
 */
import { sha256 } from '@noble/hashes/sha2';
import { listOf } from '../../base/prose.js';
import { isMarkedLine } from '../abridge.js';
import {
  acceptCommandText,
  acceptLines,
  blockersOf,
  CONFIG_FILE,
  CORRECTION_ADVICE,
} from '../accepting.js';
import { detailsOf, waysToPass } from '../advice.js';
import { consumerMessages, victimsOf } from '../consumers.js';
import { markup, messageHtml, printableJson } from '../escape.js';
import {
  apiFacts,
  headline,
  headlineMessage,
  headlineRemark,
  UNDECIDED_MEANS,
  unchangedRemark,
  WORDS,
} from '../headline.js';
import { type Item, isOutsideContract, sizeOf } from '../item.js';
import { type HasPositions, labelOf, primaryLocation } from '../locations.js';
import type { RenderOptions } from '../options.js';
import type { Report, ReportedChange } from '../report.js';
import { type ApiSections, hasChanges, MOST_OPEN, sectionsOf } from '../sections.js';
import { blocks, DISPLAY_LEVELS, worstOf } from '../verdict.js';
import { runCopyButtons } from './copy.browser.js';
import { pageDataOf } from './data.js';
import { runFilters } from './filters.browser.js';
import { overviewHtml } from './overview.js';
import style from './page.css?raw' with { type: 'text' };
import { runSources } from './sources.browser.js';

export function renderHtml(report: Report, options: RenderOptions): string {
  const all = sectionsOf(report, options);
  const changedApis = all.filter(hasChanges);
  const items = changedApis.flatMap(({ sections }) => sections.flatMap((section) => section.items));
  const blockers = items.filter(({ displayLevel }) => blocks(displayLevel));
  const open = new Set(blockers.length > MOST_OPEN ? [] : blockers);
  const htmlOf = (item: Item): string => itemHtml(item, open.has(item), options);
  const failing = blockersOf(report, options.failOn);
  const pageData = pageDataOf(report, items, options);
  const data = printableJson(pageData).replaceAll('<', '\\u003c');
  const script = `const data=JSON.parse(document.getElementById('data').textContent);(${runSources})(data);(${runFilters})(data);(${runCopyButtons})();`;
  const hash = btoa(String.fromCharCode(...sha256(script)));
  const remarks = [headlineRemark(report, options.failOn), ...waysToPass(report, options.failOn)];
  const unchanged = unchangedRemark(all.length, changedApis.length);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>${markup(headline(report))}</title>
<style>${style}</style>
</head>
<body>
<header class="${worstOf(report.summary)}">
<button id="theme" type="button" hidden>Switch theme</button>
<h1>${messageHtml(headlineMessage(report))}</h1>
${paragraphsOf(remarks)}
${changedApis.map(apiLine).join('\n')}
${paragraphsOf([unchanged, ...consumerMessages(report)])}
</header>
${items.length > 0 ? toolbar(report, items) : ''}
${overviewHtml(items, pageData.items)}
<main>
${failing.length > 1 ? acceptHtml(failing, options, 'all') : ''}
${changedApis.map((apiSections) => apiHtml(apiSections, all.length > 1, htmlOf)).join('\n')}
<p id="nothing" hidden>No change matches these filters.</p>
${options.onlyBreaking ? '' : notesHtml(report)}
</main>
<footer>Compared by api-compat with the ${markup(report.model)} model.<span id="keys" hidden> Keys: <kbd>/</kbd> search, <kbd>j</kbd> and <kbd>k</kbd> next and previous change, <kbd>Enter</kbd> open or close.</span></footer>
<script id="data" type="application/json">${data}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

function paragraphsOf(messages: readonly (string | undefined)[]): string {
  return messages.map((message) => (message ? `<p>${messageHtml(message)}</p>` : '')).join('');
}

function apiLine(each: ApiSections): string {
  return `<p>${[`<b>${markup(each.api.name)}</b>`, ...apiFacts(each).map(messageHtml)].join(' · ')}</p>`;
}

function toolbar(report: Report, items: readonly Item[]): string {
  const levels = DISPLAY_LEVELS.filter((level) =>
    items.some(({ displayLevel }) => displayLevel === level),
  ).map(
    (displayLevel) =>
      `<label class="chip ${displayLevel}"><input type="checkbox" name="level" value="${displayLevel}" checked> ${WORDS[displayLevel].label} <b>${report.summary[displayLevel]}</b></label>`,
  );
  return `<form id="filters" role="search" autocomplete="off" hidden>
<fieldset aria-label="Levels">${levels.join('')}</fieldset>
<input id="search" type="search" placeholder="Search changes" aria-label="Search changes">
<input id="operation" type="search" list="operations" placeholder="Filter by operation" aria-label="Filter by operation"><datalist id="operations"></datalist>
<output id="count"></output>
<button id="reset" type="reset" hidden>Clear filters</button>
</form>`;
}

function apiHtml(
  { api, sections }: ApiSections,
  hasTitle: boolean,
  htmlOf: (item: Item) => string,
): string {
  if (sections.length === 0) return '';
  const heading = hasTitle ? 'h3' : 'h2';
  const body = sections.map(({ displayLevel, items }) => {
    const parts = {
      [WORDS[displayLevel].title]: items.filter(({ lead }) => !isOutsideContract(lead)),
      'Documentation and other edits': items.filter(({ lead }) => isOutsideContract(lead)),
    };
    const filled = Object.entries(parts).filter(([, own]) => own.length > 0);
    return filled
      .map(
        ([title, own]) => `<section class="${displayLevel}">
<${heading}>${title} (<span class="count">${sizeOf(own)}</span>)</${heading}>
${displayLevel === 'undecided' ? `<p>${UNDECIDED_MEANS}</p>` : ''}
${own.map(htmlOf).join('\n')}
</section>`,
      )
      .join('');
  });
  const title = hasTitle ? `<h2 class="api">${markup(api.name)}</h2>\n` : '';
  return `<section>\n${title}${body.join('\n')}\n</section>`;
}

function itemHtml(item: Item, isOpen: boolean, options: RenderOptions): string {
  const { displayLevel, lead, changes, operations } = item;
  const { explanation, example, evidence, remedy } = detailsOf(item);
  const victims = victimsOf(changes);
  const facts = [
    victims.length > 0 && `hits ${markup(listOf(victims, 'and', 3))}`,
    changes.length > 1 && item.form === 'plain' && `in ${changes.length} places`,
    operations.size > 1 && `${operations.size} operations`,
    locationHtml(lead),
  ];
  const rule = /^https?:/.test(lead.docs)
    ? `<a href="${markup(lead.docs)}">${markup(lead.rule)}</a>`
    : markup(lead.rule);
  const body = [
    paragraphsOf([[explanation, example?.caption].filter(Boolean).join(' ')]),
    example && exampleHtml(example.lines),
    paragraphsOf(evidence),
    '<div class="more"></div>',
    remedy && `<p class="advice"><b>Fix:</b> ${messageHtml(remedy)}</p>`,
    displayLevel !== 'info' && displayLevel !== 'accepted' && acceptHtml(changes, options),
    `<p class="facts">Rule ${rule} · id <code class="copy">${markup(lead.id)}</code></p>`,
  ];
  return `<details class="change" data-level="${displayLevel}"${isOpen ? ' open' : ''}><summary><span>${messageHtml(item.title)}</span> <span class="facts">${facts.filter(Boolean).join(' · ')}</span></summary><div class="body">${body.filter(Boolean).join('')}</div></details>`;
}

function locationHtml(entry: HasPositions): string {
  const location = primaryLocation(entry);
  if (!location) return '';
  return `${location.side === 'old' ? 'old ' : ''}${markup(labelOf(location.position, true))}`;
}

/** An example of several lines points at the failing one with a comment. */
function exampleHtml(lines: readonly string[]): string {
  const marked = lines.map((line) =>
    lines.length === 1 || isMarkedLine(line) ? `<mark>${markup(line)}</mark>` : markup(line),
  );
  return `<pre>${marked.join('\n')}</pre>`;
}

function acceptHtml(
  changes: readonly ReportedChange[],
  options: RenderOptions,
  all?: 'all',
): string {
  const { configFile = CONFIG_FILE } = options;
  const title = all ? `Accept all ${changes.length} blocking changes` : 'Accept it';
  const command = acceptCommandText(all ?? changes, options);
  const lines = acceptLines(changes, options).map(markup).join('\n');
  return `<details class="advice"><summary>${title}</summary><p>Run this with your reason between the quotes:</p><pre class="copy">${markup(command)}</pre>${paragraphsOf([CORRECTION_ADVICE])}<p>Or add this to <code>${markup(configFile)}</code>, with the reason filled in:</p><pre class="copy">${lines}</pre></details>`;
}

function notesHtml({ notes }: Report): string {
  if (notes.length === 0) return '';
  const lines = notes.map(
    (note) =>
      `<li>${messageHtml(note.message)} <span class="facts">${locationHtml(note)}</span></li>`,
  );
  return `<aside><h2>Notes (${notes.length})</h2><ul>${lines.join('\n')}</ul></aside>`;
}
