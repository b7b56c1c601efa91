/** A long comment stays short in view: folded lines, the order of harm, and sweeping edits as one. */
import { describe, expect, test } from 'vitest';
import { compare, render } from '../../src/index.js';
import { attribute, textOf, treeOfMarkdown } from './markup.js';

const range = (count) => Array.from({ length: count }, (_, at) => `n${at}`);
const json = (schema) => ({ content: { 'application/json': { schema } } });
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const api = (paths, more = {}) => ({
  openapi: '3.1.0',
  info: { title: 'A', version: '1' },
  paths,
  ...more,
});
const answering = (schema) => ({ responses: { 200: { description: 'OK', ...json(schema) } } });

/** The text of each block that a reader sees before opening anything. */
function linesInView(node) {
  if (node.nodeName === 'details' && attribute(node, 'open') === undefined) {
    return [textOf(node.childNodes.find(({ nodeName }) => nodeName === 'summary'))];
  }
  if (/^(?:p|li|tr|h\d|summary|pre)$/.test(node.nodeName)) return [textOf(node)].filter(Boolean);
  return (node.childNodes ?? []).flatMap(linesInView);
}

const inView = (report) =>
  linesInView(treeOfMarkdown(render(report, 'markdown', { maxBytes: 59_000 })));

function growing(count) {
  const side = (values) =>
    api({
      '/a': {
        get: answering(
          object(Object.fromEntries(range(count).map((name) => [name, { enum: values }]))),
        ),
      },
    });
  return compare(side(['x', 'y']), side(['x', 'y', 'z']));
}

test('three causes stand open, and four are a line each', async () => {
  expect(inView(await growing(3)).join()).toContain('may now return');
  const lines = inView(await growing(4));
  expect(lines.join()).not.toContain('may now return');
  expect(lines.filter((line) => line.includes('can now be'))).toHaveLength(4);
});

test('however many causes there are, few lines are in view, and one command accepts all', async () => {
  const report = await growing(200);
  expect(inView(report).length).toBeLessThan(40);
  expect(inView(report)).toContain('… and 175 more causes');
  const [advice] = /How to accept all 200.*?<\/details>/s.exec(
    render(report, 'markdown', { maxBytes: 59_000 }),
  );
  expect(advice).toContain('api-compat accept --all');
  const [, elsewhere] = /has the lines for the other (\d+)/.exec(advice);
  expect(advice.match(/id: /g).length + Number(elsewhere)).toBe(200);
});

test('removals and refusals come first, then weaker responses, then growth', async () => {
  const side = (isNew) =>
    api(
      {
        ...Object.fromEntries(
          range(3).map((name) => [
            `/${name}`,
            { get: answering({ $ref: '#/components/schemas/Wood' }) },
          ]),
        ),
        '/b': {
          post: {
            requestBody: json({ type: 'string', maxLength: isNew ? 3 : 9 }),
            ...answering({ type: isNew ? ['string', 'null'] : 'string' }),
          },
        },
        ...(!isNew && { '/z': { get: answering({}) } }),
      },
      {
        components: { schemas: { Wood: { enum: isNew ? ['oak', 'ash', 'elm'] : ['oak', 'ash'] } } },
      },
    );
  const report = await compare(side(false), side(true));
  const text = render(report, 'text');
  expect(text.match(/[a-z-]+(?= {2}id )/g)).toEqual([
    'operation-removed',
    'request-length-tightened',
    'response-became-nullable',
    'response-enum-value-added',
  ]);
});

test.each(['text', 'markdown', 'html'])(
  '%s names the preset tolerant once, if only growth blocks',
  async (format) => {
    expect(render(await growing(5), format).match(/preset: tolerant/g)).toHaveLength(1);
  },
);

describe('a sweeping edit is one item, and keeps each id', () => {
  const paths = (pathOf, status = 200) =>
    api(
      Object.fromEntries(
        range(12).map((name) => [
          pathOf(name),
          { get: { responses: { [status]: { description: 'OK' } } } },
        ]),
      ),
    );
  const tagged = (tagOf) => {
    const refOf = (name) => `#/components/schemas/${name}`;
    const mapping = Object.fromEntries(range(12).map((name) => [tagOf(name), refOf(name)]));
    const union = {
      oneOf: range(12).map((name) => ({ $ref: refOf(name) })),
      discriminator: { propertyName: 'kind', mapping },
    };
    const schemas = range(12).map((name) => [
      name,
      object({ kind: { type: 'string' }, [name]: {} }, { required: ['kind'] }),
    ]);
    return api(
      { '/a': { get: answering(union) } },
      { components: { schemas: Object.fromEntries(schemas) } },
    );
  };
  const plain = paths((name) => `/v1/${name}`);

  test.each([
    [
      '12 operations moved: /api was added to the start of their paths',
      plain,
      paths((name) => `/api/v1/${name}`),
    ],
    [
      '12 operations moved: their paths now start with /v2 instead of /v1',
      plain,
      paths((name) => `/v2/${name}`),
    ],
    [
      '12 operations moved: /v1 was dropped from the start of their paths',
      plain,
      paths((name) => `/${name}`),
    ],
    [
      '12 operations moved: / was added to the end of their paths',
      plain,
      paths((name) => `/v1/${name}/`),
    ],
    [
      'now answers 201 instead of 200 (and in 11 more places)',
      plain,
      paths((name) => `/v1/${name}`, 201),
    ],
    ['12 values of', tagged((name) => name), tagged((name) => name.toUpperCase())],
    ['12 operations were removed', plain, paths((name) => `/v1/other-${name}`)],
  ])('%s', async (title, old, next) => {
    const report = await compare(old, next);
    const markdown = render(report, 'markdown');
    expect(markdown.match(/^1\. .*/gm).map((line) => line.replaceAll('`', ''))).toEqual([
      expect.stringContaining(title),
    ]);
    const ids = report.changes.filter(({ level }) => level === 'breaking').map(({ id }) => id);
    expect(ids.filter((id) => markdown.includes(id))).toHaveLength(12);
  });
});
