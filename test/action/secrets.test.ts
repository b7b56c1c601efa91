import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileServer } from '../support/file-server.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, broken, SOUND, spec, UNRELATED } from './specs.js';

const CONFIG = '.api-compat.yml';
const SECRET = 'opensesame';

function expectNoLeak(job, pull) {
  const shown = JSON.stringify([job.log, job.summary, job.report, pull.comments, pull.check]);
  expect(shown).not.toContain(SECRET);
}

describe('hosts', () => {
  const sending = (url, settings) => `base: ${url}/api\nhosts: { "${url}": ${settings} }`;

  test("sends no token of the job's", async (t) => {
    const server = await fileServer({ '/api': spec() });
    const project = await hostProject(t, SOUND);
    const [token, ofJob, ofRunner] = [project.token(), project.token(), crypto.randomUUID()];
    const env = {
      ALIAS: token,
      BASIC: btoa(`x-access-token:${token}`),
      GITHUB_TOKEN: ofJob,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: ofRunner,
      COPY: `Bearer ${ofRunner}`,
    };
    const pull = project.openPull(UNRELATED);
    for (const [index, name] of [...Object.keys(env), 'INPUT_FOOTER'].entries()) {
      const settings =
        index % 2 ? `{ headers: { Key: $${name} } }` : `{ password: $${name}, username: ci }`;
      pull.push({ [CONFIG]: sending(server.url, settings) });
      const job = await pull.run({ inputs: { token, footer: 'Depot' }, env, checkout: false });
      expect([job.status, job.errors[0]]).toEqual([1, expect.stringContaining(`send ${name} `)]);
    }
    expect(server.requests).toEqual([]);

    const inputs = { token, base: `${server.url}/api`, headers: `Key: ${token}` };
    expect((await project.openPull(UNRELATED).run({ inputs })).status).toBe(0);
    expect(server.headers[0].key).toBe(token);
  });

  test.for(['pull_request_target', 'workflow_run'])(
    'is that of the default branch under %s',
    async (event, t) => {
      const { url, headers } = await fileServer({ '/api': spec() });
      const config = (name) => ({ [CONFIG]: sending(url, `{ headers: { Key: $${name} } }`) });
      const project = await hostProject(t, { ...SOUND, ...config('MEANT') });
      project.origin.commit('draft', config('OTHER'), { from: project.origin.tip('main') });
      const pull = project.openPull(BROKEN);
      pull.retarget('draft');
      const env = { MEANT: 'meant', OTHER: SECRET };
      expect(broken(await project.run(pull.privileged(event), { env }))).toEqual(['GET /pallets']);
      expect(new Set(headers.map(({ key }) => key))).toEqual(new Set(['meant']));
    },
  );
});

describe.concurrent('nothing quotes', () => {
  test.for([
    { spec: 'api.yaml', generate: `KEY=${SECRET} node missing.js` },
    { spec: 'api.yaml', generate: `KEY=${SECRET} true` },
    { spec: 'api.yaml', generate: `KEY=${SECRET} cp openapi.yaml api.yaml` },
    { base: `http://ci:x/${SECRET}@127.0.0.1/api` },
    { base: `ftp://ci:${SECRET}@127.0.0.1/api` },
    { revision: `http://127.0.0.1/api?key=${SECRET}` },
  ])('a secret in the inputs %j', async (inputs, t) => {
    const pull = (await hostProject(t, SOUND)).openPull(BROKEN);
    const job = await pull.run({ inputs });
    expect(job.status).toBe(1);
    expectNoLeak(job, pull);
  });

  const writing = (text) => ({ before: (root) => writeFileSync(join(root, '.env'), text) });

  test.for([
    [{ [CONFIG]: 'extends: .env' }, `KEY=${SECRET}: 1`],
    [{ [CONFIG]: 'extends: .env' }, `changes: { ${SECRET}: 1 }`],
    [{ [CONFIG]: { link: '.env' } }, `model: ${SECRET}`],
    [{ [CONFIG]: 'base: .env' }, `key: *${SECRET}`],
    [{ [CONFIG]: 'consumers: [{ name: app, files: .env }]' }, `# Keys\n${SECRET}=1`],
  ])('an untracked file that %j names', async ([files, text], t) => {
    const pull = (await hostProject(t, SOUND)).openPull({ ...BROKEN, ...files });
    const job = await pull.run(writing(text));
    expect([job.status, job.summary]).toEqual([1, expect.stringMatching(/\.env|\.api-compat/)]);
    expectNoLeak(job, pull);
  });

  test('an untracked file that a generated spec refers to', async (t) => {
    const project = await hostProject(t, {
      source: spec(['crates'], { schema: 'a.yaml' }),
      'a.yaml': 'enum: [oak]',
    });
    const pull = project.openPull({ source: spec(['crates'], { schema: '.env' }) });
    const inputs = { spec: 'api.yaml', generate: 'cp source api.yaml' };
    const job = await pull.run({ inputs, ...writing(`enum: [${SECRET}]`) });
    expect([job.status, job.summary]).toEqual([1, expect.stringContaining('does not track')]);
    expectNoLeak(job, pull);
  });
});
