/** A spec that was published to a Maven repository, bare or in an archive. */
import { XMLParser } from 'fast-xml-parser';
import { InputError } from '../../base/errors.js';
import { percentDecoded } from '../../base/paths.js';
import { memorySource } from '../memory.js';
import type { Spec } from '../source.js';
import { download, type Network, parseUrl, shownUrl } from './download.js';
import { specInArchive } from './zip.js';

const FORM = 'maven+URL/GROUP:ARTIFACT[:VERSION[:PACKAGING[:CLASSIFIER]]][#PATH]';
const COORDINATE = /^\w[\w.+-]*$/;
const ARCHIVES = new Set(['jar', 'war', 'zip']);
const SNAPSHOT = /SNAPSHOT$/;
const TIMESTAMP = /\d{8}\.\d{6}-\d+$/;

interface Coordinates {
  /** The folder that holds all versions, with a slash at the end. */
  readonly folder: URL;
  readonly artifact: string;
  readonly version: string;
  readonly packaging: string;
  readonly classifier: string;
  readonly path?: string;
}

/** The `versioning` element of `maven-metadata.xml`, for an artifact or for one snapshot version. */
interface Versioning {
  readonly release?: string;
  readonly latest?: string;
  readonly versions?: { readonly version?: string[] };
  readonly snapshot?: { readonly timestamp?: string; readonly buildNumber?: string };
  readonly snapshotVersions?: {
    readonly snapshotVersion?: Partial<
      Record<'classifier' | 'extension' | 'value' | 'updated', string>
    >[];
  };
}

type Get = (url: URL) => Promise<Uint8Array | undefined>;

/** The returned `name` includes the resolved version, as in `depot:1.4.0`. */
export async function mavenSpec(
  address: string,
  { fetch, accessTo }: Network,
): Promise<{ spec: Spec; name: string }> {
  const coordinates = coordinatesOf(address);
  const { folder, artifact, packaging, classifier, path } = coordinates;
  const options = { fetch, access: accessTo?.(folder.origin) };
  const get: Get = async (url) => (await download(url, url.href, options))?.bytes;

  const version = await versionOf(coordinates, get);
  const home = new URL(`${version.replace(TIMESTAMP, 'SNAPSHOT')}/`, folder);
  const build = SNAPSHOT.test(version)
    ? await latestBuild(home, version, coordinates, get)
    : version;
  const file = `${[artifact, build, classifier].filter(Boolean).join('-')}.${packaging}`;
  const url = new URL(encodeURIComponent(file), home);
  const bytes = await get(url);
  if (!bytes) throw missing(url, 'check the version, packaging and classifier');
  const spec = ARCHIVES.has(packaging)
    ? specInArchive(bytes, file, path)
    : { entry: file, source: memorySource({ [file]: bytes }) };
  return { spec, name: [artifact, build, classifier].filter(Boolean).join(':') };
}

function coordinatesOf(address: string): Coordinates {
  const file = `maven+${shownUrl(address)}`;
  const url = parseUrl(address, file);
  const parts = percentDecoded(url.pathname.slice(url.pathname.lastIndexOf('/') + 1)).split(':');
  const [group = '', artifact = '', version = 'release', packaging = 'jar', classifier = ''] =
    parts;
  if (parts.length < 2 || parts.length > 5 || !parts.every((part) => COORDINATE.test(part))) {
    throw new InputError(`a Maven baseline is written as ${FORM}`, { file });
  }
  const folder = new URL(`./${group.replaceAll('.', '/')}/${artifact}/`, url);
  const path = percentDecoded(url.hash.replace(/^#\/?/, '')) || undefined;
  return { folder, artifact, version, packaging, classifier, path };
}

function missing(url: URL, advice: string): InputError {
  const reason = `the repository has no such file (HTTP status 404 or 410); ${advice}`;
  return new InputError(reason, { file: url.href });
}

async function versionOf({ folder, version }: Coordinates, get: Get): Promise<string> {
  const wanted = version.toLowerCase();
  if (!['release', 'latest', 'snapshot'].includes(wanted)) return version;
  const url = new URL('maven-metadata.xml', folder);
  const versioning = await versioningAt(url, get);
  if (!versioning) throw missing(url, 'check the group and the artifact, or name a version');
  const { release, latest, versions } = versioning;
  // Maven leaves `latest` stale for anything but a plugin, while the list grows with each deployment.
  const newestFirst = [...(versions?.version?.toReversed() ?? []), latest, release];
  const found = (wanted === 'release' ? [release, ...newestFirst] : newestFirst).find(
    (each) =>
      typeof each === 'string' &&
      COORDINATE.test(each) &&
      (wanted === 'latest' || SNAPSHOT.test(each) === (wanted === 'snapshot')),
  );
  if (found !== undefined) return found;
  const what = wanted === 'latest' ? 'version' : wanted;
  throw new InputError(`the repository lists no ${what}`, { file: url.href });
}

/** Most repositories name a snapshot's files by the time of their build, and some do not. */
async function latestBuild(
  home: URL,
  version: string,
  { packaging, classifier }: Coordinates,
  get: Get,
): Promise<string> {
  const versioning = await versioningAt(new URL('maven-metadata.xml', home), get);
  // GitHub Packages lists every build, the oldest first. Like Maven, take the one updated last.
  const { compare } = new Intl.Collator('en', { numeric: true });
  const listed = versioning?.snapshotVersions?.snapshotVersion
    ?.filter((file) => file.extension === packaging && (file.classifier ?? '') === classifier)
    .sort((a, b) => compare(`${a.updated ?? 0} ${a.value}`, `${b.updated ?? 0} ${b.value}`))
    .at(-1);
  const { timestamp, buildNumber } = versioning?.snapshot ?? {};
  const stamp = timestamp && buildNumber ? `${timestamp}-${buildNumber}` : 'SNAPSHOT';
  return listed?.value ?? version.replace(SNAPSHOT, stamp);
}

async function versioningAt(url: URL, get: Get): Promise<Versioning | undefined> {
  const bytes = await get(url);
  if (!bytes) return undefined;
  const parser = new XMLParser({
    // Otherwise version 1.10 would be parsed as the number 1.1.
    parseTagValue: false,
    processEntities: false,
    isArray: (name) => name === 'version' || name === 'snapshotVersion',
  });
  const fault = new InputError('this is not Maven metadata', { file: url.href });
  let metadata: { versioning?: Versioning } | undefined;
  try {
    metadata = parser.parse(new TextDecoder().decode(bytes), true).metadata;
  } catch {
    throw fault;
  }
  if (metadata === undefined) throw fault;
  return metadata.versioning || {};
}
