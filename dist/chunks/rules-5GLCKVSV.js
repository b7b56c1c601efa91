"use strict";
var i=Object.defineProperty;var s=Object.getOwnPropertyDescriptor;var l=Object.getOwnPropertyNames;var n=Object.prototype.hasOwnProperty;var d=(t,r)=>{for(var e in r)i(t,e,{get:r[e],enumerable:!0})},u=(t,r,e,p)=>{if(r&&typeof r=="object"||typeof r=="function")for(let m of l(r))!n.call(t,m)&&m!==e&&i(t,m,{get:()=>r[m],enumerable:!(p=s(r,
m))||p.enumerable});return t};var x=t=>u(i({},"__esModule",{value:!0}),t);var a={};d(a,{listedRules:()=>o.listedRules,printTextOrJson:()=>o.printTextOrJson,rulesCommand:()=>o.rulesCommand});module.exports=x(a);var o=require("./chunk-INESBNLC.js"),C=require("./chunk-GDD2VQUH.js"),
J=require("./chunk-SEWDMQ6Q.js");0&&(module.exports={listedRules,printTextOrJson,rulesCommand});
