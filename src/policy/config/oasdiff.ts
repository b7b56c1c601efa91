/** Translates the config of oasdiff into ours, once, for `init`. */
import { groupBy } from '../../base/group-by.js';
import { normalisePath } from '../../base/paths.js';
import { listOf } from '../../base/prose.js';
import type { Node } from '../../document/node.js';
import { decode } from '../../document/parse/decode.js';
import { locationOf } from '../../document/positions.js';
import type { Source } from '../../source/source.js';
import type { Config, ConfiguredLevel, IgnoreEntry } from '../settings.js';
import { ConfigFiles } from './files.js';
import { counterpartOf } from './oasdiff-checks.js';
import { namesOf, pathGlobsOf } from './regex-globs.js';

export interface Translation {
  readonly config: Config;
  /** What could not be carried over, each with its file and line, and why. */
  readonly left: readonly string[];
}

/** oasdiff's levels and ours, the lowest first. */
const LEVELS = new Map<string, ConfiguredLevel>([
  ['none', 'off'],
  ['info', 'info'],
  ['warn', 'warning'],
  ['err', 'breaking'],
]);

/** They shape oasdiff's output, or ask for what is always done here. */
const NEEDLESS =
  /^(?:format|color|lang|level|flatten-\w+|case-insensitive-headers|match-inline-refs|auto-upgrade)$/;

const ACCEPT_INSTEAD = 'where one of its changes blocks, use api-compat accept';
const INSTEAD = new Map([
  ['err-ignore', ACCEPT_INSTEAD],
  ['warn-ignore', ACCEPT_INSTEAD],
  ['exclude-elements', 'changes to descriptions, examples and extensions do not block here'],
  ['deprecation-days-beta', 'a break in a beta operation is only a warning here'],
  ['allow-external-refs', 'files are always followed, and a host once it is allowed'],
  ['composed', 'list the specs as the "services" of one entry under "apis"'],
]);

/** `file` is in YAML or JSON, and in the root folder of `source`. */
export async function translateOasdiff(file: string, source: Source): Promise<Translation> {
  const root = await new ConfigFiles(source).parse(file);
  const left: string[] = [];
  const ignore: IgnoreEntry[] = [];
  let config: Config = {};

  /** Returns why it cannot be done. */
  async function carryOver(key: string, value: string): Promise<string | undefined> {
    const reason = `${key} in ${file}`;
    if (key === 'fail-on') {
      const level = LEVELS.get(value.toLowerCase());
      if (level === 'breaking' || level === 'warning') config = { ...config, 'fail-on': level };
      else if (level !== 'info') return 'it is not ERR, WARN or INFO';
      else config = { ...config, 'fail-on': 'warning', levels: { info: 'warning' } };
    } else if (key === 'deprecation-days-stable') {
      if (!/^\d{1,4}$/.test(value)) return 'it is no number of days';
      config = { ...config, lifecycle: { 'notice-days': Number(value) } };
    } else if (key === 'severity-levels') {
      const name = normalisePath(value.replaceAll('\\', '/'));
      const bytes = await source.read(name).catch(() => undefined);
      if (!bytes) return `the repository has no file ${name}`;
      const rules = rulesOf(decode(bytes, name), name, left);
      if (Object.keys(rules).length > 0) config = { ...config, rules };
    } else if (key === 'match-path' || key === 'unmatch-path') {
      const globs = pathGlobsOf(value);
      if (!globs)
        return `${value} cannot be written as globs; list the "operations" under "ignore"`;
      // A glob takes `/api/` for `/api`, and what is checked there must be checked here.
      const kept = globs.map((glob) => `!${glob.replace(/\/\*\/\*\*$/, '/**')}`);
      ignore.push({ operations: key === 'match-path' ? ['/**', ...kept] : globs, reason });
    } else if (key === 'filter-extension') {
      const extensions = namesOf(value)?.map((name) => name.replace(/^(?:x-)?/, 'x-'));
      if (!extensions) return `${value} is no list of names; list the "extensions" under "ignore"`;
      ignore.push({ extensions, reason: `${reason}. Here the mark's value must be true.` });
    } else if (!NEEDLESS.test(key)) return INSTEAD.get(key) ?? 'it has no counterpart here';
    return undefined;
  }

  for (const [key, node] of root.entries()) {
    const why = isUnset(node) ? undefined : await carryOver(key.toLowerCase(), String(node.value));
    if (why) left.push(`${file}:${locationOf(node).line}: ${key}: ${why}`);
  }
  return { config: ignore.length > 0 ? { ...config, ignore } : config, left };
}

function isUnset({ value }: Node): boolean {
  return !value || (Array.isArray(value) && value.length === 0);
}

const NEEDS_SEMVER =
  'versions are checked under "versioning: semver", which also lets a major version break';

/** oasdiff has checks of their own for a removal before the sunset, and we have the same rule. */
const BEFORE_SUNSET = new Map([
  ['operation-removed', 'api-removed-before-sunset'],
  ['parameter-removed', 'request-parameter-removed-before-sunset'],
]);

interface Severity {
  readonly check: string;
  readonly level: ConfiguredLevel;
  /** The line as it is listed when it cannot be carried over. */
  readonly place: string;
}

/** A severity file has a check and its level on each line. */
function rulesOf(text: string, file: string, left: string[]): Record<string, ConfiguredLevel> {
  const severities = new Map<string, Severity>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [check, word = '', ...rest] = line.replace(/#.*/, '').match(/\S+/g) ?? [];
    if (check === undefined) continue;
    const [level, place] = [LEVELS.get(word.toLowerCase()), `${file}:${index + 1}: ${check}`];
    if (!level || rest.length > 0) left.push(`${place}: its level must be err, warn, info or none`);
    else if (!counterpartOf(check)) left.push(`${place}: it has no counterpart here`);
    else if (/^api-(?:major-)?version-/.test(check)) left.push(`${place}: ${NEEDS_SEMVER}`);
    else severities.set(check, { check, level, place });
  }

  const rules: Record<string, ConfiguredLevel> = {};
  const byRule = groupBy([...severities.values()], ({ check }) => `${counterpartOf(check)?.ours}`);
  for (const group of byRule.values()) {
    const { ours = [], errors = [] } = counterpartOf(group[0]?.check ?? '') ?? {};
    const stated = group.map(({ check }) => check);
    const raised = group.filter(({ level }) => level === 'breaking').map(({ check }) => check);
    const blocking = [...raised, ...errors.filter((check) => !stated.includes(check))];
    const strictest = [...LEVELS.values()].findLast((one) => group.some((s) => s.level === one));
    if (strictest && (raised.length > 0 || blocking.length === 0)) {
      for (const id of ours) rules[id] = strictest;
    }
    for (const { level, place } of group) {
      if (level === 'breaking' || blocking.length === 0) continue;
      const both = `${listOf(ours)} here, and so is ${listOf(blocking, 'and', 3)}`;
      left.push(`${place}: it is ${both}, which must still block`);
    }
  }
  for (const [id, check] of BEFORE_SUNSET) {
    const level = rules[id];
    if (level && level !== 'breaking' && !severities.has(check))
      left.push(`${file}: ${check} is an error there, but passes here since ${id} is ${level}`);
  }
  return rules;
}
