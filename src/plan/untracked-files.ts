/**
 * A `$ref` may lead to a file that git ignores, such as one in `node_modules`. Only its present
 * content is known, so that stands in for the old one, and the report says so.
 */
import { InputError } from '../base/errors.js';
import { isUrl } from '../base/paths.js';
import { listOf } from '../base/prose.js';
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { InputGaps } from '../pipeline/compare-api.js';
import type { ApiInput } from '../pipeline/run.js';
import { isTree, type Tree } from '../source/git/tree.js';
import { asciiOf } from '../source/sniff.js';
import type { Spec } from '../source/source.js';

const PACKAGE_FOLDER =
  /^(?:.*?\/)??(?:(?:node_modules|bower_components|site-packages)\/((?:@[^/]+\/)?[^/]+)|vendor\/((?:[^/]+\.[^/]+\/)?[^/]+(?:\/[^/]+)?))\//;
const MANIFEST =
  /(?:^|\/)(?:(?:package|bower|composer|package-lock|npm-shrinkwrap)\.json|pnpm-(?:lock|workspace)\.yaml|[^/]+\.lock|go\.mod|requirements[^/]*\.txt|pyproject\.toml)$/;

export interface DependencyUpdate {
  readonly name: string;
  readonly manifest: string;
  readonly before: string[];
  readonly after: string[];
}

/** The edit to a manifest or lock file that may have changed an installed file. */
export async function dependencyUpdateOf(
  file: string,
  oldTree: Tree,
  newTree: Tree,
): Promise<DependencyUpdate | undefined> {
  const [, installed, vendored] = PACKAGE_FOLDER.exec(file) ?? [];
  const name = installed ?? vendored;
  if (name === undefined) return undefined;
  for (const [manifest, { id }] of newTree.files) {
    if (!MANIFEST.test(manifest) || (oldTree.files.get(manifest)?.id ?? id) === id) continue;
    const before = linesAbout(name, await oldTree.read(manifest));
    const after = linesAbout(name, await newTree.read(manifest));
    if (String(before) !== String(after)) return { name, manifest, before, after };
  }
  return undefined;
}

/** The lines that name a package, with the version where a lock file has it on one of the next two. */
function linesAbout(name: string, bytes: Uint8Array = new Uint8Array()): string[] {
  const escaped = name.replace(/\W/g, '\\$&').replaceAll('_', '[_-]');
  const mention = new RegExp(`(?<![\\w@.-])${escaped}(?![\\w/.-])`, 'i');
  const lines = asciiOf(bytes).split('\n');
  const found = lines.flatMap((line, index) => {
    if (!mention.test(line)) return [];
    const next = lines.slice(index + 1, index + 3);
    return [line, ...next.filter((text) => /^\s*"?(?:version|resolved|resolution)\b/.test(text))];
  });
  return [...new Set(found.map((line) => line.trim().replace(/,$/, '')))].sort();
}

export function withUntrackedFiles(api: ApiInput, newTree: Tree): ApiInput {
  const borrowed = new Map<string, Tree>();
  function completed(spec: Spec): Spec {
    const { source: oldTree, entry } = spec;
    if (!isTree(oldTree)) return spec;
    const read = async (name: string): Promise<Uint8Array | undefined> => {
      const own = await oldTree.read(name);
      if (own || name === entry || isUrl(name)) return own;
      try {
        if (await newTree.isTracked(name)) return undefined;
        // A package of the same workspace is installed as a link to tracked files.
        const real = (await newTree.realPath?.(name)) ?? name;
        if (await newTree.isTracked(real)) return await oldTree.read(real);
        const bytes = await newTree.read(name);
        if (bytes) borrowed.set(name, oldTree);
        return bytes;
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    };
    return { ...spec, source: { ...oldTree, read } };
  }
  const { old, services } = api;
  return {
    ...api,
    old: old && completed(old),
    services: services && {
      ...services,
      old: services.old.map((service) => ({ ...service, spec: completed(service.spec) })),
    },
    gaps: () => gapsOf(borrowed, newTree),
  };
}

async function gapsOf(borrowed: ReadonlyMap<string, Tree>, newTree: Tree): Promise<InputGaps> {
  const faults = new Map<string, ChangeDraft>();
  const others: string[] = [];
  for (const [file, oldTree] of [...borrowed].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const update = await dependencyUpdateOf(file, oldTree, newTree);
    if (!update) others.push(file);
    else if (!faults.has(update.name)) faults.set(update.name, updateChange(file, update));
  }
  const message = `Not in git, so its present content stands for both sides, and a change to it is not seen: ${listOf(others.map(code))}. Commit it, or set ${code('generate')} to a command that writes it and bundles the spec.`;
  return { faults: [...faults.values()], notes: others.length > 0 ? [{ message }] : [] };
}

function updateChange(file: string, update: DependencyUpdate): ChangeDraft {
  const { name, manifest, before, after } = update;
  return {
    rule: 'referenced-package-changed',
    subject: name,
    message: `The spec refers to the package ${code(name)}, which changed in ${code(manifest)}`,
    detail: `${code(file)} is not in git, so its old content is unknown and was not compared.`,
    before,
    after,
    uses: [],
  };
}
