import { type Event, parseEvents, YAMLException } from 'js-yaml';
import { LIMITS } from '../../base/limits.js';
import { once, oncePer } from '../../base/once.js';
import { isObject, type Json, type JsonObject, own } from '../json/value.js';
import type { Path } from '../pointer.js';
import { malformedAt, positionsAt } from './lines.js';
import { type Parsed, TOO_DEEP } from './parsed.js';
import { indexReferences } from './scan.js';
import { type KeyOffsets, NO_BREAK_SPACE, YamlBuilder } from './yaml-builder.js';
import { type Indented, withFlowIndented } from './yaml-indentation.js';

/** YAML forbids these, yet they get into descriptions by copy and paste. */
const CONTROLS = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu;
const SHORT_TEXT = 16 * 1024;
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/maxDepth/, TOO_DEEP],
  [/deficient indentation/, 'invalid YAML: a quote or bracket above this line is not closed'],
];

export function parseYaml(text: string, file: string): Parsed {
  let indented: Indented = { text, original: (offset) => offset };
  let events = eventsOf(text);
  const isRepaired = events instanceof YAMLException;
  if (isRepaired) {
    indented = withFlowIndented(text);
    // The parser sees stand-ins for control characters; values are cut from the real text.
    events = eventsOf(indented.text.replace(CONTROLS, '_'));
  }
  const { original } = indented;
  const fault = (reason: string, offset: number): Error =>
    malformedAt(reason, file, text, original(offset));
  if (events instanceof YAMLException) {
    const { reason, mark } = events;
    const pasted = noBreakSpaceNear(indented.text, mark?.position ?? 0);
    if (pasted !== undefined) throw fault(NO_BREAK_SPACE, pasted);
    const plainer = REASONS.find(([pattern]) => pattern.test(reason))?.[1];
    throw fault(plainer ?? `invalid YAML: ${reason}`, mark?.position ?? 0);
  }

  // Few of a spec's short files are ever asked for a position, so they keep none.
  const keyOffsets = isRepaired || text.length > SHORT_TEXT ? new Map() : undefined;
  const builder = new YamlBuilder(indented.text, events, fault, keyOffsets);
  const value = builder.document();
  const { remarks, aliasedValues } = builder;
  const offsetOf = keyOffsets ? offsetFinder(value, keyOffsets) : lateOffsetFinder(text);
  const referenceIndex = indexReferences(value, (path) => fault(TOO_DEEP, offsetOf(path)));
  const positionsOf: Parsed['positionsOf'] = (paths) =>
    positionsAt(
      text,
      paths.map((path) => original(offsetOf(path))),
    );
  return { value, text, referenceIndex, remarks, aliasedValues, positionsOf };
}

/**
 * For a part of a file. Undefined unless it is valid as it stands and means the same in any file:
 * an alias needs its anchor, and a custom tag is remarked on only once.
 */
export function parseSelfContained(
  text: string,
): (Pick<Parsed, 'value' | 'remarks'> & { offsetOf(path: Path): number }) | undefined {
  const events = eventsOf(text);
  if (events instanceof YAMLException) return undefined;
  const keyOffsets: KeyOffsets = new Map();
  const builder = new YamlBuilder(text, events, plainFault, keyOffsets);
  try {
    const value = builder.document();
    const { remarks, aliasedValues, tagsSeen } = builder;
    if (aliasedValues > 0 || tagsSeen.size > 0) return undefined;
    return { value, remarks, offsetOf: offsetFinder(value, keyOffsets) };
  } catch (error) {
    if (error instanceof YAMLException) return undefined;
    throw error;
  }
}

/**
 * The offset of a no-break space in the indentation or after the key, on the error's line or the
 * one before.
 */
function noBreakSpaceNear(text: string, offset: number): number | undefined {
  const start = text.lastIndexOf('\n', text.lastIndexOf('\n', offset) - 1) + 1;
  const match = /^ *(?:-|\S+:)?\u00a0/m.exec(text.slice(start, text.indexOf('\n', offset) >>> 0));
  return match ? start + match.index + match[0].length - 1 : undefined;
}

function eventsOf(text: string): Event[] | YAMLException {
  try {
    return parseEvents(text, { maxDepth: LIMITS.nesting + 2 });
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

function plainFault(reason: string): Error {
  return new YAMLException(reason);
}

/** Parses a valid text again, when the first offset is asked for. */
function lateOffsetFinder(text: string): (path: Path) => number {
  const finder = once(() => {
    const keyOffsets: KeyOffsets = new Map();
    const builder = new YamlBuilder(text, eventsOf(text) as Event[], plainFault, keyOffsets);
    return offsetFinder(builder.document(), keyOffsets);
  });
  return (path) => finder()(path);
}

/**
 * An alias shares its anchor's value, so a path through an alias gets an offset inside the anchor.
 */
function offsetFinder(root: Json, keyOffsets: KeyOffsets): (path: Path) => number {
  const indexOf = oncePer((collection: Json[] | JsonObject) => {
    const offsets = keyOffsets.get(collection) ?? [];
    const index = new Map<unknown, number>();
    for (let at = 0; at < offsets.length; at += 2)
      index.set(offsets[at], offsets[at + 1] as number);
    return index;
  });
  return (path) => {
    let offset = 0;
    let value: Json | undefined = root;
    for (const key of path) {
      if (!isObject(value) && !Array.isArray(value)) break;
      const found = indexOf(value).get(key) ?? -1;
      if (found >= 0) offset = found;
      value = Array.isArray(value) ? value[Number(key)] : own(value, key);
    }
    return offset;
  };
}
