/** The definitions of security schemes: what is sent, and how a client obtains it. */

import { mapSides, type OldNew } from '../../base/old-new.js';
import { pairEntries } from '../../base/pairing.js';
import { code } from '../../base/text.js';
import { FLOW_URLS } from '../../model/read-security.js';
import { textOf } from '../../model/reader-context.js';
import type { OAuthFlow, SecurityScheme } from '../../model/security.js';
import { phrase, type Subject, within } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { compareDeprecation, DEPRECATION_FIELDS } from '../core/deprecation.js';

const SCHEME_FIELDS = fields(
  ...['type', 'in', 'name', 'scheme', 'flows', 'openIdConnectUrl', 'oauth2MetadataUrl'],
  ...['flow', 'scopes', 'availableScopes', ...FLOW_URLS, ...DEPRECATION_FIELDS],
);

export function describeScheme({ sends, node }: SecurityScheme): string {
  const [kind = '', ...rest] = sends.split(' ');
  const name = rest.join(' ');
  if (kind === 'authorization')
    return code(`Authorization: ${name.replace(/^./, (initial) => initial.toUpperCase())}`);
  if (kind === 'type') return `credentials of type ${code(name)}`;
  if (kind === 'client') return 'a client certificate';
  const noun =
    kind === 'query'
      ? 'query parameter'
      : kind === 'header' || kind === 'cookie'
        ? kind
        : 'credential';
  return `the ${noun} ${code(textOf(node.get('name')) ?? name)}`;
}

function toOldNew(
  context: ComparisonContext,
  sent: SecurityScheme,
  wanted: SecurityScheme,
): OldNew<SecurityScheme> {
  return context.clientSends ? { old: sent, new: wanted } : { old: wanted, new: sent };
}

export function reportCredentialChange(
  context: ComparisonContext,
  sent: SecurityScheme,
  wanted: SecurityScheme,
): void {
  const schemes = toOldNew(context, sent, wanted);
  const { subject } = schemes.new;
  const field = ['type', 'scheme', 'in', 'name'].find(
    (key) => textOf(sent.node.get(key)) !== textOf(wanted.node.get(key)),
  );
  context.report('security-scheme-changed', subject, {
    message: `${phrase(subject)} now uses ${describeScheme(schemes.new)}`,
    detail: `Old clients ${context.clientSends ? 'send' : 'expect'} ${describeScheme(schemes.old)}.`,
    before: schemes.old.sends,
    after: schemes.new.sends,
    ...nodesOf(schemes, field),
  });
}

/**
 * `partners` are the receiver's schemes that accept the credential of `sent`. Any may offer its
 * flows.
 */
export function compareSchemes(
  context: ComparisonContext,
  sent: SecurityScheme,
  partners: readonly SecurityScheme[],
): void {
  const wanted =
    partners.find(({ name }) => name === sent.name) ??
    partners.find(({ type }) => type === sent.type) ??
    partners[0];
  if (!wanted || !sent.type || !wanted.type) return;
  const schemes = toOldNew(context, sent, wanted);
  if (context.equality.areEqual(schemes.old.node, schemes.new.node)) return;
  const { subject } = schemes.new;
  if (sent.name === wanted.name) {
    compareDeprecation(context, schemes, 'security-scheme-deprecated');
    compareAnnotations(context, schemes, SCHEME_FIELDS);
  }
  if (sent.type !== wanted.type) {
    const [before, after] = [schemes.old.type ?? '', schemes.new.type ?? ''];
    // Any token is a bearer token, but not every bearer token comes from the issuer that is now named.
    const isNarrower = wanted.type !== 'http' && wanted.type !== 'apiKey';
    context.report(isNarrower ? 'security-issuer-changed' : 'security-scheme-restated', subject, {
      message: `${phrase(subject)} is of type ${code(after)}, where clients knew ${code(before)}`,
      detail: isNarrower
        ? 'The same header is sent, but the tokens that clients already have may no longer work.'
        : undefined,
      before,
      after,
      ...nodesOf(schemes, 'type'),
    });
    return;
  }
  const [before, after] = [schemes.old.discoveryUrl, schemes.new.discoveryUrl];
  if (before !== undefined && before !== after) {
    const field = sent.type === 'oauth2' ? 'oauth2MetadataUrl' : 'openIdConnectUrl';
    reportUrl(context, schemes, subject, field, { old: before, new: after });
  }
  for (const [name, flow] of sent.flows) {
    const offers = [wanted, ...partners].flatMap((partner) => partner.flows.get(name) ?? []);
    const offer = offers.find((other) => hasSameUrls(flow, other)) ?? offers[0];
    const flowSubject = within(subject, 'flow', name);
    if (offer)
      compareFlows(
        context,
        context.clientSends ? { old: flow, new: offer } : { old: offer, new: flow },
        flowSubject,
      );
    else {
      context.report('oauth-flow-removed', within(sent.subject, 'flow', name), {
        message: context.clientSends
          ? `the ${code(name)} flow of ${phrase(sent.subject)} is no longer offered`
          : `the server may now use the ${code(name)} flow of ${phrase(subject)}`,
        detail: context.clientSends
          ? 'Old clients that use it can no longer get a token.'
          : 'Old subscribers do not offer it.',
        ...nodesOf(schemes, 'flows'),
        [context.sender]: flow.node,
      });
    }
  }
  for (const [name, { node }] of context.clientSends ? wanted.flows : []) {
    if (sent.flows.has(name)) continue;
    context.report('oauth-flow-added', within(subject, 'flow', name), {
      message: `${phrase(subject)} now offers the ${code(name)} flow`,
      old: sent.node,
      new: node,
    });
  }
}

