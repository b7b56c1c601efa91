/** One side's editor, which takes text, files or a folder. */
import type { Side } from '../../base/old-new.js';
import { withCommas } from '../../base/prose.js';
import { previewOf } from '../../document/parse/decode.js';
import {
  contentOfFault,
  contentOfFiles,
  contentOfText,
  type PaneContent,
  UNNAMED,
} from './content.js';
import { droppedItems, type PickedItem, pickedItems, readPicked } from './picked-files.js';

/** A text box with more than this is slow to show and to type in. */
const MOST_BYTES_SHOWN = 500_000;
const PREVIEW_CHARACTERS = 20_000;

/** What the person did. With `loading` the content is still the same. */
export type PaneEvent = 'typed' | 'replaced' | 'loading' | 'loaded';

export class Pane {
  content = contentOfText('');
  /** The reading of files that is under way. Any later input ends it. */
  private loading: AbortController | undefined;
  private replacesAll = false;
  private readonly box: HTMLTextAreaElement;
  private readonly numbers: HTMLElement;
  private readonly about: HTMLElement;
  private readonly preview: HTMLElement;
  private readonly roots: HTMLSelectElement;

  constructor(
    private readonly side: Side,
    private readonly tell: (event: PaneEvent, side: Side) => void,
  ) {
    const section = document.getElementById(side) as HTMLElement;
    const template = document.getElementById('pane') as HTMLTemplateElement;
    section.append(template.content.cloneNode(true));
    const find = <T extends HTMLElement>(selector: string): T =>
      section.querySelector(selector) as T;
    const title = side === 'old' ? 'Old' : 'New';
    find('h2').textContent = title;
    this.numbers = find('.numbers');
    this.about = find('.about');
    this.preview = find('.preview');
    this.box = find('textarea');
    this.box.ariaLabel = `${title} spec`;
    this.box.onbeforeinput = () => {
      this.replacesAll = this.isAllSelected();
    };
    this.box.oninput = () => this.edited(this.box.value);
    this.box.onscroll = () => this.numbers.scrollTo(0, this.box.scrollTop);
    this.box.onpaste = (event) => this.pasted(event);
    find('.clear').ariaLabel = `Clear the ${side} side`;
    find('.clear').onclick = () => this.take(contentOfText(''));
    this.roots = find('.root');
    this.roots.ariaLabel = `${title} root file`;
    this.roots.onchange = () => this.take({ ...this.content, root: this.roots.value });
    for (const input of section.querySelectorAll('input')) {
      (input.previousElementSibling as HTMLElement).onclick = () => input.click();
      input.onchange = () => {
        if (input.files?.length) this.load(pickedItems(input.files));
        // Otherwise picking the same file again, after it was edited, would fire no event.
        input.value = '';
      };
    }
    this.acceptDrops(section);
    this.show(this.content);
  }

  get isLoading(): boolean {
    return this.loading !== undefined;
  }

  show(content: PaneContent): void {
    this.stopLoading();
    this.content = content;
    const bytes = content.files.get(content.root) ?? new Uint8Array();
    const isTooLarge = bytes.length > MOST_BYTES_SHOWN;
    const text = previewOf(bytes);
    this.box.value = isTooLarge ? text.slice(0, PREVIEW_CHARACTERS) : text;
    this.box.readOnly = isTooLarge;
    this.box.placeholder = `Paste the ${this.side} spec here, or drop a file or a folder.`;
    this.preview.hidden = !isTooLarge;
    this.preview.textContent = `This spec has ${(bytes.length / 1e6).toFixed(1)} MB. All of it is compared, but only its start is shown, and it cannot be edited here.`;
    this.box.scrollTo(0, 0);
    this.roots.replaceChildren(...content.roots.toSorted().map((path) => new Option(path)));
    this.roots.value = content.root;
    this.label();
  }

  /** Files that are being read will replace the content anyway, and must not be stopped. */
  showRoot(root: string): void {
    if (!this.loading && root !== this.content.root) this.show({ ...this.content, root });
  }

  async load(items: readonly PickedItem[]): Promise<void> {
    this.stopLoading();
    this.loading = new AbortController();
    const { signal } = this.loading;
    this.about.textContent = 'Reading…';
    this.tell('loading', this.side);
    const content = await readPicked(items, (done, total) => {
      signal.throwIfAborted();
      if (total > 1)
        this.about.textContent = `Reading ${withCommas(done)} of ${withCommas(total)} files…`;
    }).then(contentOfFiles, (error) =>
      contentOfFault(`The files cannot be read: ${error.message}`),
    );
    if (!signal.aborted) this.take(content, 'loaded');
  }

  isShowing(file: string): boolean {
    return file === `${this.side}/${this.content.root}` && !this.box.readOnly;
  }

  selectLine(line: number): void {
    const lines = this.box.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.box.focus();
    this.box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    const lineHeight = Number.parseFloat(getComputedStyle(this.box).lineHeight);
    this.box.scrollTo(0, line * lineHeight - this.box.clientHeight / 2);
  }

  private label(): void {
    const { files, root } = this.content;
    const name = root === UNNAMED ? '' : root;
    this.about.textContent = files.size > 1 ? `${withCommas(files.size)} files` : name;
    this.roots.hidden = files.size === 1;
    this.numbers.textContent = Array.from(this.box.value.split('\n'), (_, at) => at + 1).join('\n');
    this.numbers.scrollTo(0, this.box.scrollTop);
  }

  private stopLoading(): void {
    this.loading?.abort();
    this.loading = undefined;
  }

  private take(content: PaneContent, event: PaneEvent = 'replaced'): void {
    this.show(content);
    this.tell(event, this.side);
  }

  private isAllSelected(): boolean {
    const { value, selectionStart, selectionEnd } = this.box;
    return value.slice(selectionStart, selectionEnd).trim() === value.trim();
  }

  /** An edit keeps the folder's other files. A text that replaces all that was shown does not. */
  private withText(text: string, replacesAll: boolean): PaneContent {
    const { files, root } = this.content;
    if (replacesAll || text === '' || files.size === 1) return contentOfText(text);
    return { ...this.content, files: new Map(files).set(root, new TextEncoder().encode(text)) };
  }

  private edited(text: string): void {
    this.stopLoading();
    this.content = this.withText(text, this.replacesAll);
    this.label();
    this.tell(this.replacesAll ? 'replaced' : 'typed', this.side);
  }

  private pasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const { value, selectionStart, selectionEnd, readOnly } = this.box;
    if (text === '' || (text.length <= MOST_BYTES_SHOWN && !readOnly)) return;
    event.preventDefault();
    // What is pasted over a preview replaces the whole spec.
    const whole = readOnly
      ? text
      : value.slice(0, selectionStart) + text + value.slice(selectionEnd);
    this.take(this.withText(whole, readOnly || this.isAllSelected()));
  }

  private acceptDrops(section: HTMLElement): void {
    section.dataset.invitation = `Drop the ${this.side} spec`;
    section.ondragover = ({ dataTransfer }) => {
      section.classList.toggle('target', dataTransfer?.types.includes('Files') === true);
    };
    section.ondragleave = () => section.classList.remove('target');
    section.ondrop = ({ dataTransfer }) => {
      section.classList.remove('target');
      if (dataTransfer?.types.includes('Files')) this.load(droppedItems(dataTransfer));
    };
  }
}
