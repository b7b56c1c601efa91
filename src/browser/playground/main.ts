/** The playground's inputs: the two panes, the examples, and the way back from each change. */
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { contentOfText, isApi, isBlank, type PaneContent } from './content.js';
import { Pane, type PaneEvent } from './pane.js';
import { droppedItems, type PickedItem } from './picked-files.js';
import { byId, Result } from './result.js';

/** The pairs in examples/, put in by the build. */
declare const EXAMPLES: Readonly<Record<string, OldNew<string>>>;

const TYPING_PAUSE_MS = 300;
const MOST_UNDONE = 20;
const SOUNDS_OLD = /(?<![a-z])(?:old|before|base|previous)(?![a-z])/i;
const SOUNDS_NEW = /(?<![a-z])(?:new|after|head|next|revision)(?![a-z])/i;

interface PlaygroundInputs extends OldNew<PaneContent> {
  readonly example: string;
}

const example = byId<HTMLSelectElement>('example');
const panes = { old: new Pane('old', paneChanged), new: new Pane('new', paneChanged) };
const result = new Result(panes, chooseRoot);
const earlier: PlaygroundInputs[] = [];
let current = inputsNow();
let wasTyping = false;

function inputsNow(): PlaygroundInputs {
  return { ...mapSides(panes, ({ content }) => content), example: example.value };
}

function refresh(delay = 0): void {
  byId<HTMLButtonElement>('undo').disabled = earlier.length === 0;
  // What is still being read would land on the wrong side.
  byId<HTMLButtonElement>('swap').disabled = panes.old.isLoading || panes.new.isLoading;
  result.update(delay);
}

/** A run of typing is one step to undo, and so is a run of examples. */
function changed(isTyping = false): void {
  const isSameStep = (isTyping && wasTyping) || (current.example && example.value);
  if (!isSameStep && !(isBlank(current.old) && isBlank(current.new))) earlier.push(current);
  if (earlier.length > MOST_UNDONE) earlier.shift();
  [current, wasTyping] = [inputsNow(), isTyping];
  refresh(isTyping ? TYPING_PAUSE_MS : 0);
}

function paneChanged(event: PaneEvent, side: Side): void {
  if (event === 'loading') {
    refresh();
    return;
  }
  example.value = '';
  if (event === 'loaded')
    alignRoots(panes[side].content, panes[side === 'old' ? 'new' : 'old'].content);
  changed(event === 'typed');
}

/** Two folders start from the same spec, if they have one in common. A JSON Schema never displaces an API. */
function alignRoots(loaded: PaneContent, other: PaneContent): void {
  const wantsApi = isApi(loaded, loaded.root) && isApi(other, other.root);
  const shared = [other.root, ...other.roots].find(
    (path) =>
      loaded.roots.includes(path) &&
      other.roots.includes(path) &&
      (!wantsApi || isApi(loaded, path)),
  );
  if (shared) for (const pane of [panes.old, panes.new]) pane.showRoot(shared);
}

function chooseRoot(root: string): void {
  for (const pane of [panes.old, panes.new]) pane.showRoot(root);
  changed();
}

function show(inputs: PlaygroundInputs): void {
  example.value = inputs.example;
  panes.old.show(inputs.old);
  panes.new.show(inputs.new);
}

/** With no name, both panes are cleared. */
function showExample(name: string): void {
  show({ ...mapSides(EXAMPLES[name] ?? { old: '', new: '' }, contentOfText), example: name });
  result.forgetFilters();
  changed();
}

function undo(): void {
  show(earlier.pop() ?? { old: contentOfText(''), new: contentOfText(''), example: '' });
  [current, wasTyping] = [inputsNow(), false];
  refresh();
}

/** Two files, or two folders, are the two sides. Anything else is one spec, for the side that needs one. */
function takeDropped(items: PickedItem[]): void {
  const rankOf = ({ name }: PickedItem): number =>
    Number(SOUNDS_NEW.test(name)) - Number(SOUNDS_OLD.test(name));
  if (items.length === 2 && items[0]?.isFolder === items[1]?.isFolder) {
    items.sort(
      (a, b) => rankOf(a) - rankOf(b) || a.name.localeCompare(b.name, 'en', { numeric: true }),
    );
    panes.old.load(items.slice(0, 1));
    panes.new.load(items.slice(1));
  } else panes[isBlank(panes.old.content) && !panes.old.isLoading ? 'old' : 'new'].load(items);
}

example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
example.onchange = () => (example.value ? showExample(example.value) : undo());
byId('try').onclick = () => showExample('OpenAPI');
byId('clear').onclick = () => showExample('');
byId('undo').onclick = () => {
  undo();
  // A button that is disabled would drop the focus.
  if (earlier.length === 0) example.focus();
};
byId('swap').onclick = () => {
  show({ old: panes.new.content, new: panes.old.content, example: '' });
  changed();
};
byId('settings').onchange = () => refresh();

// Left to itself, the browser would open a dropped file in place of this page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    const { dataTransfer, target } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (type === 'drop' && !(target as Element).closest('.pane'))
      takeDropped(droppedItems(dataTransfer));
  });
}
