export interface Elements {
  byId<T extends HTMLElement>(id: string): T;
  make(tag: string, className: string, ...children: (Node | string)[]): HTMLElement;
  /** Calls `fill` once, when the element is first open. */
  whenOpened(details: HTMLDetailsElement, fill: () => void): void;
  /** Opens the element and has it filled, without waiting for the browser's event. */
  openNow(details: HTMLDetailsElement): void;
  /** Gives a button to each `.copy` element in the container. */
  addCopyButtons(container: Element): void;
}

export function elementHelpers(): Elements {
  const copy = async (source: Element): Promise<boolean> => {
    try {
      await navigator.clipboard.writeText(source.textContent ?? '');
      return true;
    } catch {
      // A sandboxed frame or a page on plain HTTP has no clipboard API.
      getSelection()?.selectAllChildren(source);
      return document.execCommand('copy');
    }
  };

  return {
    byId: <T extends HTMLElement>(id: string): T => document.getElementById(id) as T,
    make(tag, className, ...children) {
      const element = document.createElement(tag);
      if (className) element.className = className;
      element.append(...children);
      return element;
    },
    whenOpened(details, fill) {
      if (details.open) fill();
      else details.addEventListener('toggle', fill, { once: true });
    },
    openNow(details) {
      details.open = true;
      details.dispatchEvent(new Event('toggle'));
    },
    addCopyButtons(container) {
      for (const source of container.querySelectorAll('.copy')) {
        source.classList.replace('copy', 'copyable');
        const button = document.createElement('button');
        Object.assign(button, { type: 'button', className: 'copier', textContent: 'Copy' });
        button.onclick = async () => {
          button.textContent = (await copy(source)) ? 'Copied' : 'Selected';
          setTimeout(() => {
            button.textContent = 'Copy';
          }, 1500);
        };
        if (source.tagName === 'PRE') source.before(button);
        else source.after(' ', button);
      }
    },
  };
}
