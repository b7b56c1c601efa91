/** How alike two formulas are written. It proves nothing, and only guides the pairing of branches. */

import { canonical } from '../../../document/json/equality.js';
import { isObject, type Json } from '../../../document/json/value.js';
import { conjunctionOf } from '../../formula/conjunction.js';
import type { Schema } from '../../formula/schema.js';

const forms = new WeakMap<object, string>();

/** The text of a value, whatever the order of its keys and lists. References are not followed. */
function formOf(value: Json): string {
  if (!isObject(value) && !Array.isArray(value)) return canonical(value);
  let form = forms.get(value);
  if (form === undefined) {
    const members = Array.isArray(value)
      ? value.map(formOf)
      : Object.keys(value).map((key) => `${key}:${formOf(value[key] as Json)}`);
    form = `(${members.sort().join()})`;
    forms.set(value, form);
  }
  return form;
}

function formsOf(schema: Schema): Set<string> {
  const found = new Set<string>();
  for (const { origin } of conjunctionOf(schema).all) if (origin) found.add(formOf(origin.value));
  return found;
}

/** From 0 to 1: how many of the schema objects that they are made of are written alike. */
export function sharedWriting(a: Schema, b: Schema): number {
  const first = formsOf(a);
  const second = formsOf(b);
  const shared = [...first].filter((form) => second.has(form)).length;
  return shared === 0 ? 0 : shared / (first.size + second.size - shared);
}
