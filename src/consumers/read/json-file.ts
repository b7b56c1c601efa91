/** What the readers of Pact and HAR share. Their errors name a place, and never quote a value. */
import { MalformedError } from '../../base/errors.js';
import { isObject, type Json, type JsonObject, own } from '../../document/json/value.js';
import { parseExactly } from '../../document/parse/json.js';
import { offsetsInJson } from '../../document/parse/json-text.js';
import { positionsAt } from '../../document/parse/lines.js';
import { scanMember } from '../../document/parse/scan.js';
import type { Path } from '../../document/pointer.js';
import type { NamedTexts } from '../interaction.js';

export interface JsonFile {
  readonly name: string;
  readonly text: string;
  readonly root: JsonObject;
}

/** One item of a file's list of interactions. */
export interface RawInteraction {
  readonly value: JsonObject;
  readonly line: number | undefined;
  /** From 1. */
  readonly number: number;
  fault(reason: string): MalformedError;
}

export function itemsAt(
  { name, text, root }: JsonFile,
  path: Path,
  noun: string,
): RawInteraction[] {
  const list = path.reduce<Json | undefined>(member, root);
  const paths = Array.isArray(list) ? list.map((_, index) => [...path, String(index)]) : [path];
  const positions = positionsAt(text, offsetsInJson(text, paths));
  if (!Array.isArray(list)) {
    throw new MalformedError(`${path.join('.')} must be a list`, { file: name, ...positions[0] });
  }
  return list.map((value, index) => {
    const position = positions[index];
    const fault = (reason: string): MalformedError =>
      new MalformedError(`${noun} ${index + 1} ${reason}`, { file: name, ...position });
    if (!isObject(value)) throw fault('must be an object');
    return { value, line: position?.line, number: index + 1, fault };
  });
}

export function member(value: Json | undefined, key: string): Json | undefined {
  return isObject(value) ? own(value, key) : undefined;
}

export function textAt(value: Json | undefined, key: string): string | undefined {
  const text = member(value, key);
  return typeof text === 'string' ? text : undefined;
}

/** A malformed method would match no operation, and so hide that a change touches the call. */
export function httpMethodOf(written: string, fault: RawInteraction['fault']): string {
  const method = written.trim();
  if (!/^[a-z]+(?:[-_][a-z]+)*$/i.test(method)) throw fault('has a malformed request method');
  return method.toUpperCase();
}

export function statusOf(response: Json | undefined): number | undefined {
  return Number(member(response, 'status') ?? 0) || undefined;
}

export function parseQuery(text: string): NamedTexts {
  return text.length > 1 || /\w/.test(text) ? [...new URLSearchParams(text)] : [];
}

/** A repeated header is joined as HTTP does. */
export function headersOf(pairs: NamedTexts): Map<string, string> {
  const headers = new Map<string, string>();
  for (const [written, value] of pairs) {
    const name = written.toLowerCase();
    const earlier = headers.get(name);
    headers.set(
      name,
      earlier === undefined ? value : earlier + (name === 'cookie' ? '; ' : ',') + value,
    );
  }
  return headers;
}

/** Undefined if it is no JSON, or is nested too deeply to be walked. */
export function jsonIn(text: string): Json | undefined {
  try {
    const value = parseExactly(text);
    return scanMember('', value, 0) && value;
  } catch {
    return undefined;
  }
}

export function fromBase64(text: string): string | undefined {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (char) => char.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
