/** Checks the changes of an HTTP API against its consumers' calls. */
import { groupBy } from '../../base/group-by.js';
import type { Node } from '../../document/node.js';
import type { Operation } from '../../model/openapi/api.js';
import { type Change, strongestTouch, type Touch } from '../../rules/change.js';
import type { Site } from '../../rules/site.js';
import type { Consumer, HttpInteraction } from '../interaction.js';
import { type Contact, ONLY_CALLS, stronger, type Tally } from '../tally.js';
import { CallMessages } from './messages.js';
import { Router } from './router.js';
import { TOUCH_TESTS } from './rules.js';

export function withHttpEvidence(
  changes: readonly Change[],
  operations: readonly Operation[],
  consumers: readonly Consumer[],
  tally: Tally,
): Change[] {
  const router = new Router(operations);
  const hosts = hostsOf(operations);
  const sites = sitesByOperation(changes);
  for (const consumer of consumers) {
    for (const interaction of callsTo(hosts, consumer)) {
      const call = router.callOf(interaction, consumer.prefixes.get(interaction.file));
      if (!call) continue;
      tally.matched.add(interaction);
      const messages = new CallMessages(call);
      for (const [change, own] of sites.get(call.operation.node) ?? []) {
        let strongest: Contact | undefined;
        for (const site of own) strongest = stronger(strongest, contactOf(change, site, messages));
        tally.add(change, consumer, interaction, strongest ?? ONLY_CALLS);
      }
    }
  }
  // No file shows who listens to a webhook.
  const callable = new Set<Node | undefined>(operations.map(({ node }) => node));
  const isObservable = ({ uses, hasMoreUses }: Change): boolean =>
    uses.length > 0 && !hasMoreUses && uses.every(({ site }) => callable.has(site.operation.old));
  return changes.map((change) => tally.withEvidence(change, isObservable(change)));
}

function sitesByOperation(changes: readonly Change[]): Map<Node | undefined, Map<Change, Site[]>> {
  const index = new Map<Node | undefined, Map<Change, Site[]>>();
  for (const change of changes) {
    for (const { site } of change.uses) {
      const byChange = index.get(site.operation.old) ?? new Map<Change, Site[]>();
      index.set(site.operation.old, byChange);
      if (!byChange.get(change)?.push(site)) byChange.set(change, [site]);
    }
  }
  return index;
}

function hostsOf(operations: readonly Operation[]): Set<string> {
  const origins = new Set(
    operations.flatMap(({ servers }) => servers.urls.map(({ origin }) => origin)),
  );
  return new Set([...origins].map((origin) => origin.replace(/^.*\/\//, '').toLowerCase()));
}

/**
 * A browser's recording also has calls to other services. If a file has any to a host that the spec
 * lists, only those count. Otherwise it was made against a test server, whose name is unknown.
 */
function callsTo(hosts: ReadonlySet<string>, { interactions }: Consumer): HttpInteraction[] {
  const calls = interactions.filter((one) => one.kind === 'http');
  return [...groupBy(calls, ({ file }) => file).values()].flatMap((inFile) => {
    const listed = inFile.filter(({ host }) => host && hosts.has(host));
    return listed.length > 0 ? listed : inFile;
  });
}

function contactOf(change: Change, site: Site, messages: CallMessages): Contact {
  if (site.isInCallback) return ONLY_CALLS;
  const touch = touchOf(change, site, messages);
  // A request that gets a 4xx may be invalid on purpose. It still needs its operation.
  const isFailure = String(messages.call.interaction.status).startsWith('4');
  if (
    !touch ||
    (touch === 'refused' && isFailure && site.kind !== 'operation' && site.kind !== 'server')
  )
    return ONLY_CALLS;
  return { touch, isInResponse: site.status !== undefined };
}

function touchOf(change: Change, site: Site, messages: CallMessages): Touch | undefined {
  if (!change.probes) return TOUCH_TESTS.get(change.rule)?.(messages, site, change) || undefined;
  const value = messages.valueAt(site);
  return value && strongestTouch(change.probes.map((probe) => probe(site, value)));
}
