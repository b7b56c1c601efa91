import { buffer } from 'node:stream/consumers';
import type { GitHub } from './github.js';
import { fetchStream } from './transport.js';

/** The files of a commit that `isWanted` picks, streamed, because a repository may be huge. */
export async function* archivedFiles(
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
  const entries = (data as ReadableStream<BufferSource>)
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
