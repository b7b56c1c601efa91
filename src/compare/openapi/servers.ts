import { groupBy } from '../../base/group-by.js';
import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import { pairEntries } from '../../base/pairing.js';
import { joinPath, segmentsOf, shapeOf } from '../../base/path-template.js';
import { listOf } from '../../base/prose.js';
import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import type { ServerUrl } from '../../model/openapi/api.js';
import { membersOf, textOf, textsOf } from '../../model/reader-context.js';
import { phrase, type Subject, THE_API, within } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, changedSubject } from '../core/context.js';
import type { OperationMatch } from './endpoints.js';
import { templatesOf } from './path-keys.js';

const SERVER_FIELDS = fields('url', 'variables');

/** Swagger 2.0's `schemes` without a `host` make no URL, so the scheme follows the path. */
function urlText({ origin, basePath }: ServerUrl, quote = (text: string): string => text): string {
  const scheme = /^(.+):\/\/$/.exec(origin)?.[1];
  if (scheme === undefined) return quote(origin + basePath || '/');
  return `${quote(basePath || '/')} (${/^\w+$/.test(scheme) ? scheme : quote(scheme)})`;
}

function quotedUrls(urls: readonly ServerUrl[]): string {
  return listOf(distinct(urls, (url) => urlText(url, code)));
}

function distinct(urls: readonly ServerUrl[], textFor: (url: ServerUrl) => string): string[] {
  return [...new Set(urls.map((url) => textFor(url)))].sort();
}

function quoted(texts: readonly string[]): string {
  return listOf(texts.map(code));
}

/**
 * An origin without a scheme or host is relative to where the spec is served, so it may match any.
 * Swagger 2.0's `schemes` without a `host` can only become a relative URL in OpenAPI 3.
 */
function mayBeSameOrigin(before: string, after: string): boolean {
  if (before === after || before === '') return true;
  if (before.startsWith('//')) return after.endsWith(before);
  return before.endsWith('//')
    ? after === '' || after.startsWith(before)
    : after.startsWith('//') && before.endsWith(after);
}

