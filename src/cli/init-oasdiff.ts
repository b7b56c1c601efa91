/** What `init` finds of oasdiff in a repository. */
import { posix } from 'node:path';
import { listOf } from '../base/prose.js';
import { filterAsync } from '../base/tasks.js';
import { translateOasdiff } from '../policy/config/oasdiff.js';
import { isForeign } from '../source/discovery/layout.js';
import type { Source } from '../source/source.js';
import type { CarriedOver } from './init-files.js';

/** In the order in which oasdiff looks for them. */
const NAMES = ['.oasdiff', 'oasdiff'].flatMap((stem) =>
  ['json', 'yaml', 'yml', 'toml', 'hcl'].map((extension) => `${stem}.${extension}`),
);

interface OasdiffSetup {
  readonly carried?: CarriedOver;
  /** What was not carried over, and why. */
  readonly left: readonly string[];
}

/** `workflows` are those that mention oasdiff. */
export async function oasdiffSetupOf(
  source: Source,
  files: readonly string[],
  workflows: readonly string[],
): Promise<OasdiffSetup> {
  const [file] = await filterAsync(NAMES, source.read);
  const isReadable = file !== undefined && !/\.(?:toml|hcl)$/.test(file);
  const { config, left = [] } = isReadable ? await translateOasdiff(file, source) : {};
  const deeper = files.filter(
    (path) => /^(?!\.github\/).*\//.test(path) && NAMES.includes(posix.basename(path)),
  );
  const unread = [
    [file && !isReadable ? [file] : [], 'only YAML and JSON are read'],
    [deeper.filter((path) => !isForeign(path)), "only the repository's root is searched"],
    [workflows, 'any options that oasdiff gets there'],
  ] as const;
  return {
    carried: file && config ? { file, config } : undefined,
    left: [
      ...left,
      ...unread.flatMap(([names, why]) => (names.length > 0 ? `${listOf(names)}: ${why}` : [])),
    ],
  };
}
