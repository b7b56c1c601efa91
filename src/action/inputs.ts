import { isAbsolute, posix } from 'node:path';
import { getInput } from '@actions/core';
import { InputError } from '../base/errors.js';
import { nearestName } from '../base/suggest.js';
import { code } from '../base/text.js';
import { checkedChoice, checkedPresets, MODELS } from '../pipeline/options.js';
import type { PlanRequest } from '../plan/project.js';
import { APPROVER_FORMS, parseApprover } from '../policy/approvers.js';
import type { Policy } from '../policy/policy.js';
import type { Settings } from '../policy/settings.js';
import type { FailOn } from '../report/verdict.js';
import type { Model } from '../rules/rule.js';

const DEFAULT_LABEL = 'breaking-change-approved';
const LONGEST_NAME = 100;
const LONGEST_FOOTER = 10_000;
const OASDIFF_LEVELS = new Map<string | undefined, FailOn>([
  ['ERR', 'breaking'],
  ['WARN', 'warning'],
]);

/**
 * Where the result is published. Read before the other inputs, so that errors in those can be
 * published.
 */
export interface PublishOptions {
  readonly comment: 'auto' | 'always' | 'never';
  readonly name: string;
  readonly checkName?: string;
  readonly sha?: string;
  readonly footer?: string;
}

/** What to compare and how. A setting that a config file could give is undefined when not set. */
export interface ActionInputs extends PlanRequest {
  readonly config?: string;

  readonly headers: readonly string[];
  readonly model?: Model;
  readonly preset?: Settings['preset'];
  readonly consumers: readonly string[];
  readonly consumersComplete?: boolean;
  readonly failOn?: FailOn;
  readonly validate?: boolean;
  readonly allowedHosts: readonly string[];
  /** Undefined when approval by label is switched off. */
  readonly acceptLabel?: string;
  readonly approvers?: readonly string[];
}

/** The inputs, with the config under which a report is made. */
export interface CheckSettings extends ActionInputs {
  readonly policy: Policy;
}

export function readPublishOptions(): PublishOptions {
  const sha = text('sha');
  if (sha && !/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(sha)) {
    throw new InputError(`the input "sha" is "${sha}", but must be a full commit id`);
  }
  const repo = text('repo');
  if (repo && repo.toLowerCase() !== process.env.GITHUB_REPOSITORY?.toLowerCase()) {
    throw new InputError(
      `the input "repo" is "${repo}", but must be the workflow's own repository`,
    );
  }
  return {
    comment: choice('comment', ['auto', 'always', 'never']) ?? 'auto',
    name: text('name', LONGEST_NAME) ?? '',
    checkName: text('check-name'),
    footer: text('footer', LONGEST_FOOTER),
    sha,
  };
}

export function readInputs(): ActionInputs {
  const label = text('accept-label') ?? DEFAULT_LABEL;
  const config = text('config');
  if (config) refuseUrl('config', config);
  const complete = choice('consumers-complete', ['true', 'false']);
  const validate = choice('validate', ['true', 'false']);
  return {
    specs: list('spec').map((pattern) => {
      refuseUrl('spec', pattern);
      const sign = pattern.startsWith('!') ? '!' : '';
      // Workflows for oasdiff write `HEAD:openapi.yaml`.
      return sign + repositoryPath(pattern.slice(sign.length).replace(/^HEAD:/, ''));
    }),
    config: config && repositoryPath(config),
    // A URL may hold a comma.
    base: list('base', /\n/),
    generate: text('generate'),
    headers: list('headers', /\n/),
    model: choice('model', MODELS),
    preset: checkedPresets(
      'the input "preset"',
      list('preset').map((name) => name.toLowerCase()),
    ),
    consumers: list('consumers').map(workspacePattern),
    consumersComplete: complete && complete === 'true',
    failOn:
      OASDIFF_LEVELS.get(text('fail-on')?.toUpperCase()) ??
      choice('fail-on', ['breaking', 'warning', 'never']),
    validate: validate && validate === 'true',
    allowedHosts: list('allowed-hosts'),
    acceptLabel: label === 'none' ? undefined : label,
    approvers: readApprovers(),
  };
}

