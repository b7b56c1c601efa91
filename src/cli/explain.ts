import { InputError } from '../base/errors.js';
import { nearestName } from '../base/suggest.js';
import { type Arguments, usageError } from './arguments.js';
import { listedRules, printTextOrJson } from './rules.js';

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
    throw new InputError(`there is no rule ${id}${hint}. See api-compat rules.`);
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
