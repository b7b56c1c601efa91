import type { ChangeData, FilterName, PageData } from './data.js';

/**
 * Search, filters, keyboard shortcuts and the theme. This function's source is inlined into the
 * page, so it must not use anything from outside its body.
 */
export function runFilters(data: PageData): void {
  const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const theme = byId('theme');
  theme.hidden = false;
  theme.onclick = () => {
    const { style } = document.documentElement;
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
  };
  if (data.items.length === 0) return;

  const form = byId<HTMLFormElement>('filters');
  const search = byId<HTMLInputElement>('search');
  const operation = byId<HTMLInputElement>('operation');
  const rows = [...document.querySelectorAll<HTMLDetailsElement>('.change')].map((row, index) => {
    const changes = data.items[index] ?? [];
    const operations = new Set<string>();
    for (const { affects } of changes) {
      for (let at = 0; at < affects.length; at += 3) {
        operations.add(data.names[affects[at] ?? 0] ?? '');
      }
    }
    // Content that is added when a row opens is not searched, so opening a row never changes the
    // results.
    const words = [...row.querySelectorAll(':scope > summary, .body > p, .body > pre')]
      .map((part) => part.textContent)
      .concat(changes.map((change) => `${change.id} ${change.subject} ${change.new?.label ?? ''}`));
    return { row, changes, operations, text: words.join(' ').toLowerCase() };
  });
  const known = new Set<string>();
  for (const { operations } of rows) for (const name of operations) known.add(name);
  for (const name of [...known].sort()) byId('operations').append(new Option(name));
  const total = rows.reduce((sum, { changes }) => sum + changes.length, 0);

  /** A whole name picks that operation alone; anything else picks those that contain it. */
  const operationsMatching = (typed: string): Set<string> => {
    if (known.has(typed)) return new Set([typed]);
    return new Set([...known].filter((name) => name.toLowerCase().includes(typed.toLowerCase())));
  };
  const overlap = (a: Set<string>, b: Set<string>): boolean => {
    const [fewer, more] = a.size < b.size ? [a, b] : [b, a];
    for (const name of fewer) if (more.has(name)) return true;
    return false;
  };

  const boxes = [...document.querySelectorAll<HTMLInputElement>('input[type=checkbox]')];
  const filters: readonly FilterName[] = ['rule', 'tag', 'consumer'];
  const checked = (name: string): string[] =>
    boxes.filter((box) => box.name === name && box.checked).map(({ value }) => value);
  const isWithin = ({ affects }: ChangeData, wanted: Set<string>): boolean =>
    affects.some((name, at) => at % 3 === 0 && wanted.has(data.names[name] ?? ''));

  const filter = (): void => {
    const levels = checked('level');
    const chosen = filters.map((name) => ({ name, values: checked(name) }));
    const typed = operation.value.trim();
    const wanted = typed ? operationsMatching(typed) : undefined;
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const searched = words.map((word) => ({ word, reached: operationsMatching(word) }));
    const counts = new Map<unknown, number>();
    const count = (key: unknown): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
    let shown = 0;
    for (const { row, changes, operations, text } of rows) {
      const level = row.dataset.level ?? '';
      const isFound = searched.every(
        ({ word, reached }) => text.includes(word) || overlap(reached, operations),
      );
      const before = shown;
      for (const change of isFound ? changes : []) {
        if (wanted && !isWithin(change, wanted)) continue;
        const failed: string[] = chosen
          .filter(
            ({ name, values }) =>
              values.length > 0 && !values.some((value) => change[name].includes(value)),
          )
          .map(({ name }) => name);
        if (!levels.includes(level)) failed.push('level');
        // A checkbox's count ignores the other checkboxes of its own group.
        const passesBut = (name: string): boolean => failed.every((other) => other === name);
        if (passesBut('level')) count(`level ${level}`);
        for (const name of filters.filter(passesBut)) {
          for (const value of change[name]) count(`${name} ${value}`);
        }
        if (failed.length > 0) continue;
        count(row.parentElement);
        shown++;
      }
      if (row.hidden !== (shown === before)) row.hidden = shown === before;
    }
    for (const box of boxes) {
      const label = box.parentElement as HTMLElement;
      const size = counts.get(`${box.name} ${box.value}`) ?? 0;
      (label.querySelector('b') as HTMLElement).textContent = String(size);
      label.hidden = box.name !== 'level' && size === 0 && !box.checked;
    }
    for (const section of document.querySelectorAll('section')) {
      section.hidden = !section.querySelector('.change:not([hidden])');
      const size = section.querySelector(':scope > * > .count');
      if (size) size.textContent = String(counts.get(section) ?? 0);
    }
    byId('nothing').hidden = shown > 0;
    byId('reset').hidden = addressOfFilters() === '';
    byId('count').textContent = `${shown} of ${total} shown`;
  };

  // The filters are kept after the `#`, as in `#level=breaking&tag=crates`.
  const addressOfFilters = (): string => {
    const address = new URLSearchParams();
    const hasAllLevels = boxes.every((box) => box.name !== 'level' || box.checked);
    if (checked('level').length === 0) address.append('level', '');
    for (const name of hasAllLevels ? filters : ['level', ...filters]) {
      for (const value of checked(name)) address.append(name, value);
    }
    for (const { id, value } of [search, operation]) if (value) address.append(id, value);
    return address.toString();
  };
  const readAddress = (): void => {
    const address = new URLSearchParams(location.hash.slice(1));
    for (const box of boxes) {
      box.checked = address.has(box.name)
        ? address.getAll(box.name).includes(box.value)
        : box.defaultChecked;
    }
    for (const field of [search, operation]) field.value = address.get(field.id) ?? '';
    filter();
  };
  const update = (): void => {
    filter();
    // A page in a frame, as in the playground, has no address of its own.
    if (location.protocol === 'about:') return;
    const address = addressOfFilters();
    history.replaceState(null, '', location.href.replace(/#.*|$/, address && `#${address}`));
  };
  document.oninput = update;
  // The fields still hold their values while the event is handled.
  form.onreset = () => setTimeout(update);
  window.onhashchange = readAddress;
  form.onsubmit = (event) => event.preventDefault();
  form.hidden = false;
  byId('keys').hidden = false;
  readAddress();

  const move = (step: number): void => {
    const shown = rows.map(({ row }) => row).filter((row) => !row.hidden);
    const current = shown.findIndex((row) => row.contains(document.activeElement));
    shown[current < 0 ? 0 : current + step]?.querySelector('summary')?.focus();
  };
  document.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isTyping = event.target === search || event.target === operation;
    if (isTyping ? event.key === 'Enter' : event.key === 'j') move(1);
    else if (!isTyping && event.key === 'k') move(-1);
    else if (!isTyping && event.key === '/') search.focus();
    else return;
    event.preventDefault();
  };
}
