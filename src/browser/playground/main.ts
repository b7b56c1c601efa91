/** The playground's page. The comparison runs in worker.ts. */
import type { CompareOptions, InputError } from '../../index.js';
import { Pane, paneContentOf } from './pane.js';
import type { Choice, PlaygroundAnswer, PlaygroundJob } from './worker.js';

/** The source of worker.ts, put in by the build. A page opened from disk cannot load a worker's file. */
declare const WORKER: string;
/** The pairs in examples/, put in by the build. */
declare const EXAMPLES: Readonly<Record<string, { readonly old: string; readonly new: string }>>;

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
  changelog: 'changelog.md',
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
const workerUrl = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }));
let timer: number | undefined;
let worker: Worker | undefined;
let isBusy = false;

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

function start(job: PlaygroundJob): void {
  worker ??= new Worker(workerUrl);
  isBusy = true;
  worker.onmessage = ({ data }: MessageEvent<PlaygroundAnswer>) => {
    isBusy = false;
    if ('text' in data) showReport(data.text, job.format);
    else showFailure(data);
  };
  worker.onerror = ({ message }) => {
    cancel();
    showFailure({ message: message || 'The comparison stopped, perhaps for lack of memory.' });
  };
  worker.postMessage(job);
}

/** Ending the worker is the only way to stop a comparison that is under way. */
function cancel(): void {
  clearTimeout(timer);
  if (!isBusy) return;
  worker?.terminate();
  worker = undefined;
  isBusy = false;
}

function update(delay = 0): void {
  cancel();
  const [old, next, format] = [oldPane.spec, newPane.spec, chosen('format') as Choice];
  if (!old || !next) {
    const lacking = old ? 'the new spec' : next ? 'the old spec' : 'two specs';
    byId('invitation').textContent = `Paste or drop ${lacking}`;
    byId('try').hidden = Boolean(old ?? next);
    showOnly('welcome');
    return;
  }
  byId('status').textContent = 'Comparing…';
  const options = {
    model: chosen('model'),
    // The menu always has a value, and as an option that is an error for other kinds of spec.
    config: { compatibility: chosen('compatibility') },
  } as CompareOptions;
  timer = window.setTimeout(() => start({ old, next, format, options }), delay);
}

function changedByHand(): void {
  example.value = '';
  update(TYPING_PAUSE_MS);
}

function showExample(name: string): void {
  example.value = name;
  oldPane.show(paneContentOf(EXAMPLES[name]?.old ?? ''));
  newPane.show(paneContentOf(EXAMPLES[name]?.new ?? ''));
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
