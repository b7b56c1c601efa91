/** The label covers what the labelled commit showed, whatever has moved since. */
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.js';
import { hostProject } from '../support/hosted-project.js';
import { broken, spec, UNRELATED } from './specs.js';

const LABEL = 'breaking-change-approved';
const api = (...paths) => ({ 'openapi.yaml': spec(['crates', ...paths]) });
const standing = (job) => [job.status, broken(job, { accepted: true }), broken(job)];

describe.concurrent('the label', () => {
  test('does not cover a break on operations that it reaches later', async (t) => {
    const shared = (isRequired, users) => {
      const item = (path) => ({
        get: {
          parameters: users.includes(path) ? [{ $ref: '#/components/parameters/Key' }] : [],
          security: users.includes(path) ? undefined : [],
          responses: { 200: { description: 'OK' } },
        },
      });
      return {
        'openapi.json': JSON.stringify({
          openapi: '3.0.3',
          info: { title: 'Depot', version: '1' },
          security: isRequired ? [{ token: [] }] : undefined,
          paths: { '/debug': item('/debug'), '/crates': item('/crates') },
          components: {
            parameters: { Key: { name: 'Key', in: 'header', required: isRequired, schema: {} } },
            securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
          },
        }),
      };
    };
    const pull = (await hostProject(t, shared(false, []))).openPull(shared(true, ['/debug']));
    pull.label(LABEL);
    pull.push(UNRELATED);
    expect(standing(await pull.run())).toEqual([0, ['GET /debug', 'GET /debug'], []]);
    pull.push(shared(true, ['/debug', '/crates']));
    const job = await pull.run();
    const blocking = job.report.changes.filter(
      ({ level, accepted }) => level === 'breaking' && !accepted,
    );
    expect([job.status, blocking.map(({ subject }) => subject)]).toEqual([
      1,
      ['GET /crates security', 'shared header Key'],
    ]);
    expect(job.summary).toContain('approved this change before it reached `GET /crates`');
  });

  test('does not cover a member of allOf in a body that takes it up later', async (t) => {
    const audited = (required, users) => {
      const item = (path) => {
        const allOf = users.includes(path) ? [{ $ref: '#/components/schemas/Audit' }] : [];
        const schema = { allOf: [{ type: 'object' }, ...allOf] };
        return {
          post: {
            requestBody: { content: { 'application/json': { schema } } },
            responses: { 204: { description: 'OK' } },
          },
        };
      };
      return {
        'openapi.json': JSON.stringify({
          openapi: '3.0.3',
          info: { title: 'Depot', version: '1' },
          paths: { '/debug': item('/debug'), '/crates': item('/crates') },
          components: { schemas: { Audit: { properties: { by: { type: 'string' } }, required } } },
        }),
      };
    };
    const pull = (await hostProject(t, audited(undefined, []))).openPull(
      audited(['by'], ['/debug']),
    );
    pull.label(LABEL);
    pull.push(audited(['by'], ['/debug', '/crates']));
    const job = await pull.run();
    expect(job.status).toBe(1);
    expect(job.summary).toContain('approved this change before it reached `POST /crates`');
  });

  test.for(['main', 'v*', 'a URL'])(
    'does not cover the removal of what the baseline %s has gained since',
    async (base, t) => {
      const project = await hostProject(t, api('pallets'));
      const { origin, hub } = project;
      git(origin.path, 'tag', 'v1', 'main');
      const pull = project.openPull(api());
      pull.label(LABEL);
      const from = origin.commit('main', api('pallets', 'docks'));
      git(origin.path, 'tag', 'v2', 'main');
      pull.push(api(), { from });
      const url = await hub.listen((_, response) =>
        response.end(spec(['crates', 'pallets', 'docks'])),
      );
      const inputs = { base: base === 'a URL' ? `${url}/openapi.yaml` : base };
      const job = await project.run(base === 'main' ? pull.enqueue() : pull.event, { inputs });
      expect(standing(job)).toEqual([1, ['GET /pallets'], ['GET /docks']]);
    },
  );

  test('does not cover a removal that only a later release makes a break', async (t) => {
    const project = await hostProject(t, api('pallets'));
    const { origin } = project;
    git(origin.path, 'tag', 'v1', 'main');
    origin.commit('main', api('pallets', 'docks'));
    const pull = project.openPull(api());
    pull.label(LABEL);
    git(origin.path, 'tag', 'v2', origin.commit('main', UNRELATED));
    const job = await project.run(pull.enqueue(), { inputs: { base: 'v*' } });
    expect(standing(job)).toEqual([1, ['GET /pallets'], ['GET /docks']]);
  });

  test.for([
    ['config', { '.api-compat.yml': 'ignore: [{ operations: /docks }]' }],
    [
      'module',
      {
        '.api-compat.yml': 'modules: hide.mjs',
        'hide.mjs': `export default { reclassify: (c) => c.subject.includes('docks') ? 'info' : undefined };`,
      },
    ],
  ])("does not cover a break that the pull request's %s hid", async ([, config], t) => {
    const pull = (await hostProject(t, api('pallets', 'docks'))).openPull({ ...api(), ...config });
    pull.label(LABEL);
    pull.push({ '.api-compat.yml': null, 'hide.mjs': null });
    expect(standing(await pull.run())).toEqual([1, ['GET /pallets'], ['GET /docks']]);
  });
});
