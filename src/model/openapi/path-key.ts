/**
 * Parses a key of `paths`. Generators and gateways put more into it than the standard allows: a
 * router's syntax in a placeholder, as in `{proxy+}`, and a query or a fragment after the path.
 */

export interface Placeholder {
  readonly name: string;
  /** What stands between the braces. */
  readonly written: string;
  /** A regular expression for the whole value. */
  readonly pattern?: string;
  /** The value may hold unescaped slashes. */
  readonly spansSegments?: boolean;
  /** A constraint whose meaning is not known, such as `alpha` in `{name:alpha}`. */
  readonly unknownConstraint?: string;
}

export interface PathTemplate {
  /** With plain placeholders: `/files/{rest}` for `/files/{rest+}`. */
  readonly text: string;
  readonly placeholders: readonly Placeholder[];
}

/** One entry of a key's query: `comp=list`, `acl`, `label={label}`, or `size` in `{?size}`. */
export type QueryEntry =
  | { readonly name: string; readonly value: string }
  | { readonly name: string; readonly placeholder: string; readonly required: boolean };

export interface PathKey {
  readonly template: PathTemplate;
  /** The query and the fragment, as written. */
  readonly suffix: string;
  readonly query: readonly QueryEntry[];
}

/** A placeholder, whose regular expression may have braces of its own: `{code:[a-z]{3}}`. */
const BRACES = String.raw`\{((?:[^{}]|\{[^{}]*\})*)\}`;
const PLACEHOLDER = new RegExp(BRACES, 'g');
const SUFFIX_OR_PLACEHOLDER = new RegExp(String.raw`(\{[?&]|#|\?(?=[^/=]*(?:=|$)))|${BRACES}`, 'g');

/** `{proxy+}`, `{path*}`, `{path...}`, `{+name}`, `{*rest}` and `{**rest}`. */
const GREEDY = /^(?:([\w.$-]+?)(?:[+*]|\.{3})|(?:\+|\*\*?)([\w.-]+)|(\*\*?))$/;
const CONSTRAINED = /^([\w.-]+)\s*(?:([=:])\s*(.+)|\?)$/s;
const NAMED_CONSTRAINT = /^[a-z]+(?:\([^|]*\))?(?:[:?].*)?$/i;
const UUID = '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}';
const CONVERTERS = new Map<string, Partial<Placeholder>>([
  ['path', { spansSegments: true }],
  ['*', { spansSegments: true }],
  ['str', {}],
  ['string', {}],
  ['int', { pattern: '-?[0-9]+' }],
  ['long', { pattern: '-?[0-9]+' }],
  ['uuid', { pattern: UUID }],
  ['guid', { pattern: UUID }],
]);
const WILDCARDS = new Map([
  ['*', '[^/]+'],
  ['**', '.+'],
]);

