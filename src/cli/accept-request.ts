/** What the arguments of `api-compat accept` ask for. */
import { existsSync } from 'node:fs';
import { type Arguments, usageError } from './arguments.js';

export interface AcceptRequest extends Pick<Arguments, 'api' | 'rules' | 'reason' | 'until'> {
  readonly ids: readonly string[];
  /** None, one spec of the repository, or the old and the new one. */
  readonly specs: readonly string[];
  readonly all: boolean;
  readonly prune: boolean;
  readonly date: string;
}

export function acceptRequestOf(args: Arguments): AcceptRequest {
  const { api, rules, until, prune = false } = args;
  const { date = new Date().toISOString().slice(0, 10) } = args;
  const operands = args.operands.flatMap((operand) =>
    /^[0-9a-f,]+$/i.test(operand) ? operand.split(',').filter(Boolean) : operand,
  );
  const isId = (operand: string): boolean => /^[0-9a-f]+$/i.test(operand) && !existsSync(operand);
  const ids = operands.filter(isId).map((id) => id.toLowerCase());
  const specs = operands.filter((operand) => !isId(operand));
  const all = args.all === true || rules !== undefined;
  const reason = args.reason?.trim();

  const wrong = ids.find((id) => id.length !== 12);
  if (wrong) throw usageError(`"${wrong}" is not a change's id, which has 12 hex digits`);
  if (specs.length > 2) {
    throw usageError(
      'accept takes ids, and either one spec or <old> <new>; put a reason in quotes',
    );
  }
  const adds = all || ids.length > 0;
  if (!adds && !prune) throw usageError('accept needs ids, --all, --rule RULE or --prune');
  if (adds && !reason) throw usageError('accept needs --reason, to say why the change may be made');
  if (!adds && (reason || until)) throw usageError('--reason and --until go with ids or --all');
  if (!prune && args.tags !== undefined) throw usageError('--tags goes with --prune');
  if (until && until < date) throw usageError(`--until ${until} has already passed`);
  if (prune && specs.length === 1) {
    throw usageError('--prune has to see every change, so name no spec');
  }
  return { ids, specs, api, all, rules, prune, reason, until, date };
}
