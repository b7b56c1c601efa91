/** Compares the two panes, and finds out which of their files that left out or lacked. */
import { InputError } from '../../base/errors.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { isUrl } from '../../base/paths.js';
import { listOf, plural } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { ComparisonResult } from '../../compare/core/result.js';
import type { CompareOptions } from '../../index.js';
import { compareSpecInputs, type Platform } from '../../library/pair.js';
import { messageText } from '../../report/escape.js';
import type { Report } from '../../report/report.js';
import { SDL_FILE } from '../../source/sdl-names.js';
import { BROWSER } from '../platform.js';
import { declaresVersion, filesWithQueryType, MAY_BE_ROOT, type PaneContent } from './content.js';

export interface PanePair {
  readonly panes: OldNew<PaneContent>;
  readonly options: CompareOptions;
}

export interface ComparedPair {
  readonly report: Report;
  readonly sides: Pick<ComparisonResult, 'old' | 'new'>;
  /** Messages on what the report does not cover. They are among its notes too. */
  readonly caveats: string[];
  /** The specs that both sides have, and that were not compared. */
  readonly otherRoots: string[];
}

const SIDE_NAMES: OldNew<Side> = { old: 'old', new: 'new' };
const SIDES = ['old', 'new'] as const;

export async function comparePanes({ panes, options }: PanePair): Promise<ComparedPair> {
  // File names start with `old/` or `new/`, so that errors show the side.
  const specs = mapSides(SIDE_NAMES, (side) => ({
    text: panes[side].files.get(panes[side].root) ?? '',
    name: `${side}/${panes[side].root}`,
    files: Object.fromEntries(
      [...panes[side].files].map(([path, bytes]) => [`${side}/${path}`, bytes]),
    ),
  }));
  const read = new Set<string>();
  const lacking: OldNew<Set<string>> = { old: new Set(), new: new Set() };
  const specOf: Platform['specOf'] = async (input, network) => {
    const spec = await BROWSER.specOf(input, network);
    const readNoting = async (name: string): Promise<Uint8Array | undefined> => {
      const bytes = await spec.source.read(name);
      if (bytes) read.add(name);
      else if (!isUrl(name)) lacking[input === specs.old ? 'old' : 'new'].add(name);
      return bytes;
    };
    return { ...spec, source: { read: readNoting } };
  };
  const lacks = (side: Side): string[] => {
    const names = [...lacking[side]].map((name) => code(name.replace(`${side}/`, '')));
    if (names.length === 0) return [];
    const files = plural(names.length, 'file that was', 'files that were');
    return [
      `The ${side} spec refers to ${files} not given: ${listOf(names, 'and', 3)}. Drop or pick the whole folder that holds the spec and its files.`,
    ];
  };

  let sides = {};
  const report = await compareSpecInputs(
    { ...BROWSER, specOf },
    specs.old,
    specs.new,
    options,
    (found) => {
      sides = found;
    },
  ).catch((error) => {
    const causes = SIDES.flatMap(lacks).map(messageText);
    if (!(error instanceof InputError) || causes.length === 0) throw error;
    throw { message: [...causes, error.message].join('\n\n'), place: error.place };
  });

  // A spec need not say that it is one, so any file that changed and was not read may be one.
  const changedUnread = changedPaths(panes).filter((path) =>
    SIDES.every((side) => !read.has(`${side}/${path}`)),
  );
  // A reference into another OpenAPI or AsyncAPI document does not compare its operations.
  const others = mapSides(SIDE_NAMES, (side) => {
    const { files, root, roots } = panes[side];
    return [...new Set([...roots, ...changedUnread])].filter(
      (path) => path !== root && (!read.has(`${side}/${path}`) || declaresVersion(files.get(path))),
    );
  });
  const leftOut = SIDES.flatMap((side) => others[side].map((path) => code(`${side}/${path}`)));
  const caveats = [...SIDES.flatMap(lacks), ...SIDES.flatMap((side) => merges(side, panes[side]))];
  if (leftOut.length > 0) {
    const [old, next] = [code(specs.old.name), code(specs.new.name)];
    caveats.unshift(
      `Only ${old} was compared with ${next}. Not compared: ${listOf(leftOut, 'and', 8)}.`,
    );
  }
  report.notes.unshift(...caveats.map((message) => ({ message })));
  const otherRoots = [...new Set([...others.old, ...others.new])].filter((path) =>
    SIDES.every((side) => panes[side].roots.includes(path)),
  );
  return { report, sides, caveats, otherRoots };
}

/** The JSON, YAML and GraphQL files that both sides have, with different bytes. */
function changedPaths(panes: OldNew<PaneContent>): string[] {
  const differs = (old: Uint8Array, next: Uint8Array = old): boolean =>
    old.length !== next.length || old.some((byte, at) => byte !== next[at]);
  return [...panes.old.files]
    .filter(([path, bytes]) => MAY_BE_ROOT.test(path) && differs(bytes, panes.new.files.get(path)))
    .map(([path]) => path)
    .sort();
}

/** In one schema, a field that one service lost is hidden by another service that still has it. */
function merges(side: Side, content: PaneContent): string[] {
  const paths = SDL_FILE.test(content.root) ? filesWithQueryType(content) : [];
  if (paths.length < 2) return [];
  const names = listOf(
    paths.map((path) => code(`${side}/${path}`)),
    'and',
    3,
  );
  return [`${names} were read as one schema. If they are separate APIs, give one at a time.`];
}
