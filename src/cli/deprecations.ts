/** `api-compat deprecations`: what is deprecated, and what of it can be removed now. */
import { isUrl } from '../base/paths.js';
import { renderDeprecations } from '../deprecations/render.js';
import { surveyDeprecations } from '../deprecations/survey.js';
import type { ApiInput } from '../pipeline/run.js';
import { withPresentApis } from '../plan/present-apis.js';
import { isFile } from '../source/disk/files.js';
import { type Arguments, usageError } from './arguments.js';
import { localCheck } from './check.js';
import { networkFor, policyOf, reportOf } from './comparison.js';
import { specOfOperand } from './operand.js';
import { formatOf, writeOutput } from './output.js';

export async function deprecationsCommand(given: Arguments): Promise<number> {
  const format = formatOf(given);
  if (format !== 'text' && format !== 'markdown' && format !== 'json')
    throw usageError('deprecations are listed as text, markdown or json; choose with --format');
  const isElsewhere = (operand: string): boolean =>
    operand === '-' || isUrl(operand) || (operand.includes(':') && !isFile(operand));
  const elsewhere = given.operands.filter(isElsewhere);
  const operands = given.operands.filter((operand) => !isElsewhere(operand));
  const network = networkFor(given, await policyOf(given), elsewhere);
  // Before the move to the repository's root, since `REV:./path` starts here.
  const fetched: ApiInput[] = [];
  for (const operand of elsewhere) fetched.push({ new: await specOfOperand(operand, network) });
  const { args, request, project, policy, consumers } = await localCheck({ ...given, operands });

  const { date = new Date().toISOString().slice(0, 10), failOn = policy.failOn ?? 'breaking' } =
    args;
  const survey = (
    apis: readonly ApiInput[],
    others: string[] = [],
  ): ReturnType<typeof surveyDeprecations> =>
    surveyDeprecations([...apis, ...fetched], {
      ...network,
      ...{ consumers, date, failOn, others },
      check: (apis, options) => reportOf({ apis, args, policy, options }),
    });
  const listing = await (operands.length === 0 && fetched.length > 0
    ? survey([])
    : withPresentApis(request, project, policy, survey));
  writeOutput('The list of deprecations', args, () => renderDeprecations(listing, format));
  return 0;
}
