import { normalisePath } from '../base/paths.js';
import { memorySource } from './memory.js';
import type { Spec } from './source.js';

/** A spec in memory. */
export interface SpecText {
  readonly text: string | Uint8Array;
  /** The files that it refers to, by their path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Its own path among `files`, and its name in the report. `openapi.yaml` when absent. */
  readonly name?: string;
}

function isSpecText(input: object): input is SpecText {
  const { text } = input as Partial<SpecText>;
  const hasText = typeof text === 'string' || ArrayBuffer.isView(text);
  return hasText && !('openapi' in input) && !('swagger' in input);
}

/** Bytes, a `SpecText` or a parsed document. */
export function specInMemory(input: object): Spec {
  if (input instanceof Uint8Array) return specInMemory({ text: input });
  if (!isSpecText(input)) return { entry: 'openapi.json', source: memorySource({}), parsed: input };
  const entry = normalisePath(input.name ?? 'openapi.yaml');
  const companions = Object.keys(input.files ?? {})
    .map(normalisePath)
    .sort();
  return { entry, companions, source: memorySource({ ...input.files, [entry]: input.text }) };
}
