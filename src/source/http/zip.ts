/** A spec inside a jar, war or zip. Only the entries that are read are unpacked, and only in memory. */
import { unzipSync } from 'fflate';
import { InputError } from '../../base/errors.js';
import { fileTooLarge, LIMITS } from '../../base/limits.js';
import { sniff } from '../sniff.js';
import type { Spec } from '../source.js';

const SPEC_EXTENSION = /\.(?:ya?ml|json)$/i;
const USUAL_NAME = /(?:^|\/)(?:openapi|swagger)\.\w+$/i;
const MOST_LISTED = 5;

/** Files are named as Java names them: `depot-1.0.jar!/openapi.yaml`. */
export function specInArchive(archive: Uint8Array, name: string, wanted?: string): Spec {
  const prefix = `${name}!/`;
  const unpack = (isWanted: (path: string) => boolean): Map<string, Uint8Array> =>
    entriesOf(archive, name, isWanted);
  const paths: string[] = [];
  unpack((path) => !paths.push(path));
  // A spec may have thousands of files, and each pass reads the archive's whole directory.
  const texts = unpack((path) => SPEC_EXTENSION.test(path));
  const specs = (): string[] =>
    [...texts].flatMap(([path, bytes]) =>
      ['spec', 'snapshot'].includes(sniff(bytes)) ? path : [],
    );
  const [path, ...others] = wanted ? endingWith(paths, wanted) : preferringUsualNames(specs());
  if (path === undefined) {
    const what = wanted ? `no file "${wanted}"` : 'no API spec';
    throw new InputError(`the archive holds ${what}`, { file: name });
  }
  if (others.length > 0) {
    const listed = [path, ...others].slice(0, MOST_LISTED).join(', ');
    const reason = `the archive holds several specs (${listed}); add #PATH to the baseline`;
    throw new InputError(reason, { file: name });
  }
  const read = async (file: string): Promise<Uint8Array | undefined> => {
    if (!file.startsWith(prefix)) return undefined;
    const inner = file.slice(prefix.length);
    return texts.get(inner) ?? unpack((each) => each === inner).get(inner);
  };
  return { entry: prefix + path, source: { read } };
}

/** A war keeps its resources under `WEB-INF/classes`, so the end of a path is enough. */
function endingWith(paths: readonly string[], end: string): string[] {
  return paths.includes(end) ? [end] : paths.filter((path) => path.endsWith(`/${end}`));
}

function preferringUsualNames(paths: string[]): string[] {
  const usual = paths.filter((path) => USUAL_NAME.test(path));
  return usual.length > 0 ? usual : paths;
}

function entriesOf(
  archive: Uint8Array,
  file: string,
  isWanted: (path: string) => boolean,
): Map<string, Uint8Array> {
  const slashed = (name: string): string => name.replaceAll('\\', '/');
  let size = 0;
  try {
    const entries = unzipSync(archive, {
      filter({ name, originalSize }) {
        if (!isWanted(slashed(name))) return false;
        size += originalSize;
        if (size > LIMITS.fileBytes) throw fileTooLarge(`${file}!/${name}`);
        return true;
      },
    });
    return new Map(Object.entries(entries).map(([name, bytes]) => [slashed(name), bytes]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = `this is not a readable jar, war or zip archive: ${(error as Error).message}`;
    throw new InputError(reason, { file });
  }
}
