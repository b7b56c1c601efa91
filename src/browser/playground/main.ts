/** The playground's script. It uses the library as any page would, through its global. */
import { stringify } from '../../document/json/stringify.js';
import type { CompareOptions, Format, InputError, SpecText } from '../../index.js';
import type * as library from '../index.js';
import { contentOf, Pane } from './pane.js';

declare const ApiCompat: typeof library;
/** The pairs in examples/, put in by the build. */
declare const EXAMPLES: Readonly<Record<string, { readonly old: string; readonly new: string }>>;

type Choice = Format | 'merged';

const TYPING_PAUSE_MS = 300;
const MOST_CHARACTERS_SHOWN = 500_000;
const FILE_NAMES: Readonly<Record<Choice, string>> = {
  html: 'report.html',
  markdown: 'report.md',
  text: 'report.txt',
  json: 'report.json',
  sarif: 'report.sarif',
  junit: 'report.xml',
  merged: 'merged.json',
};
/** Links leave the frame, and the theme stays that of the page around it. */
const IN_FRAME = '<head><base target="_blank"><style>#theme{display:none}</style>';
/** Advice for the other front ends, which cannot be taken here. */
const HOW_TO_FETCH = /; to read from that host.*/;

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const chosen = (id: string): string => byId<HTMLSelectElement>(id).value;

const example = byId<HTMLSelectElement>('example');
const download = byId<HTMLButtonElement>('download');
const listener = { onChange: changedByHand, onError: showFailure };
const [oldPane, newPane] = [new Pane('old', listener), new Pane('new', listener)];
let timer: number | undefined;

function showOnly(view: 'welcome' | 'failure' | 'report' | 'output'): void {
  for (const id of ['welcome', 'failure', 'report', 'output']) byId(id).hidden = id !== view;
  byId('status').textContent = '';
  download.disabled = view === 'welcome' || view === 'failure';
}

function showFailure(error: unknown): void {
  const { message, place } = error as Partial<InputError>;
  const pane = place?.line ? [oldPane, newPane].find((p) => p.isShowing(place.file)) : undefined;
  byId('reason').textContent = (message ?? String(error)).replace(
    HOW_TO_FETCH,
    ', as this page fetches nothing',
  );
  byId('locate').hidden = !pane;
  byId('locate').onclick = () => pane?.selectLine(place?.line ?? 1);
  showOnly('failure');
}

function showReport(text: string, format: Choice): void {
  download.onclick = () => save(text, FILE_NAMES[format]);
  if (format === 'html') {
    // A new frame, because each page in the same one would be a step for the Back button.
    const frame = byId('report').cloneNode() as HTMLIFrameElement;
    frame.srcdoc = text.replace('<head>', IN_FRAME);
    byId('report').replaceWith(frame);
  } else {
    const rest = text.length > MOST_CHARACTERS_SHOWN ? '\n\n… Download it for the rest.' : '';
    byId<HTMLTextAreaElement>('output').value = text.slice(0, MOST_CHARACTERS_SHOWN) + rest;
  }
  showOnly(format === 'html' ? 'report' : 'output');
}

function save(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function textOf(old: SpecText, next: SpecText, format: Choice): Promise<string> {
  const options = {
    model: chosen('model'),
    compatibility: chosen('compatibility'),
  } as CompareOptions;
  if (format !== 'merged') {
    return ApiCompat.render(await ApiCompat.compare(old, next, options), format);
  }
  return `${stringify((await ApiCompat.merge(old, next, options)).document, 2)}\n`;
}

/** The delay also lets the page say that it is at work, before a large pair keeps it busy. */
function update(delay = 30): void {
  clearTimeout(timer);
  const [old, next, format] = [oldPane.spec, newPane.spec, chosen('format') as Choice];
  if (!old || !next) {
    const lacking = old ? 'the new spec' : next ? 'the old spec' : 'two specs';
    byId('invitation').textContent = `Paste or drop ${lacking}`;
    byId('try').hidden = Boolean(old ?? next);
    showOnly('welcome');
    return;
  }
  byId('status').textContent = 'Comparing…';
  timer = window.setTimeout(() => {
    textOf(old, next, format).then((text) => showReport(text, format), showFailure);
  }, delay);
}

function changedByHand(): void {
  example.value = '';
  update(TYPING_PAUSE_MS);
}

function showExample(name: string): void {
  example.value = name;
  oldPane.show(contentOf(EXAMPLES[name]?.old ?? ''));
  newPane.show(contentOf(EXAMPLES[name]?.new ?? ''));
  update();
}

example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
example.onchange = () => showExample(example.value);
byId('try').onclick = () => showExample('OpenAPI');
byId('clear').onclick = () => showExample('');
byId('swap').onclick = () => {
  const { content } = oldPane;
  oldPane.show(newPane.content);
  newPane.show(content);
  update();
};
byId('settings').onchange = () => update();

// Left to itself, the browser would open a dropped file in place of this page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}
