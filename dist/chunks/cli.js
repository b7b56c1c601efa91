var e=require("./chunk-FNFPAIYV.js"),u=require("./chunk-EMBIDUMY.js"),c=require("node:fs"),d="0.1.0",l=`Finds the changes between two API descriptions that break clients.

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
`,n=async()=>(await Promise.resolve().then(()=>require("./check-23FF5ZAM.js"))).checkCommand,i=new Map([["check",n],["explain",async()=>(await Promise.resolve().then(()=>require("./explain-ZDLRLUFK.js"))).explainCommand],["init",async()=>(await Promise.resolve().then(()=>require("./init-4VJAN5EM.js"))).initCommand],["rules",async()=>(await Promise.resolve().then(()=>require("./rules-Q5LHXRM5.js"))).rulesCommand],["snapshot",async()=>(await Promise.resolve().then(()=>require("./snapshot-6ZMEZUDD.js"))).snapshotCommand]]);async function p(a){let t=(0,e.Fb)(a);if(t.help||t.version)return(0,e.Rb)(t.help?l:`${d}
`),0;let[o="",...s]=t.operands,r=await i.get(o)?.();return r?r({...t,operands:s}):(s.length>0?e.Ub:await n())(t).catch(h=>{throw m(h,o)})}function m(a,t){if(!(a instanceof e.d)||!/^[a-z]+$/.test(t)||!(a.reason.startsWith(`no spec matches "${t}"`)||a.reason==="the file does not exist")||(0,c.existsSync)(t))return a;let o=(0,e.oa)(t,[...i.keys()]);return(0,e.Eb)(`there is no command or spec ${t}${o?` (did you mean ${o}?)`:""}`)}function f(a){return a instanceof e.g&&process.stderr.write((0,e.Lb)(a.output)),a instanceof e.d?(0,e.Sb)(a.message):process.env.API_COMPAT_DEBUG?console.error(a):(0,e.Sb)(`internal error: ${a}. Please report it; API_COMPAT_DEBUG=1 shows more.`),2}p(process.argv.slice(2)).catch(f).then(a=>{process.exitCode=a,process.once("beforeExit",()=>process.exit())});
