/** The names of files: POSIX paths and absolute URLs. Nothing here looks at a disk or a process. */

/** At least two letters, so that a Windows drive such as `C:` is not taken for a scheme. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;

export function isUrl(name: string): boolean {
  return URL_START.test(name);
}

/** Removes `.`, doubled slashes and every `..` that can be resolved. */
export function normalisePath(path: string): string {
  // Most paths have no `//`, `.` or `..`, and need not be split.
  if (!/\/\/|(?:^|\/)\.\.?(?:\/|$)/.test(path)) return path;
  const root = /^\/*/.exec(path)?.[0].slice(0, 2) ?? '';
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '' || segment === '.') continue;
    if (segment !== '..') segments.push(segment);
    else if (segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (!root) segments.push(segment);
  }
  const isFolder = path.endsWith('/') && segments.length > 0;
  return root + segments.join('/') + (isFolder ? '/' : '');
}

/** The root folder is `.`. */
export function isInFolder(path: string, folder: string): boolean {
  return folder === '.' ? path !== '.' : path.startsWith(`${folder}/`);
}

/** The folders that hold a file, from its own up to the root. */
export function foldersAbove(path: string): string[] {
  const end = path.lastIndexOf('/');
  return end > 0 ? [path.slice(0, end), ...foldersAbove(path.slice(0, end))] : ['.'];
}

/** Decodes percent escapes, and leaves a stray `%` as it stands. */
export function percentDecoded(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function absoluteUrl(address: string, base?: string): string {
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

/**
 * Resolves `address`, a reference without its fragment, against the file `base` that contains it.
 */
export function resolveName(base: string, address: string): string {
  if (address === '') return base;
  if (SCHEME.test(address)) return absoluteUrl(address);
  if (isUrl(base)) return absoluteUrl(address, base);
  const path = percentDecoded(address).replaceAll('\\', '/');
  if (path.startsWith('//')) return absoluteUrl(`https:${path}`);
  const folder = path.startsWith('/') ? '' : base.slice(0, base.lastIndexOf('/') + 1);
  return normalisePath(folder + path);
}

/**
 * The file names to try for an address, best first. A file may have a literal `%` in its name, and
 * macOS may have stored the name in decomposed Unicode (NFD).
 */
export function candidateNames(base: string, address: string): string[] {
  const name = resolveName(base, address);
  if (isUrl(name) || !/[%\u0080-\uffff]/.test(address)) return [name];
  const decoded = percentDecoded(address);
  const spellings = [address, decoded.normalize('NFC'), decoded.normalize('NFD')];
  const others = spellings.map((text) => resolveName(base, text.replaceAll('%', '%25')));
  return [...new Set([name, ...others])];
}

/**
 * A file's path relative to the root file, or '' for the root file itself. Old and new files are
 * matched by it, because the two specs may be in different folders.
 */
export function relativeName(file: string, root: string): string {
  if (file === root) return '';
  const [segments, rootSegments] = [file.split('/'), root.split('/')];
  let common = 0;
  while (common < rootSegments.length - 1 && segments[common] === rootSegments[common]) common++;
  return '../'.repeat(rootSegments.length - 1 - common) + segments.slice(common).join('/');
}

/** The innermost folder that holds all the paths. */
export function commonFolder(paths: readonly string[]): string {
  const holdsAll = (folder: string): boolean => paths.every((path) => isInFolder(path, folder));
  return foldersAbove(paths[0] ?? '').find(holdsAll) ?? '.';
}
