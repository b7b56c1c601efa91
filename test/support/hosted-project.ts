/** A repository on the stand-in, with the things that people do to it and the events they cause. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runAction } from './action-runner.js';
import { git, Origin } from './git.js';
import { pullJson } from './github-endpoints.js';
import { repositoryOf, StandIn } from './github-stand-in.js';

export const WRITE = { contents: 'read', 'pull-requests': 'write', checks: 'write' };
export const READ_ONLY = { contents: 'read', 'pull-requests': 'read', checks: 'read' };
export const BOT = 'github-actions[bot]';

const NO_COMMIT = '0'.repeat(40);

/** `test` is Vitest's context, whose end removes everything again. */
export async function hostProject(test, files, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'api-compat-action-'));
  const origin = new Origin(join(folder, 'origin'), options.objectFormat);
  const hub = await new StandIn(origin, options).start();
  test.onTestFinished(() => {
    hub.stop();
    rmSync(folder, { recursive: true, force: true });
  });
  origin.commit('main', files);
  return new Project(folder, origin, hub);
}

class Project {
  #clock = Date.parse('2030-01-01T00:00:00Z');

  constructor(
    readonly folder,
    readonly origin,
    readonly hub,
  ) {}

  /** GitHub's clock, which moves on with everything that happens. */
  now() {
    this.#clock += 5000;
    return new Date(this.#clock).toISOString().replace('.000', '');
  }

  event(name, sha, payload = {}) {
    return { name, sha, payload: { repository: this.hub.repository, ...payload } };
  }

  /** The Action's token, or with another `login` an App's or a person's. */
  token(permissions = WRITE, login = BOT) {
    const token = `ghs_${crypto.randomUUID().replaceAll('-', '')}`;
    this.hub.callers.set(token, { login, permissions });
    return token;
  }

  openPull(
    files,
    { fork = false, branch = `topic-${this.hub.pulls.length + 1}`, message = undefined } = {},
  ) {
    const home = fork ? repositoryOf(2, 'fork', this.hub.repository.private) : this.hub.repository;
    const pull = new Pull(this, this.hub.pulls.length + 1, branch, home);
    this.hub.pulls.push(pull);
    pull.push(files, { from: pull.baseSha, message, action: 'opened' });
    return pull;
  }

  /**
   * Runs a job for an event. `checkout` is false, or options of `Origin.checkOut` and a `commit`.
   * `before` stands for the job's earlier steps. `dist` gives the folder of another copy of the Action.
   */
  async run(
    event,
    { inputs = {}, checkout = {}, before = undefined, env = {}, dist = undefined } = {},
  ) {
    const folder = mkdtempSync(join(this.folder, 'job-'));
    const workspace = join(folder, 'workspace');
    mkdirSync(workspace);
    if (checkout) {
      // No credentials are left in the clone, and the stand-in counts any fetch as a violation.
      const url = `${this.hub.url}/acme/depot`;
      this.origin.checkOut(workspace, checkout.commit ?? event.sha, { ...checkout, url });
    }
    await before?.(workspace);
    const all = { token: this.token(), ...inputs };
    const job = await runAction({
      hub: this.hub,
      folder,
      workspace,
      event,
      inputs: all,
      env,
      dist: dist?.(workspace),
    });
    const faults = [...this.hub.violations, job.stderr].join('\n').trim();
    if (faults) throw new Error(`${faults}\n${job.log}`);
    return job;
  }
}

class Pull {
  title = 'Change';
  body = null;
  state = 'open';
  author = 'contributor';
  baseBranch = 'main';
  mergeable = true;
  mergedAt = null;
  /** The test merge, and once it is merged, the commit that the base branch was moved to. */
  mergeCommit = null;
  labels = [];
  timeline = [];
  head = NO_COMMIT;
  /** The event of the last thing that was done to it. */
  event;

  constructor(
    readonly project,
    readonly number,
    readonly branch,
    readonly home,
  ) {
    this.createdAt = project.now();
    // As on GitHub, this does not follow the base branch.
    this.baseSha = project.origin.tip('main');
  }

  get comments() {
    return this.project.hub.comments.filter(({ pull }) => pull === this.number);
  }

  /** The check run that counts: the newest on the head. */
  get check() {
    return this.project.hub.checks.findLast(({ head_sha }) => head_sha === this.head);
  }

  run(options) {
    return this.project.run(this.event, options);
  }

