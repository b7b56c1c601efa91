/** Over generated repositories: each changed description has one outcome, and no break is silent. */
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../src/pipeline/run.js';
import { withServices } from '../../src/plan/configs.js';
import { withPlan } from '../../src/plan/plan.js';
import { readPolicy } from '../../src/policy/config/read.js';
import { NO_POLICY } from '../../src/policy/policy.js';
import { headline, render } from '../../src/report/render.js';
import { treeOf } from '../../src/source/git/tree.js';
import { jsonSpec, spec, woods } from '../action/specs.js';

const hashOf = (text) => createHash('sha256').update(text).digest('hex');
const openApi = (n, { isBroken, remark }) =>
  spec(isBroken ? [`a${n}`] : [`a${n}`, `b${n}`], { title: `T${n}` }) + remark;
const fields = ({ isBroken }, type = 'Int') => `{ id: ID, a: ${type} ${isBroken ? '' : 'b: Int'} }`;

/** Each gives the files of the API number `n`. The first is the description, and an edit is in the last. */
const KINDS = {
  yaml: (n, state) => ({ [`${n}.yaml`]: openApi(n, state) }),
  json: (n, { isBroken, remark }) => ({
    [`${n}.json`]: jsonSpec(isBroken ? [`a${n}`] : [`a${n}`, `b${n}`], { title: `T${n}` })
      .replaceAll('":', '" :')
      .concat(remark && '\n'),
  }),
  'no version': (n, state) => ({ [`${n}.yml`]: openApi(n, state).replace('3.0.3', '"3"') }),
  parts: (n, { isBroken, remark }) => ({
    [`${n}.yaml`]: spec([`a${n}`], { title: `T${n}`, schema: `parts/${n}.yaml` }),
    [`parts/${n}.yaml`]: (isBroken ? woods('oak', 'ash') : woods('oak')) + remark,
  }),
  lfs: (n, state) => ({
    [`${n}.yaml`]: `version https://git-lfs.github.com/spec/v1\noid sha256:${hashOf(openApi(n, state))}\nsize 9\n`,
  }),
  template: (n, state) => ({ [`${n}.tpl.yaml`]: openApi(n, state) }),
  'raw template': (n, state) => ({ [`${n}.yaml.j2`]: `${openApi(n, state)}{% if a %}: [\n` }),
  components: (n, { isBroken, remark }) => ({
    [`${n}.yaml`]: `openapi: 3.1.0\ninfo: { title: T${n}, version: '1' }\ncomponents:\n  schemas: { A: {}${isBroken ? '' : ', B: {}'} }\n${remark}`,
  }),
  schema: (n, { isBroken, remark }) => ({
    [`${n}.yaml`]: `title: T${n}\ntype: ${isBroken ? 'integer' : 'string'}\n${remark}`,
  }),
  asyncapi: (n, { isBroken, remark }) => ({
    [`${n}.yaml`]: `asyncapi: 2.6.0\ninfo: { title: T${n}, version: '1' }\nchannels:\n  c${n}:\n    publish: { message: { payload: { type: ${isBroken ? 'integer' : 'string'} } } }\n${remark}`,
  }),
  graphql: (n, state) => ({
    [`${n}.graphql`]: `type Query { c${n}: ${state.type} } type ${state.type} ${fields(state)}\n${state.remark}`,
  }),
  'undeclared scalar': (n, state) => ({
    [`${n}.graphql`]: `type Query { c${n}: ${state.type} } type ${state.type} ${fields(state, 'Stamp')}\n${state.remark}`,
  }),
  subgraph: (n, state) => ({
    [`${n}.graphql`]: `type ${state.type} @key(fields: "id") ${fields(state)}\n${state.remark}`,
  }),
  'extended by a client': (n, state) => ({
    [`${n}-client.graphql`]: `extend type E${n} { b: Int }`,
    [`${n}.graphql`]: `type Query { e${n}: E${n} } type E${n} ${fields(state)}\n${state.remark}`,
  }),
};
const FOLDERS = ['', 'api/', 'web/', 'services/a/', 'services/fixtures/', 'test/', 'vendor/x/'];
const isForeign = (path) => /^(?:test|vendor)\//.test(path);
const CONFIGS = [
  {},
  { config: 'exclude: [api]', excluded: 'api/' },
  { config: 'apis: [{ spec: main.yaml }]', listed: [] },
  { config: 'apis: [{ spec: main.yaml }, { spec: "{api,test}/**" }]', listed: ['api/', 'test/'] },
  { specs: ['main.yaml', 'api'], listed: ['api/'] },
  { specs: ['.'], listed: [''] },
];

