import type { ChangeData, PageData } from './data.js';

export interface PageChange extends ChangeData {
  /** The row of this change alone. */
  readonly row: HTMLDetailsElement;
  readonly level: string;
  /** What search looks in, in lower case. */
  readonly text: string;
  /** Indexes into the data's `operations`. There is at least one. */
  readonly operations: readonly number[];
}

export interface PageItem {
  /** The element that holds the rows of its section. */
  readonly list: HTMLElement;
  readonly row: HTMLDetailsElement;
  readonly changes: readonly PageChange[];
}

/** Joins the data to the rows as they were written. The script shows only copies of those. */
export function readItems(data: PageData): PageItem[] {
  for (const summary of document.querySelectorAll('summary[id]')) summary.removeAttribute('id');
  return [...document.querySelectorAll<HTMLDetailsElement>('.change')].map((row, index) => {
    const places = row.querySelectorAll<HTMLDetailsElement>('.place');
    // The title of any other group is about its first change only.
    const shared = row.classList.contains('sweep') ? row.querySelector('span')?.textContent : '';
    const changes = (data.items[index] ?? []).map((change, at) => {
      const own = places[at] ?? row;
      // An example's caption is left out, since it names just one of the operations.
      const parts = own.querySelectorAll(':scope > summary, :scope > * > p, .example > pre');
      const words = [...parts].map((part) => part.textContent);
      return {
        ...change,
        row: own,
        level: row.dataset.level ?? '',
        text: [shared, ...words, change.subject, change.new?.label].join(' ').toLowerCase(),
        operations: [...new Set(change.affects.filter((_, column) => column % 3 === 0))],
      };
    });
    return { list: row.parentElement as HTMLElement, row, changes };
  });
}
