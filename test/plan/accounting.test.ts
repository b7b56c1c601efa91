/** Over generated repositories: each changed description has one outcome, and no break is silent. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { headline, render } from '../../src/report/render.js';
import { jsonSpec, spec, woods } from '../action/specs.js';
import { checkInMemory, hashOf } from './in-memory.js';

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
  // Its name starts like that of another API, which is not rendered from it.
  'template beside a spec': (n, state) => ({
    [`${n}-admin.yaml`]: spec([`z${n}`], { title: `Z${n}` }) + (state.isBroken ? '# B\n' : ''),
    [`${n}-public.tpl.yaml`]: openApi(n, state),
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

function filesOf({ kind, folder, edit }, n, state) {
  // Services share the names of types. The files of one project may define a type together.
  // An added file has its own, or it would be the move of a deleted one.
  const type = edit !== 'add' && n === FOLDERS.indexOf(folder) - 2 ? 'C' : `C${n}`;
  const files = Object.entries(KINDS[kind](n, { isBroken: false, remark: '', type, ...state }));
  return Object.fromEntries(files.map(([name, text]) => [folder + name, text]));
}

function check(apis, { config, specs = [] }) {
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
  return checkInMemory(before, after, { specs });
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
        // GraphQL files that go together are one removed API, which points at the first of them.
        const isSdl = (name) => name?.endsWith('.graphql');
        const isRemoval = ({ rule, old }) => rule === 'api-removed' && isSdl(old?.file);
        if (isChecked && api.edit === 'delete' && isSdl(file) && serious.some(isRemoval)) continue;
        expect(serious.some(isMine), headline(report)).toBe(isChecked && mustShow);
      }
    },
  );
  await fc.assert(property, { seed: 26, numRuns: Number(process.env.PLAN_RUNS ?? 400) });
  const reasons = 'asked compared lfs new-unreadable template test-or-dependency unlisted';
  expect([...seen].sort().join(' ')).toBe(reasons);
});
