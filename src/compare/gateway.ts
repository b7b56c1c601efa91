/**
 * Compares several services' specs as one API. Operations are matched across all services. Each
 * pair is then compared within its own two documents, so dialects and component names cannot clash.
 */

import { groupBy } from '../base/group-by.js';
import { mapSides, type OldNew, type Side } from '../base/old-new.js';
import { oncePer } from '../base/once.js';
import { code } from '../base/text.js';
import { assumptionLog, type Document } from '../document/document.js';
import { Node } from '../document/node.js';
import type { Api, Operation } from '../model/openapi/api.js';
import { mountedApi } from '../model/openapi/mount.js';
import { siteOf } from '../rules/site.js';
import type { SchemaQueries } from '../schema/index.js';
import type { ComparisonContext } from './core/context.js';
import type { MatchingHooks } from './core/language.js';
import { type ChangeDraft, Recorder } from './core/recorder.js';
import type { ComparisonResult } from './core/result.js';
import { compareDocuments } from './documents.js';
import { compareMatched, compareUnreadOfApis, createContext } from './openapi/apis.js';
import type { OperationMatch } from './openapi/endpoints.js';
import {
  matchOperations,
  matchWebhooks,
  type OperationMatching,
  routeKeysOf,
} from './openapi/match-operations.js';
import { operationRef } from './openapi/operations-unmatched.js';

export interface Service {
  readonly document: Document;
  /** Empty, or with a slash at the start and none at the end. */
  readonly prefix: string;
}

type OperationList = 'operations' | 'webhooks';

/** Adds the file to each change's id, since two services may each define an `Error`. */
class GatewayRecorder extends Recorder {
  override record(draft: ChangeDraft): void {
    super.record(inItsFile(draft));
  }
}

function inItsFile(draft: ChangeDraft): ChangeDraft {
  const file = (draft.new ?? draft.old)?.file.name;
  return { ...draft, scope: `${file} ${draft.scope ?? ''}`, parts: draft.parts?.map(inItsFile) };
}

/** The new side has at least one service. */
export function compareGateways(
  name: string,
  services: OldNew<readonly Service[]>,
  { model, hooks, wantsProbes = false }: Parameters<typeof compareDocuments>[2],
): ComparisonResult {
  const apis = mapSides(services, (all) => all.map((one) => mountedApi(one.document, one.prefix)));
  const recorder = new GatewayRecorder(model);
  recorder.wantsProbes = wantsProbes;
  const gateways = new Gateways(apis, recorder);
  const isNew = apis.old.length === 0;
  gateways.reportCollisions();
  const removed = isNew ? 0 : (recorder.withinLimits(() => gateways.compare(hooks)) ?? 0);
  const addedApis = (isNew ? apis.new : []).flatMap(
    ({ schemas }) => compareDocuments(undefined, schemas.document, { model }).changes,
  );
  const present = apis.new.flatMap(({ operations, webhooks }) => [...operations, ...webhooks]);
  return {
    name,
    ...mapSides(services, combinedDocument),
    operations: present.length + removed,
    oldOperations: apis.old.flatMap(({ operations }) => operations),
    changes: [...addedApis, ...recorder.changes()],
  };
}

/** A gateway has no document of its own, so this gathers its services' files and assumptions. */
function combinedDocument(services: readonly Service[]): Document | undefined {
  const documents = services.map(({ document }) => document);
  const [first] = documents;
  if (!first) return undefined;
  return {
    root: new Node({}, first.root.file),
    files: new Map(documents.flatMap(({ files }) => [...files])),
    ...assumptionLog(documents.flatMap(({ assumptions }) => assumptions)),
  };
}

function fileOf({ schemas }: Api): string {
  return schemas.document.root.file.name;
}

class Gateways {
  private readonly owners = new Map<Operation, Api>();
  private readonly contexts = new Map<Api, Map<Api, ComparisonContext>>();
  /** Operations of different services that answer the same request, by method and URL. */
  private readonly collisions: OldNew<Map<string, Operation[]>>;

  constructor(
    private readonly apis: OldNew<readonly Api[]>,
    private readonly recorder: Recorder,
  ) {
    for (const api of [...apis.old, ...apis.new]) {
      for (const one of [...api.operations, ...api.webhooks]) this.owners.set(one, api);
    }
    this.collisions = mapSides(apis, (side) => this.collisionsAmong(side));
  }

  /** Returns the number of operations that only the old side has. */
  compare(hooks: MatchingHooks | undefined): number {
    const queries = this.queries();
    const collidingRoutes = new Set([...this.collisions.old.keys(), ...this.collisions.new.keys()]);
    const operations = this.match(
      'operations',
      (one) => routeKeysOf(one).some((key) => collidingRoutes.has(key)),
      (sides) => matchOperations(sides, queries, hooks),
    );
    const webhooks = this.match('webhooks', () => true, matchWebhooks);
    const [ofOperations, ofWebhooks] = [this.split(operations), this.split(webhooks)];
    const nothing = { matches: [], removed: [], added: [] };
    for (const context of new Set([...ofOperations.keys(), ...ofWebhooks.keys()])) {
      const [some, events] = [ofOperations.get(context), ofWebhooks.get(context)];
      compareMatched(context, some ?? nothing, events ?? nothing, hooks);
      context.state.schemas.finish();
    }
    for (const old of this.apis.old) {
      const apis = {
        old,
        new: this.sameServiceOn(old, 'new') ?? { ...(this.apis.new[0] as Api), unread: [] },
      };
      compareUnreadOfApis(this.context(apis), apis, operations.added);
    }
    return operations.removed.length + webhooks.removed.length;
  }

