/**
 * Which files a spec reads, and whether git has the same hash for each in two revisions. The loader
 * itself says which files those are, unless the root file has no reference that could name one.
 */
import { posix } from 'node:path';
import {
  ForbiddenError,
  InputError,
  ignoreInputError,
  MalformedError,
  UnavailableError,
} from '../base/errors.js';
import { keptIn, once } from '../base/once.js';
import { isUrl } from '../base/paths.js';
import { shortcuts } from '../base/shortcuts.js';
import { kindOf } from '../document/kind.js';
import { loadDocument } from '../document/load.js';
import { ParseCache } from '../document/parse/parse.js';
import { mayReferToFiles } from '../document/reach.js';
import { isTemplate } from '../source/discovery/layout.js';
import { isInTree, isTree, longestEntry, type TrackedSpec, type Tree } from '../source/git/tree.js';
import { sdlFilesNamed } from '../source/sdl-names.js';
import { asciiOf } from '../source/sniff.js';
import type { Source, Spec } from '../source/source.js';
import { dependencyUpdateOf, isInDeclaredPackage } from './packages.js';

const FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([\w./-]+\.\w+)(?=[#"'\s,}])/g;

interface SpecReach {
  /** Each name that loading asked for, with what it gave. URLs are not fetched. */
  readonly reads: ReadonlyMap<string, Promise<Uint8Array | undefined>>;
  /** Why the root file could not be loaded. */
  readonly failure?: InputError;
  /** Whether the file is plain JSON or YAML, and no description of any kind. */
  readonly isData: boolean;
}

interface Loader {
  whole(): Promise<SpecReach>;
  /** Parses nothing if the root file's text shows that it is the only one. */
  files(): Promise<Omit<SpecReach, 'isData'>>;
}

export class Reaches {
  private readonly known = new Map<Source, Map<string, Loader>>();

  /** The comparison takes `cache` over, so that nothing is parsed twice. */
  constructor(readonly cache = new ParseCache()) {}
  private readonly blobs = new Map<string, ReturnType<Source['read']>>();

  of(spec: Spec): Promise<SpecReach> {
    return this.loaderOf(spec).whole();
  }

  /** The spec, with a source that gives what loading has read without reading it again. */
  async preloaded(spec: Spec, willBeParsed: boolean): Promise<Spec> {
    const { reads } = await this.loaderOf(spec)[willBeParsed ? 'whole' : 'files']();
    const read: Source['read'] = (name) => reads.get(name) ?? spec.source.read(name);
    return this.alike(spec, { ...spec.source, read });
  }

  /** The spec in another source, which has no file that its own lacks. */
  alike(spec: Spec, source: Source): Spec {
    this.known.set(source, new Map([[namesOf(spec), this.loaderOf(spec)]]));
    return { ...spec, source };
  }

  /** All that the specs read, also under the names that links lead to. */
  async filesOf(specs: readonly Spec[]): Promise<Set<string>> {
    const files = new Set<string>();
    // All at once, so that a source can batch the reads.
    await Promise.all(specs.map((spec) => this.loaderOf(spec).files()));
    for (const spec of specs) {
      const { reads } = await this.loaderOf(spec).files();
      for (const name of reads.keys()) files.add(name).add(await realPathIn(spec.source, name));
    }
    return files;
  }

  /** False unless both sides are in git. A root file that is malformed on both is not a change. */
  async isUnchanged(pair: { readonly old?: Spec; readonly new?: Spec }): Promise<boolean> {
    const { old, new: next } = pair;
    if (!isInTree(old) || !isInTree(next) || namesOf(old) !== namesOf(next)) return false;
    if (String(await membersOf(old)) !== String(await membersOf(next))) return false;
    const [before, after] = [old, next].map(({ source }) => source.files.get(next.entry));
    if (before?.kind === 'file' && before.id !== after?.id) return false;
    const { reads, failure } = await this.loaderOf(next).files();
    if (failure && !(failure instanceof MalformedError || failure instanceof UnavailableError)) {
      return false;
    }
    for (const name of reads.keys()) {
      if (!(await isSameFile(name, old.source, next.source))) return false;
    }
    return true;
  }

  private loaderOf(spec: Spec): Loader {
    const byName = keptIn(this.known, spec.source, () => new Map<string, Loader>());
    return keptIn(byName, namesOf(spec), () => {
      const reads = new Map<string, Promise<Uint8Array | undefined>>();
      const read: Source['read'] = async (name) => {
        if (isUrl(name)) return undefined;
        return keptIn(reads, name, () => this.read(spec.source, name));
      };
      let loading: Promise<SpecReach> | undefined;
      const whole = () => (loading ??= this.load(spec, read).then((rest) => ({ reads, ...rest })));
      const files = once(
        async () => loading ?? ((await isOneFile(spec, read)) ? { reads } : whole()),
      );
      return { whole, files };
    });
  }

  /** Most files are the same on both sides, and git is asked for those once. */
  private read(source: Source, name: string): ReturnType<Source['read']> {
    const entry = shortcuts.enabled && isTree(source) ? source.files.get(name) : undefined;
    if (entry?.kind !== 'file') return source.read(name);
    return keptIn(this.blobs, `${entry.id} ${name}`, () => source.read(name));
  }

  private async load(spec: Spec, read: Source['read']): Promise<Omit<SpecReach, 'reads'>> {
    const cache = shortcuts.enabled ? this.cache : undefined;
    try {
      const document = await loadDocument({ ...spec, source: { ...spec.source, read } }, { cache });
      const isDescription = ['openapi', 'swagger'].some((key) => document.root.get(key));
      return { isData: kindOf(document) === 'openapi' && !isDescription };
    } catch (failure) {
      if (!(failure instanceof InputError)) throw failure;
      if (failure instanceof MalformedError && isTemplate(spec.entry)) {
        // The loader stops at a template's syntax, so only the text tells what it refers to.
        const text = asciiOf((await read(spec.entry)) ?? new Uint8Array());
        for (const [, name = ''] of text.matchAll(FILE_REFERENCE)) {
          await read(posix.join(posix.dirname(spec.entry), name)).catch(ignoreInputError);
        }
      }
      return { failure, isData: false };
    }
  }
}

async function isOneFile(spec: Spec, read: Source['read']): Promise<boolean> {
  const { source, entry, companions, parsed, transform } = spec;
  if (!shortcuts.enabled || companions || parsed || transform) return false;
  if ((await sdlFilesNamed(source, entry).catch(ignoreInputError))?.length !== 0) return false;
  const bytes = await read(entry).catch(ignoreInputError);
  return !!bytes && !mayReferToFiles(asciiOf(bytes));
}

function namesOf({ entry, companions }: Spec): string {
  return JSON.stringify([entry, companions]);
}

async function membersOf({ source, entry, companions }: TrackedSpec): Promise<readonly string[]> {
  return companions ?? sdlFilesNamed(source, entry);
}

export async function realPathIn(source: Source, name: string): Promise<string> {
  return (await source.realPath?.(name).catch(() => undefined)) ?? name;
}

async function isSameFile(name: string, old: Tree, next: Tree): Promise<boolean> {
  const path = await realPathIn(next, name);
  const [before, after] = [longestEntry(old.files, path), longestEntry(next.files, path)];
  if (before || after) {
    const isSame = before?.[0] === after?.[0] && before?.[1].id === after?.[1].id;
    return isSame && path === (await realPathIn(old, name));
  }
  // Git knows nothing of this file, so a link on the way is all that it can have changed.
  const [oldLink, newLink] = [old, next].map(({ files }) => longestEntry(files, name)?.[1].id);
  if (oldLink !== newLink) return false;
  try {
    if (await isInDeclaredPackage(path, next)) return !(await dependencyUpdateOf(path, old, next));
    return (await next.read(name)) === undefined && !(await next.isIgnored?.(name));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // No change can alter a file outside the repository.
    return error instanceof ForbiddenError;
  }
}
