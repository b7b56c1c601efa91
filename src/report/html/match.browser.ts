import type { FilterName, PageData } from './data.js';
import type { PageChange, PageItem } from './items.browser.js';

export type Filters = Readonly<
  Record<FilterName | 'level', readonly string[]> & Record<'search' | 'operation', string>
>;

/** The changes that pass the filters, each with those of its operations that pass. */
export type Scopes = ReadonlyMap<PageChange, readonly number[]>;

export interface Matches {
  readonly scopes: Scopes;
  /** By a checkbox's name and value: how many changes it stands for under the other filters. */
  readonly counts: ReadonlyMap<string, number>;
  /** What the reader could wrongly conclude from the rows alone. */
  readonly remarks: readonly string[];
}

/** Says what passes the filters. A change passes if it does so in one and the same operation. */
export function matcherFor(
  data: PageData,
  items: readonly PageItem[],
): (filters: Filters) => Matches {
  const changes = items.flatMap((item) => item.changes);
  const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);
  const spaced = (text: string): string => wordsOf(text).join(' ');
  const lower = (text: string): string => spaced(text).toLowerCase();
  const shape = (text: string): string => lower(text).replace(/\{[^{}]*\}/g, '{}');
  const listed = data.operations.map(({ name }) => name);
  const lowered = listed.map(lower);
  const all = [...listed, ...data.otherOperations].filter(Boolean);
  // The strictest first, since two names may differ only in their case or their placeholders.
  const spellings = [spaced, lower, shape].map((spell) => ({
    spell,
    known: new Set(all.map(spell)),
    names: listed.map(spell),
  }));

  const startOf = (name: string): string => lower(name).replace(/( \/?)\S*$/, '$1');
  const methods = 'get put post delete patch head options trace query'.split(' ');
  const starts = new Set([...all.map(startOf), ...methods.map((method) => `${method} /`)]);

  /** Which operations have this whole name. Undefined if the text is no operation's name. */
  const named = (text: string): boolean[] | undefined => {
    const found = spellings.find(({ spell, known }) => known.has(spell(text)));
    if (found) return found.names.map((name) => name === found.spell(text));
    // If some names are unknown, whatever looks like a name may be that of an unchanged operation.
    const mayBeName = !data.knowsAllOperations && starts.has(startOf(text));
    return mayBeName ? listed.map(() => false) : undefined;
  };

  /** The longest run of words that is a whole name, and the other words. */
  const readSearch = (text: string): { only?: boolean[]; words: string[] } => {
    const words = wordsOf(text);
    const LONGEST_NAME = 8;
    for (let size = Math.min(words.length, LONGEST_NAME); size > 0; size--) {
      for (let start = 0; start + size <= words.length; start++) {
        const only = named(words.slice(start, start + size).join(' '));
        if (only) return { only, words: words.toSpliced(start, size).map(lower) };
      }
    }
    return { words: words.map(lower) };
  };

  const isUnplaced = ({ level, operations: [first = 0] }: PageChange): boolean =>
    listed[first] === '' && level !== 'info' && level !== 'accepted';

  return (filters) => {
    const { only, words } = readSearch(filters.search);
    const typed = lower(filters.operation);
    const whole = named(filters.operation);
    const picked = whole ?? lowered.map((name) => name.includes(typed));
    const allows = (name: FilterName, values: readonly string[]): boolean =>
      filters[name].length === 0 || filters[name].some((value) => values.includes(value));
    const tagsOf = (operation: number): readonly string[] => data.operations[operation]?.tags ?? [];
    const scopes = new Map<PageChange, number[]>();
    const counts = new Map<string, number>();
    for (const change of changes) {
      const lacking = words.filter((word) => !change.text.includes(word));
      const found = change.operations.filter(
        (at) =>
          picked[at] &&
          only?.[at] !== false &&
          lacking.every((word) => lowered[at]?.includes(word)),
      );
      if (found.length === 0) continue;
      const scope = found.filter((operation) => allows('tag', tagsOf(operation)));
      const checks = [
        ['level', [change.level], filters.level.includes(change.level)],
        ['rule', [change.rule], allows('rule', [change.rule])],
        ['consumer', change.consumers, allows('consumer', change.consumers)],
        ['tag', new Set(found.flatMap(tagsOf)), scope.length > 0],
      ] as const;
      const failed = checks.filter(([, , passes]) => !passes);
      if (failed.length === 0) scopes.set(change, scope);
      for (const [name, values] of checks) {
        if (failed.some(([other]) => other !== name)) continue;
        for (const value of values) {
          counts.set(`${name} ${value}`, (counts.get(`${name} ${value}`) ?? 0) + 1);
        }
      }
    }

    const remarks: string[] = [];
    const exact = whole ?? only;
    if (exact && !exact.includes(true)) remarks.push('The report lists none for that operation.');
    else if (typed && !whole) {
      const size = all.filter((name) => lower(name).includes(typed)).length;
      const subject = size === 1 ? '1 operation has' : `${size || 'No'} operations have`;
      remarks.push(`${subject} “${spaced(filters.operation)}” as part of the name.`);
    }
    const unplaced = typed || only ? changes.filter(isUnplaced).length : 0;
    if (unplaced > 0)
      remarks.push(
        `Changes to review that belong to no operation, and so are not shown: ${unplaced}.`,
      );
    return { scopes, counts, remarks };
  };
}