/** Without a `refreshUrl`, tokens are refreshed where they are issued. */
function urlOf({ urls }: OAuthFlow, field: string): string | undefined {
  return urls.get(field) ?? (field === 'refreshUrl' ? urls.get('tokenUrl') : undefined);
}

function changedUrls(before: OAuthFlow, after: OAuthFlow): string[] {
  return [...before.urls]
    .filter(([field, url]) => url !== urlOf(after, field))
    .map(([field]) => field);
}

function hasSameUrls(before: OAuthFlow, after: OAuthFlow): boolean {
  return changedUrls(before, after).length === 0;
}

function compareFlows(
  context: ComparisonContext,
  flows: OldNew<OAuthFlow>,
  subject: Subject,
): void {
  // In Swagger 2.0 the flow is the scheme itself.
  if (!flows.old.node.get('type') && !flows.new.node.get('type')) {
    compareAnnotations(
      context,
      mapSides(flows, ({ node }) => ({ node, subject })),
      SCHEME_FIELDS,
    );
  }
  for (const field of changedUrls(flows.old, flows.new)) {
    reportUrl(context, flows, subject, field, {
      old: flows.old.urls.get(field),
      new: urlOf(flows.new, field),
    });
  }
  for (const [name, before, after] of pairEntries(mapSides(flows, ({ scopes }) => scopes))) {
    if (context.equality.areEqual(before, after)) continue;
    // Flows mostly repeat one list of scopes, so a scope is named by its scheme.
    const scheme = subject.parent ?? subject;
    const nodes = { old: before ?? flows.old.node, new: after ?? flows.new.node };
    const scope = within(scheme, 'scope', name);
    if (before && after) {
      context.report('documentation-changed', scope, {
        message: `the description of ${phrase(scope)} changed`,
        ...nodes,
      });
    } else {
      const message = `scope ${code(name)} was ${after ? 'added to' : 'removed from'} ${phrase(scheme)}`;
      context.report(after ? 'oauth-scope-added' : 'oauth-scope-removed', scope, {
        message,
        ...nodes,
      });
    }
  }
}

function reportUrl(
  context: ComparisonContext,
  owners: OldNew<OAuthFlow | SecurityScheme>,
  subject: Subject,
  field: string,
  urls: OldNew<string | undefined>,
): void {
  const scheme = subject.parent ?? subject;
  context.report('oauth-url-changed', within(scheme, '', field), {
    message: `${code(field)} of ${phrase(scheme)} ${urls.new === undefined ? 'was removed' : `is now ${code(urls.new)}`}`,
    detail: `Old clients go to ${code(urls.old ?? '')} for their tokens.`,
    before: urls.old,
    after: urls.new,
    ...nodesOf(owners, field),
  });
}
