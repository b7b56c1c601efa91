/** Calls the extensions for one API, and checks what they return. */

import { visible } from '../base/text.js';
import type { MatchingHooks } from '../compare/core/language.js';
import type { ComparisonResult } from '../compare/core/result.js';
import type { OperationMatch } from '../compare/openapi/endpoints.js';
import { operationRef } from '../compare/openapi/operations-unmatched.js';
import { isObject, type JsonObject } from '../document/json/value.js';
import { nearestNode, pathOf } from '../document/pointer.js';
import type { Operation } from '../model/openapi/api.js';
import type { Change } from '../rules/change.js';
import { identityOf, idOf } from '../rules/change-id.js';
import { siteOf } from '../rules/site.js';
import type { Spec } from '../source/source.js';
import type { ChangeView, CustomRule, Extension, OperationView, RuleFinding } from './extension.js';
import { extensionError } from './extension-check.js';

function callHook<T>(extension: Extension, hook: string, call: () => T): T {
  try {
    const result = call();
    if (!(result instanceof Promise)) return result;
    result.catch(() => {});
    throw new Error('it returned a promise, but hooks are synchronous');
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw extensionError(extension, `failed in ${hook}: ${cause}`);
  }
}

export class Hooks implements MatchingHooks {
  private readonly views = new Map<Operation, OperationView>();
  private readonly operations = new Map<OperationView, Operation>();
  private readonly pairOf = new Map<Operation, Partial<OperationMatch>>();
  private readonly pairs: Partial<OperationMatch>[] = [];
  private candidates?: readonly OperationView[];

  constructor(private readonly extensions: readonly Extension[]) {}

  transforming(spec: Spec, side: 'old' | 'new'): Spec {
    const extensions = this.extensions.filter(({ transform }) => transform);
    if (extensions.length === 0) return spec;
    const transform = (content: object, file: string): object => {
      let document = content as JsonObject;
      const context = { side, file, isRoot: file === spec.entry };
      for (const extension of extensions) {
        const result = callHook(extension, 'transform', () =>
          extension.transform?.(document, context),
        );
        if (isObject(result)) document = result;
        else if (result !== undefined)
          throw extensionError(extension, 'must transform to an object');
      }
      return document;
    };
    return { ...spec, transform };
  }

  counterpart(old: Operation, all: readonly Operation[]): Operation | undefined {
    for (const extension of this.extensions.filter(({ matchOperation }) => matchOperation)) {
      this.candidates ??= all.map((operation) => this.viewOf(operation));
      const { candidates } = this;
      const chosen = callHook(extension, 'matchOperation', () =>
        extension.matchOperation?.(this.viewOf(old), candidates),
      );
      if (!chosen) continue;
      if (candidates.includes(chosen)) return this.operations.get(chosen);
      throw extensionError(extension, 'must return one of the candidates from matchOperation');
    }
    return undefined;
  }

  observe(pairs: readonly Partial<OperationMatch>[]): void {
    if (!this.extensions.some(({ rules }) => rules)) return;
    for (const pair of pairs) {
      this.pairs.push(pair);
      for (const side of [pair.old, pair.new]) if (side) this.pairOf.set(side, pair);
    }
  }

  /** What the extensions' own rules find. */
  findings(comparison: ComparisonResult): Change[] {
    const [old, next] = [comparison.old?.root.value, comparison.new?.root.value];
    if (!isObject(old) || !isObject(next)) return [];
    const operations = this.pairs.map((pair) => ({
      old: pair.old && this.viewOf(pair.old),
      new: pair.new && this.viewOf(pair.new),
    }));
    const context = { api: comparison.name, old, new: next, operations };
    const byId = new Map<string, Change>();
    for (const extension of this.extensions) {
      for (const [id, rule] of Object.entries(extension.rules ?? {})) {
        const changes = callHook(extension, id, () =>
          [...rule.check(context)].map((finding) => this.changeOf(finding, id, rule, comparison)),
        );
        for (const change of changes) {
          const known = byId.get(change.id);
          byId.set(change.id, known ? { ...known, uses: [...known.uses, ...change.uses] } : change);
        }
      }
    }
    return [...byId.values()];
  }

  /** Undefined when an extension switches the change off. */
  reclassified(change: Change, api: string): Change | undefined {
    let result = change;
    for (const extension of this.extensions) {
      const level = callHook(extension, 'reclassify', () =>
        extension.reclassify?.(changeView(result, api)),
      );
      if (level === 'off') return undefined;
      if (level === undefined || level === result.level) continue;
      if (!['breaking', 'warning', 'info'].includes(level)) {
        throw extensionError(extension, 'must reclassify to breaking, warning, info or off');
      }
      result = { ...result, level };
    }
    return result;
  }

  reworded(change: Change, api: string): Change {
    const { messageForBoth: message } = change;
    const own = this.withOwnWords(change, api);
    if (own === change || message === undefined) return own;
    return { ...own, messageForBoth: this.withOwnWords({ ...change, message }, api).message };
  }

  private withOwnWords(change: Change, api: string): Change {
    let result = change;
    for (const extension of this.extensions) {
      const words = callHook(extension, 'reword', () =>
        extension.reword?.(changeView(result, api)),
      );
      if (words === undefined) continue;
      if (typeof words !== 'object' || words === null) {
        throw extensionError(extension, 'must reword to { message, detail }');
      }
      const { message = result.message, detail = result.detail } = words;
      result = {
        ...result,
        message: visible(`${message}`),
        detail: detail && visible(`${detail}`),
      };
    }
    return result;
  }

  private viewOf(operation: Operation): OperationView {
    const { name, method, path, operationId, tags, node } = operation;
    const definition = isObject(node.value) ? node.value : {};
    const view = this.views.get(operation) ?? { name, method, path, operationId, tags, definition };
    this.views.set(operation, view);
    this.operations.set(view, operation);
    return view;
  }

  private changeOf(
    finding: RuleFinding,
    id: string,
    rule: CustomRule,
    sides: ComparisonResult,
  ): Change {
    const { subject, message, detail, before, after, pointer } = finding;
    if (typeof subject !== 'string' || typeof message !== 'string') {
      throw new Error('a finding needs a subject and a message');
    }
    const operation = finding.operation && this.operations.get(finding.operation);
    const pair = operation && this.pairOf.get(operation);
    const [old, next] = (['old', 'new'] as const).map((side) => {
      const root = sides[side]?.root;
      const own = pointer === undefined ? pair?.[side]?.node : undefined;
      return own ?? (root && nearestNode(root, pathOf(pointer ?? '')));
    });
    const stated = { rule: id, subject, before, after };
    return {
      ...stated,
      id: idOf(identityOf(stated)),
      level: rule.level,
      kind: rule.kind ?? 'update',
      category: 'contract',
      message: visible(message),
      detail: detail && visible(detail),
      old,
      new: next,
      uses: pair ? [{ site: siteOf(operationRef(pair)) }] : [],
    };
  }
}

function changeView(change: Change, api: string): ChangeView {
  const { id, rule, level, kind, category, subject, message, detail, before, after } = change;
  const affects = change.uses.map(({ site, path }) => ({
    operation: site.operation.name,
    in: site.in,
    path,
  }));
  return { id, api, rule, level, kind, category, subject, message, detail, before, after, affects };
}
