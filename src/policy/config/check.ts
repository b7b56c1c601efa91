/** Validates a config file, and turns the first problem into a readable error with its line. */
import type * as z from 'zod/mini';
import type { InputError } from '../../base/errors.js';
import { listOf } from '../../base/prose.js';
import { nearestName } from '../../base/suggest.js';
import { stringify } from '../../document/json/stringify.js';
import { isNumber, isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { nearestNode } from '../../document/pointer.js';
import { locationOf } from '../../document/positions.js';
import { errorAt } from '../../model/reader-context.js';
import type { Config } from '../settings.js';
import { asOasdiffCheck } from './oasdiff-checks.js';
import { configSchema } from './schema.js';

type Issue = z.core.$ZodIssue;

const KINDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping',
  record: 'a mapping',
};

export function didYouMean(typed: string, known: readonly string[]): string {
  const guess = nearestName(typed, known) ?? known.find((name) => typed && name.startsWith(typed));
  return guess ? ` (did you mean ${guess}?)` : '';
}

export function checkedConfig(root: Node): Config {
  // Before the levels are checked, since such an entry is likely to have oasdiff's level too.
  for (const section of [root, ...(root.get('apis')?.items() ?? [])]) {
    for (const [id, node] of section.get('rules')?.entries() ?? []) {
      const reason = asOasdiffCheck(id);
      if (reason) throw errorAt(node, reason);
    }
  }
  const result = configSchema.safeParse(normalized(root), { error: namingKnownKeys });
  if (result.success) return result.data;
  // A misspelled key is reported as both unknown and missing. "Unknown" is the more helpful.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? (issues[0] as Issue);
  throw errorFor(issue, root);
}

/** Lists or suggests the valid keys. zod exposes them only in this callback. */
function namingKnownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  const known = Object.keys((issue.inst as z.ZodMiniObject).shape).filter((key) => key[0] !== '$');
  const hint = didYouMean(issue.keys[0] ?? '', known);
  return hint || `; the keys here are ${listOf(known, 'and', known.length)}`;
}

/**
 * Undoes two YAML surprises: an empty section parses as null, and an id such as `123456789e12` as a
 * number.
 */
function normalized(node: Node): Json {
  const { value, key, parent } = node;
  if (Array.isArray(value)) return node.items().map(normalized);
  if (isObject(value)) {
    // An empty key in an `ignore` entry is kept, and fails: without it the entry would ignore too
    // much.
    const mayBeEmpty = !parent || parent.key === 'apis';
    const members = node.entries().filter(([, member]) => member.value !== null || !mayBeEmpty);
    return Object.fromEntries(members.map(([name, member]) => [name, normalized(member)]));
  }
  if (key === 'version' && /^1(?:\.0)?$/.test(String(value))) return 1;
  return key === 'id' && isNumber(value) ? writtenId(node) : value;
}

function writtenId(node: Node): string {
  const { line = 1, column = 1 } = locationOf(node);
  const rest = node.file.text
    ?.split('\n')
    .slice(line - 1)
    .join('\n')
    .slice(column - 1);
  return /^["']?id["']?\s*:\s*(\w+)/.exec(rest ?? '')?.[1] ?? String(node.value);
}

function nameOf(path: readonly string[]): string {
  const steps = path.map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`));
  return steps.join('').slice(1) || 'the config';
}

/**
 * Whether this option of a union failed because the value has another type, so its error is
 * unhelpful.
 */
function isOtherKind(issue: Issue, value: Json): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === 'invalid_value') return typeof value === 'object' && value !== null;
  if (issue.code !== 'invalid_union') return issue.code === 'invalid_type';
  return issue.errors.every((option) => option.some((inner) => isOtherKind(inner, value)));
}

function errorFor(issue: Issue, root: Node): InputError {
  const path = issue.path.map(String);
  const node = nearestNode(root, path);
  const name = nameOf(path);
  if (node.path.length < path.length) {
    return errorAt(node, `${nameOf(path.slice(0, -1))} needs the key ${path.at(-1)}`);
  }
  const { value } = node;
  const isComposite = isObject(value) || Array.isArray(value);
  const kind = isObject(value) ? 'a mapping' : 'a list';
  const found = isComposite ? kind : value === null ? 'empty' : stringify(value);
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [unknown = ''] = issue.keys;
      const where = path.length > 0 ? ` in ${name}` : '';
      return errorAt(node.get(unknown) ?? node, `unknown key ${unknown}${where}${issue.message}`);
    }
    case 'invalid_union': {
      const faults = issue.errors.flatMap(([first]) => first ?? []);
      const inner = faults.find((fault) => !isOtherKind(fault, value)) ?? (faults[0] as Issue);
      return errorFor({ ...inner, path: [...issue.path, ...inner.path] }, root);
    }
    case 'invalid_value': {
      const choices = issue.values.map(String);
      const hint =
        typeof value === 'string' && choices.length > 1 ? didYouMean(value, choices) : '';
      return errorAt(node, `${name} must be ${listOf(choices, 'or')}, not ${found}${hint}`);
    }
    case 'invalid_type':
      return errorAt(node, `${name} must be ${KINDS[issue.expected]}, not ${found}`);
    default:
      return errorAt(node, `${name} ${issue.message}`);
  }
}
