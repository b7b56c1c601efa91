/** The sources that `generate` commands write. Each runs once for a side, however many APIs need it. */

import { unlessForbidden } from '../base/errors.js';
import { once } from '../base/once.js';
import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';
import type { Checkout, Generator } from './generate.js';
import type { Project } from './project.js';

export class GeneratedSides {
  private generator?: Generator;
  private readonly oldSides: { readonly tree: Tree; readonly source: Source }[] = [];
  private readonly newSides: Source[] = [];

  constructor(private readonly project: Project) {}

  async newSide(command: string, specs: readonly string[]): Promise<Source> {
    const generator = await this.started();
    const { isCheckedOut } = await this.project.commandEnvironment();
    const revision = { name: 'the change', tree: this.project.newTree };
    const source = await generator.generate(command, specs, isCheckedOut ? undefined : revision);
    this.newSides.push(source);
    return source;
  }

  /** The command runs when the source is first read, since some old sides are never needed. */
  oldSide(command: string, specs: readonly string[], revision: Checkout): Source {
    const built = once(async () => (await this.started()).generate(command, specs, revision));
    const source: Source = {
      read: async (name) => (await built()).read(name),
      list: async (folder) => (await (await built()).list?.(folder)) ?? [],
      realPath: async (name) => (await (await built()).realPath?.(name)) ?? name,
    };
    this.oldSides.push({ tree: revision.tree, source });
    return source;
  }

  /** A file that one of the commands writes, for a revision or else for the change under test. */
  async written(name: string, revision?: Tree): Promise<Uint8Array | undefined> {
    const old = this.oldSides.flatMap(({ tree, source }) => (tree === revision ? source : []));
    for (const source of revision ? old : this.newSides) {
      const bytes = await source.read(name).catch(unlessForbidden);
      if (bytes) return bytes;
    }
    return undefined;
  }

  close(): void {
    this.generator?.close();
  }

  private async started(): Promise<Generator> {
    const environment = await this.project.commandEnvironment();
    this.generator ??= new (await import('./generate.js')).Generator(environment);
    return this.generator;
  }
}
