import type { PageData, SideData } from './data.js';
import type { Elements } from './elements.browser.js';
import type { PageChange } from './items.browser.js';

/** A change, and those of its operations that the reader asks about. */
export interface ScopedChange {
  readonly change: PageChange;
  readonly scope: readonly number[];
}

export type RowMaker = (
  written: HTMLDetailsElement,
  changes: readonly ScopedChange[],
) => HTMLDetailsElement;

/** Copies a written row. The copy gets its sources and operations when it is first opened. */
export function rowMakerFor(data: PageData, elements: Elements): RowMaker {
  const { make, whenOpened, addCopyButtons } = elements;

  const fold = (title: string, content: () => Node, isOpen = false): HTMLElement => {
    const details = make('details', '', make('summary', '', title)) as HTMLDetailsElement;
    details.open = isOpen;
    whenOpened(details, () => details.append(content()));
    return details;
  };

  const pane = (name: 'Old' | 'New', side: SideData | undefined): HTMLElement => {
    const label = make(side?.url ? 'a' : 'span', '', side?.label ?? 'not there');
    if (side?.url) label.setAttribute('href', side.url);
    const { first = 0, focus, lines: indexes = [] } = side?.excerpt ?? {};
    const lines = indexes.map((index) => data.texts[index] ?? '');
    const indents = lines.map((line) => line.slice(1).search(/\S/));
    const common = Math.min(...indents.filter((indent) => indent >= 0));
    const rows = lines.map((line, index) => {
      const tag = line.startsWith('*') ? (name === 'Old' ? 'del' : 'ins') : 'span';
      const row = make(
        tag,
        first + index === focus ? 'line focus' : 'line',
        line.slice(1 + common),
      );
      row.dataset.number = String(first + index);
      row.style.setProperty('--indent', `${Math.max(0, (indents[index] ?? 0) - common) + 2}ch`);
      return row;
    });
    const caption = make('figcaption', '', make('b', '', name), ' ', label);
    return make('figure', '', caption, ...(rows.length > 0 ? [make('pre', '', ...rows)] : []));
  };

  /** A long name wraps after a slash or a dot, and not inside a word. */
  const cell = (text = ''): HTMLElement =>
    make('td', '', ...text.split(/(?<=[/.])/).flatMap((part) => [part, make('wbr', '')]));

  const table = (changes: readonly ScopedChange[]): HTMLElement => {
    const titles = ['Operation', 'In', 'Path'].map((title) => make('th', '', title));
    const element = make('table', '', make('tr', '', ...titles));
    for (const { change, scope } of changes) {
      const wanted = new Set(scope);
      for (let at = 0; at < change.affects.length; at += 3) {
        const [operation = 0, site = 0, path = 0] = change.affects.slice(at, at + 3);
        if (!wanted.has(operation)) continue;
        const texts = [data.operations[operation]?.name, data.texts[site], data.texts[path]];
        element.append(make('tr', '', ...texts.map(cell)));
      }
    }
    return element;
  };

  const countOf = (changes: readonly ScopedChange[]): number =>
    new Set(changes.flatMap(({ scope }) => scope).filter((at) => data.operations[at]?.name)).size;
  const operationsText = (count: number, kind = ''): string =>
    `${count} ${kind}operation${count === 1 ? '' : 's'}`;

  const fill = (row: HTMLDetailsElement, changes: readonly ScopedChange[]): void => {
    const part = (selector: string): Element | null =>
      row.querySelector(`:scope > .body > ${selector}`);
    const [{ change: lead, scope }] = changes as [ScopedChange];
    const more = part('.more') as Element;
    const example = part('.example');
    // The example is a message of the first operation.
    if (example && !scope.includes(lead.operations[0] ?? 0)) {
      example.replaceWith(fold('An example from another operation', () => example));
    }
    if (lead.old || lead.new) {
      more.append(make('div', 'sources', pane('Old', lead.old), pane('New', lead.new)));
    }
    const others = changes.map(({ change, scope }) => {
      const matching = new Set(scope);
      return { change, scope: change.operations.filter((at) => !matching.has(at)) };
    });
    const [own, rest] = [countOf(changes), countOf(others)];
    const title = `Affects ${operationsText(own, rest > 0 ? 'matching ' : '')}`;
    if (own > 0) more.append(fold(title, () => table(changes), rest > 0 && own === 1));
    if (rest > 0) {
      const named = operationsText(rest, 'other ');
      more.append(fold(`Also affects ${named}`, () => table(others)));
      part('details.advice > summary')?.after(make('p', '', `This accepts it in ${named} too.`));
    }
    row.querySelectorAll<HTMLDetailsElement>('.place').forEach((place, at) => {
      whenOpened(place, () => fill(place, changes.slice(at, at + 1)));
    });
    addCopyButtons(row);
  };

  return (written, changes) => {
    const row = written.cloneNode(true) as HTMLDetailsElement;
    row.classList.replace('place', 'change');
    row.dataset.level = changes[0]?.change.level;
    // The caller may still open or close it.
    row.open = false;
    whenOpened(row, () => fill(row, changes));
    return row;
  };
}
