var d=Object.defineProperty;var S=Object.getOwnPropertyDescriptor;var b=Object.getOwnPropertyNames;var j=Object.prototype.hasOwnProperty;var E=(t,e)=>{for(var i in e)d(t,i,{get:e[i],enumerable:!0})},W=(t,e,i,n)=>{if(e&&typeof e=="object"||typeof e=="function")for(let o of b(e))!j.call(t,o)&&o!==i&&d(t,o,{get:()=>e[o],enumerable:!(n=S(e,o))||n.enumerable});return t};var C=t=>W(d({},"__esModule",{value:!0}),t);var L={};E(L,{explainCommand:()=>u});module.exports=C(L);var r=require("./chunk-ODDRV4VG.js"),a=require("./chunk-FNFPAIYV.js"),q=require("./chunk-EMBIDUMY.js");function m(t){return t.replace(/(\S.{0,75}|\S+)(?:\s+|$)/g,`  $1
`).trimEnd()}async function u(t){let[e,...i]=t.operands;if(!e||i.length>0)throw(0,a.Eb)("one rule is needed: api-compat explain <rule>");let n=(0,r.a)(),o=n.find(s=>s.id===e);if(!o){let s=n.map(v=>v.id),c=(0,a.oa)(e,s),g=c?` (did you mean ${c}?)`:"";throw new a.d(`there is no rule ${e}${g}. See api-compat rules.`)}let{level:l,strictLevel:p,title:f,reason:h,remedy:$,docs:y}=o,w=l===p?l:`${l}; ${p} in the strict model`,x=[`${e} (${w})
${m(`${f}.`)}`,`Why
${m(h)}`,...$?[`What to do
${m($)}`]:[],y];return(0,r.b)(t,x.join(`

`),o),0}0&&(module.exports={explainCommand});
