/** Which new operation or callback an old one is compared with, where several could be. */
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { specAnswering } from '../support/small-spec.js';

const responses = { 204: { description: 'Done' } };
const specOf = (paths) => ({ text: JSON.stringify(specAnswering({}, { paths })) });
const rulesBetween = async (old, next) =>
  (await compare(specOf(old), specOf(next))).changes.map(({ rule }) => rule);

function route(path, rest = {}) {
  const parameters = [...path.matchAll(/{(.+?)}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  return { [path]: { get: { parameters, responses, ...rest } } };
}

test('the most specific template takes over a path, wherever it is listed', async () => {
  const parameters = [{ name: 'key', in: 'query', required: true, schema: { type: 'string' } }];
  const [loose, specific] = [route('/crates/{id}'), route('/crates/{id}.json')];
  specific['/crates/{id}.json'].parameters = parameters;
  const old = route('/crates/all.json');
  const rules = await rulesBetween(old, { ...specific, ...loose });
  expect(rules).toContainEqual(expect.stringMatching(/required/));
  expect(await rulesBetween(old, { ...loose, ...specific })).toEqual(rules);
});

test.each(['id', 'crate_id'])('`{a}_{b}` does not serve `{%s}`', async (name) => {
  const rules = await rulesBetween(route(`/crates/{${name}}`), route('/crates/{a}_{b}'));
  expect(rules).toContain('operation-removed');
});

test('renamed callbacks that share a URL are paired in their order', async () => {
  const callback = { '{$request.query.url}': { post: { responses } } };
  const calling = (...names) =>
    route('/crates', { callbacks: Object.fromEntries(names.map((name) => [name, callback])) });
  expect(await rulesBetween(calling('packed', 'lost'), calling('onPacked', 'onLost'))).toEqual([]);
});
