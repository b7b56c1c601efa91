import { relativeName } from '../base/paths.js';
import { code } from '../base/text.js';
import type { Document } from '../document/document.js';
import type { Node } from '../document/node.js';

/**
 * The name of an element, by where it is defined. Change ids are built from it, so the nouns must
 * never change. It is kept as a structure, since text is needed only for elements that changed.
 */
export interface Subject {
  /** Such as `query parameter`; empty for an operation, whose name says it all. */
  readonly noun: string;
  readonly name?: string;
  readonly parent?: Subject;
  /** The file and JSON pointer of a shared component. Unset for an inline element. */
  readonly definedAt?: string;
}

export const THE_API: Subject = { noun: 'the API' };

export function within(parent: Subject, noun: string, name?: string): Subject {
  return { noun, name, parent };
}

export function sharedSubject(
  node: Node,
  document: Document,
  noun: string,
  name?: string,
): Subject & { readonly definedAt: string } {
  const file = relativeName(node.file.name, document.root.file.name);
  return {
    noun: `shared ${noun}`,
    name: name ?? node.key ?? file,
    definedAt: `${file}#${node.pointer}`,
  };
}

/** `GET /crates query parameter size` */
export function subjectName({ noun, name, parent }: Subject): string {
  const owner = parent && parent !== THE_API ? subjectName(parent) : '';
  return [owner, noun.replace(/^the /, ''), name].filter(Boolean).join(' ');
}

export function subjectScope(subject: Subject): string {
  return subject.definedAt ?? (subject.parent ? subjectScope(subject.parent) : '');
}

/** The subject without its parent, for a message: "query parameter `size`". */
export function label({ noun, name }: Subject): string {
  return name === undefined ? noun : `${noun} ${code(name)}`.trimStart();
}

/** "query parameter `size` of `GET /crates`" */
export function phrase(subject: Subject): string {
  const { parent } = subject;
  return parent && parent !== THE_API ? `${label(subject)} of ${phrase(parent)}` : label(subject);
}
