/** Shows what follows from the panes and the settings as they are now. worker.ts compares. */
import { mapSides, type OldNew } from '../../base/old-new.js';
import type { CompareOptions, InputError } from '../../index.js';
import { faultOf, isBlank } from './content.js';
import type { Pane } from './pane.js';
import type { Choice, PlaygroundAnswer, PlaygroundJob, PlaygroundOutcome } from './worker.js';

/** The source of worker.ts, put in by the build. A page opened from disk cannot load a worker's file. */
declare const WORKER: string;

const MOST_CHARACTERS_SHOWN = 500_000;
const MOST_ROOTS_OFFERED = 8;
const VIEWS = ['welcome', 'failure', 'report', 'output'] as const;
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
/** Links leave the frame, the theme stays that of the page around it, and a change has no address. */
const IN_FRAME = '<head><base target="_blank"><style>#theme,a.link{display:none}</style>';
/** Advice for the other front ends, which cannot be taken here. */
const HOW_TO_FETCH = /; to read from that host.*/;

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const chosen = (id: string): string => byId<HTMLSelectElement>(id).value;

export class Result {
  private readonly workerUrl = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }));
  private readonly download = byId<HTMLButtonElement>('download');
  private worker: Worker | undefined;
  private isWorking = false;
  /** What the worker's comparison was made from. */
  private compared: readonly unknown[] = [];
  /** Each update takes a new one, and an answer counts only if it has the latest. */
  private ticket = 0;
  private timer: number | undefined;
  /** The report's filters as it last told them. The next one reads them from its frame's name. */
  private filters = '';

  constructor(
    private readonly panes: OldNew<Pane>,
    private readonly chooseRoot: (root: string) => void,
  ) {
    addEventListener('message', ({ source, data }) => {
      if (source === byId<HTMLIFrameElement>('report').contentWindow) this.filters = String(data);
    });
  }

  forgetFilters(): void {
    this.filters = '';
  }

  update(delay: number): void {
    clearTimeout(this.timer);
    const ticket = ++this.ticket;
    const panes = mapSides(this.panes, ({ content }) => content);
    const [model, compatibility] = [chosen('model'), chosen('compatibility')];
    const inputs = [panes.old, panes.new, model, compatibility];
    const isCompared = inputs.every((input, at) => input === this.compared[at]);
    if (!isCompared) this.dropComparison();
    const faults = Object.entries(panes).flatMap(([side, content]) => {
      const fault = faultOf(content);
      return fault ? `The ${side} side: ${fault}` : [];
    });
    if (this.panes.old.isLoading || this.panes.new.isLoading) this.showWork('Reading files…');
    else if (faults.length > 0) this.showFailure({ message: faults.join('\n') });
    else if (isBlank(panes.old) || isBlank(panes.new)) this.invite(mapSides(panes, isBlank));
    else {
      this.showWork(isCompared && !this.isWorking ? 'Writing the report…' : 'Comparing…');
      // The menu always has a value, and as an option that is an error for other kinds of spec.
      const options = { model, config: { compatibility } } as CompareOptions;
      const pair = isCompared ? undefined : { panes, options };
      this.timer = window.setTimeout(() => {
        this.compared = inputs;
        this.start({ ticket, format: chosen('format') as Choice, pair });
      }, delay);
    }
  }

  private start(job: PlaygroundJob): void {
    this.worker ??= new Worker(this.workerUrl);
    this.isWorking = true;
    this.worker.onmessage = ({ data }: MessageEvent<PlaygroundAnswer>) => {
      if (data.ticket === job.ticket) this.isWorking = false;
      if (data.ticket !== this.ticket) return;
      if ('text' in data) this.showReport(data, job.format);
      else this.showFailure(data);
    };
    this.worker.onerror = ({ message }) => {
      this.dropComparison();
      this.showFailure({
        message: message || 'The comparison stopped, perhaps for lack of memory.',
      });
    };
    this.worker.postMessage(job);
  }

  /** Ending the worker is the only way to stop a comparison that is under way. */
  private dropComparison(): void {
    this.compared = [];
    if (!this.isWorking) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.isWorking = false;
  }

  /** What is shown is out of date. It stays in place, dimmed, and cannot be saved. */
  private showWork(status: string): void {
    byId('status').textContent = status;
    this.download.disabled = true;
  }

  private showOnly(view: (typeof VIEWS)[number]): void {
    for (const id of VIEWS) byId(id).hidden = id !== view;
    byId('status').textContent = '';
    byId('caveats').hidden = true;
    this.download.disabled = view === 'welcome' || view === 'failure';
  }

  private invite(lacks: OldNew<boolean>): void {
    const lacksBoth = lacks.old && lacks.new;
    const wanted = lacksBoth ? 'two specs' : `the ${lacks.old ? 'old' : 'new'} spec`;
    byId('invitation').textContent = `Paste or drop ${wanted}`;
    byId('try').hidden = !lacksBoth;
    this.showOnly('welcome');
  }

  private showFailure({ message, place }: Pick<InputError, 'message' | 'place'>): void {
    const pane = [this.panes.old, this.panes.new].find(
      (one) => place?.line && one.isShowing(place.file),
    );
    byId('reason').textContent = message.replace(HOW_TO_FETCH, ', as this page fetches nothing');
    byId('locate').hidden = !pane;
    byId('locate').onclick = () => pane?.selectLine(place?.line ?? 1);
    this.showOnly('failure');
  }

  private showReport(
    { text, caveats, otherRoots }: Extract<PlaygroundOutcome, { text: string }>,
    format: Choice,
  ): void {
    this.download.onclick = () => save(text, FILE_NAMES[format]);
    if (format === 'html') {
      // A new frame, because each page in the same one would be a step for the Back button.
      const frame = byId('report').cloneNode() as HTMLIFrameElement;
      frame.name = this.filters;
      frame.srcdoc = text.replace('<head>', IN_FRAME);
      byId('report').replaceWith(frame);
    } else {
      const rest = text.length > MOST_CHARACTERS_SHOWN ? '\n\n… Download it for the rest.' : '';
      byId<HTMLTextAreaElement>('output').value = text.slice(0, MOST_CHARACTERS_SHOWN) + rest;
    }
    this.showOnly(format === 'html' ? 'report' : 'output');
    const lines = caveats.map((textContent) =>
      Object.assign(document.createElement('p'), { textContent }),
    );
    const buttons = otherRoots.slice(0, MOST_ROOTS_OFFERED).map((root) =>
      Object.assign(document.createElement('button'), {
        textContent: `Compare ${root}`,
        onclick: () => {
          // The buttons are about to be replaced.
          byId('caveats').focus();
          this.chooseRoot(root);
        },
      }),
    );
    byId('caveats').replaceChildren(...lines, ...buttons);
    byId('caveats').hidden = lines.length === 0;
  }
}

function save(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
