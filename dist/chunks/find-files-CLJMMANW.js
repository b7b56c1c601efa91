"use strict";
var r=Object.defineProperty;var d=Object.getOwnPropertyDescriptor;var e=Object.getOwnPropertyNames;var s=Object.prototype.hasOwnProperty;var a=(t,o)=>{for(var n in o)r(t,n,{get:o[n],enumerable:!0})},f=(t,o,n,p)=>{if(o&&typeof o=="object"||typeof o=="function")for(let m of e(o))!s.call(t,m)&&m!==n&&r(t,m,{get:()=>o[m],enumerable:!(p=d(o,
m))||p.enumerable});return t};var u=t=>f(r({},"__esModule",{value:!0}),t);var O={};a(O,{findOnDisk:()=>i.findOnDisk,foundIn:()=>i.foundIn,leadsOutside:()=>i.leadsOutside,namesMatching:()=>i.namesMatching});module.exports=u(O);var i=require("./chunk-PWM7UI43.js"),g=require("./chunk-CPXN3RHP.js"),
h=require("./chunk-HAEPDJR6.js"),k=require("./chunk-SEWDMQ6Q.js");0&&(module.exports={findOnDisk,foundIn,leadsOutside,namesMatching});
