"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Generator: () => Generator
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VTIZ5HQI = require("./chunk-VTIZ5HQI.js");
var import_chunk_QT34YRV5 = require("./chunk-QT34YRV5.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_os2 = require("node:os");
var import_node_path4 = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_path5 = require("node:path");
var import_node_fs5 = require("node:fs");
var import_node_path6 = require("node:path");
//! src/plan/generate.ts
//! src/source/command/builds.ts
//! src/source/command/python.ts
var SITECUSTOMIZE = `
import glob, importlib.machinery, importlib.util, json, os, sys

HERE = os.path.dirname(os.path.abspath(__file__))
with open(os.path.join(HERE, 'sides.json'), encoding='utf-8') as file:
    OWN, *OTHERS = [os.path.join(os.path.realpath(side), '') for side in json.load(file)]
PREFIXES = [os.path.join(os.path.realpath(each), '') for each in (sys.prefix, sys.base_prefix)]


def counterpart(path):
    path = os.path.join(os.path.realpath(path), '')
    if path.startswith(OWN) or {'site-packages', 'dist-packages'} & set(path.split(os.sep)):
        return None
    for other in OTHERS:
        # An interpreter or a virtual environment may lie in that folder.
        installed = tuple(each for each in PREFIXES if each.startswith(other) and each != other)
        if path.startswith(other) and not path.startswith(installed):
            return os.path.normpath(OWN + path[len(other):])


def is_copy_of_other_side(name, origin):
    site = origin
    for _ in range(name.count('.') + 1 + os.path.basename(origin).startswith('__init__.')):
        site = os.path.dirname(site)
    if site not in copies:
        copies[site] = set()
        for record in glob.glob(os.path.join(glob.escape(site), '*.dist-info', 'direct_url.json')):
            copies[site].update(files_if_copied(record))
    return os.path.relpath(origin, site) in copies[site]


def files_if_copied(record):
    with open(record, encoding='utf-8') as file:
        source = json.load(file)
    if 'dir_info' not in source or source['dir_info'].get('editable'):
        return []
    from urllib.parse import unquote, urlparse
    path = unquote(urlparse(source['url']).path)
    if not counterpart(path.lstrip('/') if os.name == 'nt' else path):
        return []
    with open(os.path.join(os.path.dirname(record), 'RECORD'), encoding='utf-8') as file:
        return [os.path.normpath(line.split(',')[0]) for line in file]


class OneSide:
    @classmethod
    def find_spec(cls, name, path=None, target=None):
        later = sys.meta_path[sys.meta_path.index(cls) + 1:]
        specs = (each.find_spec(name, path, target) for each in later if hasattr(each, 'find_spec'))
        spec = next(filter(None, specs), None)
        if not spec or not spec.has_location:
            return spec
        own = counterpart(spec.origin)
        if own and os.path.exists(own):
            return importlib.util.spec_from_file_location(name, own)
        if own:
            raise ModuleNotFoundError('No module named %r on this side of the comparison' % name, name=name)
        if is_copy_of_other_side(name, spec.origin):
            sys.exit('api-compat: the module %s was installed from the other side of the comparison. '
                     'Install it in the "generate" command, or with "pip install -e".' % name)
        return spec


copies = {}
sys.path[:] = [counterpart(each) or each for each in sys.path if os.path.abspath(each) != HERE]
shadowed = importlib.machinery.PathFinder.find_spec('sitecustomize')
if shadowed and shadowed.loader:
    shadowed.loader.exec_module(importlib.util.module_from_spec(shadowed))
sys.meta_path.insert(0, OneSide)
`;
function withPythonKeptTo(own, others, home, env) {
  (0, import_node_fs3.mkdirSync)(home, { recursive: true });
  (0, import_node_fs3.writeFileSync)((0, import_node_path3.join)(home, "sitecustomize.py"), SITECUSTOMIZE);
  (0, import_node_fs3.writeFileSync)((0, import_node_path3.join)(home, "sides.json"), JSON.stringify([own, ...others]));
  return { ...env, PYTHONPATH: [home, env.PYTHONPATH].filter(Boolean).join(import_node_path3.delimiter) };
}
//! src/source/command/relocate.ts
var OUTPUT_FOLDER = /(?:^|_)(?:TARGET|BUILD|OUT|OUTPUT|OBJ)_?(?:DIR|PATH|ROOT)$/i;
var INSTALLATION = /^(?:VIRTUAL_ENV|CONDA_PREFIX|\w+_HOME)$/i;
var PATH_IN_TEXT = /(?<=^|[\s=,'"]|\/\/|(?:^|\s)-[A-Z])(?:[A-Za-z]:|\/(?!\/))[^\s,'"]*/g;
function relocated(env, { root, isTracked }, folder) {
  const realRoot = import_node_fs4.realpathSync.native(root);
  const outputs = `${folder}-outputs`;
  function counterpart(path) {
    if (!(0, import_node_path4.isAbsolute)(path) || path.startsWith("//")) return void 0;
    const rest = (0, import_chunk_TNLIC3YY.pathWithin)((0, import_node_path4.resolve)(root), (0, import_node_path4.resolve)(path)) ?? (0, import_chunk_TNLIC3YY.pathWithin)(realRoot, (0, import_node_path4.resolve)((0, import_chunk_TNLIC3YY.realPathIn)(root, path)));
    if (rest === void 0) return void 0;
    return { target: (0, import_node_path4.join)(folder, rest), isSource: isTracked(rest.replaceAll(import_node_path4.sep, "/")) };
  }
  function moved(path) {
    const { target, isSource } = counterpart(path) ?? {};
    if (target && !isSource && !(0, import_node_fs4.existsSync)(target) && (0, import_chunk_TNLIC3YY.isFile)(path)) {
      (0, import_node_fs4.cpSync)(path, target, { dereference: true, preserveTimestamps: true });
    }
    return target ? target + (path.endsWith("/") ? "/" : "") : path;
  }
  function searchedFor(entry) {
    const { target, isSource } = counterpart(entry) ?? {};
    if (target === void 0) return [entry];
    return isSource ? [target] : [target, entry];
  }
  function valueFor(name, value) {
    const entries = value.split(import_node_path4.delimiter);
    if (/^PATH$/i.test(name)) return entries.flatMap(searchedFor).join(import_node_path4.delimiter);
    const place = counterpart(value);
    if (INSTALLATION.test(name) && !place?.isSource) return value;
    if (OUTPUT_FOLDER.test(name) && (0, import_node_path4.isAbsolute)(value) && !place) return (0, import_node_path4.join)(outputs, name);
    const isOnePath = (entry) => (0, import_node_path4.isAbsolute)(entry) && !entry.startsWith("//") && ((0, import_node_fs4.existsSync)(entry) || root.includes(" "));
    return entries.map((entry) => isOnePath(entry) ? moved(entry) : entry.replace(PATH_IN_TEXT, moved)).join(import_node_path4.delimiter);
  }
  return {
    ...sharesCargoTarget(env) && { CARGO_TARGET_DIR: (0, import_node_path4.join)(outputs, "cargo") },
    ...Object.fromEntries(
      Object.entries(env).map(([name, value = ""]) => [name, valueFor(name, value)])
    )
  };
}
function sharesCargoTarget(env) {
  const config = (0, import_node_path4.join)(env.CARGO_HOME ?? (0, import_node_path4.join)((0, import_node_os2.homedir)(), ".cargo"), "config.toml");
  return (0, import_chunk_TNLIC3YY.isFile)(config) && /^\s*(?:build\.)?target-dir\s*=/m.test((0, import_node_fs4.readFileSync)(config, "utf8"));
}
//! src/source/command/runner.ts
var MOST_OUTPUT = 2e4;
var IS_WINDOWS = process.platform === "win32";
var LAST_OUTPUT_MS = 1e3;
var CommandRunner = class {
  constructor(root) {
    this.root = root;
  }
  async run(command, options) {
    if (command.includes("\0")) return { failure: "holds a null character", output: "" };
    const lines = command.trim().split(/\r?\n/);
    const { program, args } = process.platform === "win32" ? inCmd(lines) : inSh(lines, this.root);
    const child = (0, import_node_child_process.spawn)(program, args, {
      ...options,
      killSignal: "SIGKILL",
      stdio: ["ignore", "pipe", "pipe"],
      detached: !IS_WINDOWS,
      windowsHide: true,
      windowsVerbatimArguments: true
    });
    this.child = child;
    const streams = [child.stdout, child.stderr];
    let output = "";
    for (const stream of streams) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
        if (output.length > MOST_OUTPUT) output = output.slice(-MOST_OUTPUT).replace(/^.*\n?/, "");
      });
    }
    child.on("exit", () => {
      this.stop();
      for (const stream of streams) setTimeout(() => stream.destroy(), LAST_OUTPUT_MS).unref();
    });
    return new Promise((resolve2) => {
      child.on("error", ({ message }) => resolve2({ failure: `did not start: ${message}`, output }));
      child.on("close", (status, signal) => {
        const failure = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
        resolve2(status === 0 ? { output } : { failure, output });
      });
    });
  }
  /**
   * Kills the command's whole process group: a server left running would answer for the other side
   * too.
   */
  stop() {
    const { pid } = this.child ?? {};
    this.child = void 0;
    try {
      if (pid !== void 0) process.kill(IS_WINDOWS ? pid : -pid, "SIGKILL");
    } catch {
    }
  }
};
var PREAMBLE = 'set -e; if (set -o pipefail) 2>/dev/null; then set -o pipefail; fi; line_ended() { return "$1"; }; ';
function inCmd(lines) {
  const commands = lines.join("\n").replaceAll("^\n", "").split("\n").map((line) => line.trim()).filter((line) => !/^(?:$|::|@?rem(?:\s|$))/i.test(line));
  const joined = commands.map((line) => commands.length > 1 ? `(${line})` : line).join(" && ");
  const program = import_node_path5.win32.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "cmd.exe");
  return { program, args: ["/d", "/s", "/c", `"${joined}"`] };
}
function inSh(lines, root) {
  const bash = (0, import_chunk_QT34YRV5.findProgram)("bash", root);
  const [program, flags] = bash ? [bash, ["--posix", "-O", "xpg_echo"]] : ["/bin/sh", []];
  const endsCommand = (index) => {
    const input = `{ :
${lines.slice(0, index + 1).join("\n")}
}`;
    return (0, import_node_child_process.spawnSync)(program, ["-n"], { input, env: {} }).status === 0;
  };
  const checked = lines.map(
    (line, index) => index < lines.length - 1 && endsCommand(index) ? `${line}
line_ended $?` : line
  );
  return { program, args: [...flags, "-c", PREAMBLE + checked.join("\n")] };
}
//! src/source/command/builds.ts
var CLOCK_TICK_MS = 20;
var Builds = class {
  constructor(workingCopy, env) {
    this.workingCopy = workingCopy;
    this.env = env;
    this.folders = [];
    this.runner = new CommandRunner(workingCopy.root);
  }
  /** An empty folder, which `close` removes. */
  newFolder() {
    this.home ??= (0, import_node_fs2.mkdtempSync)((0, import_node_path2.join)(this.env.RUNNER_TEMP ?? (0, import_node_os.tmpdir)(), "api-compat-"));
    const folder = (0, import_node_path2.join)(this.home, `checkout-${this.folders.length + 1}`);
    (0, import_node_fs2.mkdirSync)(folder);
    this.folders.push(folder);
    return folder;
  }
  /** `folder` is the root, or one from `newFolder`. */
  async run(command, folder, options = {}) {
    const env = { ...await this.environmentIn(folder), ...options.env };
    await (0, import_promises.setTimeout)(CLOCK_TICK_MS);
    const start = Date.now();
    await (0, import_promises.setTimeout)(CLOCK_TICK_MS);
    const result = await this.runner.run(command, { ...options, cwd: folder, env });
    const wrote = (name) => isWrittenSince(start, (0, import_node_path2.join)(folder, name));
    return { ...result, folder, milliseconds: Date.now() - start, wrote };
  }
  close() {
    this.runner.stop();
    if (this.home) (0, import_node_fs2.rmSync)(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
  async environmentIn(folder) {
    const { workingCopy, home } = this;
    const { root } = workingCopy;
    const inherited = (0, import_chunk_QT34YRV5.withoutGitLocation)(this.env);
    if (home === void 0) return inherited;
    const isTracked = await workingCopy.trackedTest();
    const env = folder === root ? inherited : relocated(inherited, { root, isTracked }, folder);
    const others = [root, ...this.folders].filter((other) => other !== folder);
    return withPythonKeptTo(folder, others, (0, import_node_path2.join)(home, "python"), env);
  }
};
function isWrittenSince(start, path) {
  if (!(0, import_node_fs2.existsSync)(path)) return false;
  const stats = (0, import_node_fs2.statSync)(path);
  if (!stats.isDirectory()) return Math.min(stats.mtimeMs, stats.ctimeMs) >= start;
  return (0, import_node_fs2.readdirSync)(path).some((name) => isWrittenSince(start, (0, import_node_path2.join)(path, name)));
}
//! src/source/command/working-copy.ts
var HIDDEN = /(?:^|\/)\./;
var WorkingCopy = class {
  constructor(root, trustedRoot) {
    this.root = root;
    this.trustedRoot = trustedRoot;
    this.trackedTest = (0, import_chunk_TNLIC3YY.once)(async () => {
      const files = await this.listed("--recurse-submodules");
      if (!files) return (name) => !HIDDEN.test(name);
      const names = new Set(files);
      for (const name of names) names.add(import_node_path6.posix.dirname(name));
      return (name) => names.has(name || ".");
    });
  }
  /** Leaves out `.git` and what git ignores, and so the caches of earlier builds. */
  async copySources(folder) {
    copyFiles(this.root, folder, await this.listed("--others", "--exclude-standard"));
  }
  async copyAll(folder) {
    copyFiles(this.root, folder);
  }
  async listed(...flags) {
    const options = { offline: true, trustedRoot: this.trustedRoot };
    const repository = await import_chunk_QT34YRV5.Repository.at(this.root, options).catch(import_chunk_TNLIC3YY.ignoreInputError);
    return repository?.listed(...flags);
  }
};
function copyFiles(root, folder, names) {
  const filter = (path) => {
    const stats = (0, import_node_fs5.lstatSync)(path, { throwIfNoEntry: false });
    if (names && (0, import_node_path6.basename)(path) === ".git") return false;
    return !!stats && (stats.isFile() || stats.isDirectory() || stats.isSymbolicLink());
  };
  for (const name of names ?? (0, import_node_fs5.readdirSync)(root)) {
    const path = (0, import_node_path6.join)(root, name);
    if (!filter(path) || (0, import_chunk_TNLIC3YY.pathWithin)(path, folder) !== void 0) continue;
    (0, import_node_fs5.cpSync)(path, (0, import_node_path6.join)(folder, name), {
      recursive: true,
      verbatimSymlinks: true,
      preserveTimestamps: true,
      mode: import_node_fs5.constants.COPYFILE_FICLONE,
      filter
    });
  }
}
function emptyPlaceOf(name, copy) {
  const isOutside = (path2) => (0, import_node_path6.isAbsolute)(path2) || path2.split("/")[0] === "..";
  const steps = name.split("/");
  for (let length = 1; length <= steps.length; length++) {
    const path2 = steps.slice(0, length).join("/");
    if (isOutside(path2)) return;
    if (isOutside((0, import_chunk_TNLIC3YY.realPathIn)(copy, path2))) (0, import_node_fs5.unlinkSync)((0, import_node_path6.join)(copy, path2));
  }
  const path = (0, import_node_path6.join)(copy, (0, import_chunk_TNLIC3YY.realPathIn)(copy, name));
  (0, import_node_fs5.rmSync)(path, { recursive: true, force: true });
  (0, import_node_fs5.mkdirSync)((0, import_node_path6.dirname)(path), { recursive: true });
}
//! src/plan/generate.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var INSTALLED = /(?:^|\/)node_modules\//;
var NEEDS_NO_CODE = "also writes it in an empty folder, so it cannot tell the two sides apart; make it build and run the code in its working directory";
var Generator = class {
  constructor({ root, env, trustedRoot }) {
    this.sites = /* @__PURE__ */ new Map();
    this.rebuilds = /* @__PURE__ */ new Map();
    this.firstResults = /* @__PURE__ */ new Map();
    this.buildsOfNothing = /* @__PURE__ */ new Map();
    this.inTurn = (0, import_chunk_TNLIC3YY.limitConcurrency)(1);
    this.interrupt = (signal) => {
      this.close();
      process.kill(process.pid, signal);
    };
    this.workingCopy = new WorkingCopy(root, trustedRoot);
    this.builds = new Builds(this.workingCopy, env);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }
  /** `specs` are the files that the command must write. Without `checkout`, in the working tree. */
  generate(command, specs, checkout) {
    return this.inTurn(async () => {
      const where = checkout ? `a checkout of ${checkout.name}` : "the working tree";
      const fault = (reason, { output }) => new import_chunk_TNLIC3YY.CommandError(`in ${where}, the "generate" command for ${specs[0]} ${reason}`, output);
      const site = await this.siteOf(checkout?.tree);
      const first = site.builds.get(command) ?? await this.builds.run(command, site.folder);
      site.builds.set(command, first);
      if (first.failure) throw fault(first.failure, first);
      const build = await this.buildThatWrites(specs, command, site, first);
      if (!build) {
        throw fault(`did not write ${specs.find((spec) => !first.wrote(spec))}`, first);
      }
      const ofNothing = this.repeatsOtherSide(specs, site, build) && await (0, import_chunk_TNLIC3YY.keptIn)(
        this.buildsOfNothing,
        command,
        () => this.buildOfNothing(command, specs, build)
      );
      if (ofNothing && succeeds(ofNothing, specs)) throw fault(NEEDS_NO_CODE, ofNothing);
      return checkout ? (0, import_chunk_TNLIC3YY.directorySource)(build.folder) : this.ownFiles(
        build,
        (name) => this.inTurn(() => this.buildThatWrites([name], command, site, first))
      );
    });
  }
  close() {
    this.builds.close();
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }
  async siteOf(tree) {
    const known = this.sites.get(tree);
    if (known) return known;
    const { root, trustedRoot } = this.workingCopy;
    const folder = tree ? this.builds.newFolder() : root;
    const copiers = tree ? [(target) => (0, import_chunk_VTIZ5HQI.checkOut)(tree, target, root, trustedRoot)] : [
      (target) => this.workingCopy.copySources(target),
      // With a baseline outside git, the command never had to do without ignored files.
      (target) => this.workingCopy.copyAll(target)
    ];
    if (tree) await copiers[0]?.(folder);
    const site = { folder, copiers, builds: /* @__PURE__ */ new Map() };
    this.sites.set(tree, site);
    return site;
  }
  /**
   * A build that leaves a file alone may be up to date, or may no longer write it. A build in a
   * copy without that file and without the build's caches tells which, and risks no file of the user's.
   */
  async buildThatWrites(names, command, site, first) {
    const rebuilds = (0, import_chunk_TNLIC3YY.keptIn)(this.rebuilds, first, () => []);
    const known = [first, ...rebuilds].find((build) => names.every(build.wrote));
    if (known || !names.every((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(first.folder, name)))) return known;
    for (const copy of site.copiers) {
      const folder = this.builds.newFolder();
      await copy(folder);
      for (const name of names) emptyPlaceOf(name, folder);
      const build = await this.builds.run(command, folder);
      if (build.failure) continue;
      const wrote = (name) => names.includes(name) ? (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, name)) : build.wrote(name);
      const rebuild = { ...build, wrote };
      rebuilds.push(rebuild);
      return names.every(wrote) ? rebuild : void 0;
    }
    return void 0;
  }
  /** Equal specs are usual, but are also the only sign that both sides ran the same code. */
  repeatsOtherSide(specs, site, build) {
    const repeated = specs.filter((spec) => {
      const bytes = contentOf(build, spec);
      const other = this.firstResults.get(spec);
      if (!other) this.firstResults.set(spec, { site, bytes });
      return other?.site !== site && bytes && other?.bytes?.equals(bytes);
    });
    return repeated.length > 0;
  }
  /** Fails, unless the command runs an installed program, an image or a server from elsewhere. */
  buildOfNothing(command, specs, real) {
    const folder = this.builds.newFolder();
    for (const spec of specs) emptyPlaceOf(spec, folder);
    return this.builds.run(command, folder, {
      // It may wait for a server that cannot start.
      timeout: 2 * real.milliseconds + 2e3,
      // `npx` would fetch a stranger's package in place of the project's own.
      env: { npm_config_yes: "false" }
    });
  }
  /** The working tree also holds secrets such as `.env`, and what earlier builds left. */
  ownFiles(build, rebuild) {
    const source = (0, import_chunk_TNLIC3YY.directorySource)(build.folder);
    const read = async (name) => {
      const [bytes, path] = [await source.read(name), (0, import_chunk_TNLIC3YY.realPathIn)(build.folder, name)];
      if (!bytes || build.wrote(name) || INSTALLED.test(path)) return bytes;
      if ((await this.workingCopy.trackedTest())(path)) return bytes;
      const rebuilt = await rebuild(name);
      if (rebuilt) return (0, import_chunk_TNLIC3YY.directorySource)(rebuilt.folder).read(name);
      const reason = 'git does not track the file and "generate" did not write it, so it is not read';
      throw new import_chunk_TNLIC3YY.ForbiddenError(reason, { file: name });
    };
    return { ...source, read };
  }
};
function succeeds(build, specs) {
  return !build.failure && specs.some((spec) => contentOf(build, spec)?.length);
}
function contentOf({ folder }, name) {
  const path = (0, import_node_path.join)(folder, name);
  return (0, import_chunk_TNLIC3YY.isFile)(path) ? (0, import_node_fs.readFileSync)(path) : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Generator
});
