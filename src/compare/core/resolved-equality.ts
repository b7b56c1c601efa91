import { jsonEqual } from '../../document/json/equality.js';
import { isObject, type Json } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';

/** An extension may refer into the whole graph of schemas; that far down, the text is compared. */
const DEEPEST_REFERENCE = 4;

/** Equality of what two nodes say, where `$ref`s may stand for any part of it. */
export class ResolvedEquality {
  /** For the targets of references, which may be shared or cyclic. */
  private readonly known = new Map<Json, Map<Json, boolean>>();

  private depth = 0;

  holds(before: Node | undefined, after: Node | undefined): boolean {
    if (!before || !after) return before === after;
    if (typeof before.value !== 'object' && typeof after.value !== 'object') {
      return before.value === after.value;
    }
    if (this.depth === DEEPEST_REFERENCE) return jsonEqual(before.value, after.value);
    const [left, right] = [before.follow() ?? before, after.follow() ?? after];
    if (left === before && right === after) return this.holdsInside(left, right);
    return this.holdsForShared(left, right);
  }

  /** For definitions that are met many times. */
  holdsForShared(left: Node, right: Node): boolean {
    if (typeof left.value !== 'object') return left.value === right.value;
    const answers = this.known.get(left.value) ?? new Map<Json, boolean>();
    this.known.set(left.value, answers);
    if (!answers.has(right.value)) {
      answers.set(right.value, true);
      this.depth++;
      answers.set(right.value, this.holdsInside(left, right));
      this.depth--;
    }
    return answers.get(right.value) === true;
  }

  private holdsInside(before: Node, after: Node): boolean {
    const [left, right] = [before.value, after.value];
    const areAlike = isObject(left) ? isObject(right) : Array.isArray(left) && Array.isArray(right);
    if (!areAlike) return jsonEqual(left, right);
    const keys = Object.keys(left as object);
    if (keys.length !== Object.keys(right as object).length) return false;
    return keys.every((key) => {
      const [one, other] = [before.get(key), after.get(key)];
      // The value of an example is data, unless it is nothing but a reference.
      const isData =
        key === 'value' && one?.reference === undefined && other?.reference === undefined;
      return isData ? jsonEqual(one?.value, other?.value) : this.holds(one, other);
    });
  }
}
