/** The names of files: POSIX paths and absolute URLs. Nothing here looks at a disk or a process. */

/** Two letters at least, so that a Windows drive is no scheme. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;

export function isUrl(name: string): boolean {
  return URL_START.test(name);
}

/** Without `.`, doubled slashes or any `..` that can be resolved. */
export function normalisePath(path: string): string {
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

/** The name that `address`, a reference without its fragment, has when it is written in `base`. */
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
 * The names to try for an address, best first. A file may have a `%` in its name, and macOS may
 * have stored its accents apart from their letters.
 */
export function candidateNames(base: string, address: string): string[] {
  const name = resolveName(base, address);
  if (isUrl(name) || !/[%\u0080-\uffff]/.test(address)) return [name];
  const decoded = percentDecoded(address);
  const spellings = [address, decoded.normalize('NFC'), decoded.normalize('NFD')];
  const others = spellings.map((text) => resolveName(base, text.replaceAll('%', '%25')));
  return [...new Set([name, ...others])];
}

/** A file's name from the root file, empty for that one: the two sides may lie in different folders. */
export function relativeName(file: string, root: string): string {
  if (file === root) return '';
  const [parts, rootParts] = [file.split('/'), root.split('/')];
  let common = 0;
  while (common < rootParts.length - 1 && parts[common] === rootParts[common]) common++;
  return '../'.repeat(rootParts.length - 1 - common) + parts.slice(common).join('/');
}
