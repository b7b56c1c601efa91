/**
 * A process that runs the built CLI or Action once for each job that it is sent. Every run gets its
 * own arguments, folder, environment and module instances. Only the compiled code is kept.
 */
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const { dirname } = require('node:path');
const v8 = require('node:v8');
const { Script } = require('node:vm');

const [END_OF_RUN] = process.argv.slice(2);
const { exit } = process;
const loadWithNode = Module._extensions['.js'];
const compiled = new Map();
let hasExtension = false;

// A new process tunes V8 before it compiles anything. Doing so during a compilation crashes V8.
v8.setFlagsFromString = () => {};

/** The bundle calls `import()` only for a user's extension. */
function importModuleDynamically(url) {
  hasExtension = true;
  return import(url);
}

Module._extensions['.js'] = (module, file) => {
  if (hasExtension) return loadWithNode(module, file);
  if (!compiled.has(file)) {
    const code = Module.wrap(readFileSync(file, 'utf8').replace(/^#!.*/, ''));
    compiled.set(file, new Script(code, { filename: file, importModuleDynamically }));
  }
  const wrapper = compiled.get(file).runInThisContext();
  wrapper(module.exports, Module.createRequire(file), module, file, dirname(file));
};

/** Node exits after `beforeExit`, unless one of its listeners starts more work. */
function finishIfDone() {
  // An extension cannot be unloaded, so after one the process does exit.
  if (hasExtension) return;
  const workInHand = () => process.getActiveResourcesInfo().length;
  const before = workInHand();
  process.nextTick(() => workInHand() === before && finish());
}

function finish() {
  for (const event of ['beforeExit', 'uncaughtException']) process.removeAllListeners(event);
  process.stdout.removeAllListeners('error');
  process.stdout.write(`${END_OF_RUN}${process.exitCode ?? 0}\n`);
  process.stderr.write(`${END_OF_RUN}\n`);
  Object.assign(process, { exit, exitCode: undefined });
  for (const file of compiled.keys()) delete require.cache[file];
  process.chdir(__dirname);
  process.channel.ref();
}

process.on('message', ({ script, args, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, script, ...args];
  process.chdir(cwd);
  // From here on only the run keeps Node busy, so it ends when a process of its own would.
  process.channel.unref();
  process.on('beforeExit', finishIfDone);
  // A `require` of its own, because this module would keep every run's modules as its children.
  Module.createRequire(script)(script);
});
