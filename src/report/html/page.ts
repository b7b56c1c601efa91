/**
 * The report as one HTML file. It is readable without its script, which adds filters and source
 * excerpts.
 */
import { digestOf } from '#sha256';
import { groupBy } from '../../base/group-by.js';
import { listOf } from '../../base/prose.js';
import { isMarkedLine } from '../abridge.js';
import {
  acceptCommandText,
  acceptLines,
  blockersOf,
  CONFIG_FILE,
  correctionAdvice,
} from '../accepting.js';
import { detailsOf, waysToPass } from '../advice.js';
import { consumerMessages, victimsOf } from '../consumers.js';
import { escapedJson, markup, messageHtml } from '../escape.js';
import {
  apiFacts,
  headline,
  headlineMessage,
  headlineRemark,
  UNDECIDED_MEANS,
  unchangedRemark,
  WORDS,
} from '../headline.js';
import { type Item, isOutsideContract, itemOf, sizeOf } from '../item.js';
import { type HasPositions, labelOf, primaryLocation } from '../locations.js';
import type { RenderOptions } from '../options.js';
import type { Report, ReportedChange } from '../report.js';
import { type ApiSections, hasChanges, MOST_OPEN, sectionsOf } from '../sections.js';
import { blocks, DISPLAY_LEVELS, worstOf } from '../verdict.js';
import { pageDataOf } from './data.js';
import { overviewHtml } from './overview.js';
import style from './page.css?raw' with { type: 'text' };
import { pageScript } from './script.js';

interface PageOptions extends RenderOptions {
  readonly anchors: ReadonlyMap<ReportedChange, string>;
  readonly open: ReadonlySet<Item>;
}

