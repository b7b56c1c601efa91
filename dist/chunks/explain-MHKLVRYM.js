"use strict";
var d=Object.defineProperty;var S=Object.getOwnPropertyDescriptor;var b=Object.getOwnPropertyNames;var j=Object.prototype.hasOwnProperty;var W=(t,e)=>{for(var o in e)d(t,o,{get:e[o],enumerable:!0})},C=(t,e,o,n)=>{if(e&&typeof e=="object"||typeof e=="function")for(let i of b(e))!j.call(t,i)&&i!==o&&d(t,i,{get:()=>e[i],enumerable:!(n=S(e,i))||n.enumerable});return t};var E=t=>C(d({},"__esModule",{value:!0}),t);var G={};W(G,{explainCommand:()=>u});module.exports=E(G);var r=require("./chunk-XU77DSIP.js"),a=require("./chunk-QWWQMWRP.js"),k=require("./chunk-EMBIDUMY.js");function m(t){return t.replace(/(\S.{0,75}|\S+)(?:\s+|$)/g,`  $1
`).trimEnd()}async function u(t){let[e,...o]=t.operands;if(!e||o.length>0)throw(0,a.Gb)("one rule is needed: api-compat explain <rule>");let n=(0,r.a)(),i=n.find(s=>s.id===e);if(!i){let s=n.map(v=>v.id),c=(0,a.pa)(e,s),g=c?` (did you mean ${c}?)`:"";throw new a.d(`there is no rule ${e}${g}. See api-compat rules.`)}let{level:l,strictLevel:p,title:f,reason:h,remedy:$,docs:y}=i,w=l===p?l:`${l}; ${p} in the strict model`,x=[`${e} (${w})
${m(`${f}.`)}`,`Why
${m(h)}`,...$?[`What to do
${m($)}`]:[],y];return(0,r.b)(t,x.join(`

`),i),0}0&&(module.exports={explainCommand});