function hostOf({ origin }: ServerUrl): string {
  return origin.replace(/^.*?\/\//, '');
}

/** Checks that each old URL of the operation still leads to it. */
export function compareServers(context: ComparisonContext, match: OperationMatch): void {
  const servers = mapSides(match, (operation) => operation.servers);
  const declarer = changedSubject(servers);
  if (declarer !== THE_API)
    compareServerEntries(
      context,
      mapSides(servers, ({ node }) => node),
      declarer,
    );
  const inner = context.enter('server', { kind: 'server' });
  inner.compareShared([servers.old, servers.new, routingKeyOf(match)], () =>
    compareUrls(inner, match, declarer),
  );
}

/** What the two paths both end in makes no difference to which URLs are kept. */
function routingKeyOf(match: OperationMatch): string {
  const { basePaths, isRerouted = false } = match;
  const key = `${basePaths?.old} ${basePaths?.new} ${isRerouted}`;
  const texts = mapSides(templatesOf(match), ({ text }) => text);
  if (isRerouted || texts.old === texts.new) return key;
  const { old, new: next } = mapSides(texts, (text) => segmentsOf(shapeOf(joinPath('', text))));
  while (old.length > 0 && old.at(-1) === next.at(-1)) {
    old.pop();
    next.pop();
  }
  return key + JSON.stringify([old, next]);
}

function compareUrls(inner: ComparisonContext, match: OperationMatch, declarer: Subject): void {
  const servers = mapSides(match, (operation) => operation.servers);
  const [before, after] = [servers.old.urls, servers.new.urls];
  const isUnchanged =
    match.basePaths !== undefined &&
    match.basePaths.old === match.basePaths.new &&
    before.length === after.length &&
    before.every(
      (url, index) =>
        url.origin === after[index]?.origin && url.basePath === after[index]?.basePath,
    );
  if (isUnchanged) return;

  const templates = templatesOf(match);
  // Compare whole paths, since a prefix such as `/v1` may have moved from the path into the server.
  const routeOf = (side: 'old' | 'new', { basePath }: ServerUrl): string => {
    if (basePath === match.basePaths?.[side]) return '';
    return match.isRerouted ? basePath || '/' : shapeOf(joinPath(basePath, templates[side].text));
  };
  const byRoute = groupBy(after, (url) => routeOf('new', url));
  const byHost = oncePer((urls: ServerUrl[]) => lookupBy(urls, (url) => [hostOf(url)]));
  const kept = new Set<ServerUrl>();
  const moved: ServerUrl[] = [];
  const lost: ServerUrl[] = [];
  for (const url of before) {
    const candidates = byRoute.get(routeOf('old', url));
    const likely = candidates && hostOf(url) ? byHost(candidates)([hostOf(url), '']) : candidates;
    const successors = likely?.filter(({ origin }) => mayBeSameOrigin(url.origin, origin)) ?? [];
    if (!candidates) moved.push(url);
    else if (successors.length === 0) lost.push(url);
    // A host that is given for the first time breaks nobody, but is reported as added.
    for (const successor of successors)
      if (url.origin !== '' || successor.origin === '') kept.add(successor);
  }
  const gained = after.filter((url) => !kept.has(url));
  const nodes = (from: readonly ServerUrl[]): OldNew<Node> => ({
    old: from[0]?.node ?? servers.old.node,
    new: gained[0]?.node ?? servers.new.node,
  });
  const subject = within(declarer, 'servers');
  const owner = phrase(declarer);

  if (moved[0]) {
    const basePathOf = ({ basePath }: ServerUrl): string => basePath || '/';
    const [from, to] = [distinct(moved, basePathOf), distinct(gained, basePathOf)];
    const request = `${match.old.method} ${joinPath(moved[0].basePath, match.old.path)}`;
    inner.report('server-base-path-changed', subject, {
      message:
        to.length > 0
          ? `the base path of ${owner} changed from ${quoted(from)} to ${quoted(to)}`
          : `${owner} is no longer served under ${quoted(from)}`,
      detail: `Old clients still call URLs under ${quoted(from)}.`,
      before: from,
      after: to,
      witness: { value: request },
      ...nodes(moved),
    });
  }
  const [from, to] = [distinct(lost, urlText), distinct(gained, urlText)];
  if (lost.length > 0) {
    const isReplaced = to.length > 0;
    inner.report(isReplaced ? 'server-changed' : 'server-removed', subject, {
      message: isReplaced
        ? `${owner} moved from ${quotedUrls(lost)} to ${quotedUrls(gained)}`
        : `${owner} is no longer served at ${quotedUrls(lost)}`,
      detail: 'Clients that have the old address built in must be pointed at another.',
      before: from,
      after: isReplaced ? to : undefined,
      ...nodes(lost),
    });
  } else if (moved.length === 0 && to.length > 0) {
    inner.report('server-added', subject, {
      message: `${owner} is now served at ${quotedUrls(gained)}`,
      after: to,
      ...nodes([]),
    });
  }
}

/** Compares the descriptions and variables of the servers that keep their URL template. */
export function compareServerEntries(
  context: ComparisonContext,
  lists: OldNew<Node | undefined>,
  owner: Subject,
): void {
  const entries = mapSides(lists, (list) => {
    const servers =
      list
        ?.follow()
        ?.items()
        .flatMap((item) => item.follow() ?? []) ?? [];
    return new Map(servers.map((server) => [textOf(server.get('url')), server]));
  });
  for (const [url, before, after] of pairEntries(entries)) {
    if (url === undefined || !before || !after) continue;
    const subject = within(owner, 'server', url);
    compareAnnotations(
      context,
      { old: { node: before, subject }, new: { node: after, subject } },
      SERVER_FIELDS,
    );
    const variables = mapSides(
      { old: before, new: after },
      (server) => new Map(membersOf(server.get('variables'))),
    );
    for (const [name, oldEntry, newEntry] of pairEntries(variables)) {
      const [old, next] = [oldEntry?.follow(), newEntry?.follow()];
      if (old && next)
        compareVariables(context, { old, new: next }, within(subject, 'variable', name));
    }
  }
}

function compareVariables(
  context: ComparisonContext,
  variables: OldNew<Node>,
  subject: Subject,
): void {
  compareAnnotations(
    context,
    mapSides(variables, (node) => ({ node, subject })),
    fields('default', 'enum'),
  );
  const defaults = mapSides(variables, (node) => node.get('default'));
  const [before = '', after = ''] = [textOf(defaults.old), textOf(defaults.new)];
  // If the old default left the `enum`, `compareServers` reports the lost URL instead.
  if (before === after || !textsOf(variables.new.get('enum')).includes(before)) return;
  context.report('server-default-changed', subject, {
    message: `the default of ${phrase(subject)} changed from ${code(before)} to ${code(after)}`,
    detail: 'Clients that do not set the variable reach another server once they are regenerated.',
    before,
    after,
    ...defaults,
  });
}
