/**
 * Which files a command has used, so that it writes over none of them. A source knows the folder
 * that a name starts from, but not why it is read: discovery also looks into an earlier report. A
 * loader knows why, but not where. So each notes its half.
 */

interface InputFile {
  readonly folder: string;
  readonly name: string;
}

let noted: { folders: Map<string, Set<string>>; used: Set<string> } | undefined;

/** Off by default, since a program that uses the library may run for long, and writes nothing here. */
export function trackInputs(): void {
  noted = { folders: new Map(), used: new Set() };
}

export function isTrackingInputs(): boolean {
  return noted !== undefined;
}

/** For a source. A file from git counts as the one of that name in the working tree. */
export function noteRead(name: string, folder: string | undefined): void {
  if (folder === undefined) return;
  noted?.folders.set(name, (noted.folders.get(name) ?? new Set<string>()).add(folder));
}

/** For code that uses a file's content. `folder` is needed only if no source reads that name. */
export function noteInput(name: string, folder?: string): void {
  noted?.used.add(name);
  noteRead(name, folder);
}

export function inputFiles(): InputFile[] {
  return [...(noted?.used ?? [])].flatMap((name) =>
    [...(noted?.folders.get(name) ?? [])].map((folder) => ({ folder, name })),
  );
}
