/**
 * Which files a command has used, so that it writes over none of them. A source knows the folder
 * that a name starts from, but not why it is read: discovery also looks into an earlier report. A
 * loader knows why, but not where. So each notes its half.
 */

import { keptIn } from '../base/once.js';

interface InputFile {
  readonly folder: string;
  readonly name: string;
}

let noted: { namesByFolder: Map<string, Set<string>>; used: Set<string> } | undefined;

/** Off by default, since a program that uses the library may run for long, and writes nothing here. */
export function trackInputs(): void {
  noted = { namesByFolder: new Map(), used: new Set() };
}

export function isTrackingInputs(): boolean {
  return noted !== undefined;
}

/** For a source. A file from git counts as the one of that name in the working tree. */
export function noteRead(name: string, folder: string | undefined): void {
  if (noted && folder !== undefined) keptIn(noted.namesByFolder, folder, () => new Set()).add(name);
}

/** For code that uses a file's content. `folder` is needed only if no source reads that name. */
export function noteInput(name: string, folder?: string): void {
  noted?.used.add(name);
  noteRead(name, folder);
}

export function inputFiles(): InputFile[] {
  return [...(noted?.namesByFolder ?? [])].flatMap(([folder, names]) =>
    [...names].filter((name) => noted?.used.has(name)).map((name) => ({ folder, name })),
  );
}
