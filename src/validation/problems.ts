/**
 * Runs the validator on chunks of a spec, and finds the node that each of its messages is about.
 */
import { isObject, type JsonObject, own, setMember } from '../document/json/value.js';
import type { Node } from '../document/node.js';
import { type Path, pathOf } from '../document/pointer.js';
import type { Chunk, SpecPart } from './chunks.js';

export interface Problem {
  readonly chunk: Chunk | undefined;
  readonly node: Node | undefined;
  /** The validator's message, without the location. */
  readonly text: string;
  /** A violation of OpenAPI's JSON Schema. The validator then skips its semantic checks. */
  readonly isStructural: boolean;
}

/**
 * The validator stops at the first stage that fails, and lists at most 20 errors for a large spec.
 * So it is rerun without the failing chunks, up to this many times.
 */
const MOST_ROUNDS = 6;

export async function problemsIn(
  chunks: readonly Chunk[],
  version: JsonObject,
): Promise<Problem[]> {
  const { messagesAbout } = await import('./validator.js');
  const problems: Problem[] = [];
  let remaining = chunks;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const messages = await messagesAbout(assembled(remaining, version));
    const found = messages.flatMap(messageParser(remaining));
    for (const problem of found) problems.push(problem);
    const faulty = new Set(
      found.filter(({ isStructural }) => isStructural).map(({ chunk }) => chunk),
    );
    const sound = remaining.filter((chunk) => !faulty.has(chunk));
    if (sound.length === remaining.length) break;
    remaining = sound;
  }
  return problems;
}

function assembled(chunks: readonly Chunk[], version: JsonObject): JsonObject {
  const api: JsonObject = { info: { title: 'API', version: '1' }, paths: {} };
  for (const { path, value } of chunks) {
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

function nodeAt(chunk: Chunk, keys: Path): Node {
  let node = chunk.node;
  for (const key of keys) {
    const child = node.get(key) ?? node.follow()?.get(key);
    if (!child) break;
    node = child;
  }
  return node.follow() ?? node;
}

function operationsOf(chunk: Chunk | SpecPart): [string, Node][] {
  return chunk.path[0] === 'paths' ? (chunk.node.follow()?.entries() ?? []) : [];
}

export function operationIdsOf(chunk: Chunk | SpecPart): Node[] {
  return operationsOf(chunk).flatMap(([, node]) => node.follow()?.get('operationId') ?? []);
}

/**
 * Parses the location out of a validator message: a leading JSON pointer, or a path in backticks.
 */
function messageParser(chunks: readonly Chunk[]): (message: string) => Problem[] {
  const byPath = new Map(chunks.map((chunk) => [chunk.path.join('/'), chunk]));

  function locate(keys: Path): Pick<Problem, 'chunk' | 'node'> {
    for (let length = keys.length; length > 0; length--) {
      const chunk = byPath.get(keys.slice(0, length).join('/'));
      if (chunk) return { chunk, node: nodeAt(chunk, keys.slice(length)) };
    }
    return { chunk: undefined, node: undefined };
  }

  return (message) => {
    const [, pointer, text] =
      /^(\/.*?) ((?:must|property name|boolean schema) .*)$/s.exec(message) ?? [];
    if (pointer !== undefined && text !== undefined) {
      const extra = /(?:additional|unevaluated) properties \((.*)\)$/s.exec(text)?.[1];
      const keys = [...(pointer === '/' ? [] : pathOf(pointer)), ...(extra ? [extra] : [])];
      return [{ ...locate(keys), text, isStructural: true }];
    }
    if (message.includes('must begin with a leading slash')) {
      return chunks
        .filter(({ path: [map, name] }) => map === 'paths' && !name?.startsWith('/'))
        .map((chunk) => ({ chunk, node: chunk.node, text: message, isStructural: true }));
    }
    const duplicate = /^The operationId `(.*)` is duplicated/s.exec(message)?.[1];
    if (duplicate !== undefined) {
      const isIt = ({ value }: Node): boolean => value === duplicate;
      const chunk = chunks.findLast((candidate) => operationIdsOf(candidate).some(isIt));
      const node = chunk && operationIdsOf(chunk).findLast(isIt);
      return [{ chunk, node, text: message, isStructural: false }];
    }
    const [quoted = '', path = ''] = /`\/([^`]*)`/.exec(message) ?? [];
    // In these paths the slash of `/crates` is not escaped, and doubles as the separator.
    const found = locate(path.replace(/^paths\//, 'paths//').split('/'));
    const reworded = found.chunk
      ? message.replace(` at ${quoted}`, '').replace(quoted, 'It')
      : message;
    return [{ ...found, text: reworded, isStructural: found.chunk?.path[0] !== 'paths' }];
  };
}
