/**
 * Compiling the bundle takes longer than comparing two small specs, so V8's code is kept between
 * runs. Node's own compile cache needs Node 22. Any fault here only means that code is compiled.
 */
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

/** A file holds the seconds that its run took, then V8's code, then the `origin` of that code. */
const HEADER_BYTES = 8;
const FOR_OTHERS = 0o077;

interface Kept {
  readonly seconds: number;
  readonly code: Buffer;
}

interface Chunk {
  readonly entry: string;
  /** The chunk's path and source. V8 compares only the length of the source. */
  readonly origin: Buffer;
  readonly script: Script;
  readonly kept: Kept | undefined;
}

/** What is in it gets run, so nobody else may be able to write there. */
function privateFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const user = process.getuid?.();
  const folder = join(tmpdir(), `api-compat-code-${user ?? 'cache'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    // On Windows each user has a temporary folder of their own.
    const isOurs = user === undefined || (stats.uid === user && !(stats.mode & FOR_OTHERS));
    return isOurs && stats.isDirectory() ? folder : undefined;
  } catch {
    return undefined;
  }
}

function read(entry: string, origin: Buffer): Kept | undefined {
  try {
    const bytes = readFileSync(entry);
    if (!bytes.subarray(-origin.length).equals(origin)) return undefined;
    return { seconds: bytes.readDoubleLE(), code: bytes.subarray(HEADER_BYTES, -origin.length) };
  } catch {
    return undefined;
  }
}

/** The code is that of the functions that have run, so a much longer run has more to keep. */
function keep({ entry, origin, script, kept }: Chunk, seconds: number): void {
  if (kept && !script.cachedDataRejected && seconds < kept.seconds * 2) return;
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeDoubleLE(seconds);
  const draft = `${entry}.${process.pid}`;
  try {
    writeFileSync(draft, Buffer.concat([header, script.createCachedData(), origin]));
    renameSync(draft, entry);
  } catch {
    rmSync(draft, { force: true });
  }
}

function load(file: string, folder: string, chunks: Chunk[]): unknown {
  if (require.cache[file]) return require.cache[file].exports;
  const source = readFileSync(file);
  if (source.includes('import(')) return require(file);
  const entry = join(folder, `${process.arch}-${process.versions.v8}-${basename(file)}`);
  const origin = Buffer.concat([Buffer.from(file), source]);
  const kept = read(entry, origin);
  const script = new Script(`(function(module,exports,require,__dirname){${source}\n})`, {
    filename: file,
    cachedData: kept?.code,
  });
  chunks.push({ entry, origin, script, kept });
  const module = { id: file, filename: file, loaded: true, exports: {} };
  require.cache[file] = module as NodeJS.Module;
  const requireFromChunk = (name: string): unknown =>
    name.startsWith('.') ? load(join(dirname(file), name), folder, chunks) : require(name);
  script.runInThisContext()(module, module.exports, requireFromChunk, dirname(file));
  return module.exports;
}

/** Runs a chunk of the bundle as `require` would, and so each chunk that it asks for. */
export function requireCached(file: string): void {
  const folder = privateFolder();
  if (folder === undefined) {
    require(file);
    return;
  }
  const chunks: Chunk[] = [];
  load(file, folder, chunks);
  const start = process.uptime();
  process.on('exit', () => {
    const seconds = process.uptime() - start;
    for (const chunk of chunks) keep(chunk, seconds);
  });
}
