/**
 * Applies `ignore`: drops a change's matching uses, and the change itself once no use is left. Tags
 * and extensions are read from the old spec, so that a change cannot exempt itself.
 */

import { lookupBy } from '../base/lookup.js';
import { keptIn, oncePer } from '../base/once.js';
import { canonical } from '../document/json/equality.js';
import type { Node } from '../document/node.js';
import { covers } from '../model/media-type.js';
import { flagOf, textOf, textsOf } from '../model/reader-context.js';
import { findRule } from '../rules/catalogue/index.js';
import type { Change, Use } from '../rules/change.js';
import type { OperationRef, Site } from '../rules/site.js';
import { literalStartOf, matchesName, matchesOperation, startsOf } from './glob.js';
import { propertyTest, selfAndAncestors } from './ignore-properties.js';
import { type IgnoreEntry, listed, type OneOrMore } from './settings.js';

/** Without a use, the change belongs to the API as a whole. */
type Test = (change: Change, use: Use | undefined) => boolean;

/** Returns a function that gives what is left of a change. */
export function ignoring(entries: readonly IgnoreEntry[]): (change: Change) => Change | undefined {
  const tests = entries.map(testsOf);
  const byStart = lookupBy([...entries.keys()], (at) => {
    const { operations } = entries[at] as IgnoreEntry;
    return operations === undefined ? [''] : listed(operations).map(literalStartOf);
  });
  const entriesFor = oncePer((operation: OperationRef) => byStart(startsOf(operation)));
  const general = byStart(['']);
  const isIgnored: Test = (change, use) =>
    (use ? entriesFor(use.site.operation) : general).some((at) =>
      tests[at]?.every((test) => test(change, use)),
    );
  return (change) => {
    if (tests.length === 0) return change;
    if (change.uses.length === 0) return isIgnored(change, undefined) ? undefined : change;
    const uses = change.uses.filter((use) => !isIgnored(change, use));
    if (uses.length === 0)
      return change.hasMoreUses && !isIgnored(change, undefined) ? change : undefined;
    // The example message was built for the first use. If that use is dropped, only the value is
    // valid.
    const { witness } = change;
    if (!witness || uses[0] === change.uses[0]) return { ...change, uses };
    const { example, wire, ...valueOnly } = witness;
    return { ...change, uses, witness: valueOnly };
  };
}

function testsOf(entry: IgnoreEntry): Test[] {
  const { rules, operations, extensions, properties, scopes } = entry;
  const spared = listed(entry.operations).flatMap((glob) => (glob[0] === '!' ? glob.slice(1) : []));
  const isSpared = operationTest(spared);
  const tests: (Test | undefined)[] = [
    rules ? (change) => listed(rules).some((rule) => matchesName(rule, change.rule)) : undefined,
    operations === undefined ? undefined : operationTest(listed(operations)),
    spared.length > 0 ? (change, use) => !isSpared(change, use) : undefined,
    siteTest(entry.tags, (glob, site) =>
      tagsOf(site.operation).some((tag) => matchesName(glob, tag)),
    ),
    siteTest(entry.parameters, isParameter),
    siteTest(entry.statuses, isStatus),
    siteTest(entry['media-types'], isMediaType),
    siteTest(
      entry.in,
      (glob, site) => matchesName(glob, site.in) || matchesName(`${glob} *`, site.in),
    ),
    extensions ? extensionTest(listed(extensions)) : undefined,
    properties ? propertyTest(listed(properties)) : undefined,
    scopes ? (change) => differsOnlyInScopes(change, scopes) : undefined,
  ];
  return tests.filter((test) => test !== undefined);
}

function operationTest(patterns: readonly string[]): Test {
  const byStart = lookupBy(patterns, (pattern) => [literalStartOf(pattern)]);
  const matches = new Map<OperationRef, boolean>();
  const isMatch = (operation: OperationRef): boolean =>
    byStart(startsOf(operation)).some((pattern) => matchesOperation(pattern, operation));
  return (_, use) =>
    !!use && keptIn(matches, use.site.operation, () => isMatch(use.site.operation));
}

