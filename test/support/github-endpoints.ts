/**
 * What the stand-in answers, by operation id, with the permission that GitHub's docs ask for.
 * A handler gives a body, `{ list }` to have it paged, or throws a Refusal.
 */
import { git, gitBytes } from './git.js';

export class Refusal extends Error {
  constructor(
    readonly status,
    message,
    readonly headers = {},
  ) {
    super(message);
  }
}

function found(value, status = 404) {
  if (!value) throw new Refusal(status, 'Not Found');
  return value;
}

function refuseOver(limit, size, what) {
  if (size > limit) throw new Refusal(422, `${what} is too long (maximum is ${limit})`);
}

function pullJson(hub, pull) {
  return {
    number: pull.number,
    title: pull.title,
    body: pull.body,
    state: pull.state,
    user: { login: pull.author },
    created_at: pull.createdAt,
    mergeable: pull.mergeable,
    merged: pull.mergedAt !== null,
    merged_at: pull.mergedAt,
    merge_commit_sha: pull.mergeCommit,
    stack: pull.stack,
    labels: pull.labels.map((name) => ({ name })),
    head: { sha: pull.head, ref: pull.branch, repo: pull.home },
    base: { sha: pull.baseSha, ref: pull.baseBranch, repo: hub.repository },
  };
}

function tree(hub, { tree_sha, recursive }) {
  let text: string;
  try {
    text = git(hub.origin.path, 'ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), tree_sha);
  } catch {
    throw new Refusal(404, 'Not Found');
  }
  const entries = [...text.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g)].map(
    ([, mode, type, sha, path]) => ({ mode, type, sha, path }),
  );
  return { tree: entries.slice(0, hub.treeLimit), truncated: entries.length > hub.treeLimit };
}

function annotationsWithin(output) {
  refuseOver(65_535, Buffer.byteLength(output.summary), 'summary');
  refuseOver(65_535, Buffer.byteLength(output.text ?? ''), 'text');
  for (const annotation of output.annotations ?? []) {
    refuseOver(255, annotation.title?.length ?? 0, 'title');
    refuseOver(65_536, Buffer.byteLength(annotation.message), 'message');
    const hasColumns = 'start_column' in annotation || 'end_column' in annotation;
    if (
      annotation.start_line < 1 ||
      (hasColumns && annotation.start_line !== annotation.end_line)
    ) {
      throw new Refusal(422, 'Invalid annotation position');
    }
  }
  return output.annotations ?? [];
}

function requireApp(caller) {
  if (!caller.login.endsWith('[bot]')) {
    throw new Refusal(403, 'You must authenticate via a GitHub App.');
  }
}

const pullOf = (hub, number) => found(hub.pulls.find((pull) => pull.number === number));
const commentOf = (hub, id) => found(hub.comments.find((comment) => comment.id === id));