const anApi = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  folder: fc.constantFrom(...FOLDERS),
  edit: fc.constantFrom('none', 'remark', 'break', 'delete', 'add'),
});

function treeWith(files) {
  const texts = new Map(Object.values(files).map((text) => [hashOf(text), text]));
  const listing = Object.entries(files).map(([path, text]) => [
    path,
    { id: hashOf(text), kind: 'file' },
  ]);
  return treeOf(new Map(listing), { blob: async (id) => Buffer.from(texts.get(id)) });
}

function filesOf({ kind, folder }, n, state) {
  // Services share the names of types. The files of one project may define a type together.
  const type = n === FOLDERS.indexOf(folder) - 2 ? 'C' : `C${n}`;
  const files = Object.entries(KINDS[kind](n, { isBroken: false, remark: '', type, ...state }));
  return Object.fromEntries(files.map(([name, text]) => [folder + name, text]));
}

async function check(apis, { config, specs = [] }) {
  const fixed = {
    'main.yaml': spec(),
    'api/main.yaml': spec(['docks'], { title: 'Docks' }),
    ...(config && { '.api-compat.yml': config }),
  };
  const [before, after] = [{ ...fixed }, { ...fixed, 'data.json': '{ "name": "x" }' }];
  for (const [n, api] of apis.entries()) {
    const state = { isBroken: api.edit === 'break', remark: api.edit === 'remark' ? '# A\n' : '' };
    if (api.edit !== 'add') Object.assign(before, filesOf(api, n, {}));
    if (api.edit !== 'delete') Object.assign(after, filesOf(api, n, state));
  }
  const [oldTree, newTree] = [treeWith(before), treeWith(after)];
  const host = { source: newTree };
  const top = config ? await readPolicy(['.api-compat.yml'], host) : NO_POLICY;
  const policy = await withServices(top, newTree, host);
  const commits = { mergeBase: async () => 'base', tree: async () => oldTree };
  const project = { newTree, commits, baseName: async () => 'main' };
  return withPlan({ specs, base: [] }, project, policy, async (plan) => ({
    outcomes: plan.outcomes,
    report: await run(plan.apis, { policy, ...plan.options }),
  }));
}

test('each changed description is compared, left out for a reason, or blocks', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(
    fc.array(anApi, { minLength: 1, maxLength: 5 }),
    fc.constantFrom(...CONFIGS),
    async (apis, setup) => {
      const { outcomes, report } = await check(apis, setup);
      const { excluded, listed, specs } = setup;
      const serious = report.changes.filter(({ level }) => level !== 'info');
      for (const [n, api] of apis.entries()) {
        const files = Object.keys(filesOf(api, n, {}));
        const isListed = listed?.some((folder) => api.folder.startsWith(folder));
        const isAsked = excluded === api.folder || (specs && !isListed);
        const isChecked = !isAsked && (listed ? isListed : !isForeign(api.folder));
        // A JSON Schema is a description only where a pattern matches it.
        if (api.edit === 'none' || (api.kind === 'schema' && !isListed)) continue;
        const isIndirect = api.kind === 'parts' && (!isChecked || /add|delete/.test(api.edit));
        const file = isIndirect ? files[0] : files.at(-1);
        if (isAsked && isIndirect) continue;

        const own = outcomes.filter((one) => one.file === file);
        expect(own).toHaveLength(1);
        const [{ outcome, reason, obstacle }] = own;
        seen.add(reason ?? obstacle ?? outcome);
        const isUnreadable = api.kind === 'lfs' || api.kind === 'raw template';
        if (!isChecked || (isUnreadable && api.edit === 'add')) {
          expect([outcome, reason === 'asked']).toEqual(['left-out', !!isAsked]);
          expect(report.leftOut?.some((one) => one.file === file) ?? false).toBe(!isAsked);
          if (!isAsked) expect(render(report, 'markdown')).toContain('Changed but not checked');
        } else expect(outcome).toBe(isUnreadable ? 'not-compared' : 'compared');

        const isMine = (change) =>
          [change.subject, (change.old ?? change.new)?.file].some((one) => files.includes(one));
        const mustShow = /break|delete/.test(api.edit) || outcome === 'not-compared';
        expect(serious.some(isMine), headline(report)).toBe(isChecked && mustShow);
      }
    },
  );
  await fc.assert(property, { seed: 26, numRuns: Number(process.env.PLAN_RUNS ?? 400) });
  const reasons = 'asked compared lfs new-unreadable template test-or-dependency unlisted';
  expect([...seen].sort().join(' ')).toBe(reasons);
});