export function renderHtml(report: Report, given: RenderOptions): string {
  const all = sectionsOf(report, given);
  const changedApis = all.filter(hasChanges);
  const listed = changedApis.filter(({ sections }) => sections.length > 0);
  const items = listed.flatMap(({ sections }) => sections.flatMap((section) => section.items));
  const blockers = items.filter(({ displayLevel }) => blocks(displayLevel));
  const open = new Set(blockers.length > MOST_OPEN ? [] : blockers);
  const options = { ...given, anchors: anchorsOf(items), open };
  const failing = blockersOf(report, options.failOn);
  const pageData = pageDataOf(report, listed, options.anchors, options);
  const data = escapedJson(JSON.stringify(pageData)).replaceAll('<', '\\u003c');
  const script = pageScript();
  // The content security policy wants the digest in base64, not hex.
  const hash = btoa(
    digestOf(script).replace(/../g, (hex) => String.fromCharCode(Number(`0x${hex}`))),
  );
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
<button id="skip" type="button" hidden>Skip to the changes</button>
<header class="${worstOf(report.summary)}">
<button id="theme" type="button" hidden>Switch theme</button>
<h1>${messageHtml(headlineMessage(report))}</h1>
${paragraphsOf(remarks)}
${changedApis.map(apiLine).join('\n')}
${paragraphsOf([unchanged, ...consumerMessages(report)])}
</header>
${items.length > 0 ? toolbar(report, items, options) : ''}
${overviewHtml(items, pageData)}
<main id="changes">
<p id="nothing" hidden>No change matches these filters.</p>
<p id="remarks" role="status"></p>
${failing.length > 1 ? acceptHtml(failing, options, 'all') : ''}
${listed.map((apiSections) => apiHtml(apiSections, all.length > 1, options)).join('\n')}
${options.onlyBreaking ? '' : notesHtml(report)}
</main>
<footer>Compared by api-compat with the ${markup(report.model)} model.</footer>
<script id="data" type="application/json">${data}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

/** Changes in several APIs can share an id. All but the first then get a number after it. */
function anchorsOf(items: readonly Item[]): Map<ReportedChange, string> {
  const byId = groupBy(
    items.flatMap(({ changes }) => changes),
    ({ id }) => id,
  );
  return new Map(
    [...byId].flatMap(([id, same]) =>
      same.map((change, at) => [change, at > 0 ? `${id}-${at + 1}` : id] as const),
    ),
  );
}

function paragraphsOf(messages: readonly (string | undefined)[]): string {
  return messages.map((message) => (message ? `<p>${messageHtml(message)}</p>` : '')).join('');
}

function apiLine(each: ApiSections): string {
  return `<p>${[`<b>${markup(each.api.name)}</b>`, ...apiFacts(each).map(messageHtml)].join(' · ')}</p>`;
}

function toolbar(
  report: Report,
  items: readonly Item[],
  { view = 'change' }: RenderOptions,
): string {
  const levels = DISPLAY_LEVELS.filter((level) =>
    items.some(({ displayLevel }) => displayLevel === level),
  ).map(
    (displayLevel) =>
      `<label class="chip ${displayLevel}"><input type="checkbox" name="level" value="${displayLevel}" checked> ${WORDS[displayLevel].label} <b>${report.summary[displayLevel]}</b></label>`,
  );
  const views = ['change', 'operation'].map(
    (each) =>
      `<label class="chip"><input type="radio" name="view" value="${each}"${each === view ? ' checked' : ''}> By ${each}</label>`,
  );
  return `<form id="filters" role="search" autocomplete="off" hidden>
<fieldset aria-label="Levels">${levels.join('')}</fieldset>
<fieldset id="views" aria-label="View">${views.join('')}</fieldset>
<div><input id="search" type="search" placeholder="Search changes" aria-label="Search changes">
<input id="operation" type="search" list="operations" placeholder="Filter by operation" aria-label="Filter by operation"><datalist id="operations"></datalist>
<output id="count"></output>
<button id="reset" type="button" hidden>Clear filters</button></div>
</form>
<p id="keys" class="facts" hidden>Keys: <kbd>/</kbd> search, <kbd>j</kbd> and <kbd>k</kbd> next and previous change, <kbd>Enter</kbd> open or close, <kbd>↓</kbd> and <kbd>↑</kbd> within a list of filters.</p>`;
}

function apiHtml({ api, sections }: ApiSections, hasTitle: boolean, options: PageOptions): string {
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
<div class="rows">${own.map((item) => itemHtml(item, options)).join('\n')}</div>
</section>`,
      )
      .join('');
  });
  const title = hasTitle ? `<h2 class="api">${markup(api.name)}</h2>\n` : '';
  return `<section>\n${title}${body.join('\n')}\n<div class="operations"></div></section>`;
}

function itemHtml(item: Item, options: PageOptions): string {
  const attributes = `class="change${item.form === 'sweep' ? ' sweep' : ''}" data-level="${item.displayLevel}"${options.open.has(item) ? ' open' : ''}`;
  return `<details ${attributes}>${rowHtml(item, options)}</details>`;
}

/** Each change of a group has a row of its own inside it, which a filter can also show alone. */
function placesHtml({ changes, form, rows }: Item, options: PageOptions): string {
  const places = changes.map((change, at) => {
    const facts = [form === 'sweep' ? messageHtml(rows[at] ?? '') : '', `id ${markup(change.id)}`];
    return `<details class="place">${rowHtml(itemOf([change]), options, facts)}</details>`;
  });
  return `<div class="places"><p>Made in ${changes.length} places:</p>${places.join('\n')}</div>`;
}

function rowHtml(item: Item, options: PageOptions, ownFacts: readonly string[] = []): string {
  const { displayLevel, lead, changes, operations } = item;
  const { explanation, example, evidence, remedy } = detailsOf(item);
  const victims = victimsOf(changes);
  const isGroup = changes.length > 1;
  const anchor = isGroup ? '' : markup(options.anchors.get(lead) ?? '');
  const facts = [
    ...ownFacts,
    victims.length > 0 && `hits ${markup(listOf(victims, 'and', 3))}`,
    isGroup && item.form === 'plain' && `in ${changes.length} places`,
    operations.size > 1 && `${operations.size} operations`,
    locationHtml(lead),
  ];
  const rule = /^https?:/.test(lead.docs)
    ? `<a href="${markup(lead.docs)}">${markup(lead.rule)}</a>`
    : markup(lead.rule);
  const id = ` · id <code class="copy">${markup(lead.id)}</code> <a class="link" href="#${anchor}">Link</a>`;
  const body = [
    paragraphsOf([explanation]),
    example &&
      `<div class="example">${paragraphsOf([example.caption])}${exampleHtml(example.lines)}</div>`,
    paragraphsOf(evidence),
    '<div class="more"></div>',
    remedy && `<p class="advice"><b>Fix:</b> ${messageHtml(remedy)}</p>`,
    displayLevel !== 'info' && displayLevel !== 'accepted' && acceptHtml(changes, options),
    `<p class="facts">Rule ${rule}${isGroup ? '' : id}</p>`,
    isGroup && placesHtml(item, options),
  ];
  return `<summary${isGroup ? '' : ` id="${anchor}"`}><span>${messageHtml(item.title)}</span> <span class="facts">${facts.filter(Boolean).join(' · ')}</span></summary><div class="body">${body.filter(Boolean).join('')}</div>`;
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
  const own = changes.length > 1 ? `Accept it in ${changes.length} places` : 'Accept it';
  const title = all ? `Accept all ${changes.length} blocking changes` : own;
  const command = acceptCommandText(all ?? changes, options);
  const lines = acceptLines(changes, options).map(markup).join('\n');
  return `<details class="advice"><summary>${title}</summary><p>Run this with your reason between the quotes:</p><pre class="copy">${markup(command)}</pre>${paragraphsOf(correctionAdvice(changes))}<p>Or add this to <code>${markup(configFile)}</code>, with the reason filled in:</p><pre class="copy">${lines}</pre></details>`;
}

function notesHtml({ notes }: Report): string {
  if (notes.length === 0) return '';
  const lines = notes.map(
    (note) =>
      `<li>${messageHtml(note.message)} <span class="facts">${locationHtml(note)}</span></li>`,
  );
  return `<aside><h2>Notes (${notes.length})</h2><ul>${lines.join('\n')}</ul></aside>`;
}
