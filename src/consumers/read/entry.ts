/** Reads the files of one `consumers` entry, in the change under test and in its base revision. */
import { type InputError, MalformedError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { listOf, plural } from '../../base/prose.js';
import { code } from '../../base/text.js';
import { baseFolderOf } from '../../source/path-pattern.js';
import type { FindFiles, FoundFile } from '../../source/source.js';
import type { Interaction } from '../interaction.js';
import { type ConsumerFileContent, readConsumerFile } from './file.js';

export interface EntryRequest {
  readonly name: string | undefined;
  readonly patterns: readonly string[];
  /** Empty, or with a slash at the start and none at the end. */
  readonly prefix: string;
  readonly isForAllApis: boolean;
  readonly find: FindFiles;
  /** Places an error at the entry. */
  fault(reason: string): InputError;
}

/** The interactions of one consumer in one entry. */
export interface ConsumerShare {
  readonly name: string;
  readonly current: readonly Interaction[];
  readonly base: readonly Interaction[];
}

interface ReadFile {
  readonly content: ConsumerFileContent;
  /** Its consumer's name. */
  readonly owner: string;
}

const BASE_UNKNOWN =
  "The merge base is unknown, as in a shallow clone, so consumers' files were read only as they are now. " +
  'Evidence that this change deletes or edits was not seen.';

/** Reads each file once, however many entries, APIs and revisions have it. */
export class ConsumerEntryReader {
  readonly notes = new Set<string>();
  private readonly contents = new Map<string, Promise<ConsumerFileContent>>();

  async read({ name, patterns, find, fault }: EntryRequest): Promise<ConsumerShare[]> {
    const [current, base] = [new Map<string, ReadFile>(), new Map<string, ReadFile>()];
    for (const pattern of patterns) {
      const found = await find(pattern);
      if (found.current.length + found.base.length === 0) {
        throw fault(`no file matches the consumers' pattern "${pattern}"`);
      }
      if (found.isBaseUnknown) this.notes.add(BASE_UNKNOWN);
      const add = (
        to: Map<string, ReadFile>,
        file: FoundFile,
        content: ConsumerFileContent | undefined,
      ): void => {
        if (content)
          to.set(file.name, { content, owner: name ?? ownerOf(content, file.name, pattern) });
      };
      // All at once, so that a source can batch the reads.
      const now = await Promise.all(found.current.map((file) => this.contentOf(file)));
      const before = await Promise.all(found.base.map((file) => this.formerContentOf(file)));
      for (const [index, file] of found.current.entries()) add(current, file, now[index]);
      for (const [index, file] of found.base.entries()) add(base, file, before[index]);
    }
    const [now, before] = [await this.byOwner(current), await this.byOwner(base)];
    return [...new Set([...now.keys(), ...before.keys()])].map((owner) => ({
      name: owner,
      current: now.get(owner) ?? [],
      base: before.get(owner) ?? [],
    }));
  }

  private contentOf({ name, id = '', read }: FoundFile): Promise<ConsumerFileContent> {
    const key = `${id} ${name}`;
    const content = this.contents.get(key) ?? read().then((bytes) => readConsumerFile(bytes, name));
    this.contents.set(key, content);
    return content;
  }

  /** The change under test may be what repairs the file. */
  private formerContentOf(file: FoundFile): Promise<ConsumerFileContent | undefined> {
    return this.contentOf(file).catch((error: unknown) => {
      if (!(error instanceof MalformedError)) throw error;
      this.notes.add(
        `In the base revision a consumer's file is broken, so that version was left out: ${code(error.message)}.`,
      );
      return undefined;
    });
  }

  private async byOwner(files: ReadonlyMap<string, ReadFile>): Promise<Map<string, Interaction[]>> {
    const owned = new Map<string, Interaction[]>();
    for (const [owner, group] of groupBy([...files], ([, file]) => file.owner)) {
      const contents = group.map(([, { content }]) => content);
      const calls: Interaction[] = contents.flatMap((one) =>
        one.kind === 'graphql' ? [] : one.interactions,
      );
      owned.set(owner, calls);
      for (const [name, { content }] of group) {
        if (content.kind !== 'pact' || content.messages === 0) continue;
        this.notes.add(
          `${code(name)} holds ${plural(content.messages, 'message')}. Only HTTP interactions are read.`,
        );
      }
    }
    // Fragments are shared by all the files, also where each file is a consumer of its own.
    const documents = [...files.values()].flatMap(({ content }) =>
      content.kind === 'graphql' ? content : [],
    );
    if (documents.length === 0) return owned;
    const missing = new Set<string>();
    for (const operation of (await import('./operations.js')).operationsIn(documents, missing)) {
      owned.get(files.get(operation.file)?.owner ?? '')?.push(operation);
    }
    if (missing.size > 0) {
      const names = listOf([...missing].map(code));
      this.notes.add(
        `No consumer's file defines the ${missing.size > 1 ? 'fragments' : 'fragment'} ${names}, so the fields there were not checked.`,
      );
    }
    return owned;
  }
}

/** A pact names its consumer, and a recording is named after its file. So is a lone document. */
function ownerOf(content: ConsumerFileContent, file: string, pattern: string): string {
  if (content.kind === 'pact') return content.consumer;
  if (content.kind === 'har' || file === pattern) return file.replace(/^.*\/|\.[^./]*$/g, '');
  const folder = baseFolderOf(pattern);
  return folder === '.' ? 'operations' : folder;
}
