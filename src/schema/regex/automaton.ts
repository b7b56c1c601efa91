/**
 * Patterns as lazily built deterministic automata, by Brzozowski derivatives. A state is a boolean
 * formula over the pattern nodes that are still to be matched. For `^(ab|ac)`, the state after "a"
 * is "b or c". A lookahead becomes an "and", so nothing ever backtracks.
 */

import { SearchLimitError } from '../budget.js';
import { type CharSet, hasChar, WORD_CHARS } from './char-set.js';
import { type CharTerm, matchesByTerms, plainTermsOf } from './match-by-terms.js';
import {
  type Counter,
  type PatternGraph,
  type PatternNode,
  patternGraph,
  UnreadablePattern,
} from './pattern-graph.js';
import type { RepeatedText } from './repeated-text.js';

type Formula =
  | { readonly kind: 'step'; readonly step: PatternNode }
  | { readonly kind: 'and' | 'or'; readonly members: readonly State[] }
  | { readonly kind: 'not'; readonly member: State };

export type State = Formula & { readonly id: number; readonly moves: Map<number, State> };

/** A *context* is what precedes the current position, which is all that `^` and `\b` need. */
export const AT_START = 0;
const AFTER_WORD = 1;
const AFTER_OTHER = 2;
const END_OF_TEXT = -1;
const MAX_DEPTH = 1500;

export function contextAfter(char: number): number {
  return hasChar(WORD_CHARS, char) ? AFTER_WORD : AFTER_OTHER;
}

type MatchProgress = readonly [state: State, context: number];

/**
 * Of several ways to be inside one repetition, the one that has used the fewest characters matches
 * all that the others do. Keeping only that one leaves `.{1,200}` 200 states, not 2^200.
 */
function dropDominated(options: Set<State>): void {
  const counterOf = (state: State): Counter | undefined =>
    state.kind === 'step' && state.step.kind === 'fork' ? state.step.counter : undefined;
  const fewest = new Map<object, number>();
  for (const option of options) {
    const counter = counterOf(option);
    if (counter && counter.used < (fewest.get(counter.repetition) ?? Infinity))
      fewest.set(counter.repetition, counter.used);
  }
  for (const option of fewest.size > 0 ? options : []) {
    const counter = counterOf(option);
    if (counter && counter.used !== fewest.get(counter.repetition)) options.delete(option);
  }
}

/** Since the cache of automata was last emptied. */
let cachedStates = 0;

export class Automaton {
  private readonly states = new Map<PatternNode | string, State>();
  readonly always: State = this.intern('and', { kind: 'and', members: [] });
  readonly never: State = this.intern('or', { kind: 'or', members: [] });
  readonly initial: State;
  readonly sets: readonly CharSet[];

  constructor(graph: PatternGraph) {
    this.initial = this.intern(graph.first, { kind: 'step', step: graph.first });
    this.sets = graph.sets;
  }

  matches(text: string | RepeatedText): boolean {
    const start: MatchProgress = [this.initial, AT_START];
    if (typeof text === 'string') return this.accepts(...this.read(start, text));
    const repeated = this.readRepeatedly(this.read(start, text.head), text);
    return this.accepts(...this.read(repeated, text.tail));
  }

  /** The states repeat sooner or later, so a billion units cost one period. */
  private readRepeatedly(start: MatchProgress, { unit, times }: RepeatedText): MatchProgress {
    const history: MatchProgress[] = [];
    const seenAt = new Map<number, number>();
    let progress = start;
    while (history.length < times) {
      const key = progress[0].id * 3 + progress[1];
      const earlier = seenAt.get(key);
      if (earlier !== undefined)
        return history[earlier + ((times - earlier) % (history.length - earlier))] as MatchProgress;
      seenAt.set(key, history.push(progress) - 1);
      progress = this.read(progress, unit);
    }
    return progress;
  }

  private read([state, context]: MatchProgress, text: string): MatchProgress {
    for (const letter of text) {
      if (state === this.always || state === this.never) break;
      const char = letter.codePointAt(0) as number;
      state = this.move(state, context, char);
      context = contextAfter(char);
    }
    return [state, context];
  }

  accepts(state: State, context: number): boolean {
    return this.move(state, context, END_OF_TEXT) === this.always;
  }

  move(state: State, context: number, char: number, depth = 0): State {
    return state.moves.get(char * 3 + context) ?? this.addMove(state, context, char, depth);
  }

  private addMove(state: State, context: number, char: number, depth: number): State {
    let next: State;
    if (depth > MAX_DEPTH) throw new SearchLimitError('a pattern is too intricate to be analysed');
    const onward = (member: State): State => this.move(member, context, char, depth + 1);
    if (state.kind === 'step') next = this.derive(state.step, context, char);
    else if (state.kind === 'not') next = this.complement(onward(state.member));
    else next = this.join(state.kind, state.members.map(onward));
    state.moves.set(char * 3 + context, next);
    return next;
  }

