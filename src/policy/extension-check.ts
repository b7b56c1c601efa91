import { InputError } from '../base/errors.js';
import { nearestName } from '../base/suggest.js';
import { isObject } from '../document/json/value.js';
import type { Extension } from './extension.js';

const HOOKS = ['transform', 'matchOperation', 'reclassify', 'reword'];
const RULE_ID = /^[a-z\d-]+\/[a-z\d-]+$/;

export function extensionError({ name }: Extension, reason: string): InputError {
  return new InputError(`${name ? `the extension ${name}` : 'an extension'} ${reason}`);
}

/** Modules are plain JavaScript, in which a misspelled hook would just never be called. */
export function checkedExtension(value: unknown, name?: string): Extension {
  if (!isObject(value)) throw extensionError({ name }, 'must export an object as its default');
  const extension: Extension = { name, ...value };
  for (const [key, member] of Object.entries(extension)) {
    if (key === 'name' || key === 'rules' || member === undefined) continue;
    if (!HOOKS.includes(key)) {
      const guess = nearestName(key, [...HOOKS, 'rules']);
      const hint = guess ? ` (did you mean ${guess}?)` : '';
      throw extensionError(extension, `has the unknown hook ${key}${hint}`);
    }
    if (typeof member !== 'function') throw extensionError(extension, `needs a function as ${key}`);
  }
  for (const [id, rule] of Object.entries(extension.rules ?? {})) {
    if (!RULE_ID.test(id)) {
      throw extensionError(extension, `has the rule ${id}; write its id as prefix/rule-name`);
    }
    if (
      !['breaking', 'warning', 'info'].includes(rule?.level) ||
      typeof rule.check !== 'function'
    ) {
      const needs = 'a check function, and the level breaking, warning or info';
      throw extensionError(extension, `has the rule ${id}, which needs ${needs}`);
    }
  }
  return extension;
}
