/** Runs `generate` commands on demand. Each runs once for a side, however many APIs need it. */

import type { Tree } from '../source/git/tree.js';
import type { Source } from '../source/source.js';
import type { Generator } from './generate.js';
import type { Project } from './project.js';

export class Generated {
  private generator?: Generator;

  constructor(private readonly project: Project) {}

  async newSide(command: string, specs: readonly string[]): Promise<Source> {
    const generator = await this.started();
    const { isCheckedOut } = await this.project.commandEnvironment();
    const revision = { name: 'the change', tree: this.project.newTree };
    return generator.generate(command, specs, isCheckedOut ? undefined : revision);
  }

  async oldSide(
    command: string,
    specs: readonly string[],
    revision: { readonly name: string; readonly tree: Tree },
  ): Promise<Source> {
    return (await this.started()).generate(command, specs, revision);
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
