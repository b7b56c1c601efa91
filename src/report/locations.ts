/** Which position stands for a change, and how it is written and linked. */
import { isUrl } from '../base/paths.js';
import { urlPath } from './escape.js';
import type { RenderOptions } from './options.js';
import type { Position, ReportedChange } from './report.js';

interface Location {
  readonly side: 'old' | 'new';
  readonly position: Position;
}

export type HasPositions = Pick<ReportedChange, 'old' | 'new'> &
  Partial<Pick<ReportedChange, 'kind'>>;

/**
 * The position to show for a change: on the old side for something removed, otherwise on the new
 * side.
 */
export function primaryLocation(entry: HasPositions): Location | undefined {
  const isGone = entry.kind === 'remove' && entry.old?.pointer !== entry.new?.pointer;
  if (entry.old && (isGone || !entry.new)) return { side: 'old', position: entry.old };
  return entry.new && { side: 'new', position: entry.new };
}

/** `file:line:column`, which terminals and editors turn into a link. */
export function addressOf({ file, pointer, line, column }: Position): string {
  return line === undefined ? `${file}#${pointer}` : `${file}:${line}:${column ?? 1}`;
}

/** False for a URL, and for a path that may lead out of the repository. */
export function isInRepository(file: string): boolean {
  return !isUrl(file) && !/^(?:[a-z]:)?[/\\]/i.test(file) && !file.split('/').includes('..');
}

export function urlOf(
  { side, position }: Location,
  links: RenderOptions['links'],
): string | undefined {
  const prefix = typeof links === 'function' ? links(position, side) : links?.[side];
  if (!prefix || !isInRepository(position.file)) return undefined;
  const anchor = position.line === undefined ? '' : `#L${position.line}`;
  return `${prefix.replace(/\/?$/, '/')}${urlPath(position.file)}${anchor}`;
}

/** A link needs only the file's own name, since the rest is in its address. */
export function labelOf(position: Position, isLinked: boolean): string {
  const { file, line } = position;
  if (line === undefined) return addressOf(position);
  return `${isLinked ? file.slice(file.lastIndexOf('/') + 1) : file}:${line}`;
}