  private derive(first: PatternNode, context: number, char: number, depth = 0): State {
    if (depth > MAX_DEPTH) throw new SearchLimitError('a pattern is too intricate to be analysed');
    const atBoundary = (context === AFTER_WORD) !== hasChar(WORD_CHARS, char);
    const anchors = {
      start: context === AT_START,
      end: char === END_OF_TEXT,
      boundary: atBoundary,
      inside: !atBoundary,
    };
    const options: State[] = [];
    // Each entry is a node to continue from, and the conjunction of the lookaheads passed so far.
    const walks: [PatternNode, State][] = [[first, this.always]];
    const seen = new Map<PatternNode, Set<State>>();
    for (const [step, passed] of walks) {
      const seenWith = seen.get(step) ?? new Set();
      if (passed === this.never || seenWith.has(passed)) continue;
      if (seenWith.size > MAX_DEPTH)
        throw new SearchLimitError('a pattern is too intricate to be analysed');
      seen.set(step, seenWith.add(passed));
      if (step.kind === 'match') {
        options.push(passed);
      } else if (step.kind === 'char') {
        if (!hasChar(step.set, char)) continue;
        const rest = this.intern(step.next, { kind: 'step', step: step.next });
        options.push(this.join('and', [passed, rest]));
      } else if (step.kind === 'fork') {
        for (const option of step.options) walks.push([option, passed]);
      } else if (step.kind === 'look') {
        const ahead = this.derive(step.body, context, char, depth + 1);
        const lookahead = step.negate ? this.complement(ahead) : ahead;
        walks.push([step.next, this.join('and', [passed, lookahead])]);
      } else if (anchors[step.kind]) {
        walks.push([step.next, passed]);
      }
    }
    return this.join('or', options);
  }

  private join(kind: 'and' | 'or', states: readonly State[]): State {
    const absorbing = kind === 'and' ? this.never : this.always;
    const members = new Set<State>();
    for (const state of states) {
      if (state === absorbing) return absorbing;
      if (state.kind !== kind) members.add(state);
      else for (const member of state.members) members.add(member);
    }
    if (kind === 'or' && members.size > 1) dropDominated(members);
    const sorted = [...members].sort((a, b) => a.id - b.id);
    if (sorted.length === 1) return sorted[0] as State;
    return this.intern(kind + sorted.map(({ id }) => id).join(), { kind, members: sorted });
  }

  private complement(state: State): State {
    if (state === this.always) return this.never;
    if (state === this.never) return this.always;
    if (state.kind === 'not') return state.member;
    return this.intern(`not${state.id}`, { kind: 'not', member: state });
  }

  private intern(key: PatternNode | string, formula: Formula): State {
    let state = this.states.get(key);
    if (!state) {
      state = Object.assign(formula, { id: this.states.size, moves: new Map() });
      this.states.set(key, state);
      cachedStates++;
    }
    return state;
  }
}

const MAX_CACHED = 2000;
const MAX_CACHED_STATES = 200_000;
const automata = new Map<string, Automaton | string>();

/** The pattern's automaton, or the reason why it has none. */
export function automatonOf(pattern: string): Automaton | string {
  if (automata.size >= MAX_CACHED || cachedStates >= MAX_CACHED_STATES) {
    automata.clear();
    cachedStates = 0;
  }
  let automaton = automata.get(pattern);
  if (automaton === undefined) {
    try {
      automaton = new Automaton(patternGraph(pattern));
    } catch (error) {
      if (error instanceof UnreadablePattern) automaton = `a pattern ${error.problem}`;
      else if (error instanceof RangeError) automaton = 'a pattern is nested too deeply';
      else throw error;
    }
    automata.set(pattern, automaton);
  }
  return automaton;
}

/** A text of this length is matched without states, where the pattern allows that. */
const LONG_TEXT = 1000;
const plainTerms = new WeakMap<Automaton, CharTerm[] | undefined>();

/** Whether the pattern occurs in the text, or the reason why that is unknown. */
export function matches(pattern: string, text: string | RepeatedText): boolean | string {
  const automaton = automatonOf(pattern);
  if (typeof automaton === 'string') return automaton;
  if (typeof text !== 'string' || text.length < LONG_TEXT) return automaton.matches(text);
  if (!plainTerms.has(automaton)) plainTerms.set(automaton, plainTermsOf(pattern));
  const terms = plainTerms.get(automaton);
  return terms ? matchesByTerms(terms, text) : automaton.matches(text);
}
