import type { Document } from './document.js';
import { FileSet } from './file-set.js';
import type { Json } from './json/value.js';
import { fromValue } from './parse/parse.js';

/** A value as a document of one file. References to other files dangle. */
export function standaloneDocument(value: Json, name = 'schema.json'): Document {
  return new FileSet(name, fromValue(value, name));
}