  /** A collision that the old side already had is noted as an assumption, not as a change. */
  reportCollisions(): void {
    for (const [route, colliding] of this.collisions.new) {
      const before = this.collisions.old.get(route) ?? [];
      const hadIt = (one: Operation): boolean =>
        this.sameServiceOn(this.ownerOf(one), 'old')?.operations.some((old) =>
          routeKeysOf(old).includes(route),
        ) ?? false;
      const newcomer = colliding.findLast((one) => !hadIt(one)) ?? (colliding.at(-1) as Operation);
      const files = new Set(colliding.map((one) => code(fileOf(this.ownerOf(one)))));
      const message = `${code(newcomer.name)} is served by ${[...files].join(' and by ')}`;
      if (colliding.length <= before.length) {
        const { document } = this.ownerOf(newcomer).schemas;
        document.assume(newcomer.node, `${message}, as it was before.`, 'each');
        continue;
      }
      this.recorder.record({
        rule: 'operation-collision',
        subject: newcomer.name,
        message,
        detail: 'The gateway can send its requests to only one of them.',
        new: newcomer.node,
        uses: [{ site: siteOf(operationRef({ new: newcomer })) }],
      });
    }
  }

  private collisionsAmong(apis: readonly Api[]): Map<string, Operation[]> {
    const routes = apis.flatMap(({ operations }) =>
      operations.flatMap((operation) => routeKeysOf(operation).map((key) => ({ key, operation }))),
    );
    const collisions = new Map<string, Operation[]>();
    for (const [key, group] of groupBy(routes, (route) => route.key)) {
      const colliding = group.map(({ operation }) => operation);
      if (new Set(colliding.map((one) => this.ownerOf(one))).size > 1)
        collisions.set(key, colliding);
    }
    return collisions;
  }

  /** An operation that several services offer is first matched within its own service. */
  private match(
    kind: OperationList,
    isAmbiguous: (operation: Operation) => boolean,
    find: (sides: OldNew<readonly Operation[]>) => OperationMatching,
  ): OperationMatching {
    const own = this.apis.old.flatMap((api) => {
      const lists = { old: api[kind], new: this.sameServiceOn(api, 'new')?.[kind] ?? [] };
      return find(mapSides(lists, (operations) => operations.filter(isAmbiguous))).matches;
    });
    const settled = new Set(own.flatMap((match) => [match.old, match.new]));
    const isOpen = (operation: Operation): boolean => !settled.has(operation);
    const all = mapSides(this.apis, (side) => side.flatMap((api) => api[kind]));
    const { matches, removed, added } = find({ old: all.old.filter(isOpen), new: all.new });
    return { matches: [...own, ...matches], removed, added: added.filter(isOpen) };
  }

  /** Groups a matching by the old and new service that each operation belongs to. */
  private split({
    matches,
    removed,
    added,
  }: OperationMatching): Map<ComparisonContext, OperationMatching> {
    const contextFor = (match: Partial<OperationMatch>): ComparisonContext => {
      const owner = this.ownerOf((match.old ?? match.new) as Operation);
      const on = (side: Side): Api => {
        const operation = match[side];
        if (operation) return this.ownerOf(operation);
        return this.sameServiceOn(owner, side) ?? (this.apis[side][0] as Api);
      };
      return this.context({ old: on('old'), new: on('new') });
    };
    const grouped = {
      matches: groupBy(matches, contextFor),
      removed: groupBy(removed, (old) => contextFor({ old })),
      added: groupBy(added, (next) => contextFor({ new: next })),
    };
    const contexts = Object.values(grouped).flatMap((groups) => [...groups.keys()]);
    return new Map(
      contexts.map((context) => [
        context,
        {
          matches: grouped.matches.get(context) ?? [],
          removed: grouped.removed.get(context) ?? [],
          added: grouped.added.get(context) ?? [],
        },
      ]),
    );
  }

  /** Sends each query about a parameter's schema to the service that defines the parameter. */
  private queries(): Pick<SchemaQueries, 'accepts'> {
    const owners = new Map(
      this.apis.new.flatMap((api) =>
        api.operations.flatMap(({ parameters }) => parameters.all.map((p) => [p.schema, api])),
      ),
    );
    return {
      accepts: (schema, value, wire) => {
        const apis = { old: this.apis.old[0] as Api, new: owners.get(schema) as Api };
        return this.context(apis).queries('new').accepts(schema, value, wire);
      },
    };
  }

  private context(apis: OldNew<Api>): ComparisonContext {
    const known = this.contexts.get(apis.old) ?? new Map<Api, ComparisonContext>();
    const context = known.get(apis.new) ?? createContext(apis, this.recorder);
    this.contexts.set(apis.old, known.set(apis.new, context));
    return context;
  }

  private ownerOf(operation: Operation): Api {
    return this.owners.get(operation) as Api;
  }

  /** The same service on the other side: one in the same file, or else one of the same title. */
  private sameServiceOn(api: Api, side: Side): Api | undefined {
    const { byFile, byTitle } = indexOf(this.apis[side]);
    const inFile = byFile.get(fileOf(api)) ?? [];
    const prefixOf = ({ schemas }: Api): string | undefined => schemas.document.pathPrefix;
    return (
      inFile.find((other) => prefixOf(other) === prefixOf(api)) ??
      inFile[0] ??
      byTitle.get(api.name)?.[0]
    );
  }
}

const indexOf = oncePer((apis: readonly Api[]) => ({
  byFile: groupBy(apis, fileOf),
  byTitle: groupBy(apis, ({ name }) => name),
}));
