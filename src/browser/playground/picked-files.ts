/** The files that a person drops or picks, and which of them a spec starts from. */
import { previewOf } from '../../document/parse/decode.js';

/** By path. */
export type Files = ReadonlyMap<string, Uint8Array>;

const MAY_BE_ROOT = /\.(?:json|ya?ml|graphqls?|gql)$/i;
const MAY_BE_REFERRED_TO = /\.(?:md|markdown|mdx|txt|html?|adoc|rst|proto|avsc|xsd|raml)$/i;
const NEVER_A_SPEC = /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/;
const DECLARES_VERSION = /(?:^|[{,])\s*["']?(?:openapi|swagger|asyncapi)["']?\s*:\s*["']?\d/m;

type NamedFile = readonly [path: string, file: File];
type Handle = FileSystemFileHandle | FileSystemDirectoryHandle;
type HandleItem = DataTransferItem & { getAsFileSystemHandle?: () => Promise<Handle | null> };

/** A file that was picked by itself counts whatever it is called. A folder may hold anything. */
async function read(files: readonly NamedFile[]): Promise<Files> {
  const wanted = files.filter(
    ([path]) =>
      !path.includes('/') ||
      (!NEVER_A_SPEC.test(path) && (MAY_BE_ROOT.test(path) || MAY_BE_REFERRED_TO.test(path))),
  );
  // The folder's own name says nothing about the spec.
  const folder = `${wanted[0]?.[0].split('/')[0]}/`;
  const start = wanted.every(([path]) => path.startsWith(folder)) ? folder.length : 0;
  const contents = new Map<string, Uint8Array>();
  for (const [path, file] of wanted) {
    contents.set(path.slice(start), new Uint8Array(await file.arrayBuffer()));
  }
  return contents;
}

export function pickedFiles(list: FileList): Promise<Files> {
  return read([...list].map((file) => [file.webkitRelativePath || file.name, file]));
}

/** Must be called while the drop event lasts. */
export async function droppedFiles(transfer: DataTransfer): Promise<Files> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return pickedFiles(transfer.files);
  // Chromium cannot list an entry for a page that was opened from a file, but has handles instead.
  const items: HandleItem[] = location.protocol === 'file:' ? [...transfer.items] : [];
  const handles = items.flatMap((item) => item.getAsFileSystemHandle?.() ?? []);
  const lists = handles.map(async (handle) => filesOfHandle(await handle, ''));
  return read((await Promise.all(lists.length > 0 ? lists : entries.map(filesUnder))).flat());
}

async function filesOfHandle(handle: Handle | null, folder: string): Promise<NamedFile[]> {
  if (!handle || NEVER_A_SPEC.test(handle.name)) return [];
  const path = folder + handle.name;
  if (handle.kind === 'file') return [[path, await handle.getFile()]];
  const found: NamedFile[][] = [];
  for await (const child of handle.values()) found.push(await filesOfHandle(child, `${path}/`));
  return found.flat();
}

async function filesUnder(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (NEVER_A_SPEC.test(entry.fullPath)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: NamedFile[][] = [];
  // A folder gives its entries a batch at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesUnder))));
  }
}

/** The likeliest first: those that declare a version, and among them those nearest the top. */
export function rootsAmong(files: Files): string[] {
  const depthOf = (path: string): number => path.split('/').length;
  const paths = [...files.keys()].sort().sort((a, b) => depthOf(a) - depthOf(b));
  const candidates = paths.filter((path) => MAY_BE_ROOT.test(path));
  const declaring = candidates.filter((path) =>
    DECLARES_VERSION.test(previewOf(files.get(path) ?? new Uint8Array())),
  );
  return [declaring, candidates, paths].find((list) => list.length > 0) ?? [];
}
