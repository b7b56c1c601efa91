/** Compares the servers (brokers) of two AsyncAPI documents, and the channels available on them. */

import { lookupBy } from '../../base/lookup.js';
import { mapSides, type OldNew, type Side } from '../../base/old-new.js';
import { oncePer } from '../../base/once.js';
import {
  type PairedMembers,
  type PairingPass,
  pairByKey,
  pairInPasses,
  withFirstMatch,
} from '../../base/pairing.js';
import { shortcuts } from '../../base/shortcuts.js';
import { code } from '../../base/text.js';
import { USUAL_LENGTH } from '../../base/work-limits.js';
import { jsonEqual } from '../../document/json/equality.js';
import type { Broker, Channel, Exchange } from '../../model/asyncapi/application.js';
import type { Security } from '../../model/security.js';
import { phrase } from '../../model/subject.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { type ComparisonContext, nodesOf } from '../core/context.js';
import { areAlike, compareSecurity } from '../security/requirements.js';
import { compareBindings } from './bindings.js';
import { keepsUrl, type MessagingContext } from './routes.js';

const SERVER_FIELDS = fields(
  'url',
  'host',
  'pathname',
  'protocol',
  'variables',
  'security',
  'bindings',
);

function urlsOf({ protocol, addresses }: Broker): string[] {
  return addresses.map(({ host, path }) => `${protocol}://${host}${path}`);
}

export function compareCredentials(context: ComparisonContext, security: OldNew<Security>): void {
  const parameters = { all: [], complete: true };
  compareSecurity(
    context,
    mapSides(security, (one) => ({ security: one, parameters })),
  );
}

function credentialsOf({ security }: Broker): string {
  const sent = security.alternatives.map((all) => all.map(({ scheme }) => scheme.sends).sort());
  return sent.sort().join(' or ');
}

/**
 * Pairs by address first, since a server's name is never sent. Servers may share an address, so
 * among those the same name wins, then the same credentials, then a name that is new.
 */
export function matchBrokers(servers: OldNew<readonly Broker[]>): PairedMembers<Broker> {
  const oldNames = new Set(servers.old.map(({ name }) => name));
  const sameName = (old: Broker, next: Broker): boolean => old.name === next.name;
  const sameCredentials = (old: Broker, next: Broker): boolean =>
    credentialsOf(old) === credentialsOf(next);
  const atSameAddress =
    (test: typeof sameName, among?: readonly Broker[]): PairingPass<Broker> =>
    (free) => {
      const atAddress = lookupBy(among ?? [...free], urlsOf);
      return (old) =>
        atAddress(urlsOf(old).slice(0, 1)).find(
          (next) => (among || free.has(next)) && test(old, next),
        );
    };
  const successors = pairInPasses(servers, [
    atSameAddress(sameName),
    atSameAddress(sameCredentials),
    atSameAddress((_, next) => !oldNames.has(next.name)),
    withFirstMatch(sameName),
    // Several servers may merge into one, so these passes also take one that is paired already.
    atSameAddress(sameCredentials, servers.new),
    atSameAddress(() => true, servers.new),
    () => (old) => servers.new.find((next) => sameName(old, next)),
  ]);
  const keyOf = (server: Broker, side: Side): Broker | undefined =>
    side === 'old' ? successors.get(server) : server;
  return pairByKey(servers, keyOf, { manyToOne: true });
}

/** An operation on an old server, with its channels if the new document has it too. */
interface ServerUse {
  readonly context: ComparisonContext;
  readonly channels?: OldNew<Channel> | undefined;
}

export function compareBrokers(
  { apiContext, apis }: MessagingContext,
  { all, added }: PairedMembers<Broker>,
  usesOf: (server: string) => ServerUse[],
): void {
  const urls = {
    added: new Set(added.flatMap(urlsOf)),
    all: new Set(apis.new.servers.flatMap(urlsOf)),
  };
  let edited = 0;
  for (const { old, new: next } of all) {
    if (!old) continue;
    const isSkipped = next !== undefined && servesAlike(apiContext, { old, new: next });
    const uses = isSkipped ? [] : usesOf(old.name);
    // The servers are a list that each of their operations has.
    if (!isSkipped && ++edited > USUAL_LENGTH) apiContext.state.recorder.countMembers(uses.length);
    for (const use of isSkipped || uses.length > 0 ? uses : [{ context: apiContext }]) {
      const { context } = use;
      if (next) compareBroker(use, { old, new: next }, urls);
      else {
        context.report('server-removed', old.subject, {
          message: `${phrase(old.subject)}, at ${code(urlsOf(old)[0] ?? '')}, was removed`,
          old: old.node,
          new: apis.new.node.get('servers') ?? apis.new.node,
        });
      }
    }
    if (next) compareAnnotations(apiContext, { old, new: next }, SERVER_FIELDS);
  }
  for (const server of added) {
    apiContext.report('server-added', server.subject, {
      message: `${phrase(server.subject)} was added, at ${code(urlsOf(server)[0] ?? '')}`,
      old: apis.old.node.get('servers') ?? apis.old.node,
      new: server.node,
    });
  }
}

