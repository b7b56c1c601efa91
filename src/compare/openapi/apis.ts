import { mapSides, type OldNew } from '../../base/old-new.js';
import type { Api } from '../../model/openapi/api.js';
import { readApi } from '../../model/openapi/read-api.js';
import { THE_API } from '../../model/subject.js';
import { SNAPSHOT_KEY } from '../../source/snapshot-key.js';
import { compareAnnotations, fields } from '../core/annotations.js';
import { ComparisonContext } from '../core/context.js';
import { compareFrontMatter } from '../core/front-matter.js';
import type { Language, MatchingHooks } from '../core/language.js';
import type { Recorder } from '../core/recorder.js';
import { createSchemaChecks } from '../schemas/checks.js';
import { matchOperations, matchWebhooks, type OperationMatching } from './match-operations.js';
import { compareOperation } from './operations.js';
import { operationRef, reportUnmatched } from './operations-unmatched.js';
import { compareServerEntries, compareServers } from './servers.js';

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
  reportUnmatched(apiContext, operations, 'operation');
  for (const match of operations.matches) {
    const context = apiContext.operation(operationRef(match), 'request');
    compareServers(context, match);
    compareOperation(context, match);
  }

  reportUnmatched(apiContext, webhooks, 'webhook');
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
