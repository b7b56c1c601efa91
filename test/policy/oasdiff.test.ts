import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare } from '../../src/index.js';
import { translateOasdiff } from '../../src/policy/config/oasdiff.js';
import { COUNTERPARTS } from '../../src/policy/config/oasdiff-checks.js';
import { pathGlobsOf } from '../../src/policy/config/regex-globs.js';
import { matchesOperation } from '../../src/policy/glob.js';
import { findRule } from '../../src/rules/catalogue/index.js';
import { jsonSpec } from '../action/specs.js';

function translated(config, levels = undefined) {
  const files = { '.oasdiff.yaml': config, 'ci/levels.txt': levels };
  const read = async (name) => files[name] && Buffer.from(files[name]);
  return translateOasdiff('.oasdiff.yaml', { read });
}

const withLevels = (levels) => translated('severity-levels: ./ci/levels.txt', levels);

/** The paths whose removal still blocks under the translated config. */
async function checkedUnder(text, paths) {
  const { config, left } = await translated(text);
  const [old, next] = [paths, []].map((names) => JSON.parse(jsonSpec(names)));
  const { changes } = await compare(old, next, { config });
  expect(left).toEqual([]);
  return changes.map(({ subject }) => subject.replace('GET /', '')).sort();
}

test('each counterpart is a rule, and each check has one row', () => {
  expect(COUNTERPARTS.flatMap(({ ours }) => ours).filter((id) => !findRule(id))).toEqual([]);
  const checks = COUNTERPARTS.flatMap(({ errors, others }) => [...errors, ...others]);
  expect(checks.filter((id, at) => findRule(id) || checks.indexOf(id) !== at)).toEqual([]);
});

test('carries over settings, and lists each other one with its line', async () => {
  const text = `fail-on: WARN
format: json
composed: false
deprecation-days-stable: 90
filter-extension: ^x-(draft|beta)$
err-ignore: known.txt
unmatch-path: ^/v\\d+/admin
severity-levels: gone.txt
strip-prefix-base: /api`;
  expect(await translated(text)).toEqual({
    config: {
      'fail-on': 'warning',
      lifecycle: { 'notice-days': 90 },
      ignore: [{ extensions: ['x-draft', 'x-beta'], reason: expect.any(String) }],
    },
    left: [
      expect.stringMatching(/^.oasdiff.yaml:6: err-ignore: .*api-compat accept/),
      expect.stringMatching(/^.oasdiff.yaml:7: unmatch-path: .*cannot be written as globs/),
      expect.stringMatching(/^.oasdiff.yaml:8: severity-levels: .*no file gone.txt/),
      expect.stringMatching(/^.oasdiff.yaml:9: strip-prefix-base: .*no counterpart/),
    ],
  });
  await expect(translated('fail-on: [ERR\n')).rejects.toThrow(/^.oasdiff.yaml:\d/);
});

test('reads a severity file as people save it', async () => {
  const lines = [
    '\ufeff# Our clients allow for these',
    'response-property-enum-value-added\tINFO',
    '',
    '  api-operation-id-removed    err ',
    'request-property-removed warn',
    'response-body-became-nullable warn',
    'response-property-became-nullable none',
    'api-tag-removed err',
    'endpoint-added error',
    'api-version-not-bumped err',
  ];
  expect(await withLevels(lines.join('\r\n'))).toEqual({
    config: {
      rules: {
        'response-enum-value-added': 'info',
        'operation-id-changed': 'breaking',
        'request-property-removed': 'warning',
        'response-became-nullable': 'warning',
      },
    },
    left: [
      'ci/levels.txt:8: api-tag-removed: it has no counterpart here',
      'ci/levels.txt:9: endpoint-added: its level must be err, warn, info or none',
      expect.stringMatching(/:10: api-version-not-bumped: .*versioning: semver/),
    ],
  });
});

test('lowers no rule that also stands for a check which still blocks', async () => {
  const one = 'request-property-enum-value-removed none';
  const { config, left } = await withLevels(one);
  expect([config, left]).toEqual([{}, [expect.stringContaining('parameter-enum-value')]]);
  const raised = await withLevels(`${one}\nrequest-parameter-enum-value-removed err`);
  expect([raised.config.rules, raised.left.length]).toEqual([
    { 'request-enum-value-removed': 'breaking' },
    1,
  ]);
  const both = await withLevels(`${one}\nrequest-parameter-enum-value-removed warn`);
  expect(both).toEqual({
    config: { rules: { 'request-enum-value-removed': 'warning' } },
    left: [],
  });
});

test('says so when a lowered removal takes the removal before a sunset with it', async () => {
  const lowered = 'request-parameter-removed info';
  expect(await withLevels(lowered)).toEqual({
    config: { rules: { 'parameter-removed': 'info' } },
    left: [expect.stringMatching(/removed-before-sunset is an error there, but passes here/)],
  });
  const both = await withLevels(`${lowered}\nrequest-parameter-removed-before-sunset warn`);
  expect(both).toEqual({ config: { rules: { 'parameter-removed': 'warning' } }, left: [] });
});

test.each([
  ['unmatch-path: ^/internal/', ['api', 'api/admin', 'api/v1/crates', 'internal', 'v2/api/crates']],
  ['unmatch-path: admin|internal', ['api', 'api/v1/crates', 'v2/api/crates']],
  ['match-path: ^/api/', ['api', 'api/admin', 'api/v1/crates']],
  ['match-path: /api\nunmatch-path: ^/api(/admin)?$', ['api/v1/crates', 'v2/api/crates']],
])('%s', async (text, checked) => {
  const paths = ['api', 'api/admin', 'api/v1/crates', 'internal', 'internal/a', 'v2/api/crates'];
  expect(await checkedUnder(text, paths)).toEqual(checked);
});

test('the globs of an expression match the paths that it matches', () => {
  const atom = fc.constantFrom('a', 'b', '/', '/a', '.+', '.*', '[^/]+', '(a|/b)', 'b?', '(/|$)');
  const regex = fc
    .tuple(fc.constantFrom('', '^'), fc.array(atom, { maxLength: 4 }), fc.constantFrom('', '$'))
    .map((parts) => parts.flat().join(''));
  const segments = ['a', 'b', 'ab', 'ba'];
  const longer = (paths) => paths.flatMap((path) => segments.map((one) => `${path}/${one}`));
  const paths = [longer(['']), longer(longer([''])), longer(longer(longer([''])))].flat();
  let compared = 0;
  fc.assert(
    fc.property(regex, (text) => {
      const globs = pathGlobsOf(text);
      // A glob does not tell `/a/` from `/a`.
      if (!globs || globs.some((glob) => glob.endsWith('/'))) return;
      compared++;
      const isMatch = (path) => globs.some((glob) => matchesOperation(glob, { name: '', path }));
      expect(paths.filter(isMatch)).toEqual(paths.filter((path) => new RegExp(text).test(path)));
    }),
    { numRuns: 600 },
  );
  expect(compared).toBeGreaterThan(300);
});

test.each([
  [{ rules: { 'response-property-enum-value-added': 'warn' } }, 'response-enum-value-added'],
  [{ apis: [{ spec: 'a.yaml', rules: { 'endpoint-added': 'off' } }] }, 'operation-added'],
  [{ ignore: [{ rules: 'api-path-removed-without-deprecation' }] }, 'operation-removed'],
])('%j gets an error that names our rule', async (config, ours) => {
  const spec = JSON.parse(jsonSpec());
  await expect(compare(spec, spec, { config })).rejects.toThrow(`here it is called ${ours}`);
});