/** `isDeclared` says whether a path parameter has this name, which then is no router syntax. */
export function parsePathKey(key: string, isDeclared: (name: string) => boolean): PathKey {
  const start = /[?#&]/.test(key)
    ? [...key.matchAll(SUFFIX_OR_PLACEHOLDER)].find((match) => match[1])?.index
    : undefined;
  const suffix = start === undefined ? '' : key.slice(start);
  const placeholders: Placeholder[] = [];
  const text = key
    .slice(0, start)
    // Spring's unnamed wildcard, and the route that Amazon API Gateway falls back on.
    .replace(/\/\*\*$/, '/{**}')
    .replace(/^\/?\$default$/, '/{$$default+}')
    .replace(PLACEHOLDER, (whole, written: string) => {
      const placeholder = parsePlaceholder(written, isDeclared(written));
      if (/[{}/]/.test(placeholder.name)) return whole;
      placeholders.push(placeholder);
      return `{${placeholder.name}}`;
    });
  return { template: { text, placeholders }, suffix, query: suffix ? parseQuery(suffix) : [] };
}

function parsePlaceholder(written: string, isDeclared: boolean): Placeholder {
  const greedy = GREEDY.exec(written)?.slice(1).find(Boolean);
  if (greedy) return { name: isDeclared ? written : greedy, written, spansSegments: true };
  const [, name, operator, constraint = '?'] = CONSTRAINED.exec(written) ?? [];
  if (name === undefined || (isDeclared && !written.includes('/')))
    return { name: written, written };
  if (operator === '=') {
    if (constraint === '*') return { name, written };
    if (constraint === '**') return { name, written, spansSegments: true };
    const pattern = constraint
      .split('/')
      .map((segment) => WILDCARDS.get(segment) ?? segment.replace(/[^\w~:@-]/g, '[$&]'))
      .join('/');
    return { name, written, pattern, spansSegments: constraint.includes('/') };
  }
  const converter = CONVERTERS.get(constraint);
  if (converter) return { name, written, ...converter };
  if (!operator || NAMED_CONSTRAINT.test(constraint)) {
    return { name, written, unknownConstraint: constraint };
  }
  const pattern = /^\.[*+]$/.test(constraint) ? undefined : constraint;
  return { name, written, pattern, spansSegments: mayMatchSlash(constraint) };
}

function parseQuery(suffix: string): QueryEntry[] {
  const entries: QueryEntry[] = [];
  const rest = suffix.replace(/#.*/s, '').replace(/\{[?&]([^{}]*)\}/g, (_, names: string) => {
    for (const name of names.replaceAll('*', '').split(',')) {
      entries.push({ name, placeholder: name, required: false });
    }
    return '';
  });
  for (const pair of rest.split(/[?&]/).filter(Boolean)) {
    const [, name = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(pair) ?? [];
    const placeholder = /^\{([^{}]+)\}$/.exec(value)?.[1];
    // TypeSpec adds `_overload` only to make the key unique.
    if (placeholder) entries.push({ name, placeholder, required: true });
    else if (name !== '_overload') entries.push({ name, value });
  }
  return entries;
}

/** Whether a regular expression is written to take several segments: `.*`, or `crates/[^/]+`. */
export function mayMatchSlash(pattern: string): boolean {
  return /\/|(?<!\\)\.[*+]/.test(pattern.replace(/\[\^[^\]]*\]/g, ''));
}

/** `crates`, `*` for the pattern `crates/[^/]+`. Undefined unless it is a list of such segments. */
function resourceSegmentsOf(pattern: string): string[] | undefined {
  if (!pattern.includes('/')) return undefined;
  const segments = pattern
    .replace(/^\^|\$$/g, '')
    .replaceAll('\\/', '/')
    .split(/(?<!\[\^)\//)
    .map((segment) => {
      if (/^\[\^\/\][+*]$/.test(segment)) return '*';
      if (/^\.[+*]$/.test(segment)) return '**';
      const literal = segment.replace(/\[(\.)\]|\\([.-])/g, '$1$2');
      return /^[\w.~:@-]+$/.test(literal) ? literal : '';
    });
  return segments.length > 1 && !segments.includes('') ? segments : undefined;
}

/**
 * Writes out the segments of each resource name: `/v1/{name}` with the pattern `crates/[^/]+` gives
 * `/v1/crates/{name[1]}`. Returns the same template if it has none.
 */
export function expandResourceNames(
  template: PathTemplate,
  patternOf: (placeholder: Placeholder) => string | undefined,
): PathTemplate {
  let { text } = template;
  const placeholders = template.placeholders.flatMap((placeholder) => {
    const segments = resourceSegmentsOf(patternOf(placeholder) ?? '');
    if (!segments) return [placeholder];
    const wildcards: Placeholder[] = [];
    const path = segments.map((segment) => {
      if (!WILDCARDS.has(segment)) return segment;
      const name = `${placeholder.name}[${wildcards.length + 1}]`;
      wildcards.push({ name, written: placeholder.written, spansSegments: segment === '**' });
      return `{${name}}`;
    });
    text = text.replace(`{${placeholder.name}}`, () => path.join('/'));
    return wildcards;
  });
  return text === template.text ? template : { text, placeholders };
}
