/**
 * Finds the shortest string, within length bounds, that matches some patterns and fails others.
 *
 * All the automata run in step, as a product automaton, and the search is breadth-first. Layer n
 * holds the product states (*points*) that strings of length n reach. The layers repeat sooner or
 * later: for `^(ab)*$` they alternate between two. So `minLength: 1000000` costs one period, not a
 * million layers.
 */

import type { Budget } from '../budget.js';
import { AT_START, type Automaton, contextAfter, type State } from './automaton.js';
import { alphabetOf } from './char-set.js';
import type { RepeatedText } from './repeated-text.js';

export interface PatternConstraint {
  readonly automaton: Automaton;
  /** Whether the word must be in the language, or outside it. */
  readonly wanted: boolean;
}

interface Point {
  readonly id: number;
  readonly states: readonly State[];
  readonly context: number;
  moves: Move[] | undefined;
}

interface Move {
  readonly from: Point;
  readonly char: number;
  readonly to: Point;
}

/** The points reachable at one length, each with the last move that led to it. */
type Frontier = Map<Point, Move | undefined>;

class Product {
  private readonly points = new Map<string, Point>();
  private readonly alphabet: number[];
  readonly start: Point;

  constructor(
    private readonly languages: readonly PatternConstraint[],
    private readonly budget: Budget,
  ) {
    this.alphabet = alphabetOf(languages.flatMap(({ automaton }) => automaton.sets));
    this.start = this.point(
      languages.map(({ automaton }) => automaton.initial),
      AT_START,
    );
  }

  accepts({ states, context }: Point): boolean {
    return this.languages.every(
      ({ automaton, wanted }, i) => automaton.accepts(states[i] as State, context) === wanted,
    );
  }

  after(layer: Frontier, skipped?: Set<Point>): Frontier {
    const next: Frontier = new Map();
    for (const from of layer.keys()) {
      this.budget.spend();
      from.moves ??= this.alphabet
        .map((char) => this.move(from, char))
        .filter((move) => move !== undefined);
      for (const move of from.moves) {
        if (!next.has(move.to) && !skipped?.has(move.to)) next.set(move.to, move);
      }
    }
    return next;
  }

  /** Undefined if no string that continues with this character can meet the constraints. */
  private move(from: Point, char: number): Move | undefined {
    const states: State[] = [];
    for (const { automaton, wanted } of this.languages) {
      const state = automaton.move(from.states[states.length] as State, from.context, char);
      const steps = 'members' in state ? 4 + state.members.length : 4;
      this.budget.spend(steps);
      // Making a state takes several times as long as other steps.
      this.budget.total.spend(4 * steps);
      if (state === (wanted ? automaton.never : automaton.always)) return undefined;
      states.push(state);
    }
    return { from, char, to: this.point(states, contextAfter(char)) };
  }

  private point(states: readonly State[], context: number): Point {
    const key = `${context}:${states.map(({ id }) => id).join()}`;
    let point = this.points.get(key);
    if (!point) {
      point = { id: this.points.size, states, context, moves: undefined };
      this.points.set(key, point);
    }
    return point;
  }
}

/** The layer at each length up to `length`. */
function layersUpTo(product: Product, length: number): (length: number) => Frontier {
  const layers: Frontier[] = [new Map([[product.start, undefined]])];
  const lengthOf = new Map<string, number>();
  while (layers.length <= length) {
    const layer = product.after(layers.at(-1) as Frontier);
    const now = layers.push(layer) - 1;
    const signature = [...layer.keys()]
      .map(({ id }) => id)
      .sort()
      .join();
    const earlier = lengthOf.get(signature);
    if (earlier !== undefined) {
      return (n) =>
        layers[n <= now ? n : earlier + 1 + ((n - now - 1) % (now - earlier))] as Frontier;
    }
    lengthOf.set(signature, now);
  }
  return (n) => layers[n] as Frontier;
}

export interface Word extends RepeatedText {
  readonly length: number;
}

/** The word is not spelled out, since it may be huge. */
export function findWord(
  languages: readonly PatternConstraint[],
  minLength: number,
  maxLength: number,
  budget: Budget,
): Word | undefined {
  const product = new Product(languages, budget);
  const shortLayer = layersUpTo(product, minLength);
  const layers = [shortLayer(minLength)];
  const seen = new Set<Point>();
  for (let length = minLength; length <= maxLength; length++) {
    const layer = layers.at(-1) as Frontier;
    if (layer.size === 0) break;
    const last = [...layer.keys()].find((point) => product.accepts(point));
    if (last) {
      const layerAt = (n: number): Frontier => layers[n - minLength] ?? shortLayer(n);
      return spellBackwards(last, length, layerAt);
    }
    for (const point of layer.keys()) seen.add(point);
    layers.push(product.after(layer, seen));
  }
  return undefined;
}

/**
 * Rebuilds the word from its end. When a state recurs in the same layer, the letters in between
 * repeat, and become the word's `unit`.
 */
function spellBackwards(last: Point, length: number, layerAt: (n: number) => Frontier): Word {
  const text = (letters: string[]): string => letters.reverse().join('');
  const seenAt = new Map<Frontier, Map<Point, number>>();
  let word = { length, unit: '', times: 0, tail: '' };
  let letters: string[] = [];
  let point = last;
  for (let n = length; n > 0; n--) {
    const layer = layerAt(n);
    if (word.times === 0) {
      const points = seenAt.get(layer) ?? new Map<Point, number>();
      const period = (points.get(point) ?? n) - n;
      seenAt.set(layer, points.set(point, n));
      if (period > 0) {
        // The first layers come before the cycle, so fewer periods may fit than `n` suggests.
        let skipped = Math.floor((n - 1) / period);
        while (layerAt(n - skipped * period) !== layer) skipped--;
        const unit = text(letters.splice(-period));
        word = { length, unit, times: skipped + 1, tail: text(letters) };
        letters = [];
        n -= skipped * period;
      }
    }
    const move = layer.get(point) as Move;
    letters.push(String.fromCodePoint(move.char));
    point = move.from;
  }
  return { ...word, head: text(letters) };
}
