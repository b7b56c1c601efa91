/** An operation that is written alike on both sides still depends on what stands around it. */
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { compareSpecs } from '../support/specs.js';

const DONE = 'responses: {204: {description: Done}}';
const KEY = (name) =>
  `components: {securitySchemes: {key: {type: apiKey, in: header, name: ${name}}}}`;

test.each([
  [
    "its path item's parameters",
    (required) =>
      `paths: {/a: {parameters: [{name: q, in: query, required: ${required}}], get: {${DONE}}}}`,
    [false, true],
    'parameter-became-required',
  ],
  [
    'a parameter that its path item refers to',
    (required) => `paths: {/a: {parameters: [{$ref: '#/components/parameters/Q'}], get: {${DONE}}}},
      components: {parameters: {Q: {name: q, in: query, required: ${required}}}}`,
    [false, true],
    'parameter-became-required',
  ],
  [
    'the middle link of a chain of path items',
    (required) => `paths: {/a: {$ref: '#/components/pathItems/Middle'}}, components: {pathItems: {
      Middle: {$ref: '#/components/pathItems/End', parameters: [{name: q, in: query, required: ${required}}]},
      End: {get: {${DONE}}}}}`,
    [false, true],
    'parameter-became-required',
  ],
  [
    'the middle link of a chain of operations',
    (required) => `paths: {/a: {get: {$ref: '#/x-middle'}}}, x-end: {${DONE}},
      x-middle: {$ref: '#/x-end', parameters: [{name: q, in: query, required: ${required}}]}`,
    [false, true],
    'parameter-became-required',
  ],
  [
    "the media types of a body in Swagger's style in OpenAPI 3",
    (type) => `consumes: [${type}],
      paths: {/a: {post: {parameters: [{name: b, in: body, schema: {type: string}}], ${DONE}}}}`,
    ['application/json', 'text/plain'],
    'request-media-type-removed',
  ],
  [
    "the media types of a response in Swagger's style in OpenAPI 3",
    (type) => `produces: [${type}],
      paths: {/a: {get: {responses: {200: {description: OK, schema: {type: string}}}}}}`,
    ['application/json', 'text/plain'],
    'response-media-type-removed',
  ],
  [
    "the document's security",
    (security) => `security: ${security}, paths: {/a: {get: {${DONE}}}}, ${KEY('X-Key')}`,
    ['[]', '[{key: []}]'],
    'security-added',
  ],
  [
    'the definition of its security scheme',
    (name) => `paths: {/a: {get: {security: [{key: []}], ${DONE}}}}, ${KEY(name)}`,
    ['X-Key', 'X-Token'],
    'security-scheme-changed',
  ],
  [
    'a callback that it refers to',
    (
      required,
    ) => `paths: {/a: {post: {callbacks: {c: {$ref: '#/components/callbacks/C'}}, ${DONE}}}},
      components: {callbacks: {C: {'{$url}': {post: {${DONE},
        parameters: [{name: X-Id, in: header, required: ${required}}]}}}}}`,
    [true, false],
    'response-header-became-optional',
  ],
  [
    'the media types of a Swagger 2.0 document',
    (type) => `swagger: '2.0', produces: [${type}],
      paths: {/a: {get: {responses: {200: {description: OK, schema: {type: string}}}}}}`,
    ['application/json', 'text/plain'],
    'response-media-type-removed',
  ],
])('a break is found in %s', async (_, write, values, rule) => {
  const { changes } = await compareSpecs(...values.map((value) => load(`{${write(value)}}`)));
  const breaks = changes.filter(({ level }) => level === 'breaking');
  expect(breaks.map((change) => change.rule)).toEqual([rule]);
});

test.each([
  ['nothing', {}],
  ['another schema', { 'crate.yaml': 'type: string' }],
])(
  'a reference is read from the folder it is written in, where the root has %s',
  async (_, more) => {
    const side = (required) => ({
      text: `{openapi: 3.1.0, info: {title: Depot, version: '1'},
      paths: {/a: {post: {$ref: operations/add.yaml, tags: [crates]}}},
      x-also: ${more['crate.yaml'] ? '{$ref: crate.yaml}' : 'nothing'}}`,
      files: {
        'operations/add.yaml': `{requestBody: {content: {application/json: {schema: {$ref: crate.yaml}}}}, ${DONE}}`,
        'operations/crate.yaml': `{properties: {size: {}}, required: [${required}]}`,
        ...more,
      },
    });
    const { changes } = await compare(side(''), side('size'));
    expect(changes.map(({ rule }) => rule)).toEqual(['request-property-became-required']);
  },
);
