import type { ChangeData, PageData, SideData } from './data.js';

/**
 * Fills in a change's source excerpts and operations when it is first opened. This function's
 * source is inlined into the page, so it must not use anything from outside its body.
 */
export function runSources(data: PageData): void {
  const make = (tag: string, className: string, ...children: (Node | string)[]): HTMLElement => {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  };

  const whenOpened = (details: HTMLDetailsElement, fill: () => void): void => {
    if (details.open) fill();
    else details.addEventListener('toggle', fill, { once: true });
  };

  const fold = (title: string, content: () => Node): HTMLElement => {
    const details = make('details', '', make('summary', '', title)) as HTMLDetailsElement;
    whenOpened(details, () => details.append(content()));
    return details;
  };

  const pane = (name: 'Old' | 'New', side: SideData | undefined): HTMLElement => {
    const label = make(side?.url ? 'a' : 'span', '', side?.label ?? 'not there');
    if (side?.url) label.setAttribute('href', side.url);
    const { first = 0, focus, lines = [] } = side?.excerpt ?? {};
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

  const sources = (change: ChangeData): HTMLElement =>
    change.old || change.new
      ? make('div', 'sources', pane('Old', change.old), pane('New', change.new))
      : make('div', '');

  const operations = (changes: readonly ChangeData[]): HTMLElement[] => {
    const places = changes.flatMap(({ affects }) => affects);
    const names = new Set(places.filter((_, index) => index % 3 === 0));
    const table = (): HTMLElement => {
      const titles = ['Operation', 'In', 'Path'].map((title) => make('th', '', title));
      const element = make('table', '', make('tr', '', ...titles));
      for (let at = 0; at < places.length; at += 3) {
        const cells = places
          .slice(at, at + 3)
          .map((name) => make('td', '', data.names[name] ?? ''));
        element.append(make('tr', '', ...cells));
      }
      return element;
    };
    const title = `Affects ${names.size} operation${names.size === 1 ? '' : 's'}`;
    return names.size > 0 ? [fold(title, table)] : [];
  };

  const places = (changes: readonly ChangeData[]): HTMLElement => {
    const list = make('div', 'places');
    for (const change of changes) list.append(fold(change.subject, () => sources(change)));
    return list;
  };

  document.querySelectorAll<HTMLDetailsElement>('.change').forEach((row, index) => {
    const changes = data.items[index] ?? [];
    whenOpened(row, () => {
      const parts = changes.slice(0, 1).map(sources);
      if (changes.length > 1)
        parts.push(fold(`Made in ${changes.length} places`, () => places(changes)));
      row.querySelector('.more')?.append(...parts, ...operations(changes));
    });
  });
}
