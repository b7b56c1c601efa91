/** Reads the files and folders that a person drops or picks. */
import { type Files, MAY_BE_ROOT } from './content.js';

const MAY_BE_REFERRED_TO = /\.(?:md|markdown|mdx|txt|html?|adoc|rst|proto|avsc|xsd|raml)$/i;
const NEVER_A_SPEC = /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/;
const FILES_AT_ONCE = 50;

type NamedFile = readonly [path: string, file: File];
type Handle = FileSystemFileHandle | FileSystemDirectoryHandle;
type HandleItem = DataTransferItem & { getAsFileSystemHandle?: () => Promise<Handle | null> };

/** A file, or a folder whose files are still being listed. */
export interface PickedItem {
  readonly name: string;
  readonly isFolder: boolean;
  readonly files: Promise<NamedFile[]> | NamedFile[];
}

/**
 * A file that was picked by itself counts whatever it is called. A folder may hold anything.
 * `onProgress` may throw, to stop the reading.
 */
export async function readPicked(
  items: readonly PickedItem[],
  onProgress: (done: number, total: number) => void,
): Promise<Files> {
  const files = (await Promise.all(items.map(({ files }) => files))).flat();
  const wanted = files.filter(
    ([path]) =>
      !path.includes('/') ||
      (!NEVER_A_SPEC.test(path) && (MAY_BE_ROOT.test(path) || MAY_BE_REFERRED_TO.test(path))),
  );
  // The folder's own name says nothing about the spec.
  const folder = `${wanted[0]?.[0].split('/')[0]}/`;
  const start = wanted.every(([path]) => path.startsWith(folder)) ? folder.length : 0;
  const contents = new Map<string, Uint8Array>();
  for (let done = 0; done < wanted.length; done += FILES_AT_ONCE) {
    onProgress(done, wanted.length);
    const reads = wanted.slice(done, done + FILES_AT_ONCE).map(async ([path, file]) => {
      contents.set(path.slice(start), new Uint8Array(await file.arrayBuffer()));
    });
    await Promise.all(reads);
  }
  return contents;
}

export function pickedItems(list: FileList): PickedItem[] {
  return [...list].map((file) => ({
    name: file.name,
    isFolder: false,
    files: [[file.webkitRelativePath || file.name, file]],
  }));
}

/** Must be called while the drop event lasts. */
export function droppedItems(transfer: DataTransfer): PickedItem[] {
  const items: HandleItem[] = [...transfer.items].filter(({ kind }) => kind === 'file');
  if (!items.some((item) => item.webkitGetAsEntry()?.isDirectory))
    return pickedItems(transfer.files);
  return items.flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    if (!entry) return [];
    // Chromium cannot list an entry for a page that was opened from a file, but has handles instead.
    const handle = location.protocol === 'file:' ? item.getAsFileSystemHandle?.() : undefined;
    return {
      name: entry.name,
      isFolder: entry.isDirectory,
      files: handle?.then((own) => filesOfHandle(own, '')) ?? filesUnder(entry),
    };
  });
}

async function filesOfHandle(handle: Handle | null, folder: string): Promise<NamedFile[]> {
  if (!handle || NEVER_A_SPEC.test(handle.name)) return [];
  const path = folder + handle.name;
  if (handle.kind === 'file') return [[path, await handle.getFile()]];
  const found: Promise<NamedFile[]>[] = [];
  for await (const child of handle.values()) found.push(filesOfHandle(child, `${path}/`));
  return (await Promise.all(found)).flat();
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
