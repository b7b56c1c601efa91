import { strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { loadDocument } from '../../src/document/load.js';
import { networkOf } from '../../src/source/http/hosts.js';
import { mavenSpec } from '../../src/source/http/maven.js';
import { fileServer } from '../support/file-server.js';
import { withoutMachineProxy } from '../support/no-proxy.js';
import { textAnswering } from '../support/small-spec.js';

withoutMachineProxy();

const SPEC = textAnswering({ type: 'string' });
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const JAR = zip({ 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0', 'openapi.json': SPEC });
const metadata = (versioning) =>
  `<?xml version="1.0"?>\n<metadata modelVersion="1.1.0"><versioning>${versioning}</versioning></metadata>`;
const versions = (...all) =>
  `<versions>${all.map((version) => `<version>${version}</version>`).join('')}</versions>`;

async function repository(files, settings = () => ({})) {
  const routes = Object.entries(files).map(([name, body]) => [`/m2/com/acme/depot/${name}`, body]);
  const server = await fileServer(Object.fromEntries(routes));
  const network = networkOf(settings(server));
  const open = (rest = '') => mavenSpec(`${server.url}/m2/com.acme:depot${rest}`, network);
  return { ...server, open };
}

describe('versions', () => {
  const FILES = {
    'maven-metadata.xml': metadata(
      `<latest>1.9</latest><release>1.10</release>${versions('1.9', '1.10', '2.0-SNAPSHOT')}`,
    ),
    '1.9/depot-1.9.jar': JAR,
    '1.10/depot-1.10.jar': JAR,
    '2.0-SNAPSHOT/maven-metadata.xml': metadata(`
      <snapshot><timestamp>20260102.030405</timestamp><buildNumber>7</buildNumber></snapshot>
      <snapshotVersions><snapshotVersion>
        <classifier>api</classifier><extension>yaml</extension><value>2.0-20260101.000000-6</value>
      </snapshotVersion></snapshotVersions>`),
    '2.0-SNAPSHOT/depot-2.0-20260102.030405-7.jar': JAR,
    '2.0-SNAPSHOT/depot-2.0-20260101.000000-6-api.yaml': SPEC,
    '3.0-SNAPSHOT/depot-3.0-SNAPSHOT.jar': JAR,
  };

  test.each([
    ['', 'depot:1.10'],
    [':release', 'depot:1.10'],
    [':1.9', 'depot:1.9'],
    [':latest', 'depot:2.0-20260102.030405-7'],
    [':snapshot', 'depot:2.0-20260102.030405-7'],
    [':2.0-SNAPSHOT', 'depot:2.0-20260102.030405-7'],
    [':2.0-20260102.030405-7', 'depot:2.0-20260102.030405-7'],
    [':snapshot:yaml:api', 'depot:2.0-20260101.000000-6:api'],
    [':3.0-SNAPSHOT', 'depot:3.0-SNAPSHOT'],
  ])('com.acme:depot%s is %s', async (rest, expected) => {
    const { name, spec } = await (await repository(FILES)).open(rest);
    expect(name).toBe(expected);
    expect((await loadDocument(spec)).root.value).toEqual(JSON.parse(SPEC));
  });

  test.each([
    ['the oldest first', [8, 9, 10]],
    ['the newest first', [10, 9, 8]],
    ['in no order', [9, 10, 8]],
  ])('a snapshot is the build that was updated last, with builds listed %s', async (_, builds) => {
    const entry = (extension, build) =>
      `<snapshotVersion><extension>${extension}</extension><value>1-20260101.000000-${build}</value>
      <updated>${20260101000000 + build}</updated></snapshotVersion>`;
    const entries = [...builds.map((build) => entry('jar', build)), entry('pom', 11)].join('');
    const { open } = await repository({
      '1-SNAPSHOT/maven-metadata.xml': metadata(`<snapshotVersions>${entries}</snapshotVersions>`),
      '1-SNAPSHOT/depot-1-20260101.000000-10.jar': JAR,
    });
    expect((await open(':1-SNAPSHOT')).name).toBe('depot:1-20260101.000000-10');
  });

  test('a release needs no metadata of its own, and a given one none at all', async () => {
    const { open, requests } = await repository({
      'maven-metadata.xml': metadata(versions('1.0', '1.1-SNAPSHOT')),
      '1.0/depot-1.0.jar': JAR,
    });
    await open();
    await open(':1.0');
    const files = requests.map((path) => path.replace('/m2/com/acme/depot/', ''));
    expect(files).toEqual(['maven-metadata.xml', '1.0/depot-1.0.jar', '1.0/depot-1.0.jar']);
  });
});

describe('archives', () => {
  test('a war gives the spec with the files that it refers to', async () => {
    const war = zip({
      'WEB-INF/classes/static/depot.json': textAnswering({ $ref: '../crate.yaml' }),
      'WEB-INF/classes/crate.yaml': 'description: { $ref: crate.md }',
      'WEB-INF/classes/crate.md': 'A box.',
    });
    const { spec } = await (await repository({ '1/depot-1.war': war })).open(':1:war');
    expect([...(await loadDocument(spec)).files.keys()]).toEqual([
      'depot-1.war!/WEB-INF/classes/static/depot.json',
      'depot-1.war!/WEB-INF/classes/crate.yaml',
      'depot-1.war!/WEB-INF/classes/crate.md',
    ]);
  });

  test('one of several specs is named by the end of its path', async () => {
    const { open } = await repository({
      '1/depot-1.zip': zip({ 'api/v1/openapi.json': SPEC, 'api/v2/openapi.json': SPEC }),
    });
    await expect(open(':1:zip')).rejects.toThrow(/several specs \(api\/v1.*api\/v2.*add #PATH/);
    const { spec } = await open(':1:zip#v2/openapi.json');
    expect(spec.entry).toBe('depot-1.zip!/api/v2/openapi.json');
  });
});

test('basic auth is not carried to the storage that a repository redirects to', async () => {
  vi.stubEnv('REPO_PASSWORD', 'sesame');
  const storage = await fileServer({ '/blob': JAR });
  const { open, headers } = await repository(
    { '1/depot-1.jar': (reply) => reply.writeHead(302, { location: `${storage.url}/blob` }).end() },
    ({ url }) => ({ hosts: { [url]: { username: 'ci', password: '$REPO_PASSWORD' } } }),
  );
  await open(':1');
  expect(headers[0].authorization).toBe(`Basic ${btoa('ci:sesame')}`);
  expect(storage.headers.map(({ authorization }) => authorization)).toEqual([undefined]);
});

test.each([
  ['', {}, /maven-metadata.xml: the repository has no such file \(HTTP status 404/],
  ['', { 'maven-metadata.xml': (response) => response.writeHead(401).end() }, /status 401/],
  ['', { 'maven-metadata.xml': '<html><body>Sign in</body></html>' }, /not Maven metadata/],
  ['', { 'maven-metadata.xml': '<metadata><versioning>' }, /not Maven metadata/],
  ['', { 'maven-metadata.xml': metadata(versions('1-SNAPSHOT')) }, /lists no release/],
  ['', { 'maven-metadata.xml': metadata('<release>../../x</release>') }, /lists no release/],
  [':1', {}, /depot-1.jar: the repository has no such file/],
  [':1', { '1/depot-1.jar': '<html>' }, /depot-1.jar: this is not a readable jar/],
  [':1', { '1/depot-1.jar': JAR.subarray(0, 150) }, /depot-1.jar: this is not a readable jar/],
  [':1', { '1/depot-1.jar': zip({ 'application.yml': 'a: 1' }) }, /holds no API spec/],
  [':1#api.yaml', { '1/depot-1.jar': JAR }, /holds no file "api.yaml"/],
  ['::jar', {}, /is written as maven\+URL/],
])('a failure names its cause (%#)', async (rest, files, message) => {
  await expect((await repository(files)).open(rest)).rejects.toThrow(message);
});
