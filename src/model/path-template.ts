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

/** An escape means the character itself, unless that character has a meaning in URLs. */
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

/** The text that each placeholder of one segment takes, if the segment matches `text`. */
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