const reads = {
  'repos/get': ['contents', (hub) => hub.repository],
  'git/get-tree': ['contents', tree],
  'git/get-ref': [
    'contents',
    (hub, { ref }) => ({ object: { sha: found(hub.origin.resolve(`refs/${ref}`)) } }),
  ],
  'git/list-matching-refs': [
    'contents',
    (hub, { ref }) => {
      const names = git(hub.origin.path, 'for-each-ref', '--format=%(refname)').split('\n');
      return names.filter((name) => name.startsWith(`refs/${ref}`)).map((name) => ({ ref: name }));
    },
  ],
  'git/get-commit': [
    'contents',
    (hub, { commit_sha }) => {
      const sha = found(hub.origin.resolve(commit_sha));
      const parents = git(hub.origin.path, 'log', '-1', '--format=%P', sha).match(/\w+/g) ?? [];
      return { sha, parents: parents.map((parent) => ({ sha: parent })) };
    },
  ],
  'git/get-blob': [
    'contents',
    (hub, { file_sha }, { headers }) => {
      const bytes = gitBytes(hub.origin.path, ['cat-file', 'blob', file_sha]);
      if (headers.accept.includes('.raw')) return bytes;
      return { encoding: 'base64', content: bytes.toString('base64') };
    },
  ],
  'repos/get-commit': [
    'contents',
    (hub, { ref }) => ({ sha: found(hub.origin.resolve(ref), 422) }),
  ],
  'repos/compare-commits': [
    'contents',
    // The description has this path in two spellings.
    (hub, { basehead, base, head, per_page = 250, page = 1 }) => {
      const ends = (basehead?.split('...') ?? [base, head]).map((end) =>
        found(hub.origin.resolve(end)),
      );
      const log = git(
        hub.origin.path,
        'log',
        '--reverse',
        '--format=%H %P%n%B%x00',
        ends.join('..'),
      );
      const commits = [...log.matchAll(/(\w+) (.*)\n([^\0]*)\0/g)].map(
        ([, sha, parents, message]) => ({
          sha,
          parents: parents.split(' ').map((parent) => ({ sha: parent })),
          commit: { message },
        }),
      );
      return {
        merge_base_commit: { sha: git(hub.origin.path, 'merge-base', ...ends) },
        total_commits: commits.length,
        commits: commits.slice((page - 1) * per_page, page * per_page),
      };
    },
  ],
  'repos/download-tarball-archive': [
    'contents',
    (hub, { ref }) => {
      const location = `${hub.downloadUrl}/${found(hub.origin.resolve(ref))}`;
      throw new Refusal(302, 'Found', { location });
    },
  ],
  'repos/list-activities': [
    'contents',
    (hub, { owner, ref }) => ({
      list: hub.pushes.filter((push) => push.owner === owner && push.ref === ref).toReversed(),
    }),
  ],
  'actions/list-workflow-runs-for-repo': [
    'actions',
    (hub, { event, branch, created }) => ({
      key: 'workflow_runs',
      list: hub.runs
        .filter((run) => run.event === event && run.head_branch === branch)
        .filter((run) => run.created_at >= created.replace('>=', ''))
        .toReversed(),
    }),
  ],
  'checks/list-for-ref': [
    'checks',
    (hub, { ref, check_name, filter = 'latest' }) => ({
      key: 'check_runs',
      list: hub.checks
        .filter(({ head_sha, name }) => head_sha === ref && name === (check_name ?? name))
        .toReversed()
        .filter(
          (run, index, all) =>
            filter === 'all' || all.findIndex(({ name }) => name === run.name) === index,
        )
        .map(({ annotations, output: { title, summary }, ...run }) => ({
          ...run,
          output: { title, summary, annotations_count: annotations.length },
        })),
    }),
  ],
  'pulls/get': ['pull-requests', (hub, { pull_number }) => pullJson(hub, pullOf(hub, pull_number))],
  'repos/list-pull-requests-associated-with-commit': [
    'pull-requests',
    (hub, { commit_sha }) => ({
      list: hub.pulls
        .filter((pull) => pull.landed?.includes(commit_sha))
        .map((pull) => pullJson(hub, pull)),
    }),
  ],
  'pulls/list': [
    'pull-requests',
    (hub, { state, head, base }) => ({
      list: hub.pulls
        .filter((pull) => pull.state === state && (!base || pull.baseBranch === base))
        .filter((pull) => !head || `${pull.home.owner.login}:${pull.branch}` === head)
        .map((pull) => pullJson(hub, pull))
        .toReversed(),
    }),
  ],
  'issues/list-events': [
    'pull-requests',
    (hub, { issue_number }) => ({ list: pullOf(hub, issue_number).timeline }),
  ],
  'repos/get-collaborator-permission-level': [
    'metadata',
    (hub, { username }) => {
      const role_name = hub.roles[username] ?? 'read';
      const permission = { admin: 'admin', triage: 'read', read: 'read' }[role_name] ?? 'write';
      return { permission, role_name, user: { login: username } };
    },
  ],
  'teams/get-membership-for-user-in-org': [
    'members',
    (hub, { team_slug, username }) => ({ state: found(hub.teams[team_slug]?.[username]) }),
  ],
  'issues/list-comments': [
    'pull-requests',
    (hub, { issue_number }) => ({ list: hub.comments.filter(({ pull }) => pull === issue_number) }),
  ],
};

const writes = {
  'issues/create-comment': [
    'pull-requests',
    (hub, { issue_number }, { body, caller }) => {
      refuseOver(65_536, body.body.length, 'body');
      return hub.addComment(pullOf(hub, issue_number).number, caller.login, body.body);
    },
  ],
  'issues/update-comment': [
    'pull-requests',
    (hub, { comment_id }, { body }) => {
      refuseOver(65_536, body.body.length, 'body');
      return Object.assign(commentOf(hub, comment_id), body);
    },
  ],
  'issues/delete-comment': [
    'pull-requests',
    (hub, { comment_id }) => {
      hub.comments.splice(hub.comments.indexOf(commentOf(hub, comment_id)), 1);
    },
  ],
  'checks/create': [
    'checks',
    (hub, _parameters, { body, caller }) => {
      requireApp(caller);
      found(hub.origin.resolve(body.head_sha), 422);
      const check = { ...body, id: hub.nextId++, annotations: annotationsWithin(body.output) };
      hub.checks.push(check);
      return check;
    },
  ],
  'checks/update': [
    'checks',
    (hub, { check_run_id }, { body, caller }) => {
      requireApp(caller);
      const check = found(hub.checks.find(({ id }) => id === check_run_id));
      // An update appends annotations; none can be taken away.
      const annotations = [...check.annotations, ...annotationsWithin(body.output)];
      return Object.assign(check, body, { annotations });
    },
  ],
};

const withAccess = (table, access) =>
  Object.entries(table).map(([id, [scope, answer]]) => [id, { scope, access, answer }]);

export const ENDPOINTS = Object.fromEntries([
  ...withAccess(reads, 'read'),
  ...withAccess(writes, 'write'),
]);
export { pullJson };
