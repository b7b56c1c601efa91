const PLACEHOLDER = /\{([^{}/]*)\}/g;

export function placeholdersOf(path: string): string[] {
  return path.match(PLACEHOLDER)?.map((placeholder) => placeholder.slice(1, -1)) ?? [];
}

/** Equal for templates that stand for the same URLs, whatever their placeholders are called. */
export function shapeOf(path: string): string {
  return normalised(path).replace(PLACEHOLDER, '{}');
}

export function segmentsOf(path: string): string[] {
  return normalised(path).split('/').slice(1);
}

export function fillIn(template: string, valueFor: (name: string) => string | undefined): string {
  return template.replace(PLACEHOLDER, (written, name) => valueFor(name) ?? written);
}

export function joinPath(basePath: string, path: string): string {
  return basePath + (path.startsWith('/') ? path : `/${path}`);
}

/** Decodes percent-escapes, except those of braces, `%` and the characters that URLs reserve. */
function normalised(path: string): string {
  if (!path.includes('%')) return path;
  return path.replace(/(?:%(?!7[bd]|25)[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURI(escapes.toUpperCase());
    } catch {
      return escapes;
    }
  });
}

/**
 * Matches one segment: `{id}.json` against `7.json` binds `id` to `7`. Undefined if it does not
 * match.
 */
export function bindSegment(template: string, text: string): Map<string, string> | undefined {
  const [prefix = '', ...rest] = template.split(PLACEHOLDER);
  if (!text.startsWith(prefix)) return undefined;
  const values = new Map<string, string>();
  let start = prefix.length;
  for (let index = 0; index < rest.length; index += 2) {
    const [name = '', literal = ''] = rest.slice(index, index + 2);
    const isLast = index + 2 === rest.length;
    const end = isLast ? text.length - literal.length : text.indexOf(literal, start + 1);
    if (end <= start || !text.startsWith(literal, end)) return undefined;
    values.set(name, text.slice(start, end));
    start = end + literal.length;
  }
  return start === text.length ? values : undefined;
}
