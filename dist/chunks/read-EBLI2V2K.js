"use strict";
var p=Object.defineProperty;var a=Object.getOwnPropertyDescriptor;var c=Object.getOwnPropertyNames;var d=Object.prototype.hasOwnProperty;var f=(r,o)=>{for(var m in o)p(r,m,{get:o[m],enumerable:!0})},l=(r,o,m,e)=>{if(o&&typeof o=="object"||typeof o=="function")for(let i of c(o))!d.call(r,i)&&i!==m&&p(r,i,{get:()=>o[i],enumerable:!(e=a(o,
i))||e.enumerable});return r};var x=r=>l(p({},"__esModule",{value:!0}),r);var y={};f(y,{readPolicy:()=>t.readPolicy});module.exports=x(y);var t=require("./chunk-VUOGCTRK.js"),b=require("./chunk-KFICMMDA.js"),g=require("./chunk-VSRZZDI4.js"),h=require("./chunk-JADMFFXH.js"),
j=require("./chunk-TNLIC3YY.js"),k=require("./chunk-SEWDMQ6Q.js");0&&(module.exports={readPolicy});
