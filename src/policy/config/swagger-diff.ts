/** The config of swagger-diff, as `levels` and `rules`. */

import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { errorAt } from '../../model/reader-context.js';
import type { RuleId } from '../../rules/catalogue/index.js';
import { noEffect, type PolicyNote } from '../policy.js';
import type { ConfiguredLevel, Settings, VersionStep } from '../settings.js';

type ByStep = { [Step in VersionStep]?: ConfiguredLevel };

/** swagger-diff's levels 0 to 3. */
const LEVELS = ['off', 'info', 'warning', 'breaking'] as const;
const BUMPS = ['major', 'minor', 'patch', 'unchanged'] as const;
const STEPS = [...BUMPS, 'other'] as const;

/** swagger-diff's defaults, which its config file overrides. */
const DEFAULTS: Readonly<Record<'breaks' | 'smooths', ByStep>> = {
  breaks: {
    major: 'warning',
    minor: 'breaking',
    patch: 'breaking',
    unchanged: 'breaking',
    other: 'warning',
  },
  smooths: { major: 'off', minor: 'info', patch: 'warning', unchanged: 'breaking', other: 'info' },
};

/**
 * swagger-diff's rule ids, and ours for the same changes. Rules that we do not distinguish share a
 * row.
 */
export const COUNTERPARTS: readonly (readonly [readonly string[], readonly RuleId[]])[] = [
  [['add-path', 'add-method'], ['operation-added']],
  [['delete-path', 'delete-method'], ['operation-removed']],
  [['edit-base-path'], ['server-base-path-changed']],
  [['edit-host'], ['server-changed']],
  [['edit-operation-id', 'delete-operation-id'], ['operation-id-changed']],
  [['add-required-param'], ['required-parameter-added']],
  [['add-optional-param'], ['optional-parameter-added']],
  [['delete-param'], ['parameter-removed']],
  [['edit-param-required'], ['parameter-became-required']],
  [['edit-param-in'], ['required-parameter-moved', 'parameter-moved']],
  [['edit-param-collection-format'], ['serialization-changed']],
  [
    ['edit-param-type', 'edit-object-property-type', 'edit-array-items-type'],
    ['request-type-changed', 'response-type-changed'],
  ],
  [['add-required-object-property'], ['request-required-property-added']],
  [['add-optional-object-property'], ['request-property-added', 'response-property-added']],
  [
    ['edit-object-property-required'],
    ['request-property-became-required', 'response-property-became-optional'],
  ],
  [
    ['delete-object-property'],
    ['request-property-removed', 'response-property-removed', 'response-required-property-removed'],
  ],
  [['delete-produce'], ['response-media-type-removed']],
  [['add-response'], ['success-status-added', 'error-status-added']],
  [
    ['delete-response'],
    ['success-status-removed', 'success-status-replaced', 'error-status-removed'],
  ],
  [['edit-response'], ['response-body-removed']],
  [['delete-definition'], ['component-name-removed']],
  [['add-description', 'edit-description', 'edit-summary'], ['documentation-changed']],
];

function levelOf(node: Node): ConfiguredLevel {
  const level = /^[0-3]$/.test(String(node.value)) ? LEVELS[Number(node.value)] : undefined;
  if (!level) throw errorAt(node, `${node.path.join('.')} must be a level from 0 to 3`);
  return level;
}

function strictestOf(settings: readonly ByStep[]): ByStep {
  const entries = STEPS.flatMap((step) => {
    const level = LEVELS.findLast((each) => settings.some((setting) => setting[step] === each));
    return level ? [[step, level]] : [];
  });
  return Object.fromEntries(entries);
}

export function translateSwaggerDiff(root: Node, notes: PolicyNote[]): Settings {
  function noteOthers(
    node: Node | undefined,
    known: readonly string[],
    why = 'it has no counterpart here',
  ): void {
    if (node && !isObject(node.value)) throw errorAt(node, `${node.key} must be an object`);
    for (const [key, member] of node?.entries() ?? []) {
      if (!known.includes(key)) notes.push(noEffect(member, member.path.join('.'), why));
    }
  }

  function byStep(node: Node | undefined): ByStep {
    if (!node) return {};
    if (!isObject(node.value))
      return Object.fromEntries(STEPS.map((step) => [step, levelOf(node)]));
    noteOthers(node, BUMPS, `the bumps are ${listOf(BUMPS)}`);
    const known = node.entries().filter(([key]) => BUMPS.some((bump) => bump === key));
    return Object.fromEntries(known.map(([bump, level]) => [bump, levelOf(level)]));
  }

  function group(name: keyof typeof DEFAULTS): ByStep {
    const fallback = root.get('default')?.get(name);
    const other = fallback ? levelOf(fallback) : DEFAULTS[name].other;
    return { ...DEFAULTS[name], other, ...byStep(root.get('changes')?.get(name)) };
  }

  noteOthers(root, ['changes', 'default', 'rules']);
  noteOthers(root.get('changes'), Object.keys(DEFAULTS));
  noteOthers(root.get('default'), Object.keys(DEFAULTS));
  const theirIds = COUNTERPARTS.flatMap(([theirs]) => theirs);
  noteOthers(root.get('rules'), theirIds);

  const rules: Record<string, ByStep> = {};
  for (const [theirs, ours] of COUNTERPARTS) {
    const nodes = theirs.flatMap((id) => root.get('rules')?.get(id) ?? []);
    if (nodes.length === 0) continue;
    const setting = strictestOf(nodes.map(byStep));
    for (const id of ours) rules[id] = setting;
    const isAlike = new Set(nodes.map(({ value }) => JSON.stringify(value))).size === 1;
    if (nodes.length === theirs.length && isAlike) continue;
    const message = `The rules ${listOf(theirs.map(code))} are one rule here, so the strictest of their levels applies.`;
    notes.push({ node: nodes[0], message });
  }
  const breaks = group('breaks');
  return { levels: { breaking: breaks, undecided: breaks, info: group('smooths') }, rules };
}
