import { catalogue, docsUrl } from '../rules/catalogue/index.js';
import type { Category, Kind, Level, Rule } from '../rules/rule.js';
import { type Arguments, usageError } from './arguments.js';
import { print } from './standard-output.js';

/** A rule as `--format json` prints it. */
interface ListedRule {
  readonly id: string;
  readonly level: Level;
  readonly strictLevel: Level;
  readonly kind: Kind;
  readonly category: Category;
  readonly title: string;
  readonly reason: string;
  readonly remedy: string | undefined;
  readonly docs: string;
}

export function listedRules(): ListedRule[] {
  const rules = Object.entries<Rule>(catalogue).sort(([a], [b]) => (a < b ? -1 : 1));
  return rules.map(([id, rule]) => {
    const { level, strictLevel = level, kind, category = 'contract', title, reason, remedy } = rule;
    return { id, level, strictLevel, kind, category, title, reason, remedy, docs: docsUrl(id) };
  });
}

export function printTextOrJson({ format = 'text' }: Arguments, text: string, data: unknown): void {
  if (format !== 'text' && format !== 'json') throw usageError('rules are shown as text or json');
  print(`${format === 'json' ? JSON.stringify(data, null, 2) : text}\n`);
}

export async function rulesCommand(args: Arguments): Promise<number> {
  if (args.operands.length > 0) throw usageError('rules takes no argument');
  const rules = listedRules();
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map((rule) => {
    const level = args.model === 'strict' ? rule.strictLevel : rule.level;
    return `${rule.id.padEnd(width)}  ${level.padEnd('undecided'.length)}  ${rule.title}`;
  });
  printTextOrJson(args, lines.join('\n'), rules);
  return 0;
}
