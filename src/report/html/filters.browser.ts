import type { PageData } from './data.js';
import type { RowListing } from './draw.browser.js';
import type { Elements } from './elements.browser.js';
import type { PageItem } from './items.browser.js';
import type { Filters, Matches } from './match.browser.js';

/**
 * The form holds the page's state, and all else is drawn from it. The address keeps a copy after
 * its `#`, as in `#level=breaking&tag=crates`, or else names one change by its id.
 */
export function runFilters(
  data: PageData,
  items: readonly PageItem[],
  match: (filters: Filters) => Matches,
  listing: RowListing,
  { byId, addCopyButtons }: Elements,
): void {
  const form = byId<HTMLFormElement>('filters');
  const search = byId<HTMLInputElement>('search');
  const operation = byId<HTMLInputElement>('operation');
  const boxes = [...document.querySelectorAll<HTMLInputElement>('input[name]')];
  const checkboxes = boxes.filter(({ type }) => type === 'checkbox');
  const changes = items.flatMap((item) => item.changes);
  const acceptAll = document.querySelector<HTMLElement>('main > .advice');
  /** In a frame of the playground the page has no address, so the frame's name stands in for it. */
  const isFramed = location.protocol === 'about:';

  const checked = (name: string): string[] =>
    boxes.filter((box) => box.name === name && box.checked).map(({ value }) => value);
  const isDefault = (box: HTMLInputElement): boolean => box.checked === box.defaultChecked;

  const draw = (): void => {
    const { scopes, counts, remarks } = match({
      level: checked('level'),
      rule: checked('rule'),
      tag: checked('tag'),
      consumer: checked('consumer'),
      search: search.value,
      operation: operation.value,
    });
    listing.draw(scopes, checked('view').includes('operation'));
    for (const box of checkboxes) {
      const label = box.parentElement as HTMLElement;
      const size = counts.get(`${box.name} ${box.value}`) ?? 0;
      (label.querySelector('b') as HTMLElement).textContent = String(size);
      label.hidden = box.name !== 'level' && size === 0 && !box.checked;
    }
    // A list is one stop for the Tab key. The arrow keys move within it.
    for (const list of document.querySelectorAll<HTMLElement>('#overview fieldset')) {
      const shown = [...list.querySelectorAll<HTMLElement>('label:not([hidden]) input')];
      const stop = shown.find((box) => box === document.activeElement) ?? shown[0];
      for (const box of shown) box.tabIndex = box === stop ? 0 : -1;
      list.hidden = !stop;
    }
    const isFiltered = Boolean(search.value || operation.value) || !checkboxes.every(isDefault);
    if (acceptAll) acceptAll.hidden = isFiltered;
    byId('reset').hidden = !isFiltered;
    byId('nothing').hidden = scopes.size > 0;
    byId('remarks').textContent = remarks.join(' ');
    byId('count').textContent = `${scopes.size} of ${changes.length} shown`;
  };

  const addressOfForm = (): string => {
    const address = new URLSearchParams();
    for (const name of ['view', 'level', 'rule', 'tag', 'consumer']) {
      const own = boxes.filter((box) => box.name === name);
      if (own.every(isDefault)) continue;
      const values = checked(name);
      // The frame's next report may have a level that nobody has switched off.
      for (const { level } of isFramed && name === 'level' ? data.levels : []) {
        if (!own.some(({ value }) => value === level)) values.push(level);
      }
      for (const value of values.length > 0 ? values : ['']) address.append(name, value);
    }
    for (const { id, value } of [search, operation]) if (value) address.append(id, value);
    return address.toString();
  };

  const fillForm = (address: URLSearchParams, which = boxes): void => {
    for (const box of which) {
      const values = address.getAll(box.name);
      box.checked = values.length > 0 ? values.includes(box.value) : box.defaultChecked;
    }
    for (const field of [search, operation]) field.value = address.get(field.id) ?? '';
  };

  const update = (): void => {
    draw();
    const address = addressOfForm();
    if (isFramed) parent.postMessage(address, '*');
    else
      history.replaceState(
        null,
        '',
        location.href.replace(/#.*|$/, () => address && `#${address}`),
      );
    // The worst results are the first, so they must not be left above the window.
    const top = byId('changes').getBoundingClientRect().top;
    const covered = Math.max(0, form.getBoundingClientRect().bottom);
    if (top < covered) scrollBy(0, top - covered);
  };

  /** Changes in several APIs may share an id. It then opens them all. */
  const reveal = (name: string): void => {
    const wanted = changes.filter(({ id, anchor }) => name === id || name === anchor);
    if (wanted.length === 0) {
      byId('remarks').textContent = `This report lists no change with the id ${name}.`;
      byId('remarks').scrollIntoView({ block: 'center' });
      return;
    }
    if (!wanted.every(listing.open)) {
      fillForm(new URLSearchParams(), checkboxes);
      draw();
    }
    const [title] = wanted.map(listing.open);
    title?.focus({ preventScroll: true });
    title?.scrollIntoView();
  };

  const follow = (isFirst: boolean): void => {
    const address = new URLSearchParams(isFramed ? window.name : location.hash.slice(1));
    const id = [...address.keys()].find(
      (key) => !form.elements.namedItem(key) && !address.get(key),
    );
    // A click on a change's own link finds it open already, perhaps under a later operation.
    if (id && document.activeElement?.getAttribute('href') === `#${id}`) return;
    // A link to a change leaves the view as it is, and the filters too unless they hide it.
    if (isFirst || !id) fillForm(address);
    draw();
    if (id) reveal(id.trim().toLowerCase());
  };

  const names = new Set([...data.operations.map(({ name }) => name), ...data.otherOperations]);
  for (const name of [...names].sort()) if (name) byId('operations').append(new Option(name));
  if (acceptAll) addCopyButtons(acceptAll);
  document.oninput = update;
  byId('reset').onclick = () => {
    fillForm(new URLSearchParams(), checkboxes);
    search.focus({ preventScroll: true });
    update();
  };
  form.onsubmit = (event) => event.preventDefault();
  window.onhashchange = () => follow(false);
  for (const id of ['filters', 'keys', 'skip']) byId(id).hidden = false;
  // The toolbar may take several rows, and must not cover what the page scrolls to.
  const measure = (): void =>
    document.documentElement.style.setProperty('--toolbar', `${form.offsetHeight}px`);
  new ResizeObserver(measure).observe(form);
  measure();
  follow(true);
}
