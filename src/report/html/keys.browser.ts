import type { Elements } from './elements.browser.js';

export function runKeys({ byId }: Elements): void {
  const search = byId('search');
  const focus = (element: HTMLElement | undefined): void => {
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest' });
  };
  const titles = (): HTMLElement[] => [
    ...document.querySelectorAll<HTMLElement>(
      ':is(.rows, .operation[open]) > .change > summary, .operation:not([open]) > summary',
    ),
  ];

  /** From the focus, wherever that is. */
  const move = (step: 1 | -1): void => {
    const all = titles();
    const from = document.activeElement ?? document.body;
    const next = all.findIndex(
      (title) => from.compareDocumentPosition(title) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    const last = (next < 0 ? all.length : next) - 1;
    focus(all[step > 0 ? last + 1 : all[last] === from ? last - 1 : Math.max(last, 0)]);
  };

  const moveInList = (list: Element, from: HTMLElement, step: number): void => {
    const boxes = [...list.querySelectorAll<HTMLElement>('label:not([hidden]) input')];
    const next = boxes[boxes.indexOf(from) + step];
    if (!next) return;
    for (const box of boxes) box.tabIndex = box === next ? 0 : -1;
    focus(next);
  };

  const uncoverFocus = (): void => {
    document.querySelector(':is(main, nav) :focus')?.scrollIntoView({ block: 'nearest' });
  };

  byId('skip').onclick = () => focus(titles()[0]);
  document.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const { key } = event;
    const target = event.target as HTMLElement;
    // Firefox does not scroll to a focus that is in the window, though the toolbar covers it.
    if (key === 'Tab') setTimeout(uncoverFocus);
    const list = target.closest('#overview fieldset');
    if (target.matches('[type=search]')) {
      if (key !== 'Enter') return;
      focus(titles()[0]);
    } else if (key === 'j' || key === 'k') move(key === 'j' ? 1 : -1);
    else if (key === '/') search.focus();
    else if (list && key === 'ArrowDown') moveInList(list, target, 1);
    else if (list && key === 'ArrowUp') moveInList(list, target, -1);
    else return;
    event.preventDefault();
  };
}

export function runThemeSwitch({ byId }: Elements): void {
  const theme = byId('theme');
  theme.hidden = false;
  theme.onclick = () => {
    const { style } = document.documentElement;
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
  };
}
