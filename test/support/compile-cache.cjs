/**
 * Preloaded into the processes that tests start: hundreds of them would each compile the same
 * bundle. `NODE_COMPILE_CACHE` can replace it once Node 20 is no longer supported.
 */
const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { basename, dirname, join } = require('node:path');
const { cachedDataVersionTag } = require('node:v8');
const { Script } = require('node:vm');

const DIST = process.env.API_COMPAT_DIST;
/**
 * A wrapped `Script` can have no shebang, and cannot call `import()`. The one call that runs loads a
 * user's extension, and is bundled as `import((0, pathToFileURL)(…))`.
 */
const NEEDS_NODES_LOADER = /^#!|import\(\(/;
const compile = Module.prototype._compile;
const uncached = new Map();

Module.prototype._compile = function cachedCompile(code, filename) {
  if (!filename.startsWith(DIST) || NEEDS_NODES_LOADER.test(code)) {
    return compile.call(this, code, filename);
  }
  const cache = join(DIST, `${basename(filename)}.${cachedDataVersionTag()}.cache`);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(Module.wrap(code), { filename, cachedData });
  if (!cachedData) uncached.set(cache, script);
  script.runInThisContext()(
    this.exports,
    Module.createRequire(filename),
    this,
    filename,
    dirname(filename),
  );
};

// By now the functions that ran are compiled too. Renaming keeps others from reading half a file.
process.on('exit', () => {
  for (const [cache, script] of uncached) {
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
    renameSync(`${cache}.${process.pid}`, cache);
  }
});
