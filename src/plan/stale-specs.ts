/** Finds the generated specs that are also committed, and were not generated again. */
import { caught, InputError } from '../base/errors.js';
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import { compareApi } from '../pipeline/compare-api.js';
import { Hooks } from '../policy/hooks.js';
import type { ApiPolicy } from '../policy/policy.js';
import { idOf } from '../rules/change-id.js';
import { sdlFilesNamed } from '../source/sdl-names.js';
import type { Source, Spec } from '../source/source.js';
import type { Planning } from './planning.js';

/** `written` is what the command wrote for the change under test. */
export async function staleSpecFaults(
  written: Spec,
  settings: ApiPolicy,
  { project, policy, reaches }: Planning,
): Promise<ChangeDraft[]> {
  const { entry } = written;
  const { newTree, commitUnderTest, commits, network } = project;
  const tree = commitUnderTest ? await commits.tree(commitUnderTest) : newTree;
  const isCommitted =
    tree.files.size > 0 &&
    ((await tree.isTracked(entry)) || (await sdlFilesNamed(tree, entry)).length > 0);
  if (!isCommitted) return [];

  const read: Source['read'] = async (name) => {
    if (await tree.isTracked(name)) return tree.read(name);
    // A part that git ignores is not meant to be committed.
    return (await newTree.isIgnored?.(name)) === false ? undefined : written.source.read(name);
  };
  const hooks = new Hooks([...policy.extensions, ...(settings.extensions ?? [])]);
  const found = await compareApi(
    { old: { source: { ...tree, read }, entry }, new: written },
    { ...network, model: 'practical', wantsProbes: false, hooks, cache: reaches.cache },
  ).catch(caught(InputError));
  const stale = {
    rule: 'committed-spec-stale',
    subject: entry,
    message: `The committed ${code(entry)} differs from what ${code('generate')} writes`,
    uses: [],
  } as const;
  // The committed file is at fault, since a flaw in what was written stops the check itself.
  if (found instanceof InputError) return [stale];
  const { changes, oldVersion, newVersion } = found;
  const example = changes.find(({ category }) => category === 'contract') ?? changes[0];
  if (!example && oldVersion === newVersion) return [];
  const detail = example && `For example: ${example.message}.`;
  // This goes into the id, so that accepting one difference does not accept every later one.
  const after = idOf(String([oldVersion, newVersion, ...changes.map(({ id }) => id).sort()]));
  return [{ ...stale, detail, after, new: found.new?.root }];
}
