/**
 * Finds the messages that lead to a pair. Findings times messages can be far more than the size of
 * a spec, so this also keeps the counts, and past a limit finds only the nearest.
 */

import { once } from '../../base/once.js';
import { mostSafeUses, NEAREST_USES, WORK_LIMITS } from '../../base/work-limits.js';
import type { TotalBudget } from '../budget.js';
import type { SchemaFinding } from './finding.js';
import { forkAbove, nearestRoots, type RootPath } from './nearest-roots.js';
import type { Edge, SchemaPair } from './pair.js';
import { reachesMoreThan } from './reach.js';

export interface MessagePath {
  readonly message: number;
  readonly path: string;
}

/** A pair, and the shortest way from it down to the finding. */
export interface PathNode extends RootPath {
  readonly edge?: Edge;
  readonly below?: PathNode;
}

/** The roots of a finding, how many of their messages to list, and what those count towards. */
export interface MessageReach {
  readonly roots: readonly RootPath[];
  readonly most: number;
  readonly account: 'uses' | 'safeUses';
}

export class MessageFinder {
  /** By pair index: the number of the last walk that reached the pair. */
  private readonly visitedIn: Uint32Array;
  private walks = 0;
  private readonly work = { traced: 0, uses: 0, safe: 0, safeUses: 0 };
  private readonly messageCount: number;
  /** How many messages are found for a finding that is not safe. */
  private readonly mostUses: number;
  private readonly nearest = once(() => nearestRoots(this.pairs));
  private readonly forks = new Map<SchemaPair, RootPath>();
  private safeWalk: { pair: SchemaPair; roots: PathNode[] } | undefined;
  private cachedWalk: { pair: SchemaPair; roots: PathNode[]; isGuarded: boolean } | undefined;

  constructor(
    private readonly pairs: readonly SchemaPair[],
    private readonly total: TotalBudget,
  ) {
    this.visitedIn = new Uint32Array(pairs.length);
    this.messageCount = pairs.reduce((sum, { messages }) => sum + messages.length, 0);
    // If the findings reach too many messages, each gets only its nearest from the start.
    const { uses, reportedUses } = WORK_LIMITS;
    if (reachesMoreThan(reportedUses, 'safe', pairs, this.messageCount))
      this.work.safeUses = reportedUses + 1;
    const areTooMany = reachesMoreThan(uses, 'refused', pairs, this.messageCount);
    if (areTooMany) total.exceeded ??= 'uses';
    this.mostUses = areTooMany ? NEAREST_USES : Infinity;
  }

  /** Whether no more findings are to be traced. The comparison is then incomplete. */
  stopsAtLimit(): boolean {
    const exceeded = (['traced', 'uses'] as const).find((key) => this.work[key] > WORK_LIMITS[key]);
    this.total.exceeded ??= exceeded;
    return exceeded !== undefined;
  }

  reachOf(roots: readonly RootPath[]): MessageReach {
    return { roots, most: this.mostUses, account: 'uses' };
  }

  /** It uses up no limit: once the report is full, only as many messages are found as will be listed. */
  reachOfSafe(pair: SchemaPair, finding: SchemaFinding): MessageReach {
    const { difference } = finding;
    // An XML name breaks any one message that is XML, so none may be left out.
    if (difference.kind === 'annotation' && difference.key === 'xml')
      return this.reachOf(this.rootsOf(pair, finding));
    const closed = new Set(pair.inbound.filter((edge) => edge.suppresses?.(finding)));
    if (this.work.safe > WORK_LIMITS.traced)
      return { roots: this.nearestTo(pair, closed), most: 1, account: 'safeUses' };
    const most = mostSafeUses(this.work.safeUses);
    const roots =
      closed.size > 0
        ? this.walk(pair, (edge) => !closed.has(edge), 'safe', most)
        : this.rootsThroughFork(pair, most);
    return { roots, most, account: 'safeUses' };
  }

