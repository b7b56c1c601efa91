"use strict";
var r=Object.defineProperty;var e=Object.getOwnPropertyDescriptor;var p=Object.getOwnPropertyNames;var s=Object.prototype.hasOwnProperty;var a=(o,n)=>{for(var m in n)r(o,m,{get:n[m],enumerable:!0})},f=(o,n,m,d)=>{if(n&&typeof n=="object"||typeof n=="function")for(let t of p(n))!s.call(o,t)&&t!==m&&r(o,t,{get:()=>n[t],enumerable:!(d=e(n,
t))||d.enumerable});return o};var u=o=>f(r({},"__esModule",{value:!0}),o);var O={};a(O,{findOnDisk:()=>i.findOnDisk,foundIn:()=>i.foundIn,leadsOutside:()=>i.leadsOutside,namesMatching:()=>i.namesMatching});module.exports=u(O);var i=require("./chunk-LDL4SIK4.js"),g=require("./chunk-TNLIC3YY.js"),
h=require("./chunk-SEWDMQ6Q.js");0&&(module.exports={findOnDisk,foundIn,leadsOutside,namesMatching});
