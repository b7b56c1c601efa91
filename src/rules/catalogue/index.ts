import { DOCS_URL } from '../../base/home.js';
import type { Rule } from '../rule.js';
import { annotationRules } from './annotation.js';
import { asyncApiRules } from './asyncapi.js';
import { bodyRules } from './body.js';
import { graphQlRules } from './graphql.js';
import { inputRules } from './input.js';
import { jsonSchemaRules } from './json-schema.js';
import { operationRules } from './operation.js';
import { parameterRules } from './parameter.js';
import { policyRules } from './policy.js';
import { responseRules } from './response.js';
import { schemaRules } from './schema.js';
import { securityRules } from './security.js';
import { serverRules } from './server.js';

/** The catalogue as the docs present it. */
export const areas: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  'APIs, operations, webhooks and callbacks': operationRules,
  Servers: serverRules,
  'Parameters and headers': parameterRules,
  'Bodies and media types': bodyRules,
  'Statuses and links': responseRules,
  Security: securityRules,
  Schemas: schemaRules,
  AsyncAPI: asyncApiRules,
  'Stand-alone JSON Schema': jsonSchemaRules,
  GraphQL: graphQlRules,
  'Stability, notice, names and versions': policyRules,
  'Documentation and the rest': annotationRules,
  'Reading the specs': inputRules,
};

export const catalogue = {
  ...operationRules,
  ...serverRules,
  ...parameterRules,
  ...bodyRules,
  ...responseRules,
  ...securityRules,
  ...schemaRules,
  ...asyncApiRules,
  ...jsonSchemaRules,
  ...graphQlRules,
  ...policyRules,
  ...annotationRules,
  ...inputRules,
} as const satisfies Record<string, Rule>;

export type RuleId = keyof typeof catalogue;

export function findRule(id: string): Rule | undefined {
  return Object.hasOwn(catalogue, id) ? (catalogue as Record<string, Rule>)[id] : undefined;
}

export function docsUrl(id: string, docs = DOCS_URL): string {
  // An id with a prefix belongs to an extension.
  const page = id.includes('/') ? 'extensions.md#rules' : `rules.md#${id}`;
  return `${docs}/${page}`;
}

/** Whether the change only says that all or part of its API was not compared. */
export function isGap({ rule }: { readonly rule: string }): boolean {
  return findRule(rule)?.uncompared === 'api';
}
