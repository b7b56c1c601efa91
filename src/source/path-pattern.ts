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
