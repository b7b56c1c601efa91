/**
 * Gives each `.copy` element a button. This function's source is inlined into the page, so it must
 * not use anything from outside its body.
 */
export function runCopyButtons(): void {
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

  const addButtons = (details: Element): void => {
    for (const source of details.querySelectorAll('.copy')) {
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
  };

  for (const details of document.querySelectorAll('details[open]')) addButtons(details);
  document.addEventListener('toggle', ({ target }) => addButtons(target as Element), true);
}