/** Whether comparing them for each of their channels is sure to find nothing. */
function servesAlike(context: ComparisonContext, servers: OldNew<Broker>): boolean {
  const { old, new: next } = servers;
  const bindings = mapSides(servers, ({ node }) => node.get('bindings'));
  return (
    shortcuts.enabled &&
    jsonEqual(urlsOf(old), urlsOf(next)) &&
    (!(bindings.old ?? bindings.new) || context.equality.isUnchanged(bindings.old, bindings.new)) &&
    areAlike(
      context,
      mapSides(servers, ({ security }) => security),
    )
  );
}

function compareBroker(
  { context, channels }: ServerUse,
  servers: OldNew<Broker>,
  served: Record<'added' | 'all', ReadonlySet<string>>,
): void {
  compareCredentials(
    context,
    mapSides(servers, ({ security }) => security),
  );
  compareBindings(context, servers);
  // If the address makes up for the server's new path, only the host can have moved.
  const isShifted =
    channels && channels.old.address !== channels.new.address && keepsUrl(channels, servers);
  const { old, new: next } = mapSides(servers, (server) =>
    isShifted
      ? { ...server, addresses: server.addresses.map(({ host }) => ({ host, path: '' })) }
      : server,
  );
  const [oldUrls, [after = '']] = [urlsOf(old), urlsOf(next)];
  // The default URL must still be served by this server or a newly added one. Any other URL may be
  // served by any server.
  const lost = oldUrls.findIndex((url, index) =>
    index === 0 ? !urlsOf(next).includes(url) && !served.added.has(url) : !served.all.has(url),
  );
  const before = oldUrls[Math.max(lost, 0)] ?? '';
  if (before === after) return;
  const keepsPath = next.addresses.some(({ path }) => path === old.addresses[lost]?.path);
  const moved = keepsPath ? 'server-changed' : 'server-base-path-changed';
  const rule = old.protocol === next.protocol ? moved : 'server-protocol-changed';
  const isWithdrawn = lost > 0;
  context.report(lost === -1 ? 'server-default-changed' : rule, next.subject, {
    message: `${phrase(next.subject)} ${isWithdrawn ? `is no longer at ${code(before)}` : `moved from ${code(before)} to ${code(after)}`}`,
    before,
    after,
    ...nodesOf(servers),
  });
}

const serversOf = oncePer((servers: readonly string[]) => new Set(servers));

export function isOn(channel: Channel, server: string): boolean {
  return serversOf(channel.servers).has(server);
}

export function isOnAll(channel: Channel, servers: readonly Broker[]): boolean {
  return channel.servers.length === servers.length;
}

const successorsNamed = oncePer((successors: MessagingContext['successors']) =>
  lookupBy([...successors], ([old, next]) => [old.name, next.name]),
);

export function compareAvailability(
  context: ComparisonContext,
  exchanges: OldNew<Exchange>,
  newGroup: readonly Exchange[],
  { apis, successors }: MessagingContext,
): void {
  const channels = mapSides(exchanges, ({ channel }) => channel);
  const staysOnAll =
    isOnAll(channels.old, apis.old.servers) && isOnAll(channels.new, apis.new.servers);
  if (staysOnAll && newGroup.includes(exchanges.new)) return;
  const { subject } = channels.new;
  const listed = successorsNamed(successors)([...channels.old.servers, ...channels.new.servers]);
  for (const [{ name: before }, { name: after }] of listed) {
    const was = isOn(channels.old, before);
    const is = (was ? newGroup : [exchanges.new]).some(({ channel }) => isOn(channel, after));
    if (was === is) continue;
    context.report(is ? 'channel-server-added' : 'channel-server-removed', subject, {
      message: `${phrase(subject)} is ${is ? 'now' : 'no longer'} available on server ${code(after)}`,
      [is ? 'after' : 'before']: after,
      ...nodesOf(channels, 'servers'),
    });
  }
}
