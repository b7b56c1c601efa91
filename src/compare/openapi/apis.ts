import { mapSides, type OldNew } from '../../base/old-new.js';
import { ComposedNode } from '../../document/composed-node.js';
import type { Api, Operation } from '../../model/openapi/api.js';
import { readApi } from '../../model/openapi/read-api.js';
import { isExtension } from '../../model/reader-context.js';
import { THE_API, within } from '../../model/subject.js';
import { SNAPSHOT_KEY } from '../../source/snapshot-key.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { ComparisonContext } from '../core/context.js';
import { compareFrontMatter } from '../core/front-matter.js';
import type { Language, MatchingHooks } from '../core/language.js';
import type { Recorder } from '../core/recorder.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { compareComponents } from '../schemas/components.js';
import { matchOperations, matchWebhooks, type OperationMatching } from './match-operations.js';
import { compareOperation } from './operations.js';
import { operationRef, reportUnmatchedOperations } from './operations-unmatched.js';
import { compareServerEntries, compareServers } from './servers.js';
import { compareUnread } from './unread.js';

const ROOT_FIELDS = fields(
  ...['openapi', 'swagger', '$self', 'jsonSchemaDialect', 'info', 'tags', 'security'],
  ...['paths', 'x-ms-paths', 'webhooks', 'x-webhooks', 'servers', 'components'],
  ...['host', 'basePath', 'schemes', 'consumes', 'produces'],
  ...['definitions', 'parameters', 'responses', 'securityDefinitions', SNAPSHOT_KEY],
);

export const openApi: Language = {
  summarize(document) {
    const { name, version, node, operations, webhooks } = readApi(document);
    const all = [...operations, ...webhooks];
    return {
      name,
      version,
      node,
      size: all.length,
      operations: (side) => all.map((one) => operationRef({ [side]: one })),
    };
  },
  compare: (documents, recorder, { hooks }) =>
    compareApis(mapSides(documents, readApi), recorder, hooks),
};

function compareApis(
  apis: OldNew<Api>,
  recorder: Recorder,
  hooks?: MatchingHooks,
): { removed: number } {
  const apiContext = createContext(apis, recorder);
  const operations = matchOperations(
    mapSides(apis, (api) => api.operations),
    apiContext.queries('new'),
    hooks,
  );
  const webhooks = matchWebhooks(mapSides(apis, (api) => api.webhooks));
  compareMatched(apiContext, operations, webhooks, hooks);
  compareUnreadOfApis(apiContext, apis, [...operations.added, ...webhooks.added]);
  compareExtensionsInMaps(apiContext, apis);
  if (apis.old.operations.length + apis.old.webhooks.length === 0)
    compareComponents(apis, recorder);
  compareAnnotations(apiContext, apis, ROOT_FIELDS);
  compareServerEntries(
    apiContext,
    mapSides(apis, ({ node }) => node.get('servers')),
    THE_API,
  );
  compareFrontMatter(apiContext, apis);
  apiContext.state.schemas.finish();
  return { removed: operations.removed.length + webhooks.removed.length };
}

export function compareUnreadOfApis(
  context: ComparisonContext,
  apis: OldNew<Api>,
  added: readonly Operation[],
): void {
  compareUnread(
    context,
    apis,
    added.flatMap(({ node, pathItem }) => [node, pathItem.node]),
  );
}

/** The extensions that stand among the paths and among the webhooks. */
function compareExtensionsInMaps(context: ComparisonContext, apis: OldNew<Api>): void {
  const paths = mapSides(apis, ({ node }) => ({
    node: node.get('paths')?.follow() ?? new ComposedNode(node, new Map()),
    subject: within(THE_API, '', 'paths'),
  }));
  compareAnnotations(context, paths, (field) => !isExtension(field));
  const roots = mapSides(apis, ({ node, subject, otherWebhookContent: other }) => ({
    node: new ComposedNode(node, new Map(other && [['x-webhooks', other]])),
    subject,
  }));
  compareAnnotations(context, roots, fields());
}

export function createContext(apis: OldNew<Api>, recorder: Recorder): ComparisonContext {
  const schemas = createSchemaChecks(
    mapSides(apis, (api) => api.schemas),
    recorder,
  );
  return new ComparisonContext({ apis, recorder, schemas });
}

export function compareMatched(
  apiContext: ComparisonContext,
  operations: OperationMatching,
  webhooks: OperationMatching,
  hooks: MatchingHooks | undefined,
): void {
  reportUnmatchedOperations(apiContext, operations, 'operation');
  for (const match of operations.matches) {
    const context = apiContext.operation(operationRef(match), 'request');
    compareServers(context, match);
    compareOperation(context, match);
  }

  reportUnmatchedOperations(apiContext, webhooks, 'webhook');
  for (const match of webhooks.matches) {
    compareOperation(apiContext.operation(operationRef(match), 'response'), match);
  }

  for (const { matches, removed, added } of [operations, webhooks]) {
    hooks?.observe([
      ...matches,
      ...removed.map((old) => ({ old })),
      ...added.map((next) => ({ new: next })),
    ]);
  }
}
