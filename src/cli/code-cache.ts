/**
 * Compiling the bundle takes longer than comparing two small specs, so V8's code is kept between
 * runs. Node's own compile cache needs Node 22. Where it cannot be kept, it is compiled each time.
 */
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

const FOR_OTHERS = 0o077;
const MOST_COMMANDS = 20;

/** The seconds that each of the last few command lines took. */
type Runs = [command: string, seconds: number][];

interface CompiledChunk {
  /** Holds V8's code and then a line of JSON, which is cut short if the writing was. */
  readonly entry: string;
  /** Of the chunk's file, since V8 itself compares only the length of the source. */
  readonly stamp: string;
  readonly script: Script;
  readonly code: Buffer | undefined;
  readonly runs: Runs;
}

/** What is in it gets run, so nobody else may be able to write there. */
function privateFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const user = process.getuid?.();
  const folder = join(tmpdir(), `api-compat-code-${user ?? 'cache'}`);
  try {
    if (!existsSync(folder)) mkdirSync(folder, { mode: 0o700 });
    const stats = lstatSync(folder);
    // On Windows each user has a temporary folder of their own.
    const isOurs = user === undefined || (stats.uid === user && !(stats.mode & FOR_OTHERS));
    return isOurs && stats.isDirectory() ? folder : undefined;
  } catch {
    return undefined;
  }
}

function read(entry: string, stamp: string): { code?: Buffer; runs: Runs } {
  try {
    const bytes = readFileSync(entry);
    const end = bytes.lastIndexOf('\n');
    const kept = JSON.parse(bytes.toString('utf8', end));
    if (kept.stamp === stamp) return { code: bytes.subarray(0, end), runs: kept.runs };
  } catch {}
  return { runs: [] };
}

/** A command line may hold a token, so only a short digest of it is kept. */
function commandDigest(): string {
  const digest = [...process.argv.join(' ')].reduce(
    (sum, char) => (sum * 31 + char.charCodeAt(0)) % 65_521,
    0,
  );
  return String(digest);
}

/** V8 gives the code of all that has run, now or before. A new command or a much longer run adds to it. */
function keep(
  { entry, stamp, script, code, runs }: CompiledChunk,
  command: string,
  seconds: number,
): void {
  const isKnown = runs.some((run) => run[0] === command && seconds < run[1] * 2);
  if (isKnown && !script.cachedDataRejected) return;
  const latest = [...runs.filter((run) => run[0] !== command), [command, seconds]];
  const line = `\n${JSON.stringify({ stamp, runs: latest.slice(-MOST_COMMANDS) })}`;
  const draft = `${entry}.${process.pid}`;
  try {
    const fresh = script.createCachedData();
    // In a long run, V8 drops code that it has not used for a while.
    const isPoorer = code && !script.cachedDataRejected && fresh.length < code.length;
    const bytes = Buffer.concat([isPoorer ? code : fresh, Buffer.from(line)]);
    // V8 crashes on code with a hole in it, so an entry is whole on disk before it has its name.
    writeFileSync(draft, bytes, { flush: true });
    renameSync(draft, entry);
  } catch {
    try {
      unlinkSync(draft);
    } catch {}
  }
}

function load(file: string, prefix: string, chunks: CompiledChunk[]): unknown {
  if (require.cache[file]) return require.cache[file].exports;
  const { size, ctimeMs } = statSync(file);
  const source = readFileSync(file, 'utf8');
  const entry = prefix + basename(file);
  const stamp = `${size} ${ctimeMs} ${file}`;
  const { code, runs } = read(entry, stamp);
  // Only Node's own loader can give a script `import()`.
  if (!code && source.includes('import(')) return require(file);
  const wrapped = `(function(module,exports,require,__dirname){${source}\n})`;
  const script = new Script(wrapped, { filename: file, cachedData: code });
  chunks.push({ entry, stamp, script, code, runs });
  const module = { id: file, filename: file, loaded: true, exports: {} };
  require.cache[file] = module as NodeJS.Module;
  const requireFromChunk = (name: string): unknown =>
    name.startsWith('.') ? load(join(dirname(file), name), prefix, chunks) : require(name);
  script.runInThisContext()(module, module.exports, requireFromChunk, dirname(file));
  return module.exports;
}

/**
 * Runs a chunk of the bundle as `require` would, and so each chunk that it asks for.
 * `flags` names the flags of V8 that are set, since code is good only for the same ones.
 */
export function requireCached(file: string, flags: string): void {
  const folder = privateFolder();
  if (folder === undefined) {
    require(file);
    return;
  }
  const chunks: CompiledChunk[] = [];
  load(file, join(folder, `${process.arch}-${process.versions.v8}-${flags}-`), chunks);
  const start = process.uptime();
  process.on('exit', () => {
    const seconds = process.uptime() - start;
    const command = commandDigest();
    for (const chunk of chunks) keep(chunk, command, seconds);
  });
}
