/**
 * Whether two parts are written alike, along with all that they refer to. Most of a spec is, and
 * this walk over the parsed values costs a fraction of reading them. It errs towards "touched".
 */

import { PairGrades } from '../../base/bisimulation.js';
import { ComposedNode } from '../composed-node.js';
import { ExactNumber } from '../json/exact-number.js';
import { isObject, type Json, type JsonObject } from '../json/value.js';
import type { Node } from '../node.js';

/** With these, what a schema means depends on more than it says and refers to. */
const CONTEXTUAL = new Set(['$id', '$dynamicRef', '$recursiveRef']);
const DOLLAR = 36;

interface Within {
  readonly a: Node;
  readonly b: Node;
  /** Is asked about the two targets of each reference to an object. */
  readonly holds: (a: Node, b: Node) => boolean;
}

function isDiscriminator(value: Json | undefined): boolean {
  return typeof value === 'string' || (isObject(value) && typeof value.propertyName === 'string');
}

/** `a` and `b` lie in the two nodes, whose files say what a reference means. */
function areAlike(a: Json | undefined, b: Json | undefined, within: Within): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      const item = a[index];
      if (typeof item === 'object' ? !areAlike(item, b[index], within) : item !== b[index])
        return false;
    }
    return true;
  }
  if (Array.isArray(b) || a instanceof ExactNumber !== b instanceof ExactNumber) return false;
  let surplus = 0;
  for (const key in a) {
    surplus++;
    const member = (a as JsonObject)[key];
    const other = a === b ? member : (b as JsonObject)[key];
    if (key === '__proto__' || (key === 'discriminator' && isDiscriminator(member))) return false;
    if (typeof member === 'object' ? !areAlike(member, other, within) : member !== other)
      return false;
    if (typeof member === 'string' && key.charCodeAt(0) === DOLLAR) {
      if (key === '$ref' ? !leadsAlike(member, within) : CONTEXTUAL.has(key)) return false;
    }
  }
  if (a === b) return true;
  for (const _ in b) surplus--;
  return surplus === 0;
}

function leadsAlike(reference: string, { a, b, holds }: Within): boolean {
  const first = a.resolve(reference);
  const second = b.resolve(reference);
  if (!first || !second) return false;
  const areBothObjects = typeof first.value === 'object' && typeof second.value === 'object';
  return areBothObjects ? holds(first, second) : first.value === second.value;
}

export class Untouched {
  private readonly targets = new PairGrades<Node>({
    // Not its value: the two sides share values whose references lead to different things.
    identity: (target) => target,
    inspect(a, b, link) {
      const holds = (first: Node, second: Node): boolean => {
        link(first, second);
        return true;
      };
      return areAlike(a.value, b.value, { a, b, holds }) ? 0 : 1;
    },
  });

  /** Without `isComparable`, nothing is untouched: one text may mean two things in two dialects. */
  constructor(private readonly isComparable: boolean) {}

  holds(a: Node, b: Node): boolean {
    // Its members come from several files, each with its own meaning for a reference.
    if (a instanceof ComposedNode || b instanceof ComposedNode) return false;
    return this.isComparable && areAlike(a.value, b.value, { a, b, holds: this.holdsForTargets });
  }

  private readonly holdsForTargets = (a: Node, b: Node): boolean => this.targets.grade(a, b) === 0;
}
