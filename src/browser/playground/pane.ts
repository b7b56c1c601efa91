/** One side's editor, which takes text, files or a folder. */
import { previewOf } from '../../document/parse/decode.js';
import type { SpecText } from '../../source/spec-in-memory.js';
import { droppedFiles, type Files, pickedFiles, rootsAmong } from './picked-files.js';

/** A text box with more than this is slow to show and to type in. */
const MOST_BYTES_SHOWN = 500_000;
const PREVIEW_CHARACTERS = 20_000;
/** With no extension, so that only the content says what kind of spec it is. */
const UNNAMED = 'spec';

export interface PaneContent {
  readonly files: Files;
  /** The file that is shown, and that the spec starts from. */
  readonly root: string;
}

export function paneContentOf(text: string): PaneContent {
  return { files: new Map([[UNNAMED, new TextEncoder().encode(text)]]), root: UNNAMED };
}

export class Pane {
  content = paneContentOf('');
  private readonly box: HTMLTextAreaElement;
  private readonly numbers: HTMLElement;
  private readonly about: HTMLElement;
  private readonly preview: HTMLElement;
  private readonly roots: HTMLSelectElement;

  constructor(
    private readonly side: 'old' | 'new',
    private readonly listener: { onChange(): void; onError(error: unknown): void },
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
    this.box.oninput = () => this.edited(this.box.value);
    this.box.onscroll = () => this.numbers.scrollTo(0, this.box.scrollTop);
    this.box.onpaste = (event) => this.pasted(event);
    this.roots = find('.root');
    this.roots.ariaLabel = `${title} root file`;
    this.roots.onchange = () => this.take({ ...this.content, root: this.roots.value });
    for (const input of section.querySelectorAll('input')) {
      (input.previousElementSibling as HTMLElement).onclick = () => input.click();
      input.onchange = async () => {
        if (input.files) await this.load(pickedFiles(input.files));
        // Otherwise picking the same file again, after it was edited, would fire no event.
        input.value = '';
      };
    }
    this.acceptDrops(section);
    this.show(this.content);
  }

  /**
   * Undefined while the pane is empty. File names start with `old/` or `new/`, so errors show the
   * side.
   */
  get spec(): SpecText | undefined {
    const { files, root } = this.content;
    const text = files.get(root);
    if (!text?.length) return undefined;
    const named = [...files].map(([path, bytes]) => [`${this.side}/${path}`, bytes]);
    return { text, name: `${this.side}/${root}`, files: Object.fromEntries(named) };
  }

  show(content: PaneContent): void {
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
    const roots = content.files.size > 1 ? [content.root, ...rootsAmong(content.files)] : [];
    this.roots.replaceChildren(...[...new Set(roots)].sort().map((path) => new Option(path)));
    this.roots.value = content.root;
    this.roots.hidden = roots.length === 0;
    this.label();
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
    this.about.textContent = files.size > 1 ? `${files.size.toLocaleString('en')} files` : name;
    this.numbers.textContent = Array.from(this.box.value.split('\n'), (_, at) => at + 1).join('\n');
    this.numbers.scrollTo(0, this.box.scrollTop);
  }

  private take(content: PaneContent): void {
    this.show(content);
    this.listener.onChange();
  }

  private withText(text: string): PaneContent {
    const { files, root } = this.content;
    if (files.size === 1) return paneContentOf(text);
    return { root, files: new Map(files).set(root, new TextEncoder().encode(text)) };
  }

  private edited(text: string): void {
    this.content = this.withText(text);
    this.label();
    this.listener.onChange();
  }

  private pasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const { value, selectionStart, selectionEnd, readOnly } = this.box;
    if (text.length <= MOST_BYTES_SHOWN && !readOnly) return;
    event.preventDefault();
    // What is pasted over a preview replaces the whole spec.
    const whole = readOnly
      ? text
      : value.slice(0, selectionStart) + text + value.slice(selectionEnd);
    this.take(this.withText(whole));
  }

  private async load(pendingFiles: Promise<Files>): Promise<void> {
    try {
      const files = await pendingFiles;
      const [root] = rootsAmong(files);
      if (root === undefined) throw new Error('The folder has no JSON, YAML or GraphQL file.');
      this.take({ files, root });
    } catch (error) {
      this.listener.onError(error);
    }
  }

  private acceptDrops(section: HTMLElement): void {
    section.dataset.invitation = `Drop the ${this.side} spec`;
    section.ondragover = ({ dataTransfer }) => {
      section.classList.toggle('target', dataTransfer?.types.includes('Files') === true);
    };
    section.ondragleave = () => section.classList.remove('target');
    section.ondrop = ({ dataTransfer }) => {
      section.classList.remove('target');
      if (dataTransfer?.types.includes('Files')) this.load(droppedFiles(dataTransfer));
    };
  }
}
