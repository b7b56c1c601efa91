import { relativeName } from '../base/paths.js';
import { code } from '../base/text.js';
import type { Document } from '../document/document.js';
import type { Node } from '../document/node.js';

/**
 * What a part of an API is called, by where it is defined. Change ids are built from this, so the
 * nouns are frozen. Text is only put together for the parts that changed.
 */
export interface Place {
  /** Such as `query parameter`; empty for an operation, whose name says it all. */
  readonly noun: string;
  readonly name?: string;
  readonly parent?: Place;
  /** Set on a part that is defined apart from its users: its file and pointer. */
  readonly definedAt?: string;
}

export const THE_API: Place = { noun: 'the API' };

export function within(parent: Place, noun: string, name?: string): Place {
  return { noun, name, parent };
}

export function sharedPlace(
  node: Node,
  document: Document,
  noun: string,
  name?: string,
): Place & { readonly definedAt: string } {
  const file = relativeName(node.file.name, document.root.file.name);
  return {
    noun: `shared ${noun}`,
    name: name ?? node.key ?? file,
    definedAt: `${file}#${node.pointer}`,
  };
}

/** `GET /crates query parameter size` */
export function subjectAt({ noun, name, parent }: Place): string {
  const owner = parent && parent !== THE_API ? subjectAt(parent) : '';
  return [owner, noun.replace(/^the /, ''), name].filter(Boolean).join(' ');
}

export function scopeAt(place: Place): string {
  return place.definedAt ?? (place.parent ? scopeAt(place.parent) : '');
}

/** The part without its owner, for use in a message. */
export function label({ noun, name }: Place): string {
  return name === undefined ? noun : `${noun} ${code(name)}`.trimStart();
}

/** "query parameter `size` of `GET /crates`" */
export function phrase(place: Place): string {
  const { parent } = place;
  return parent && parent !== THE_API ? `${label(place)} of ${phrase(parent)}` : label(place);
}
