/** The sources that `generate` commands write. Each runs once for a side, however many APIs need it. */

import { once } from '../base/once.js';
import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';
import type { Checkout, Generator } from './generate.js';
import type { Project } from './project.js';

export class Builds {
  private generator?: Generator;
  private readonly oldSides: { readonly tree: Tree; readonly source: Source }[] = [];
  /** When the first command started in the working tree, in milliseconds. */
  startedAt?: number;

  constructor(private readonly project: Project) {}

  async newSide(command: string, specs: readonly string[]): Promise<Source> {
    const generator = await this.started();
    const { isCheckedOut } = await this.project.commandEnvironment();
    if (isCheckedOut) this.startedAt ??= Date.now();
    const revision = { name: 'the change', tree: this.project.newTree };
    return generator.generate(command, specs, isCheckedOut ? undefined : revision);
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

  /** What the commands write for a revision. */
  sourcesOf(revision: Tree): Source[] {
    return this.oldSides.flatMap(({ tree, source }) => (tree === revision ? source : []));
  }

  close(): void {
    this.generator?.close();
  }

  private async started(): Promise<Generator> {
    const { root, env, trustedRoot } = await this.project.commandEnvironment();
    this.generator ??= new (await import('./generate.js')).Generator(root, env, trustedRoot);
    return this.generator;
  }
}
