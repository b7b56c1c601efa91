/**
 * Builds JSON values from js-yaml's events. Its own constructor rounds numbers, rewrites keys such
 * as `1.10`, cannot report a duplicate key and continue, and discards positions.
 */

import {
  type AliasEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { LIMITS } from '../../base/limits.js';
import { longFormOf } from '../intrinsics.js';
import { isNumber, isObject, type Json, type JsonObject, setMember } from '../json/value.js';
import { type Path, referenceTo } from '../pointer.js';
import { duplicateKey, type Remark, TOO_MANY_ALIASES, VERSION_PATHS } from './parsed.js';
import { legacyFlag, plainValue } from './yaml-scalars.js';

export const NO_BREAK_SPACE = 'invalid YAML: a no-break space (U+00A0) stands in place of a space';

const NONE = -1;
const STANDARD_TAG = /^!(?:$|!\w+$|<tag:yaml\.org)/;
/**
 * Long strings are costly to process, so an alias of one counts as several values towards the
 * limit.
 */
const CHARACTERS_A_VALUE = 64;
/** An alias shares its value, but a merge makes a copy, which takes memory. */
const VALUES_A_MERGED_KEY = 10;

/**
 * For each mapping or sequence, `[key, offset, key, offset, ...]`. The last of duplicate keys wins.
 */
export type KeyOffsets = Map<Json, (string | number)[]>;

interface Anchor {
  /** Undefined while the anchored collection is still being read. */
  value?: Json;
  /** A scalar as it was written. */
  text?: string;
  size: number;
  readonly path: Path;
}

export class YamlBuilder {
  readonly remarks: Remark[] = [];
  /** The custom tags that were ignored. */
  readonly tagsSeen = new Set<string>();
  aliasedValues = 0;
  private index = 0;
  /** How many values have been read, with aliases expanded. */
  private size = 0;
  private readonly path: string[] = [];
  /** The offsets of the collections being read. Cut from one list, each takes no spare room. */
  private readonly openOffsets: (string | number)[] = [];
  private readonly anchors = new Map<string, Anchor>();

  constructor(
    private readonly text: string,
    private readonly events: readonly Event[],
    private readonly fault: (reason: string, offset: number) => Error,
    /** Filled in if it is given. */
    private readonly keyOffsets?: KeyOffsets,
  ) {}

  /** The file's one document; null if it has none. Empty ones, as a stray `---` makes, do not count. */
  document(): Json {
    let document: Json = null;
    while (this.index < this.events.length) {
      this.index++;
      const offset = this.offset();
      const value = this.atEnd() ? null : this.value();
      this.index++;
      if (value !== null && document !== null) {
        throw this.fault('a second YAML document starts here; a spec is one document', offset);
      }
      document ??= value;
    }
    return document;
  }

  private atEnd(): boolean {
    return this.events[this.index]?.type === EVENT_ID.POP;
  }

  /** Where the next value starts, with its quote or its `*`. */
  private offset(): number {
    const event = this.events[this.index];
    if (event?.type === EVENT_ID.SCALAR) {
      const { style, valueStart } = event;
      const isQuoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
      return isQuoted ? valueStart - 1 : valueStart;
    }
    if (event?.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
    return event && 'start' in event ? event.start : NONE;
  }

  private remark(message: string): void {
    this.remarks.push({ path: [...this.path], message });
  }

  private value(): Json {
    const event = this.events[this.index++] as
      | ScalarEvent
      | SequenceEvent
      | MappingEvent
      | AliasEvent;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event);
    const anchor = this.openAnchor(event);
    const sizeBefore = this.size++;
    const tag = event.tagStart === NONE ? undefined : this.text.slice(event.tagStart, event.tagEnd);
    let value: Json;
    if (event.type === EVENT_ID.SCALAR) {
      const text = getScalarValue(this.text, event);
      this.size += Math.floor(text.length / CHARACTERS_A_VALUE);
      const isTyped = tag
        ? STANDARD_TAG.test(tag) && /int|float|bool|null/.test(tag)
        : event.style === SCALAR_STYLE.PLAIN;
      value = isTyped ? this.typed(text) : text;
      if (anchor) anchor.text = text;
    } else value = event.type === EVENT_ID.MAPPING ? this.mapping() : this.sequence();
    if (tag && !STANDARD_TAG.test(tag)) value = this.withCustomTag(tag, value, event.tagStart);
    if (anchor) Object.assign(anchor, { value, size: this.size - sizeBefore });
    return value;
  }

  private openAnchor(event: ScalarEvent | SequenceEvent | MappingEvent): Anchor | undefined {
    if (event.anchorStart === NONE) return undefined;
    const anchor = { size: 1, path: [...this.path] };
    this.anchors.set(this.text.slice(event.anchorStart, event.anchorEnd), anchor);
    return anchor;
  }

  /** CloudFormation's `!If [...]` is short for `{Fn::If: [...]}`. Any other tag is ignored. */
  private withCustomTag(tag: string, value: Json, offset: number): Json {
    const longForm = longFormOf(tag, value);
    if (longForm) {
      this.keyOffsets?.set(
        longForm,
        Object.keys(longForm).flatMap((key) => [key, offset]),
      );
      return longForm;
    }
    if (!this.tagsSeen.has(tag)) this.remark('This value has a custom YAML tag, which is ignored.');
    this.tagsSeen.add(tag);
    return value;
  }

  private isVersion(): boolean {
    const { path } = this;
    return path.length <= 2 && VERSION_PATHS.some((known) => known.join('/') === path.join('/'));
  }

  private typed(text: string): Json {
    const value = plainValue(text);
    if (typeof value !== 'string') return isNumber(value) && this.isVersion() ? text : value;
    const flag = legacyFlag(this.path[this.path.length - 1] ?? '', text);
    if (flag !== undefined) this.remark(`\`${text}\` is read as \`${flag}\`, as in YAML 1.1.`);
    return flag ?? text;
  }

  private anchorOf({ anchorStart, anchorEnd }: AliasEvent): Anchor {
    const name = this.text.slice(anchorStart, anchorEnd);
    const anchor = this.anchors.get(name);
    if (!anchor) {
      throw this.fault(`invalid YAML: the alias *${name} has no anchor above it`, anchorStart - 1);
    }
    this.size += anchor.size;
    this.countAliased(anchor.size, anchorStart - 1);
    return anchor;
  }

  private countAliased(values: number, offset: number): void {
    this.aliasedValues += values;
    if (this.aliasedValues > LIMITS.aliasedValues) throw this.fault(TOO_MANY_ALIASES, offset);
  }

  private alias(event: AliasEvent): Json {
    const { value, text, path } = this.anchorOf(event);
    if (value !== undefined) return isNumber(value) && this.isVersion() ? (text ?? value) : value;
    this.remark('This alias lies inside its own anchor, and is read as a `$ref` to it.');
    return referenceTo(path);
  }

  private sequence(): Json[] {
    const items: Json[] = [];
    const start = this.openOffsets.length;
    while (!this.atEnd()) {
      const key = String(items.length);
      if (this.keyOffsets) this.openOffsets.push(key, this.offset());
      this.path.push(key);
      items.push(this.value());
      this.path.pop();
    }
    this.index++;
    this.keyOffsets?.set(items, this.openOffsets.splice(start));
    return items;
  }

  /** A key is the text that was written: `200`, `1.10` and `null` are names. */
  private key(offset: number): string {
    const event = this.events[this.index++];
    let key: string | undefined;
    if (event?.type === EVENT_ID.ALIAS) key = this.anchorOf(event).text;
    else if (event?.type === EVENT_ID.SCALAR) {
      key = getScalarValue(this.text, event);
      const anchor = this.openAnchor(event);
      if (anchor) Object.assign(anchor, { value: key, text: key });
    }
    if (key === undefined) {
      const reason = 'a key must be text; is this a {{ template }} that was never filled in?';
      throw this.fault(`invalid YAML: ${reason}`, offset);
    }
    // A no-break space used as indentation would join the key, and move it to another level.
    if (this.text.charCodeAt(offset) === 0xa0) throw this.fault(NO_BREAK_SPACE, offset);
    this.size += Math.floor(key.length / CHARACTERS_A_VALUE);
    return key;
  }

  private mapping(): JsonObject {
    const object: JsonObject = {};
    const start = this.openOffsets.length;
    let merged: JsonObject[] | undefined;
    while (!this.atEnd()) {
      const offset = this.offset();
      const key = this.key(offset);
      if (key === '<<' && this.text[offset] === '<') {
        for (const source of [this.value()].flat()) {
          if (!isObject(source)) throw this.fault('invalid YAML: << merges only mappings', offset);
          this.countAliased(Object.keys(source).length * VALUES_A_MERGED_KEY, offset);
          merged ??= [];
          merged.push(source);
        }
        continue;
      }
      this.path.push(key);
      if (Object.hasOwn(object, key)) this.remarks.push(duplicateKey([...this.path]));
      setMember(object, key, this.value());
      if (this.keyOffsets) this.openOffsets.push(key, offset);
      this.path.pop();
    }
    this.index++;
    this.keyOffsets?.set(object, this.openOffsets.splice(start));
    return merged ? this.merge([object, ...merged]) : object;
  }

  /**
   * Applies `<<`: the first source that has a key wins. The first source is the mapping's own keys.
   */
  private merge(sources: readonly JsonObject[]): JsonObject {
    const object: JsonObject = {};
    const lastFirst = sources.toReversed();
    for (const source of lastFirst) {
      for (const key of Object.keys(source)) setMember(object, key, source[key] as Json);
    }
    this.keyOffsets?.set(
      object,
      lastFirst.flatMap((source) => this.keyOffsets?.get(source) ?? []),
    );
    return object;
  }
}
