import { join } from 'node:path';
import { listOf } from '../base/prose.js';
import type { Policy } from '../policy/policy.js';
import { snapshotOf } from '../snapshot/snapshot.js';
import { findSpecs } from '../source/discovery/find-specs.js';
import { writeUserFile } from '../source/disk/write-file.js';
import { Repository } from '../source/git/repository.js';
import { withRemoteReferences } from '../source/http/url.js';
import { type Arguments, usageError } from './arguments.js';
import { networkFor, policyOf } from './comparison.js';
import { specOfOperand } from './operand.js';
import { announceFile, print } from './output.js';
import { localTree, pathFrom } from './repository.js';

export async function snapshotCommand(args: Arguments): Promise<number> {
  const { operands, format } = args;
  const [operand, ...others] = operands;
  if (others.length > 0) throw usageError('a snapshot is of one spec; name its file with --output');
  if (format !== undefined && format !== 'json') {
    throw usageError('a snapshot is JSON, or YAML when --output ends in .yaml or .yml');
  }
  const file = args.output === '-' ? undefined : args.output;
  const policy = await policyOf(args);
  const network = networkFor(args, policy, operands);
  const named = operand ?? (await soleSpec(policy));
  const spec = await specOfOperand(named, network);
  const syntax = !format && /\.ya?ml$/i.test(file ?? '') ? 'yaml' : 'json';
  const text = await snapshotOf(withRemoteReferences(spec, network), syntax);
  if (file === undefined) print(text);
  else {
    writeUserFile(file, text);
    announceFile(`The snapshot of ${spec.entry}`, file, args);
  }
  return 0;
}

async function soleSpec({ apis, exclude }: Policy): Promise<string> {
  const repository = await Repository.open(process.cwd());
  if (!repository) throw usageError('name the spec: api-compat snapshot <spec>');

  const patterns = [...apis.map(({ spec }) => spec), ...exclude.map((pattern) => `!${pattern}`)];
  const found = await findSpecs([await localTree(repository)], patterns);
  const [entry] = found;
  if (entry !== undefined && found.length === 1) {
    return pathFrom(process.cwd(), join(repository.root, entry));
  }
  throw usageError(`a snapshot is of one spec, so name one of ${listOf(found)}`);
}