/** Thousands of changes can share a site, so the result is cached for each site. */
function siteTest(
  values: OneOrMore<string | number> | undefined,
  isMatch: (value: string, site: Site) => boolean,
): Test | undefined {
  if (values === undefined) return undefined;
  const matches = new Map<Site, boolean>();
  return (_, use) => {
    if (!use) return false;
    const { site } = use;
    const isMatched =
      matches.get(site) ?? listed(values).some((value) => isMatch(`${value}`, site));
    matches.set(site, isMatched);
    return isMatched;
  };
}

function tagsOf({ old, tags }: OperationRef): readonly string[] {
  if (!old) return tags;
  const written = old.get('tags')?.follow();
  const names = written?.items().flatMap((tag) => textOf(tag.follow()?.get('name')) ?? []) ?? [];
  return [...textsOf(written), ...names];
}

function isParameter(glob: string, { parameter, location }: Site): boolean {
  if (parameter === undefined) return false;
  return location === 'header'
    ? matchesName(glob.toLowerCase(), parameter.toLowerCase())
    : matchesName(glob, parameter);
}

function isStatus(glob: string, { status }: Site): boolean {
  const pattern = glob.toLowerCase().replace(/^(\d)xx$/, '$1??');
  return status !== undefined && matchesName(pattern, status.toLowerCase());
}

function isMediaType(glob: string, { mediaType }: Site): boolean {
  if (mediaType === undefined) return false;
  return matchesName(glob.toLowerCase(), mediaType.toLowerCase()) || covers(glob, mediaType);
}

/** `x-internal` asks for `true`; `x-audience=partner` for that value, alone or in a list. */
function isMarked(node: Node, mark: string): boolean {
  const [name = '', ...rest] = mark.split('=');
  const field = node.get(name);
  if (!field || rest.length === 0) return flagOf(field) === true;
  return [String(field.value), ...textsOf(field)].includes(rest.join('='));
}

function extensionTest(marks: readonly string[]): Test {
  const isInsideMarked = (node: Node | undefined): boolean =>
    [node?.follow(), ...selfAndAncestors(node)].some(
      (ancestor) => ancestor && marks.some((mark) => isMarked(ancestor, mark)),
    );
  return (change, use) => {
    const operation = use?.site.operation;
    return (
      isInsideMarked(operation?.old ?? operation?.new) ||
      isInsideMarked(change.old) ||
      (change.level === 'info' && change.kind === 'add' && isInsideMarked(change.new))
    );
  };
}

/** Scopes by scheme, as the security rules give it in `before` and `after`. */
type Requirement = Record<string, string[]>;

/**
 * Whether a security change involves only the ignored scopes. They are removed from both sides, and
 * so is a listed scheme that has no scopes left.
 */
function differsOnlyInScopes(
  { rule, before, after }: Change,
  ignored: NonNullable<IgnoreEntry['scopes']>,
): boolean {
  const remainderOf = (requirement: Requirement): [string, string[]][] =>
    Object.entries(requirement).flatMap(([scheme, scopes]) => {
      if (!Object.hasOwn(ignored, scheme)) return [[scheme, scopes]];
      const globs = listed(ignored[scheme]);
      const left = scopes.filter((scope) => !globs.some((glob) => matchesName(glob, scope)));
      return left.length > 0 ? [[scheme, left]] : [];
    });

  const values = findRule(rule)?.scopes;
  if (values === undefined) return false;
  if (values === 'listed') {
    const [old, next] = [before, after].map((side) =>
      (side as Requirement[]).map((one) => canonical(Object.fromEntries(remainderOf(one)))).sort(),
    );
    return String(old) === String(next);
  }
  const sent = before as Requirement;
  if (values === 'refused') return remainderOf(sent).length === 0;
  const isHeld = ([scheme, scopes]: [string, string[]]): boolean =>
    Object.hasOwn(sent, scheme) && scopes.every((scope) => sent[scheme]?.includes(scope));
  return (after as Requirement[]).some((wanted) => remainderOf(wanted).every(isHeld));
}
