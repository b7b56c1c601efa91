/** `api-compat rules` and `api-compat explain`. */

import { InputError } from '../base/errors.js';
import { nearestName } from '../base/suggest.js';
import { byText } from '../base/text.js';
import { asOasdiffCheck } from '../policy/config/oasdiff-checks.js';
import { catalogue, docsUrl } from '../rules/catalogue/index.js';
import type { Category, Kind, Level, Rule } from '../rules/rule.js';
import { type Arguments, usageError } from './arguments.js';
import { print } from './output.js';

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

function listedRules(): ListedRule[] {
  const rules = Object.entries<Rule>(catalogue).sort(([a], [b]) => byText(a, b));
  return rules.map(([id, rule]) => {
    const { level, strictLevel = level, kind, category = 'contract', title, reason, remedy } = rule;
    return { id, level, strictLevel, kind, category, title, reason, remedy, docs: docsUrl(id) };
  });
}

function printTextOrJson({ format = 'text' }: Arguments, text: string, data: unknown): void {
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

/** Lines of at most 78 characters, indented by two. */
function paragraph(text: string): string {
  return text.replace(/(\S.{0,75}|\S+)(?:\s+|$)/g, '  $1\n').trimEnd();
}

export async function explainCommand(args: Arguments): Promise<number> {
  const [id, ...others] = args.operands;
  if (!id || others.length > 0) throw usageError('one rule is needed: api-compat explain <rule>');
  const rules = listedRules();
  const rule = rules.find((known) => known.id === id);
  if (!rule) {
    const ids = rules.map((known) => known.id);
    const guess = nearestName(id, ids);
    const hint = guess ? ` (did you mean ${guess}?)` : '';
    const unknown = `there is no rule ${id}${hint}. See api-compat rules.`;
    throw new InputError(asOasdiffCheck(id) ?? unknown);
  }
  const { level, strictLevel, title, reason, remedy, docs } = rule;
  const levels = level === strictLevel ? level : `${level}; ${strictLevel} in the strict model`;
  const sections = [
    `${id} (${levels})\n${paragraph(`${title}.`)}`,
    `Why\n${paragraph(reason)}`,
    ...(remedy ? [`What to do\n${paragraph(remedy)}`] : []),
    docs,
  ];
  printTextOrJson(args, sections.join('\n\n'), rule);
  return 0;
}
