import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { createHash } from 'node:crypto';
import type { Socket } from 'node:net';
import { GitError, type StartGit } from './process.js';

const NEWLINE = 10;
/** Git takes long enough over an object of this size that a download can start meanwhile. */
const SLOW_BYTES = 512 * 1024;

interface PendingRead {
  resolve(bytes: Uint8Array | undefined): void;
  reject(error: Error): void;
}

/** The git blob id of these bytes, with the same algorithm (SHA-1 or SHA-256) as the id `like`. */
export function blobId(bytes: Uint8Array, like: string): string {
  const hash = createHash(like.length === 64 ? 'sha256' : 'sha1');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** Reads any number of objects through one `git cat-file --batch`, which answers in order. */
export class ObjectReader {
  private child?: ChildProcessWithoutNullStreams;
  private failure?: Error;
  private readonly requests = new Map<number, PendingRead>();
  private asked = 0;
  private answered = 0;
  private header = '';
  private body?: { bytes: Buffer; filled: number };

  constructor(private readonly git: StartGit) {}

  /**
   * Undefined when the repository lacks the object. Such results are held back until all pending
   * reads are answered or a slow one begins, so that the caller can fetch the missing objects as
   * one batch.
   */
  read(id: string): Promise<Uint8Array | undefined> {
    if (this.failure) return Promise.reject(this.failure);
    this.child ??= this.start();
    if (this.requests.size === 0) this.holdProcess('ref');
    const { stdin } = this.child;
    // The ids that are asked for together go out in one write.
    stdin.cork();
    stdin.write(`${id}\n`);
    process.nextTick(() => stdin.uncork());
    return new Promise((resolve, reject) => this.requests.set(this.asked++, { resolve, reject }));
  }

  close(): void {
    this.child?.stdin.end();
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = this.git(['cat-file', '--batch']);
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => {
      stderr += chunk.toString();
    });
    // Ignore EPIPE: the `close` handler reports git's stderr, which says more.
    child.stdin.on('error', () => undefined);
    child.on('error', (error) => this.fail(error.message));
    child.on('close', () => this.fail(stderr.trim() || 'git ended early'));
    return child;
  }

  private receive(chunk: Buffer): void {
    let rest = chunk;
    while (rest.length > 0) {
      rest = rest.subarray(this.body ? this.fill(this.body, rest) : this.readHeader(rest));
    }
  }

  /** A header is `<id> <type> <size>` or `<id> missing`. Returns the number of bytes used. */
  private readHeader(chunk: Buffer): number {
    const end = chunk.indexOf(NEWLINE);
    this.header += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const size = /^\S+ \S+ (\d+)$/.exec(this.header)?.[1];
    this.header = '';
    if (size === undefined) this.answer(undefined);
    else this.body = { bytes: Buffer.allocUnsafe(Number(size) + 1), filled: 0 };
    if (Number(size) > SLOW_BYTES) this.releaseMissing();
    return end + 1;
  }

  /**
   * Git ends each body with an extra newline, which is dropped. Returns the number of bytes used.
   */
  private fill(body: { bytes: Buffer; filled: number }, chunk: Buffer): number {
    const used = chunk.copy(body.bytes, body.filled);
    body.filled += used;
    if (body.filled === body.bytes.length) {
      this.body = undefined;
      this.answer(body.bytes.subarray(0, -1));
    }
    return used;
  }

  private answer(bytes: Uint8Array | undefined): void {
    const index = this.answered++;
    if (bytes) {
      this.requests.get(index)?.resolve(bytes);
      this.requests.delete(index);
    }
    if (this.answered < this.asked) return;
    this.releaseMissing();
    this.holdProcess('unref');
  }

  private releaseMissing(): void {
    for (const [index, missing] of this.requests) {
      if (index >= this.answered) break;
      missing.resolve(undefined);
      this.requests.delete(index);
    }
  }

  /** An idle reader does not keep the process alive; git ends when its input does. */
  private holdProcess(action: 'ref' | 'unref'): void {
    const { child } = this;
    for (const stream of [child?.stdin, child?.stdout, child?.stderr]) (stream as Socket)[action]();
    child?.[action]();
  }

  private fail(reason: string): void {
    this.failure ??= new GitError(reason);
    for (const request of this.requests.values()) request.reject(this.failure);
    this.requests.clear();
  }
}
