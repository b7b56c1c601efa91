import { expect, test, vi } from 'vitest';
import { ONE_TRY, secondsBeforeRetry } from '../../src/action/github.js';
import { connectTo } from '../support/github-client.js';
import { faults } from '../support/github-stand-in.js';
import { hostProject } from '../support/hosted-project.js';
import { BROKEN, SOUND } from './specs.js';

async function connected(t) {
  const project = await hostProject(t, SOUND);
  return { project, hub: project.hub, ...connectTo(project) };
}

test('writes follow each other while the clock stands still', async (t) => {
  const { project, api, repo } = await connected(t);
  const pull = project.openPull(BROKEN);
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
  t.onTestFinished(() => void vi.useRealTimers());
  for (const body of ['One', 'Two']) {
    await api.rest.issues.createComment({ ...repo, issue_number: pull.number, body });
  }
  expect(pull.comments.map(({ body }) => body)).toEqual(['One', 'Two']);
});

test('ten requests are open at most, and one that fails makes room too', async (t) => {
  const { hub, api, repo } = await connected(t);
  const held = [];
  hub.on('repos/get', (response) => held.push(response), 25);
  const answers = Promise.allSettled(Array.from({ length: 25 }, () => api.rest.repos.get(repo)));
  for (const open of [10, 10, 5]) {
    await vi.waitUntil(() => held.length >= open, 60_000);
    expect(held).toHaveLength(open);
    for (const response of held.splice(0)) faults.status(404, 'Not Found')(response);
  }
  expect((await answers).map(({ reason }) => reason.status)).toEqual(Array(25).fill(404));
  expect((await api.rest.repos.get(repo)).status).toBe(200);
});

test.for([
  { type: 'RATE_LIMITED', message: 'API rate limit exceeded' },
  { message: 'Something went wrong while executing your query.' },
])('GraphQL is asked again after "$message"', async (error, t) => {
  const { hub, api } = await connected(t);
  hub.on('graphql', (response) => {
    response.writeHead(200, { 'content-type': 'application/json', 'retry-after': 1 });
    response.end(JSON.stringify({ errors: [error] }));
  });
  const { viewer } = await api.graphql('{ viewer { login } }');
  expect([viewer.login, hub.count('graphql')]).toEqual(['github-actions[bot]', 2]);
});

const NOW = 1_900_000_000;
const SECONDARY = 'You have exceeded a secondary rate limit';
const PRIMARY = 'API rate limit exceeded';
const resetIn = (seconds) => ({ 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': NOW + seconds });

test.for([
  [502, 'Bad Gateway', {}, [1, 4, 9]],
  [408, 'Request Timeout', {}, [1, 4, 9]],
  [403, SECONDARY, { 'retry-after': 90 }, [90, 90, 90]],
  [403, SECONDARY, { 'retry-after': 91 }, []],
  [429, SECONDARY, {}, [60, 60, 60]],
  [403, PRIMARY, resetIn(30), [31, 31, 31]],
  [429, PRIMARY, resetIn(-5), [1, 1, 1]],
  [403, PRIMARY, resetIn(3000), []],
  [403, 'Resource not accessible by integration', {}, []],
  [422, 'Invalid request', {}, []],
])('%i %s with %j is retried after %j seconds', async ([status, message, headers, waits], t) => {
  const { hub, api, repo } = await connected(t);
  hub.on('repos/get', faults.status(status, message, headers));
  const error = await api.rest.repos.get({ ...repo, ...ONE_TRY }).catch((error) => error);
  vi.setSystemTime(NOW * 1000);
  t.onTestFinished(() => void vi.useRealTimers());
  expect([0, 1, 2, 3].flatMap((count) => secondsBeforeRetry(error, count) ?? [])).toEqual(waits);
  expect(hub.count('repos/get')).toBe(1);
});
