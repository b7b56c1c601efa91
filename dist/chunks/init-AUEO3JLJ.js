"use strict";
var m=Object.defineProperty;var v=Object.getOwnPropertyDescriptor;var k=Object.getOwnPropertyNames;var $=Object.prototype.hasOwnProperty;var x=(t,e)=>{for(var i in e)m(t,i,{get:e[i],enumerable:!0})},S=(t,e,i,n)=>{if(e&&typeof e=="object"||typeof e=="function")for(let o of k(e))!$.call(t,o)&&o!==i&&m(t,o,{get:()=>e[o],enumerable:!(n=v(e,o))||n.enumerable});return t};var j=t=>S(m({},"__esModule",{value:!0}),t);var F={};x(F,{initCommand:()=>g});module.exports=j(F);var w=require("./chunk-5EI32X5C.js"),O=require("./chunk-VPNHOQTK.js"),l=require("./chunk-IVKGRFGW.js"),T=require("./chunk-WTWDDDCB.js"),s=require("./chunk-QWWQMWRP.js"),M=require("./chunk-EMBIDUMY.js"),p=require("node:fs"),c=require("node:path"),_=".github/workflows/api-compat.yml",E=`name: API compatibility
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
permissions: { contents: read, pull-requests: write, checks: write }
jobs:
  api:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/api-compat@v1
`;function W(t){let e=i=>/^[a-z_][\w./-]*$/i.test(i)?i:JSON.stringify(i);return`# yaml-language-server: $schema=https://raw.githubusercontent.com/org/api-compat/v1/schemas/config.schema.json
# Every key is explained at https://github.com/org/api-compat/blob/v1/docs/configuration.md
version: 1

# Only these specs are checked. Without this list, every spec in the repository is.
apis:
${t.map(i=>`  - spec: ${e(i)}`).join(`
`)}

model: practical
fail-on: breaking

# versioning: semver
# rules:
#   operation-id-changed: breaking
# ignore:
#   - extensions: x-internal
`}async function q(t){let e=await t.output("ls-files","-z","--cached","--others","--exclude-standard");return[...new Set(e?.split("\0"))].filter(Boolean).sort()}function z(t,e){let i=new Map(t.map(n=>[n,{id:n,kind:"file"}]));return(0,l.c)(i,{blob:async n=>await f(n,e)??new Uint8Array,inSubmodule:async()=>{}})}function f(t,e){return e.read(t).catch(()=>{})}async function h(t,e,i){let n=[];for(let o of t){let r=await f(o,e);r&&i(r)&&n.push(o)}return n}function A(t,e){try{return(0,p.mkdirSync)((0,c.dirname)(t),{recursive:!0}),(0,p.writeFileSync)(t,e,{flag:"wx"}),!0}catch(i){let{code:n,syscall:o,message:r}=i;if(n==="EEXIST"&&o==="open")return!1;throw new s.d(`the file cannot be written: ${r}`,{file:t})}}async function g(t){if(t.operands.length>0)throw(0,s.Gb)("init takes no argument");let e=await l.d.open(process.cwd());if(!e)throw new s.d('init needs a git repository; run "git init" first');let i=await q(e).finally(()=>e.close()),n=(0,s.q)(e.root),o=(await(0,w.b)(z(i,n))).sort();if(o.length===0)throw new s.d("found no spec among the files outside dependencies and tests");let[r]=await h(i.filter(a=>a.startsWith(".github/workflows/")),n,a=>/uses:\s*\S*\/api-compat@/.test(new TextDecoder().decode(a))),[y]=await h(s.b,n,()=>!0),d=[`Found ${(0,s.ca)(o.length,"spec")}:`,...o.map(a=>`  ${a}`)];for(let[a,b]of[[y??s.b[0],W(o)],[r??_,E]]){let u=(0,c.relative)(process.cwd(),(0,c.join)(e.root,a));d.push(A(u,b)?`Wrote ${u}`:`Kept ${u}, which exists`)}return(0,s.Tb)(`${d.map(s._).join(`
`)}
`),0}0&&(module.exports={initCommand});
