/** The checks that a repository's workflows run with the Action, as command lines. */
import { loadDocument } from '../document/load.js';
import type { Node } from '../document/node.js';
import { directorySource } from '../source/disk/files.js';
import { type Arguments, parseArguments } from './arguments.js';

export interface WorkflowCheck {
  readonly file: string;
  /** Its paths start at the repository's root. An expression is left as it is written. */
  readonly args: Arguments;
}

const USES_ACTION = /\/api-compat@/;
export const EXPRESSION = /\$\{\{/;

export async function workflowChecks(root: string): Promise<WorkflowCheck[]> {
  const source = directorySource(root);
  const checks: WorkflowCheck[] = [];
  for (const file of (await source.list?.('.github/workflows')) ?? []) {
    if (!/\.ya?ml$/.test(file)) continue;
    if (!USES_ACTION.test(Buffer.from((await source.read(file)) ?? []).toString())) continue;
    const { root: workflow } = await loadDocument({ source, entry: file });
    for (const [, job] of workflow.get('jobs')?.entries() ?? []) {
      for (const step of job.get('steps')?.items() ?? []) {
        if (USES_ACTION.test(String(step.get('uses')?.value))) {
          checks.push({ file, args: argumentsOf(step.get('with')) });
        }
      }
    }
  }
  return checks;
}

/** Only the inputs that decide which changes are found. */
function argumentsOf(inputs: Node | undefined): Arguments {
  const textOf = (...names: string[]): string =>
    String(names.map((name) => inputs?.get(name)?.value).find(Boolean) ?? '').trim();
  const itemsOf = (text: string, separator: RegExp): string[] =>
    text.split(separator).flatMap((item) => item.trim() || []);
  const specs = textOf('spec', 'new', 'revision');
  const flags = ['model', 'preset'].flatMap((name) =>
    itemsOf(EXPRESSION.test(textOf(name)) ? '' : textOf(name), /[\n,]/).map(
      (value) => `--${name}=${value.toLowerCase()}`,
    ),
  );
  const base = itemsOf(textOf('base', 'old'), /\n/);
  return {
    ...parseArguments(flags),
    // A matrix of specs is covered by checking them all.
    operands: itemsOf(EXPRESSION.test(specs) ? '' : specs, /\n|,(?![^{}\n]*\})/).map((spec) =>
      spec.replace(/^HEAD:/, ''),
    ),
    base: base.length > 0 ? base : undefined,
    generate: textOf('generate') || undefined,
    validate: textOf('validate').toLowerCase() === 'true' || undefined,
  };
}
