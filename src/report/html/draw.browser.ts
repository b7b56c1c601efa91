import type { PageData } from './data.js';
import type { Elements } from './elements.browser.js';
import type { PageChange, PageItem } from './items.browser.js';
import type { Scopes } from './match.browser.js';
import type { RowMaker, ScopedChange } from './rows.browser.js';

export interface RowListing {
  /** Shows these changes and no others. */
  draw(scopes: Scopes, isByOperation: boolean): void;
  /** Opens a change that is drawn, and all that it is inside. Gives its title. */
  open(change: PageChange): HTMLElement | undefined;
}

export function listingOf(
  data: PageData,
  items: readonly PageItem[],
  makeRow: RowMaker,
  { make, whenOpened, openNow }: Elements,
): RowListing {
  /** In the view by operation, the later operations start closed. */
  const MOST_ROWS_AT_ONCE = 500;
  const sections = [...new Set(items.map(({ list }) => list))].map((list) => ({
    list,
    items: items.filter((item) => item.list === list),
  }));
  const apis = [...document.querySelectorAll<HTMLElement>('.operations')];
  const made = new Map<string, { row: HTMLDetailsElement; scopes: string }>();
  /** For each change that is drawn, how to get at its row. */
  const finders = new Map<PageChange, () => HTMLDetailsElement | undefined>();

  /** Keeps a row for as long as it would say the same, and keeps it open after that. */
  const rowFor = (
    key: string,
    written: HTMLDetailsElement,
    changes: readonly ScopedChange[],
    startsOpen: boolean,
  ): HTMLDetailsElement => {
    const scopes = changes.map(({ scope }) => scope).join(' ');
    const before = made.get(key);
    if (before?.scopes === scopes) return before.row;
    const row = makeRow(written, changes);
    if (before?.row.open ?? startsOpen) openNow(row);
    made.set(key, { row, scopes });
    return row;
  };

  /** Rows that stay are not touched, so the browser need not lay them out again. */
  const setRows = (list: HTMLElement, rows: readonly Element[]): void => {
    const wanted = new Set(rows);
    for (const child of [...list.childNodes]) if (!wanted.has(child as Element)) child.remove();
    let next = list.firstChild;
    for (const row of rows) {
      if (row === next) next = row.nextSibling;
      else list.insertBefore(row, next);
    }
  };

  /** A group's row speaks for all its changes. If only some match, each gets its own. */
  const rowsOf = ({ row: written, changes }: PageItem, scopes: Scopes): HTMLDetailsElement[] => {
    const matching = changes.flatMap((change) => {
      const scope = scopes.get(change);
      return scope ? { change, scope } : [];
    });
    if (changes.length === 1 || matching.length < changes.length) {
      return matching.map((one) => {
        const row = rowFor(one.change.anchor, one.change.row, [one], written.open);
        finders.set(one.change, () => row);
        return row;
      });
    }
    const group = rowFor(`group ${changes[0]?.anchor}`, written, matching, written.open);
    for (const [at, change] of changes.entries()) {
      finders.set(change, () => {
        openNow(group);
        return group.querySelectorAll<HTMLDetailsElement>('.place')[at];
      });
    }
    return [group];
  };

  const drawByChange = (scopes: Scopes): void => {
    for (const { list, items } of sections) {
      setRows(
        list,
        items.flatMap((item) => rowsOf(item, scopes)),
      );
      const size = items.flatMap(({ changes }) => changes).filter((one) => scopes.has(one)).length;
      const section = list.parentElement as HTMLElement;
      section.hidden = size === 0;
      (section.querySelector('.count') as HTMLElement).textContent = String(size);
    }
  };

  const rowIn = (operation: number, change: PageChange): HTMLDetailsElement => {
    const key = `${change.anchor} ${operation}`;
    const isNew = !made.has(key);
    const row = rowFor(key, change.row, [{ change, scope: [operation] }], false);
    if (!isNew) return row;
    const at = change.affects.findIndex((value, column) => column % 3 === 0 && value === operation);
    const [site, path] = change.affects.slice(at + 1, at + 3).map((index) => data.texts[index]);
    if (path)
      row.querySelector('span')?.append(' ', make('span', 'facts site', `${site} at ${path}`));
    return row;
  };

  const operationFold = (operation: number, changes: readonly PageChange[]): HTMLDetailsElement => {
    const name = data.operations[operation]?.name;
    const counts = data.levels.flatMap(({ level, label }) => {
      const size = changes.filter((change) => change.level === level).length;
      return size > 0 ? `${label} ${size}` : [];
    });
    const title = make(apis.length > 1 ? 'h3' : 'h2', '', name || 'The API as a whole');
    const summary = make('summary', '', title, ' ', make('span', 'facts', counts.join(' · ')));
    const fold = make('details', `operation ${changes[0]?.level}`, summary) as HTMLDetailsElement;
    whenOpened(fold, () => fold.append(...changes.map((change) => rowIn(operation, change))));
    for (const change of changes.filter((change) => !finders.has(change))) {
      finders.set(change, () => {
        openNow(fold);
        return rowIn(operation, change);
      });
    }
    return fold;
  };

  const drawByOperation = (scopes: Scopes): void => {
    const groups = data.operations.map(({ api }, at) => ({ api, at, changes: [] as PageChange[] }));
    for (const [change, scope] of scopes) for (const at of scope) groups[at]?.changes.push(change);
    // Filters can take away the worst change of an operation, and with it its place.
    const rankOf = ([worst]: readonly PageChange[]): number =>
      data.levels.findIndex(({ level }) => level === worst?.level);
    const filled = groups.filter(({ changes }) => changes.length > 0);
    let rows = 0;
    for (const { api, at, changes } of filled.sort(
      (a, b) => rankOf(a.changes) - rankOf(b.changes),
    )) {
      const fold = operationFold(at, changes);
      if (rows < MOST_ROWS_AT_ONCE) openNow(fold);
      rows += changes.length;
      apis[api]?.append(fold);
    }
  };

  return {
    draw(scopes, isByOperation) {
      finders.clear();
      for (const list of apis) list.replaceChildren();
      drawByChange(isByOperation ? new Map() : scopes);
      if (isByOperation) drawByOperation(scopes);
      for (const { parentElement: api } of apis) {
        if (api) api.hidden = !api.querySelector('details');
      }
    },
    open(change) {
      const row = finders.get(change)?.();
      if (row) openNow(row);
      return row?.querySelector('summary') ?? undefined;
    },
  };
}
