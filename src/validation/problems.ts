/**
 * Runs the validator on chunks of a spec, and finds the node that each of its messages is about.
 */
import { isObject, type JsonObject, own, setMember } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { type Path, pathOf } from '../document/pointer.js';
import type { Chunk } from './chunks.js';
import type { ValidatorRunner } from './runner.js';

export interface Problem {
  readonly part: Chunk | undefined;
  readonly node: Node | undefined;
  /** The validator's message, without the location. */
  readonly text: string;
  /** A violation of OpenAPI's JSON Schema. The validator then skips its semantic checks. */
  readonly isOfShape: boolean;
}

/**
 * The validator stops at the first stage that fails, and lists at most 20 errors for a large spec.
 * So it is rerun without the failing chunks, up to this many times.
 */
const MOST_ROUNDS = 6;

export async function problemsIn(
  parts: readonly Chunk[],
  version: JsonObject,
  judge: ValidatorRunner,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  let remaining = parts;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const messages = await judge.messagesAbout(assembled(remaining, version));
    const found = messages.flatMap(interpreter(remaining));
    for (const problem of found) problems.push(problem);
    const faulty = new Set(found.filter(({ isOfShape }) => isOfShape).map(({ part }) => part));
    const sound = remaining.filter((part) => !faulty.has(part));
    if (sound.length === remaining.length) break;
    remaining = sound;
  }
  return problems;
}

function assembled(parts: readonly Chunk[], version: JsonObject): JsonObject {
  const api: JsonObject = { info: { title: 'API', version: '1' }, paths: {} };
  for (const { path, value } of parts) {
    let holder = api;
    for (const key of path.slice(0, -1)) {
      const child = own(holder, key);
      const next = isObject(child) ? child : {};
      setMember(holder, key, next);
      holder = next;
    }
    setMember(holder, path.at(-1) ?? '', value);
  }
  // A 3.1 document with no path needs `components`, which these chunks may not include.
  if (version.openapi && !api.components) api.components = { schemas: {} };
  return { ...api, ...version };
}

function nodeAt(part: Chunk, keys: Path): Node {
  let node = part.node;
  for (const key of keys) {
    const child = node.get(key) ?? node.follow()?.get(key);
    if (!child) break;
    node = child;
  }
  return node.follow() ?? node;
}

function operationsOf(part: Chunk): [string, Node][] {
  return part.path[0] === 'paths' ? (part.node.follow()?.entries() ?? []) : [];
}

export function operationIdsOf(part: Chunk): Node[] {
  return operationsOf(part).flatMap(([, node]) => node.follow()?.get('operationId') ?? []);
}

/**
 * Parses the location out of a validator message: a leading JSON pointer, or a path in backticks.
 */
function interpreter(parts: readonly Chunk[]): (message: string) => Problem[] {
  const byPath = new Map(parts.map((part) => [part.path.join('/'), part]));

  function place(keys: Path): Pick<Problem, 'part' | 'node'> {
    for (let length = keys.length; length > 0; length--) {
      const part = byPath.get(keys.slice(0, length).join('/'));
      if (part) return { part, node: nodeAt(part, keys.slice(length)) };
    }
    return { part: undefined, node: undefined };
  }

  return (message) => {
    const [, pointer, text] =
      /^(\/.*?) ((?:must|property name|boolean schema) .*)$/s.exec(message) ?? [];
    if (pointer !== undefined && text !== undefined) {
      const extra = /(?:additional|unevaluated) properties \((.*)\)$/s.exec(text)?.[1];
      const keys = [...(pointer === '/' ? [] : pathOf(pointer)), ...(extra ? [extra] : [])];
      return [{ ...place(keys), text, isOfShape: true }];
    }
    if (message.includes('must begin with a leading slash')) {
      return parts
        .filter(({ path: [map, name] }) => map === 'paths' && !name?.startsWith('/'))
        .map((part) => ({ part, node: part.node, text: message, isOfShape: true }));
    }
    const duplicate = /^The operationId `(.*)` is duplicated/s.exec(message)?.[1];
    if (duplicate !== undefined) {
      const isIt = ({ value }: Node): boolean => value === duplicate;
      const part = parts.findLast((candidate) => operationIdsOf(candidate).some(isIt));
      const node = part && operationIdsOf(part).findLast(isIt);
      return [{ part, node, text: message, isOfShape: false }];
    }
    const [quoted = '', path = ''] = /`\/([^`]*)`/.exec(message) ?? [];
    // In these paths the slash of `/crates` is not escaped, and doubles as the separator.
    const found = place(path.replace(/^paths\//, 'paths//').split('/'));
    const reworded = found.part
      ? message.replace(` at ${quoted}`, '').replace(quoted, 'It')
      : message;
    return [{ ...found, text: reworded, isOfShape: found.part?.path[0] !== 'paths' }];
  };
}
