import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { info } from '@actions/core';
import { InputError } from '../base/errors.js';
import { readStream } from '../base/limits.js';
import { keptIn } from '../base/once.js';
import { blobId } from '../source/git/objects.js';
import type { Listing } from '../source/git/tree.js';
import { explainFailure, type GitHub, needed } from './github.js';
import { fetchStream, StallError } from './transport.js';

/** A workflow's token has 1,000 requests an hour, for the whole repository. */
const MOST_BLOBS = 400;
const ARCHIVE_TRIES = 3;
const GATHER_MS = 10;

/** What a spec is likely to refer to, and so is kept from an archive before it is asked for. */
const TEXT_FILE = /\.(?:ya?ml|json[c5]?|md|txt|graphqls?|gql)$/i;

export interface Commit {
  readonly id: string;
  readonly files: Listing;
}

/**
 * Fetches what the clone lacks, each blob once: one request a file while they are few, and else a
 * commit's archive. Bytes are checked against their id, because `.gitattributes` can make an
 * archive alter files or leave them out.
 */
export class RemoteBlobs {
  private readonly blobs = new Map<string, Promise<Uint8Array>>();
  private readonly archived = new Map<string, Uint8Array>();
  private readonly archives = new Map<string, Promise<void>>();
  private readonly batches = new Map<string, { paths: Set<string>; ready: Promise<void> }>();
  private fetched = 0;

  constructor(
    private readonly github: GitHub,
    private readonly blobsBeforeArchive: number,
  ) {}

  read(commit: Commit, id: string, path: string): Promise<Uint8Array> {
    return keptIn(this.blobs, id, () => this.obtain(commit, id, path));
  }

  private async obtain(commit: Commit, id: string, path: string): Promise<Uint8Array> {
    if (!this.archived.has(id)) await this.gather(commit, path);
    const what = `${path} at commit ${commit.id.slice(0, 7)}`;
    return this.archived.get(id) ?? needed(what, 'contents: read', () => this.fetchBlob(id, path));
  }

  /** Waits for the reads that are issued together, and takes the archive if they are too many. */
  private gather(commit: Commit, path: string): Promise<void> {
    const batch = keptIn(this.batches, commit.id, () => {
      const paths = new Set<string>();
      // The first read is mostly that of one root file, which can download while the new one is parsed.
      const ready = (this.blobs.size === 0 ? setImmediate() : setTimeout(GATHER_MS)).then(() => {
        this.batches.delete(commit.id);
        if (!this.archives.has(commit.id) && this.fetched + paths.size > this.blobsBeforeArchive) {
          this.archives.set(commit.id, this.takeArchive(commit, paths));
        }
        return this.archives.get(commit.id);
      });
      return { paths, ready };
    });
    batch.paths.add(path);
    return batch.ready;
  }

  private async takeArchive(commit: Commit, asked: ReadonlySet<string>): Promise<void> {
    const isWanted = (path: string): boolean => {
      const id = commit.files.get(path)?.id;
      return (
        id !== undefined && !this.archived.has(id) && (asked.has(path) || TEXT_FILE.test(path))
      );
    };
    for (let tries = 1; tries <= ARCHIVE_TRIES; tries++) {
      try {
        for await (const { bytes } of archivedFiles(this.github, commit.id, isWanted)) {
          this.archived.set(blobId(bytes, commit.id), bytes);
        }
        return;
      } catch (error) {
        info(`The archive of ${commit.id.slice(0, 7)} could not be read: ${explainFailure(error)}`);
        // Octokit has already retried a request that failed; only a broken download is left to us.
        if (error instanceof StallError || (error instanceof Error && 'status' in error)) return;
      }
    }
  }

  private async fetchBlob(id: string, path: string): Promise<Uint8Array> {
    this.fetched++;
    // Lets the whole batch be counted, so that one that is too large costs no request.
    await setImmediate();
    if (this.fetched > MOST_BLOBS) {
      throw new InputError(
        `more than ${MOST_BLOBS} files are in neither the clone nor GitHub's archive of the ` +
          'commit; check the repository out with "fetch-depth: 0"',
      );
    }
    const { data } = await this.github.api.rest.git.getBlob({
      ...this.github.repo,
      file_sha: id,
      headers: { accept: 'application/vnd.github.raw+json' },
      request: { parseSuccessResponseBody: false },
    });
    const bytes = await readStream(data as unknown as Uint8Array[], path);
    if (blobId(bytes, id) !== id) throw new Error('GitHub sent other bytes than the commit holds');
    return bytes;
  }
}

/** The files of a commit that `isWanted` picks, streamed, because a repository may be huge. */
async function* archivedFiles(
  { api, repo }: GitHub,
  commit: string,
  isWanted: (path: string) => boolean,
): AsyncGenerator<{ path: string; bytes: Uint8Array }> {
  const { createTarDecoder } = await import('modern-tar');
  const { data } = await api.rest.repos.downloadTarballArchive({
    ...repo,
    ref: commit,
    request: { fetch: fetchStream, parseSuccessResponseBody: false },
  });
  const entries = (
    Readable.toWeb(Readable.from(data as AsyncIterable<Uint8Array>)) as ReadableStream
  )
    .pipeThrough(new DecompressionStream('gzip'))
    .pipeThrough(createTarDecoder())
    .getReader();
  for (let next = await entries.read(); !next.done; next = await entries.read()) {
    const { header, body } = next.value;
    // All of an archive lies in one folder, named after the repository and the commit.
    const path = header.name.slice(header.name.indexOf('/') + 1);
    if (header.type === 'file' && isWanted(path)) {
      yield { path, bytes: await buffer(body) };
    } else {
      // Git stores a link as the text of its target.
      if (header.type === 'symlink') yield { path, bytes: Buffer.from(header.linkname ?? '') };
      // Not `cancel`: in modern-tar 0.8 that can detach the next entry's body, which never ends.
      await body.pipeTo(new WritableStream());
    }
  }
}
