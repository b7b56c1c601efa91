"use strict";
var e=require("./chunk-QWWQMWRP.js"),w=require("./chunk-EMBIDUMY.js"),h=require("node:fs"),l="0.1.0",p=`Finds the changes between two API descriptions that break clients.

Usage
  api-compat <old> <new> [options]   compare two specs: files, URLs, REV:path, or - for stdin
  api-compat [spec]                  check what this branch and its uncommitted edits change
  api-compat check [spec...]         likewise, for as many specs as you name
  api-compat snapshot [spec]         write the spec as one file, to be a baseline
  api-compat explain <rule>          what a rule means, and how to avoid it
  api-compat rules                   list the rules
  api-compat init                    write a config and a workflow for this repository

Options
  --base BASELINE     what [spec] and check compare with; may be repeated. One of REV, 'v*',
                      BRANCH..., REV:path, a file, a URL or maven+URL/GROUP:ARTIFACT
  --generate COMMAND  the command that writes the spec, run for each side
  --header LINE       such as 'Authorization: Bearer $TOKEN', for the URL that is named
  --format FORMAT     text (default), markdown, json, html, sarif, junit or merged
  --output FILE       write the report to a file, in the format of its extension
  --config FILE       the config (default: the nearest .api-compat.yml)
  --compatibility WAY backward (default), forward or full, for a JSON Schema
  --model MODEL       practical (default) or strict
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

Exit status
  0  passes
  1  blocked by a change
  2  bad input, or blocked only by changes that are undecided
`,i=async()=>(await Promise.resolve().then(()=>require("./check-TWXRV66E.js"))).checkCommand,c=new Map([["check",i],["explain",async()=>(await Promise.resolve().then(()=>require("./explain-MHKLVRYM.js"))).explainCommand],["init",async()=>(await Promise.resolve().then(()=>require("./init-AUEO3JLJ.js"))).initCommand],["rules",async()=>(await Promise.resolve().then(()=>require("./rules-RIP27ETC.js"))).rulesCommand],["snapshot",async()=>(await Promise.resolve().then(()=>require("./snapshot-6JTDCHIS.js"))).snapshotCommand]]);async function m(a){let t=(0,e.Hb)(a);if(t.help||t.version)return(0,e.Tb)(t.help?p:`${l}
`),0;let[o="",...r]=t.operands,n=await c.get(o)?.();return n?n({...t,operands:r}):(r.length>0?e.Wb:await i())(t).catch(d=>{throw f(d,o)})}function f(a,t){if(!(a instanceof e.d)||!/^[a-z]+$/.test(t)||!(a.reason.startsWith(`no spec matches "${t}"`)||a.reason==="the file does not exist")||(0,h.existsSync)(t))return a;let o=(0,e.pa)(t,[...c.keys()]);return(0,e.Gb)(`there is no command or spec ${t}${o?` (did you mean ${o}?)`:""}`)}function u(a){return a instanceof e.g&&process.stderr.write((0,e.Nb)(a.output)),a instanceof e.d?(0,e.Ub)(a.message):process.env.API_COMPAT_DEBUG?console.error(a):(0,e.Ub)(`internal error: ${a}. Please report it; API_COMPAT_DEBUG=1 shows more.`),2}var s;m(process.argv.slice(2)).catch(u).then(a=>{s=a}),process.once("beforeExit",()=>{s===void 0&&(0,e.Ub)(e.h),process.exit(s??2)});