  push(files, { from = this.head, date = undefined, message = undefined, ...rest } = {}) {
    const commit = this.project.origin.commit(`pull-${this.number}`, files, {
      from,
      date,
      message,
    });
    return this.moveTo(commit, {
      isForced: this.head !== NO_COMMIT && from !== this.head,
      ...rest,
    });
  }

  moveTo(commit, { isForced = false, action = 'synchronize', skipCi = false } = {}) {
    const { hub } = this.project;
    const timestamp = this.project.now();
    const where = { owner: this.home.owner.login, ref: `refs/heads/${this.branch}` };
    hub.pushes.push({ ...where, before: this.head, after: commit, timestamp });
    if (isForced) this.timeline.push({ event: 'head_ref_force_pushed', created_at: timestamp });
    this.head = commit;
    this.skipsCi = skipCi;
    return this.trigger(action);
  }

  edit(texts) {
    Object.assign(this, texts);
    return this.trigger('edited');
  }

  label(name, by = undefined) {
    this.labels.push(name);
    return this.record('labeled', { label: { name } }, by);
  }

  unlabel(name) {
    this.labels = this.labels.filter((each) => each !== name);
    return this.record('unlabeled', { label: { name } });
  }

  record(event, details = {}, login = 'maintainer') {
    const actor = { login };
    this.timeline.push({ event, actor, created_at: this.project.now(), ...details });
    return this.trigger(event, { sender: actor, ...details });
  }

  /** Makes the test merge, and starts a workflow run unless the head commit forbids it. */
  trigger(action, details = {}) {
    const { hub, origin } = this.project;
    if (this.state === 'open' && this.mergeable) {
      this.mergeCommit = origin.merge(`refs/pull/${this.number}/merge`, this.baseBranch, this.head);
    }
    const payload = { action, pull_request: pullJson(hub, this), ...details };
    this.event = this.project.event('pull_request', this.mergeCommit, payload);
    if (this.skipsCi) return this.event;
    this.lastRun = {
      id: hub.nextId++,
      event: 'pull_request',
      head_sha: this.head,
      head_branch: this.branch,
      head_repository: this.home,
      created_at: this.project.now(),
      pull_requests: [],
    };
    hub.runs.push(this.lastRun);
    return this.event;
  }

  /** The last event, as a workflow for `pull_request_target` or `workflow_run` gets it. */
  privileged(name) {
    const payload = name === 'workflow_run' ? { workflow_run: this.lastRun } : this.event.payload;
    return this.project.event(name, this.project.origin.tip('main'), payload);
  }

  retarget(branch) {
    const changes = { base: { ref: { from: this.baseBranch }, sha: { from: this.baseSha } } };
    this.baseBranch = branch;
    this.timeline.push({ event: 'base_ref_changed', created_at: this.project.now() });
    return this.trigger('edited', { changes });
  }

  /** `method` is `merge`, `squash`, `rebase`, or an event of the merge queue. Returns the push. */
  merge(method = 'merge') {
    const { origin } = this.project;
    const ref = `refs/heads/${this.baseBranch}`;
    const before = origin.resolve(ref);
    let after = method.sha ?? origin.merge(ref, before, this.head);
    if (method === 'squash') {
      after = git(origin.path, 'commit-tree', '-p', before, '-m', 'Squash', `${after}^{tree}`);
    } else if (method === 'rebase') {
      git(origin.path, 'rebase', '-q', '--force-rebase', before, this.head);
      after = origin.resolve('HEAD');
    }
    git(origin.path, 'update-ref', ref, after);
    this.landed = git(origin.path, 'rev-list', `${before}..${after}`).split('\n');
    Object.assign(this, { state: 'closed', mergedAt: this.project.now(), mergeCommit: after });
    this.timeline.push({ event: 'merged', commit_id: after, created_at: this.mergedAt });
    this.record('closed');
    return this.project.event('push', after, { ref, before, after });
  }

  deleteBranch() {
    const where = { owner: this.home.owner.login, ref: `refs/heads/${this.branch}` };
    const timestamp = this.project.now();
    this.project.hub.pushes.push({ ...where, before: this.head, after: NO_COMMIT, timestamp });
  }

  /** Joins the merge queue, behind the commit `parent`. */
  enqueue(parent = this.project.origin.tip('main')) {
    const head_ref = `refs/heads/gh-readonly-queue/main/pr-${this.number}-${parent}`;
    const head_sha = this.project.origin.merge(head_ref, parent, this.head);
    const merge_group = { head_sha, head_ref, base_sha: parent, base_ref: 'refs/heads/main' };
    return this.project.event('merge_group', head_sha, { action: 'checks_requested', merge_group });
  }
}
