"use strict";
var l=Object.defineProperty;var p=Object.getOwnPropertyDescriptor;var d=Object.getOwnPropertyNames;var j=Object.prototype.hasOwnProperty;var v=(u,t)=>{for(var f in t)l(u,f,{get:t[f],enumerable:!0})},O=(u,t,f,e)=>{if(t&&typeof t=="object"||typeof t=="function")for(let r of d(t))!j.call(u,r)&&r!==f&&l(u,r,{get:()=>t[r],enumerable:!(e=p(t,
r))||e.enumerable});return u};var q=u=>O(l({},"__esModule",{value:!0}),u);var m={};v(m,{require_equal:()=>a});module.exports=q(m);var c=require("./chunk-SEWDMQ6Q.js"),_=(0,c.__commonJS)({"node_modules/fast-deep-equal/index.js"(u,t){"use strict";t.exports=function f(e,r){if(e===
r)return!0;if(e&&r&&typeof e=="object"&&typeof r=="object"){if(e.constructor!==r.constructor)return!1;var n,o,s;if(Array.isArray(e)){if(n=e.length,n!=r.length)return!1;for(o=n;o--!==0;)if(!f(e[o],r[o]))
return!1;return!0}if(e.constructor===RegExp)return e.source===r.source&&e.flags===r.flags;if(e.valueOf!==Object.prototype.valueOf)return e.valueOf()===r.valueOf();if(e.toString!==Object.prototype.toString)
return e.toString()===r.toString();if(s=Object.keys(e),n=s.length,n!==Object.keys(r).length)return!1;for(o=n;o--!==0;)if(!Object.prototype.hasOwnProperty.call(r,s[o]))return!1;for(o=n;o--!==0;){var i=s[o];
if(!f(e[i],r[i]))return!1}return!0}return e!==e&&r!==r}}}),a=(0,c.__commonJS)({"node_modules/ajv/dist/runtime/equal.js"(u){"use strict";Object.defineProperty(u,"__esModule",{value:!0});var t=_();t.code=
'require("ajv/dist/runtime/equal").default',u.default=t}});0&&(module.exports={require_equal});
