import type { PageData } from './data.js';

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
    return { row, size: changes.length, operations, text: words.join(' ').toLowerCase() };
  });
  const known = new Set<string>();
  for (const { operations } of rows) for (const name of operations) known.add(name);
  for (const name of [...known].sort()) byId('operations').append(new Option(name));
  const total = rows.reduce((sum, { size }) => sum + size, 0);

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

  const filter = (): void => {
    const levels = new FormData(form).getAll('level');
    const typed = operation.value.trim();
    const wanted = typed ? operationsMatching(typed) : undefined;
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const searched = words.map((word) => ({ word, reached: operationsMatching(word) }));
    let shown = 0;
    for (const { row, size, operations, text } of rows) {
      const isShown =
        levels.includes(row.dataset.level ?? '') &&
        (!wanted || overlap(wanted, operations)) &&
        searched.every(({ word, reached }) => text.includes(word) || overlap(reached, operations));
      if (row.hidden === isShown) row.hidden = !isShown;
      if (isShown) shown += size;
    }
    for (const section of document.querySelectorAll('section')) {
      section.hidden = !section.querySelector('.change:not([hidden])');
    }
    byId('nothing').hidden = shown > 0;
    byId('count').textContent = `${shown} of ${total} shown`;
  };
  form.oninput = filter;
  form.onsubmit = (event) => event.preventDefault();
  form.hidden = false;
  byId('keys').hidden = false;
  filter();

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
