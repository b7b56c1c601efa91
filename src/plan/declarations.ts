/** For `versioning: conventional-commits`: which declaration, if any, allows an API's breaks. */
import { InputError } from '../base/errors.js';
import { keptIn, once } from '../base/once.js';
import { foldersAbove } from '../base/paths.js';
import { code } from '../base/text.js';
import type { ApiInput } from '../pipeline/run.js';
import {
  type DeclarationSearch,
  type DeclaringMessage,
  declarationMessage,
  declarationsIn,
} from '../policy/declarations.js';
import { findSpecs, noneIfNothingFound } from '../source/discovery/find-specs.js';
import { changedFiles } from '../source/discovery/reachable-files.js';
import type { ChangeMessage } from '../source/git/revisions.js';
import type { Spec } from '../source/source.js';
import { type Planning, specsOn } from './planning.js';

/** Nothing is read until an API has a break. */
export function withDeclarations<Api extends ApiInput>(
  apis: readonly Api[],
  planning: Planning,
): Api[] {
  const { project, reaches } = planning;
  const { commits } = project;
  const known = new Map<string, Promise<DeclaringMessage[]>>();
  const edits = new Map<string, Promise<string[]>>();
  const specsOf = (api: ApiInput): Spec[] => [...specsOn('new', api), ...specsOn('old', api)];
  const allRoots = once(async () => [
    ...apis.flatMap(specsOf).map(({ entry }) => entry),
    ...(await findSpecs([project.newTree], []).catch(noneIfNothingFound)),
  ]);

  /** In a monorepo, a commit that edits another API and not this one speaks of that other. */
  async function isAboutAnother(
    { commit, parents }: ChangeMessage,
    api: ApiInput,
  ): Promise<boolean> {
    const same = apis.filter(
      (one) => one === api || (api.original && one.original === api.original),
    );
    const specs = same.flatMap(specsOf);
    const own = new Set(specs.map(({ entry }) => entry));
    const others = new Set((await allRoots()).filter((root) => !own.has(root)));
    const [parent] = parents ?? [];
    if (!commit || !parent || others.size === 0) return false;
    const edited = await keptIn(edits, commit, async () => {
      const files = await changedFiles(await commits.tree(parent), await commits.tree(commit));
      return files.map(({ path }) => path);
    });
    const isOwn = ownerFinder(await reaches.filesOf(specs), own, others);
    const owners = new Set(edited.map(isOwn));
    return owners.has(false) && !owners.has(true);
  }

  async function search(api: ApiInput): Promise<DeclarationSearch> {
    // A baseline outside git has no commits since it, so those of the change under test count.
    const base = api.baseline?.commit ?? (await commits.mergeBase());
    const all = await keptIn(known, base, async () =>
      declarationsIn(await commits.messages(base, project.head)),
    );
    const isFutile = await project.hasApprovers?.();
    let hint: string | undefined;
    for (const { message, declaration } of all) {
      const where = declarationMessage(declaration);
      if (await isAboutAnother(message, api))
        hint ??= `The declaration in ${where} is for another API.`;
      else if (!isFutile) return { declaration };
      else return { isFutile, hint: `It is declared, but still needs an approver's label.` };
    }
    return { hint, isFutile };
  }

  const unknown = (error: unknown): DeclarationSearch => {
    if (!(error instanceof InputError)) throw error;
    return { isFutile: true, hint: `Whether it is declared is unknown: ${code(error.message)}.` };
  };
  return apis.map((api) => ({ ...api, findDeclaration: once(() => search(api).catch(unknown)) }));
}

/**
 * Says whether a path is part of an API, by the `files` that it reads, or else by the root files in
 * the nearest folder that has any. Undefined for a path that lies as near to others.
 */
function ownerFinder(
  files: ReadonlySet<string>,
  ownRoots: ReadonlySet<string>,
  otherRoots: ReadonlySet<string>,
): (path: string) => boolean | undefined {
  const own = new Set([...ownRoots].flatMap(foldersAbove));
  const others = new Set([...otherRoots].flatMap(foldersAbove));
  return (path) => {
    if (files.has(path) || otherRoots.has(path)) return files.has(path);
    const nearest =
      foldersAbove(path).find((folder) => own.has(folder) || others.has(folder)) ?? '';
    return own.has(nearest) === others.has(nearest) ? undefined : own.has(nearest);
  };
}
