"use strict";
var T=Object.defineProperty;var P=Object.getOwnPropertyDescriptor;var D=Object.getOwnPropertyNames;var F=Object.prototype.hasOwnProperty;var C=(I,o)=>{for(var a in o)T(I,a,{get:o[a],enumerable:!0})},d=(I,o,a,h)=>{if(o&&typeof o=="object"||typeof o=="function")for(let l of D(o))!F.call(I,l)&&l!==a&&T(I,l,{get:()=>o[l],enumerable:!(h=P(o,
l))||h.enumerable});return I};var G=I=>d(T({},"__esModule",{value:!0}),I);var j={};C(j,{default:()=>X});module.exports=G(j);var O=require("./chunk-SEWDMQ6Q.js"),f=(0,O.__commonJS)({"node_modules/semver/internal/debug.js"(I,o){"use strict";var a=typeof process=="object"&&process.
env&&process.env.NODE_DEBUG&&/\bsemver\b/i.test(process.env.NODE_DEBUG)?(...h)=>console.error("SEMVER",...h):()=>{};o.exports=a}}),v=(0,O.__commonJS)({"node_modules/semver/internal/constants.js"(I,o){
"use strict";var a="2.0.0",h=256,l=Number.MAX_SAFE_INTEGER||9007199254740991,n=16,R=h-6,c=["	",`
`,"\v","\f","\r"," ","\xA0","\u1680","\u2000","\u2001","\u2002","\u2003","\u2004","\u2005","\u2006","\u2007","\u2008","\u2009","\u200A","\u2028","\u2029","\u202F","\u205F","\u3000","\uFEFF"],e=["major",
"premajor","minor","preminor","patch","prepatch","prerelease"];o.exports={MAX_LENGTH:h,MAX_SAFE_COMPONENT_LENGTH:n,MAX_SAFE_BUILD_LENGTH:R,MAX_SAFE_INTEGER:l,WHITESPACE_CHARACTERS:c,RELEASE_TYPES:e,SEMVER_SPEC_VERSION:a,
FLAG_INCLUDE_PRERELEASE:1,FLAG_LOOSE:2}}}),g=(0,O.__commonJS)({"node_modules/semver/internal/re.js"(I,o){"use strict";var{MAX_SAFE_COMPONENT_LENGTH:a,MAX_SAFE_BUILD_LENGTH:h,MAX_LENGTH:l}=v(),n=f();I=
o.exports={};var R=I.re=[],c=I.safeRe=[],e=I.src=[],m=I.safeSrc=[],r=I.t={},A=0,E="[a-zA-Z0-9-]",t=[["\\s",1],["\\d",l],[E,h]],i=N=>{for(const[p,u]of t)N=N.split(`${p}*`).join(`${p}{0,${u}}`).split(`${p}\
+`).join(`${p}{1,${u}}`);return N},s=(N,p,u)=>{const S=i(p),$=A++;n(N,$,p),r[N]=$,e[$]=p,m[$]=S,R[$]=new RegExp(p,u?"g":void 0),c[$]=new RegExp(S,u?"g":void 0)};s("NUMERICIDENTIFIER","0|[1-9]\\d*"),s(
"NUMERICIDENTIFIERLOOSE","\\d+"),s("NONNUMERICIDENTIFIER",`\\d*[a-zA-Z-]${E}*`),s("MAINVERSION",`(${e[r.NUMERICIDENTIFIER]})\\.(${e[r.NUMERICIDENTIFIER]})\\.(${e[r.NUMERICIDENTIFIER]})`),s("MAINVERSIO\
NLOOSE",`(${e[r.NUMERICIDENTIFIERLOOSE]})\\.(${e[r.NUMERICIDENTIFIERLOOSE]})\\.(${e[r.NUMERICIDENTIFIERLOOSE]})`),s("PRERELEASEIDENTIFIER",`(?:${e[r.NONNUMERICIDENTIFIER]}|${e[r.NUMERICIDENTIFIER]})`),
s("PRERELEASEIDENTIFIERLOOSE",`(?:${e[r.NONNUMERICIDENTIFIER]}|${e[r.NUMERICIDENTIFIERLOOSE]})`),s("PRERELEASE",`(?:-(${e[r.PRERELEASEIDENTIFIER]}(?:\\.${e[r.PRERELEASEIDENTIFIER]})*))`),s("PRERELEASE\
LOOSE",`(?:-?(${e[r.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${e[r.PRERELEASEIDENTIFIERLOOSE]})*))`),s("BUILDIDENTIFIER",`${E}+`),s("BUILD",`(?:\\+(${e[r.BUILDIDENTIFIER]}(?:\\.${e[r.BUILDIDENTIFIER]})*))`),s(
"FULLPLAIN",`v?${e[r.MAINVERSION]}${e[r.PRERELEASE]}?${e[r.BUILD]}?`),s("FULL",`^${e[r.FULLPLAIN]}$`),s("LOOSEPLAIN",`[v=\\s]*${e[r.MAINVERSIONLOOSE]}${e[r.PRERELEASELOOSE]}?${e[r.BUILD]}?`),s("LOOSE",
`^${e[r.LOOSEPLAIN]}$`),s("GTLT","((?:<|>)?=?)"),s("XRANGEIDENTIFIERLOOSE",`${e[r.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`),s("XRANGEIDENTIFIER",`${e[r.NUMERICIDENTIFIER]}|x|X|\\*`),s("XRANGEPLAIN",`[v=\\s]*(${e[r.
XRANGEIDENTIFIER]})(?:\\.(${e[r.XRANGEIDENTIFIER]})(?:\\.(${e[r.XRANGEIDENTIFIER]})(?:${e[r.PRERELEASE]})?${e[r.BUILD]}?)?)?`),s("XRANGEPLAINLOOSE",`[v=\\s]*(${e[r.XRANGEIDENTIFIERLOOSE]})(?:\\.(${e[r.
XRANGEIDENTIFIERLOOSE]})(?:\\.(${e[r.XRANGEIDENTIFIERLOOSE]})(?:${e[r.PRERELEASELOOSE]})?${e[r.BUILD]}?)?)?`),s("XRANGE",`^${e[r.GTLT]}\\s*${e[r.XRANGEPLAIN]}$`),s("XRANGELOOSE",`^${e[r.GTLT]}\\s*${e[r.
XRANGEPLAINLOOSE]}$`),s("COERCEPLAIN",`(^|[^\\d])(\\d{1,${a}})(?:\\.(\\d{1,${a}}))?(?:\\.(\\d{1,${a}}))?`),s("COERCE",`${e[r.COERCEPLAIN]}(?:$|[^\\d])`),s("COERCEFULL",e[r.COERCEPLAIN]+`(?:${e[r.PRERELEASE]}\
)?(?:${e[r.BUILD]})?(?:$|[^\\d])`),s("COERCERTL",e[r.COERCE],!0),s("COERCERTLFULL",e[r.COERCEFULL],!0),s("LONETILDE","(?:~>?)"),s("TILDETRIM",`(\\s*)${e[r.LONETILDE]}\\s+`,!0),I.tildeTrimReplace="$1~",
s("TILDE",`^${e[r.LONETILDE]}${e[r.XRANGEPLAIN]}$`),s("TILDELOOSE",`^${e[r.LONETILDE]}${e[r.XRANGEPLAINLOOSE]}$`),s("LONECARET","(?:\\^)"),s("CARETTRIM",`(\\s*)${e[r.LONECARET]}\\s+`,!0),I.caretTrimReplace=
"$1^",s("CARET",`^${e[r.LONECARET]}${e[r.XRANGEPLAIN]}$`),s("CARETLOOSE",`^${e[r.LONECARET]}${e[r.XRANGEPLAINLOOSE]}$`),s("COMPARATORLOOSE",`^${e[r.GTLT]}\\s*(${e[r.LOOSEPLAIN]})$|^$`),s("COMPARATOR",
`^${e[r.GTLT]}\\s*(${e[r.FULLPLAIN]})$|^$`),s("COMPARATORTRIM",`(\\s*)${e[r.GTLT]}\\s*(${e[r.LOOSEPLAIN]}|${e[r.XRANGEPLAIN]})`,!0),I.comparatorTrimReplace="$1$2$3",s("HYPHENRANGE",`^\\s*(${e[r.XRANGEPLAIN]}\
)\\s+-\\s+(${e[r.XRANGEPLAIN]})\\s*$`),s("HYPHENRANGELOOSE",`^\\s*(${e[r.XRANGEPLAINLOOSE]})\\s+-\\s+(${e[r.XRANGEPLAINLOOSE]})\\s*$`),s("STAR","(<|>)?=?\\s*\\*"),s("GTE0","^\\s*>=\\s*0\\.0\\.0\\s*$"),
s("GTE0PRE","^\\s*>=\\s*0\\.0\\.0-0\\s*$")}}),M=(0,O.__commonJS)({"node_modules/semver/internal/parse-options.js"(I,o){"use strict";var a=Object.freeze({loose:!0}),h=Object.freeze({}),l=n=>n?typeof n!=
"object"?a:n:h;o.exports=l}}),_=(0,O.__commonJS)({"node_modules/semver/internal/identifiers.js"(I,o){"use strict";var a=/^[0-9]+$/,h=(n,R)=>{if(typeof n=="number"&&typeof R=="number")return n===R?0:n<
R?-1:1;const c=a.test(n),e=a.test(R);return c&&e&&(n=+n,R=+R),n===R?0:c&&!e?-1:e&&!c?1:n<R?-1:1},l=(n,R)=>h(R,n);o.exports={compareIdentifiers:h,rcompareIdentifiers:l}}}),w=(0,O.__commonJS)({"node_mod\
ules/semver/classes/semver.js"(I,o){"use strict";var a=f(),{MAX_LENGTH:h,MAX_SAFE_INTEGER:l}=v(),{safeRe:n,t:R}=g(),c=M(),{compareIdentifiers:e}=_(),m=(A,E)=>{const t=E.split(".");if(t.length>A.length)
return!1;for(let i=0;i<t.length;i++)if(e(A[i],t[i])!==0)return!1;return!0},r=class L{constructor(E,t){if(t=c(t),E instanceof L){if(E.loose===!!t.loose&&E.includePrerelease===!!t.includePrerelease)return E;
E=E.version}else if(typeof E!="string")throw new TypeError(`Invalid version. Must be a string. Got type "${typeof E}".`);if(E.length>h)throw new TypeError(`version is longer than ${h} characters`);a("\
SemVer",E,t),this.options=t,this.loose=!!t.loose,this.includePrerelease=!!t.includePrerelease;const i=E.trim().match(t.loose?n[R.LOOSE]:n[R.FULL]);if(!i)throw new TypeError(`Invalid Version: ${E}`);if(this.
raw=E,this.major=+i[1],this.minor=+i[2],this.patch=+i[3],this.major>l||this.major<0)throw new TypeError("Invalid major version");if(this.minor>l||this.minor<0)throw new TypeError("Invalid minor versio\
n");if(this.patch>l||this.patch<0)throw new TypeError("Invalid patch version");i[4]?this.prerelease=i[4].split(".").map(s=>{if(/^[0-9]+$/.test(s)){const N=+s;if(N>=0&&N<l)return N}return s}):this.prerelease=
[],this.build=i[5]?i[5].split("."):[],this.format()}format(){return this.version=`${this.major}.${this.minor}.${this.patch}`,this.prerelease.length&&(this.version+=`-${this.prerelease.join(".")}`),this.
version}toString(){return this.version}compare(E){if(a("SemVer.compare",this.version,this.options,E),!(E instanceof L)){if(typeof E=="string"&&E===this.version)return 0;E=new L(E,this.options)}return E.
version===this.version?0:this.compareMain(E)||this.comparePre(E)}compareMain(E){return E instanceof L||(E=new L(E,this.options)),this.major<E.major?-1:this.major>E.major?1:this.minor<E.minor?-1:this.minor>
E.minor?1:this.patch<E.patch?-1:this.patch>E.patch?1:0}comparePre(E){if(E instanceof L||(E=new L(E,this.options)),this.prerelease.length&&!E.prerelease.length)return-1;if(!this.prerelease.length&&E.prerelease.
length)return 1;if(!this.prerelease.length&&!E.prerelease.length)return 0;let t=0;do{const i=this.prerelease[t],s=E.prerelease[t];if(a("prerelease compare",t,i,s),i===void 0&&s===void 0)return 0;if(s===
void 0)return 1;if(i===void 0)return-1;if(i===s)continue;return e(i,s)}while(++t)}compareBuild(E){E instanceof L||(E=new L(E,this.options));let t=0;do{const i=this.build[t],s=E.build[t];if(a("build co\
mpare",t,i,s),i===void 0&&s===void 0)return 0;if(s===void 0)return 1;if(i===void 0)return-1;if(i===s)continue;return e(i,s)}while(++t)}inc(E,t,i){if(E.startsWith("pre")){if(!t&&i===!1)throw new Error(
"invalid increment argument: identifier is empty");if(t){const s=`-${t}`.match(this.options.loose?n[R.PRERELEASELOOSE]:n[R.PRERELEASE]);if(!s||s[1]!==t)throw new Error(`invalid identifier: ${t}`)}}switch(E){case"\
premajor":this.prerelease.length=0,this.patch=0,this.minor=0,this.major++,this.inc("pre",t,i);break;case"preminor":this.prerelease.length=0,this.patch=0,this.minor++,this.inc("pre",t,i);break;case"pre\
patch":this.prerelease.length=0,this.inc("patch",t,i),this.inc("pre",t,i);break;case"prerelease":this.prerelease.length===0&&this.inc("patch",t,i),this.inc("pre",t,i);break;case"release":if(this.prerelease.
length===0)throw new Error(`version ${this.raw} is not a prerelease`);this.prerelease.length=0;break;case"major":(this.minor!==0||this.patch!==0||this.prerelease.length===0)&&this.major++,this.minor=0,
this.patch=0,this.prerelease=[];break;case"minor":(this.patch!==0||this.prerelease.length===0)&&this.minor++,this.patch=0,this.prerelease=[];break;case"patch":this.prerelease.length===0&&this.patch++,
this.prerelease=[];break;case"pre":{const s=Number(i)?1:0;if(this.prerelease.length===0)this.prerelease=[s];else{let N=this.prerelease.length;for(;--N>=0;)typeof this.prerelease[N]=="number"&&(this.prerelease[N]++,
N=-2);if(N===-1){if(t===this.prerelease.join(".")&&i===!1)throw new Error("invalid increment argument: identifier already exists");this.prerelease.push(s)}}if(t){let N=[t,s];if(i===!1&&(N=[t]),m(this.
prerelease,t)){const p=this.prerelease[t.split(".").length];isNaN(p)&&(this.prerelease=N)}else this.prerelease=N}break}default:throw new Error(`invalid increment argument: ${E}`)}return this.raw=this.
format(),this.build.length&&(this.raw+=`+${this.build.join(".")}`),this}};o.exports=r}}),U=(0,O.__commonJS)({"node_modules/semver/functions/compare.js"(I,o){var a=w(),h=(l,n,R)=>new a(l,R).compare(new a(
n,R));o.exports=h}}),X=U();