/** Taken for a path, a URL would be quoted in an error, with any password or signed query. */
function refuseUrl(name: InputName, path: string): void {
  if (/\w\w:\/\//.test(path)) throw new InputError(`the input "${name}" takes paths, and no URL`);
}

function readApprovers(): string[] | undefined {
  const entries = list('approvers');
  const wrong = entries.find((entry) => !parseApprover(entry));
  if (wrong === undefined) return entries.length > 0 ? entries : undefined;
  throw new InputError(`the input "approvers" has "${wrong}", but each must be ${APPROVER_FORMS}`);
}

/** The settings, with the config's where no input is given. */
export function withPolicy(inputs: ActionInputs, policy: Policy): CheckSettings {
  return {
    ...inputs,
    policy,
    failOn: inputs.failOn ?? policy.failOn,
    validate: inputs.validate ?? policy.validate,
    approvers: inputs.approvers ?? policy.approvers,
  };
}

export function workspacePath(): string {
  return process.env.GITHUB_WORKSPACE ?? process.cwd();
}

/** A path as git spells it, from one with backslashes, `./` or the workspace's own path in front. */
export function repositoryPath(path: string): string {
  const given = posix.normalize(path.replaceAll('\\', '/'));
  const root = posix.join(workspacePath().replaceAll('\\', '/'), '/');
  const isInside = given.toLowerCase().startsWith(root.toLowerCase());
  return (isInside ? given.slice(root.length) : given).replace(/^\/|\/$/g, '') || '.';
}

/** An earlier step may download to a folder outside the workspace, such as `runner.temp`. */
function workspacePattern(pattern: string): string {
  refuseUrl('consumers', pattern);
  const path = pattern.replaceAll('\\', '/');
  const inside = repositoryPath(path);
  return isAbsolute(pattern) && path.replace(/\/$/, '').length <= inside.length + 1 ? path : inside;
}

function text(name: InputName, mostBytes = Number.POSITIVE_INFINITY): string | undefined {
  const value = inputValue(name);
  if (Buffer.byteLength(value) > mostBytes) {
    throw new InputError(`the input "${name}" is longer than ${mostBytes} bytes`);
  }
  return value || undefined;
}

/** A comma inside a glob's braces does not separate. */
function list(name: InputName, separator = /\n|,(?![^{}\n]*\})/): string[] {
  const items = inputValue(name).split(separator);
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

function choice<const T extends string>(name: InputName, options: readonly T[]): T | undefined {
  return checkedChoice(`the input "${name}"`, text(name)?.toLowerCase(), options);
}

/** Each input with the names that compaREST and oasdiff give it. A test holds this against action.yml. */
const INPUTS = {
  spec: ['new', 'revision'],
  base: ['old'],
  headers: [],
  generate: [],
  config: [],
  model: [],
  preset: [],
  consumers: [],
  'consumers-complete': [],
  'fail-on': [],
  comment: [],
  'check-name': [],
  name: ['project_name'],
  footer: [],
  sha: [],
  'accept-label': [],
  approvers: [],
  validate: [],
  'allowed-hosts': [],
  token: ['github_token'],
  repo: [],
} as const;

type InputName = keyof typeof INPUTS;

export const INPUT_NAMES: readonly string[] = Object.entries(INPUTS).flat(2);

/** The value under any of the input's names, or the empty string. */
export function inputValue(name: InputName): string {
  const [first = name, ...others] = [name, ...INPUTS[name]].filter((each) => getInput(each));
  const other = others.find((each) => getInput(each) !== getInput(first));
  if (other === undefined) return getInput(first);
  throw new InputError(
    `"${first}" and "${other}" are names of one input, but have different values; keep one`,
  );
}

/** No error, because a job's own variable `INPUT_DIR` looks the same as an input `dir`. */
export function remarksOnUnknownInputs(): string[] {
  return Object.entries(process.env).flatMap(([variable, value]) => {
    const name = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
    if (!name || !value || INPUT_NAMES.includes(name)) return [];
    const guess = nearestName(name, INPUT_NAMES);
    const advice = guess ? ` Did you mean ${code(guess)}?` : '';
    return `There is no input ${code(name)}, so it had no effect.${advice}`;
  });
}
