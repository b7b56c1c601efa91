/** A pattern that names a folder matches all that is in it. */
export async function pathMatcher(pattern: string): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const isMatch = picomatch(pattern === '.' ? '**' : [pattern, `${pattern}/**`], { dot: true });
  return (path) => isMatch(path);
}

export async function anyPathMatcher(
  patterns: readonly string[],
): Promise<(path: string) => boolean> {
  const matchers = await Promise.all(patterns.map(pathMatcher));
  return (path) => matchers.some((isMatch) => isMatch(path));
}

/** The part of a pattern before its first wildcard: `web/src` for `web/src/**`. All of a plain path. */
export function baseFolderOf(pattern: string): string {
  const segments = pattern.split('/');
  const firstGlob = segments.findIndex((segment) => /[*?{[]/.test(segment));
  if (firstGlob === -1) return pattern;
  return segments.slice(0, firstGlob).join('/') || (pattern.startsWith('/') ? '/' : '.');
}
