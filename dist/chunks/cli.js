"use strict";
var import_chunk_IJVOQELB = require("./chunk-IJVOQELB.js");
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
var import_chunk_SEWDMQ6Q = require("./chunk-SEWDMQ6Q.js");
var import_node_fs = require("node:fs");
//! src/cli/main.ts
//! src/version.ts
var VERSION = "0.3.0";
//! src/cli/help.ts
var HELP = `Finds the changes between two API specs that break clients.

Usage
  api-compat <old> <new> [options]   compare two specs: files, URLs, REV:path, or - for stdin
  api-compat [spec]                  check what this branch and its uncommitted edits change
  api-compat check [spec...]         likewise, for as many specs as you name
  api-compat accept [id...]          let intended breaks pass, by adding them to the config
  api-compat changelog <old> <new>   write release notes for the API's users
  api-compat changelog [spec]        likewise for this branch, or with --tags for every release
  api-compat changelog [spec...] <rev> <rev>
                                     likewise between two revisions, for the named APIs or all
  api-compat replay [spec...]        show which past commits would have blocked, and under which preset
  api-compat deprecations [spec...]  list what is deprecated, and what can be removed now
  api-compat snapshot [spec]         write the spec as one file, to be a baseline
  api-compat explain <rule>          what a rule means, and how to avoid it
  api-compat rules                   list the rules
  api-compat init                    write a config and a workflow for this repository

Options
  --base BASELINE     what [spec] and check compare with; may be repeated. One of REV, 'v*',
                      BRANCH..., REV:path, a file, a URL or maven+URL/GROUP:ARTIFACT
  --target BRANCH     the branch to be merged into; a break that it already has does not block
  --generate COMMAND  the command that writes the spec, run for each side
  --header LINE       such as 'Authorization: Bearer $TOKEN', for the URL that is named
  --format FORMAT     text (default), markdown, json, html, sarif, junit or merged
  -o, --output FILE   write the report to a file, in the format of its extension
  --config FILE       the config (default: the nearest .api-compat.yml)
  --compatibility WAY backward (default), forward or full, for a JSON Schema
  --model MODEL       practical (default) or strict
  --preset PRESET     tolerant or sdk; may be repeated
  --consumers GLOB    pacts, HAR recordings or GraphQL operations that show who breaks; may be repeated
  --consumers-complete  a break that no consumer calls is only a warning
  --fail-on LEVEL     breaking (default), warning or never
  --only-breaking     list only breaking and undecided changes
  --silent            print no report and no progress
  --style STYLE       Markdown with folding (default) or headers
  --view VIEW         list by change (default) or by operation
  --mark-key KEY      where a merged document holds its marks (default: $diff)
  --validate          also warn of validation problems that <new> introduces
  --date YYYY-MM-DD   the day for sunset dates and accepted changes (default: today)
  --allow-host HOST   follow references to this host; may be repeated
  -h, --help          show this text
  --version           show the version

Options of accept, which also takes [spec] or <old> <new>
  --reason TEXT       why the change may be made; release notes show it as the migration note
  --until YYYY-MM-DD  the last day on which it is accepted
  --correction        the server already behaved so: no major version, and no break in the release notes
  --no-correction     turn a correction back into an accepted break
  --all               accept all that blocks now
  --rule RULE         of those, only the changes with this rule; may be repeated
  --api API           only for this API: its name in the config, or its root file
  --prune             remove the entries that have expired or were released
  --tags PATTERN      the release tags, for --prune (default: 'v*')

Options of deprecations, which also takes --consumers, --date, --generate and --preset
  --format FORMAT     text (default), markdown or json

Options of changelog
  --tags PATTERN      a section for each release tag that matches, such as 'v*'
  --format FORMAT     markdown (default) or json

Options of replay
  --last N            how many commits that changed a spec (default: 50)
  --format FORMAT     text (default) or json

The flags of other tools
  -c, --client, --old, --old-api SPEC   <old>
  -s, --server, --new, --new-api SPEC   <new>
  --header-style                        Markdown with headers
  --folding-block-quotes-style          Markdown with folding
  --all, --signal-exit-code             the default here

Exit status
  0  passes
  1  blocked by a change
  2  bad input, or blocked only by changes that are undecided
`;
//! src/cli/main.ts
(0, import_chunk_IJVOQELB.watchHeap)();
(0, import_chunk_TNLIC3YY.trackInputs)();
var loadCheck = async () => (await Promise.resolve().then(() => require("./check-KZAD44WE.js"))).checkCommand;
var COMMANDS = /* @__PURE__ */ new Map([
  ["accept", async () => (await Promise.resolve().then(() => require("./accept-SJAK4VNL.js"))).acceptCommand],
  ["changelog", async () => (await Promise.resolve().then(() => require("./changelog-BZGYGDGA.js"))).changelogCommand],
  ["check", loadCheck],
  ["deprecations", async () => (await Promise.resolve().then(() => require("./deprecations-AABBZ6OE.js"))).deprecationsCommand],
  ["explain", async () => (await Promise.resolve().then(() => require("./rules-7YEOP7OX.js"))).explainCommand],
  ["init", async () => (await Promise.resolve().then(() => require("./init-VVPM2MNE.js"))).initCommand],
  ["replay", async () => (await Promise.resolve().then(() => require("./replay-353HGVLA.js"))).replayCommand],
  ["rules", async () => (await Promise.resolve().then(() => require("./rules-7YEOP7OX.js"))).rulesCommand],
  ["snapshot", async () => (await Promise.resolve().then(() => require("./snapshot-QDIYEEC5.js"))).snapshotCommand]
]);
async function main(argv) {
  const args = (0, import_chunk_TNLIC3YY.parseArguments)(argv);
  if (args.help || args.version) {
    (0, import_chunk_TNLIC3YY.print)(args.help ? HELP : `${VERSION}
`);
    return 0;
  }
  const [name = "", ...operands] = args.operands;
  refuseIdleFlags(COMMANDS.has(name) ? name : "check", args);
  if (args.pair) return (0, import_chunk_TNLIC3YY.compareCommand)({ ...args, operands: args.pair });
  const command = await COMMANDS.get(name)?.();
  if (command) return command({ ...args, operands });
  const fallback = operands.length > 0 ? import_chunk_TNLIC3YY.compareCommand : await loadCheck();
  return fallback(args).catch((error) => {
    throw withCommandHint(error, name);
  });
}
function refuseIdleFlags(command, args) {
  for (const flag of args.flags) {
    if (flag === "help" || flag === "version") continue;
    const { commands, formats } = import_chunk_TNLIC3YY.FLAGS[flag];
    if (!commands.includes(command)) {
      throw (0, import_chunk_TNLIC3YY.usageError)(`--${flag} goes with api-compat ${(0, import_chunk_TNLIC3YY.listOf)(commands, "or")}`);
    }
    if (formats && !formats.includes((0, import_chunk_TNLIC3YY.formatOf)(args))) {
      throw (0, import_chunk_TNLIC3YY.usageError)(`--${flag} goes with --format ${(0, import_chunk_TNLIC3YY.listOf)(formats, "or", formats.length)}`);
    }
  }
}
function withCommandHint(error, name) {
  if (!(error instanceof import_chunk_TNLIC3YY.NotFoundError) || !/^[a-z]+$/.test(name) || (0, import_node_fs.existsSync)(name)) return error;
  const guess = (0, import_chunk_TNLIC3YY.nearestName)(name, [...COMMANDS.keys()]);
  return (0, import_chunk_TNLIC3YY.usageError)(
    `there is no command or spec ${name}${guess ? ` (did you mean ${guess}?)` : ""}`
  );
}
function reportFailure(error) {
  if (error instanceof import_chunk_TNLIC3YY.CommandError) process.stderr.write((0, import_chunk_TNLIC3YY.quotedOutput)(error.output));
  if (error instanceof import_chunk_TNLIC3YY.InputError) (0, import_chunk_TNLIC3YY.printError)(error.message);
  else if (process.env.API_COMPAT_DEBUG) console.error(error);
  else (0, import_chunk_TNLIC3YY.printError)(`internal error: ${error}. Please report it; API_COMPAT_DEBUG=1 shows more.`);
  return 2;
}
void (0, import_chunk_IJVOQELB.withoutEarlyExit)(() => main(process.argv.slice(2))).catch(reportFailure).then((status) => {
  process.once("beforeExit", () => {
    process.exitCode = status;
  });
});
