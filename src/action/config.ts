/** The policy at a revision, and which of its files a change edits. */
import { existsSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filterAsync } from '../base/tasks.js';
import { policyFrom, unlessInvalid } from '../plan/configs.js';
import type { ConfigHost } from '../policy/config/read.js';
import { CONFIG_NAMES, FOREIGN_NAMES, NO_POLICY, type Policy } from '../policy/policy.js';
import { importDefault } from '../source/disk/import-module.js';
import type { Tree } from '../source/git/tree.js';
import { filesOfModules } from '../source/module-imports.js';
import type { Source } from '../source/source.js';
import type { Trigger } from './event.js';
import { workspacePath } from './inputs.js';
import { withoutUntrackedText } from './untracked.js';

type ImportModule = (name: string) => Promise<unknown>;

/** A revision's config, read without running its modules. */
interface InspectedConfig {
  /** Undefined when the config is invalid. */
  readonly policy?: Policy;
  /** Every file that was looked for, since adding one changes the config too. */
  readonly files: readonly string[];
}

async function importFromWorkspace(name: string): Promise<unknown> {
  const path = join(workspacePath(), name);
  if (!existsSync(path)) throw new Error('it is not in the workspace; check it out first');
  return importDefault(path);
}

/** `config` is the input of that name. A privileged job runs no code of the repository. */
export function readConfig(
  tree: Tree,
  config: string | undefined,
  isPrivileged: boolean,
): Promise<Policy> {
  const importModule = isPrivileged ? undefined : importFromWorkspace;
  return withoutUntrackedText(policyIn(tree, config, { importModule }), tree, config);
}

async function policyIn(
  tree: Tree,
  config: string | undefined,
  { source = tree, importModule }: Partial<ConfigHost> = {},
): Promise<Policy> {
  const host = { source, importModule };
  if (config) return policyFrom([config], host);
  const foreign = await filterAsync(FOREIGN_NAMES, (name) => source.read(name));
  const own = await filterAsync(CONFIG_NAMES, (name) => source.read(name));
  return policyFrom([...foreign, ...own.slice(0, 1)], host, tree);
}

/** The config of commits other than the one under test, whose files are `current`. */
export class ConfigHistory {
  constructor(
    private readonly config: string | undefined,
    private readonly current: Tree,
    private readonly trigger: Trigger,
  ) {}

  /** The config's files that differ between two revisions, those added or deleted too. */
  async editedFiles(old: Tree, next: Tree): Promise<string[]> {
    const [before, after] = [await this.inspect(old), await this.inspect(next)];
    const edited = await this.differing([...after.files, ...before.files], old, next);
    if (edited.length > 0 || !before.policy || !after.policy) return edited;
    // Adding or deleting a spec can make a folder a service, and so switch its config on or off.
    const [was, is] = [before.policy.files, after.policy.files];
    return [...is, ...was].filter((name) => !is.includes(name) || !was.includes(name));
  }

  /**
   * With its modules as they were then. An invalid config counts as none unless `mustBeValid`, so
   * that a pull request can repair it.
   */
  policyAt(tree: Tree, { mustBeValid = false } = {}): Promise<Policy> {
    return withoutUntrackedText(this.readPolicyAt(tree, mustBeValid), tree, this.config);
  }

  private async readPolicyAt(tree: Tree, mustBeValid: boolean): Promise<Policy> {
    const policy = mustBeValid
      ? await policyIn(this.sourceOf(tree), this.config)
      : ((await this.inspect(tree)).policy ?? NO_POLICY);
    if (this.trigger.isPrivileged || policy.modules.length === 0) return policy;
    const source = this.sourceOf(tree);
    const files = await filesOfModules(source, policy.modules);
    const isSame = (await this.differing(files, tree, this.current)).length === 0;
    const importModule = isSame ? importFromWorkspace : await importerFor(tree);
    return policyIn(source, this.config, { importModule });
  }

  /** Empty, so that nobody approves, when an invalid config may have named some. */
  async approversAt(tree: Tree): Promise<readonly string[] | undefined> {
    const { policy, files } = await this.inspect(tree);
    if (policy) return policy.approvers;
    const contents = await Promise.all(files.map((name) => this.sourceOf(tree).read(name)));
    const mayName = contents.some((bytes) => bytes && Buffer.from(bytes).includes('approvers'));
    return mayName ? [] : undefined;
  }

  private async inspect(tree: Tree): Promise<InspectedConfig> {
    const source = this.sourceOf(tree);
    const files: string[] = [];
    const policy = await unlessInvalid(source, (fetch) => {
      const read: Source['read'] = (name) => {
        files.push(name);
        return fetch(name);
      };
      // The search for services reads specs too, which are no part of the config.
      return policyIn({ ...source, read: fetch }, this.config, { source: { ...source, read } });
    });
    // A privileged job needs no module, and may lack the submodule that holds one.
    const modules = policy?.modules.filter(
      (name) => !this.trigger.isPrivileged || tree.files.has(name),
    );
    return { policy, files: [...files, ...(await filesOfModules(source, modules ?? []))] };
  }

  private sourceOf(tree: Tree): Tree {
    const read: Source['read'] = async (name) =>
      (await tree.read(name)) ?? this.writtenByJob(name, tree);
    return { ...tree, read };
  }

  /** A file that git does not track comes from an earlier step, and counts for every revision. */
  private async writtenByJob(name: string, tree: Tree): Promise<Uint8Array | undefined> {
    const { current, trigger } = this;
    // After the base branch was changed, the workspace may hold files from the former one.
    if (trigger.kind === 'pull-request' && trigger.isRetargeted) return undefined;
    const bytes = (await current.isTracked(name)) ? undefined : await current.read(name);
    if (!bytes) return undefined;
    // The change itself may supply it: through a new link, or under a name in another case.
    const wanted = `${name.toLowerCase()}/`;
    const isSupplied = [...current.files].some(
      ([path, { id }]) =>
        wanted.startsWith(`${path.toLowerCase()}/`) && tree.files.get(path)?.id !== id,
    );
    return isSupplied ? undefined : bytes;
  }

  private async differing(names: readonly string[], old: Tree, next: Tree): Promise<string[]> {
    const changed: string[] = [];
    for (const name of new Set(names)) {
      const [before, after] = await Promise.all(
        [old, next].map((tree) => this.sourceOf(tree).read(name)),
      );
      if (before && after ? Buffer.compare(before, after) !== 0 : before !== after)
        changed.push(name);
    }
    return changed;
  }
}

/** Imports from a temporary checkout, which borrows the packages that the workspace has installed. */
async function importerFor(tree: Tree): Promise<ImportModule> {
  const { checkOut } = await import('../source/git/checkout.js');
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'api-compat-config-'));
  await checkOut(tree, folder, workspacePath());
  const manifests = [...tree.files.keys()].filter((name) => /(?:^|\/)package\.json$/.test(name));
  for (const manifest of ['package.json', ...manifests]) {
    const [installed, link] = [workspacePath(), folder].map((root) =>
      join(root, manifest, '../node_modules'),
    ) as [string, string];
    if (existsSync(installed) && !existsSync(link)) symlinkSync(installed, link, 'junction');
  }
  return async (name) =>
    existsSync(join(folder, name)) ? importDefault(join(folder, name)) : importFromWorkspace(name);
}