  /** `last` ends each path. */
  list(
    { roots, most, account }: MessageReach,
    last: string,
  ): { paths: MessagePath[]; hasMorePaths: boolean } {
    const paths: MessagePath[] = [];
    for (const root of roots) {
      if (paths.length === most) break;
      // `join` makes flat text, where `+` would keep each step alive until the report is written.
      const path = ['$', root.path, last].join('');
      const { messages } = root.pair;
      for (let at = 0; at < messages.length && paths.length < most; at++)
        paths.push({ message: messages[at] as number, path });
    }
    this.work[account] += paths.length;
    return { paths, hasMorePaths: paths.length === most && most < this.messageCount };
  }

  /** The properties of one schema share the walk from there. */
  private rootsThroughFork(pair: SchemaPair, most: number): RootPath[] {
    const fork = forkAbove(pair, this.forks);
    if (this.safeWalk?.pair !== fork.pair)
      this.safeWalk = { pair: fork.pair, roots: this.walk(fork.pair, () => true, 'safe', most) };
    return this.safeWalk.roots
      .slice(0, most)
      .map((root) => ({ pair: root.pair, path: root.path + fork.path }));
  }

  private nearestTo(pair: SchemaPair, closed: ReadonlySet<Edge>): RootPath[] {
    const nearest = this.nearest();
    if (closed.size === 0 || pair.messages.length > 0) return [nearest.get(pair) ?? []].flat();
    const edge = pair.inbound.find((one) => !closed.has(one));
    const above = edge && nearest.get(edge.parent);
    return above ? [{ pair: above.pair, path: above.path + edge.text }] : [];
  }

  /**
   * The roots that lead to this pair, nearest first. Most findings of a pair share one cached walk.
   */
  rootsOf(
    pair: SchemaPair,
    finding: SchemaFinding,
    passesGuard?: (edge: Edge, pathNode: PathNode) => boolean,
    deadEnds?: ReadonlySet<Edge>,
  ): PathNode[] {
    const suppressed = pair.inbound.filter((edge) => edge.suppresses?.(finding));
    if (suppressed.length === 0 && !deadEnds?.size) {
      if (this.cachedWalk?.pair !== pair) {
        let isGuarded = false;
        const roots = this.walk(pair, (edge) => {
          isGuarded ||= edge.isGuarded;
          return true;
        });
        this.cachedWalk = { pair, roots, isGuarded };
      }
      if (!passesGuard || !this.cachedWalk.isGuarded) return this.cachedWalk.roots;
    }
    const closed = new Set([...suppressed, ...(deadEnds ?? [])]);
    return this.walk(
      pair,
      (edge, pathNode) =>
        !closed.has(edge) && (!edge.isGuarded || (passesGuard?.(edge, pathNode) ?? true)),
    );
  }

  /** Ends when it has found `most` messages. */
  private walk(
    start: SchemaPair,
    passes: (edge: Edge, pathNode: PathNode) => boolean,
    account: 'traced' | 'safe' = 'traced',
    most = this.mostUses,
  ): PathNode[] {
    // A break is lifted across every guard above it, even past the last message.
    let wanted = account === 'safe' ? Math.min(most, this.messageCount) : most;
    const walk = ++this.walks;
    const roots: PathNode[] = [];
    this.visitedIn[start.index] = walk;
    for (
      let level: PathNode[] = [{ pair: start, path: '', edge: undefined, below: undefined }];
      level.length > 0;
    ) {
      const next: PathNode[] = [];
      for (const below of level) {
        if (below.pair.messages.length > 0) roots.push(below);
        wanted -= below.pair.messages.length;
        if (wanted <= 0) return roots;
        const { inbound } = below.pair;
        this.work[account] += inbound.length;
        for (let index = 0; index < inbound.length; index++) {
          const edge = inbound[index] as Edge;
          const { parent, step } = edge;
          if (this.visitedIn[parent.index] === walk) continue;
          const pathNode = { pair: parent, path: edge.text + below.path, edge, below };
          if (!passes(edge, pathNode)) continue;
          this.visitedIn[parent.index] = walk;
          // An edge to a branch adds nothing to the path, so it stays in the current level.
          (step ? next : level).push(pathNode);
        }
      }
      level = next;
    }
    return roots;
  }
}
