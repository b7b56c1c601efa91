"use strict";
var Mt=Object.defineProperty;var Qi=Object.getOwnPropertyDescriptor;var qi=Object.getOwnPropertyNames;var Ji=Object.prototype.hasOwnProperty;var Xi=(e,t)=>{for(var n in t)Mt(e,n,{get:t[n],enumerable:!0})},zi=(e,t,n,i)=>{if(t&&typeof t=="object"||typeof t=="function")for(let r of qi(t))!Ji.call(e,r)&&r!==n&&Mt(e,r,{get:()=>t[r],enumerable:!(i=
Qi(t,r))||i.enumerable});return e};var Hi=e=>zi(Mt({},"__esModule",{value:!0}),e);var $o={};Xi($o,{DEFAULT_DEPRECATION_REASON:()=>kt,GraphQLError:()=>T,Kind:()=>c,OverlappingFieldsCanBeMergedRule:()=>fn,TypeInfo:()=>Ft,buildASTSchema:()=>Pi,buildClientSchema:()=>$i,getNamedType:()=>ce,
getNullableType:()=>At,isAbstractType:()=>Oe,isEnumType:()=>Q,isExecutableDefinitionNode:()=>dn,isInputObjectType:()=>P,isInputType:()=>te,isInterfaceType:()=>V,isLeafType:()=>we,isListType:()=>Y,isNonNullType:()=>R,
isObjectType:()=>L,isOutputType:()=>Ae,isScalarType:()=>ve,isSpecifiedDirective:()=>pn,isSpecifiedScalarType:()=>wt,isTypeDefinitionNode:()=>Ue,isTypeExtensionNode:()=>st,isUnionType:()=>W,parse:()=>Mi,
print:()=>ae,printSchema:()=>Ui,specifiedScalarTypes:()=>Je,validate:()=>ji,valueFromASTUntyped:()=>it,visit:()=>rt,visitWithTypeInfo:()=>Rt});module.exports=Hi($o);function Ie(e){return typeof e=="ob\
ject"&&e!==null}function Nn(e,t){const n=/\r\n|[\n\r]/g;let i=1,r=t+1,s;for(;(s=n.exec(e.body))&&s.index<t;)i++,r=t+1-(s.index+s[0].length);return{line:i,column:r}}function gn(e){if(e.length<2)return e.
map(({source:i,start:r})=>Nn(i,r));const t=new Map;e.forEach(({source:i,start:r},s)=>{let o=t.get(i);o===void 0&&(o=[],t.set(i,o)),o.push({position:r,index:s})});const n=new Array(e.length);for(const[
i,r]of t){const s=/\r\n|[\n\r]/g;let o=s.exec(i.body),a=1,u=0;r.sort((l,p)=>l.position-p.position);for(const{position:l,index:p}of r){for(;o!==null&&o.index<l;)u=o.index+o[0].length,a++,o=s.exec(i.body);
n[p]={line:a,column:l+1-u}}}return n}function Wi(e){return In(e.source,Nn(e.source,e.start))}function In(e,t){const n=e.locationOffset.column-1,i="".padStart(n)+e.body,r=t.line-1,s=e.locationOffset.line-
1,o=t.line+s,a=t.line===1?n:0,u=t.column+a,l=`${e.name}:${o}:${u}
`,p=i.split(/\r\n|[\n\r]/g),d=p[r];if(d.length>120){const N=Math.floor(u/80),_=u%80,S=[];for(let C=0;C<d.length;C+=80)S.push(d.slice(C,C+80));return l+_n([[`${o} |`,S[0]],...S.slice(1,N+1).map(C=>["|",
C]),["|","^".padStart(_)],["|",S[N+1]]])}return l+_n([[`${o-1} |`,p[r-1]],[`${o} |`,d],["|","^".padStart(u)],[`${o+1} |`,p[r+1]]])}function _n(e){const t=e.filter(([i,r])=>r!==void 0),n=Math.max(...t.
map(([i])=>i.length));return t.map(([i,r])=>i.padStart(n)+(r?" "+r:"")).join(`
`)}function Zi(e){const t=e[0];return t==null||"kind"in t||"length"in t?{nodes:t,source:e[1],positions:e[2],path:e[3],originalError:e[4],extensions:e[5]}:t}var T=class xi extends Error{constructor(t,...n){
var i,r,s;const{nodes:o,source:a,positions:u,path:l,originalError:p,extensions:d}=Zi(n);super(t),this.name="GraphQLError",this.path=l??void 0,this.originalError=p??void 0,this.nodes=On(Array.isArray(o)?
o:o?[o]:void 0);const N=On((i=this.nodes)===null||i===void 0?void 0:i.map(S=>S.loc).filter(S=>S!=null));this.source=a??(N==null||(r=N[0])===null||r===void 0?void 0:r.source),this.positions=u??N?.map(S=>S.
start),this.locations=u&&a?gn(u.map(S=>({source:a,start:S}))):N&&gn(N);const _=Ie(p?.extensions)?p?.extensions:void 0;this.extensions=(s=d??_)!==null&&s!==void 0?s:Object.create(null),Object.defineProperties(
this,{message:{writable:!0,enumerable:!0},name:{enumerable:!1},nodes:{enumerable:!1},source:{enumerable:!1},positions:{enumerable:!1},originalError:{enumerable:!1}}),p!=null&&p.stack?Object.defineProperty(
this,"stack",{value:p.stack,writable:!0,configurable:!0}):Error.captureStackTrace?Error.captureStackTrace(this,xi):Object.defineProperty(this,"stack",{value:Error().stack,writable:!0,configurable:!0})}get[Symbol.
toStringTag](){return"GraphQLError"}toString(){let t=this.message;if(this.nodes)for(const n of this.nodes)n.loc&&(t+=`

`+Wi(n.loc));else if(this.source&&this.locations)for(const n of this.locations)t+=`

`+In(this.source,n);return t}toJSON(){const t={message:this.message};return this.locations!=null&&(t.locations=this.locations),this.path!=null&&(t.path=this.path),this.extensions!=null&&Object.keys(this.
extensions).length>0&&(t.extensions=this.extensions),t}};function On(e){return e===void 0||e.length===0?void 0:e}var c;(function(e){e.NAME="Name",e.DOCUMENT="Document",e.OPERATION_DEFINITION="Operatio\
nDefinition",e.VARIABLE_DEFINITION="VariableDefinition",e.SELECTION_SET="SelectionSet",e.FIELD="Field",e.ARGUMENT="Argument",e.FRAGMENT_SPREAD="FragmentSpread",e.INLINE_FRAGMENT="InlineFragment",e.FRAGMENT_DEFINITION=
"FragmentDefinition",e.VARIABLE="Variable",e.INT="IntValue",e.FLOAT="FloatValue",e.STRING="StringValue",e.BOOLEAN="BooleanValue",e.NULL="NullValue",e.ENUM="EnumValue",e.LIST="ListValue",e.OBJECT="Obje\
ctValue",e.OBJECT_FIELD="ObjectField",e.DIRECTIVE="Directive",e.NAMED_TYPE="NamedType",e.LIST_TYPE="ListType",e.NON_NULL_TYPE="NonNullType",e.SCHEMA_DEFINITION="SchemaDefinition",e.OPERATION_TYPE_DEFINITION=
"OperationTypeDefinition",e.SCALAR_TYPE_DEFINITION="ScalarTypeDefinition",e.OBJECT_TYPE_DEFINITION="ObjectTypeDefinition",e.FIELD_DEFINITION="FieldDefinition",e.INPUT_VALUE_DEFINITION="InputValueDefin\
ition",e.INTERFACE_TYPE_DEFINITION="InterfaceTypeDefinition",e.UNION_TYPE_DEFINITION="UnionTypeDefinition",e.ENUM_TYPE_DEFINITION="EnumTypeDefinition",e.ENUM_VALUE_DEFINITION="EnumValueDefinition",e.INPUT_OBJECT_TYPE_DEFINITION=
"InputObjectTypeDefinition",e.DIRECTIVE_DEFINITION="DirectiveDefinition",e.SCHEMA_EXTENSION="SchemaExtension",e.DIRECTIVE_EXTENSION="DirectiveExtension",e.SCALAR_TYPE_EXTENSION="ScalarTypeExtension",e.
OBJECT_TYPE_EXTENSION="ObjectTypeExtension",e.INTERFACE_TYPE_EXTENSION="InterfaceTypeExtension",e.UNION_TYPE_EXTENSION="UnionTypeExtension",e.ENUM_TYPE_EXTENSION="EnumTypeExtension",e.INPUT_OBJECT_TYPE_EXTENSION=
"InputObjectTypeExtension",e.TYPE_COORDINATE="TypeCoordinate",e.MEMBER_COORDINATE="MemberCoordinate",e.ARGUMENT_COORDINATE="ArgumentCoordinate",e.DIRECTIVE_COORDINATE="DirectiveCoordinate",e.DIRECTIVE_ARGUMENT_COORDINATE=
"DirectiveArgumentCoordinate"})(c||(c={}));function j(e,t,n){return new T(`Syntax Error: ${n}`,{source:e,positions:[t]})}var Ki=class{constructor(e,t,n){this.start=e.start,this.end=t.end,this.startToken=
e,this.endToken=t,this.source=n}get[Symbol.toStringTag](){return"Location"}toJSON(){return{start:this.start,end:this.end}}},bn=class{constructor(e,t,n,i,r,s){this.kind=e,this.start=t,this.end=n,this.line=
i,this.column=r,this.value=s,this.prev=null,this.next=null}get[Symbol.toStringTag](){return"Token"}toJSON(){return{kind:this.kind,value:this.value,line:this.line,column:this.column}}},lt={Name:[],Document:[
"definitions"],OperationDefinition:["description","name","variableDefinitions","directives","selectionSet"],VariableDefinition:["description","variable","type","defaultValue","directives"],Variable:["\
name"],SelectionSet:["selections"],Field:["alias","name","arguments","directives","selectionSet"],Argument:["name","value"],FragmentSpread:["name","directives"],InlineFragment:["typeCondition","direct\
ives","selectionSet"],FragmentDefinition:["description","name","variableDefinitions","typeCondition","directives","selectionSet"],IntValue:[],FloatValue:[],StringValue:[],BooleanValue:[],NullValue:[],
EnumValue:[],ListValue:["values"],ObjectValue:["fields"],ObjectField:["name","value"],Directive:["name","arguments"],NamedType:["name"],ListType:["type"],NonNullType:["type"],SchemaDefinition:["descri\
ption","directives","operationTypes"],OperationTypeDefinition:["type"],ScalarTypeDefinition:["description","name","directives"],ObjectTypeDefinition:["description","name","interfaces","directives","fi\
elds"],FieldDefinition:["description","name","arguments","type","directives"],InputValueDefinition:["description","name","type","defaultValue","directives"],InterfaceTypeDefinition:["description","nam\
e","interfaces","directives","fields"],UnionTypeDefinition:["description","name","directives","types"],EnumTypeDefinition:["description","name","directives","values"],EnumValueDefinition:["description",
"name","directives"],InputObjectTypeDefinition:["description","name","directives","fields"],DirectiveDefinition:["description","name","arguments","directives","locations"],SchemaExtension:["directives",
"operationTypes"],DirectiveExtension:["name","directives"],ScalarTypeExtension:["name","directives"],ObjectTypeExtension:["name","interfaces","directives","fields"],InterfaceTypeExtension:["name","int\
erfaces","directives","fields"],UnionTypeExtension:["name","directives","types"],EnumTypeExtension:["name","directives","values"],InputObjectTypeExtension:["name","directives","fields"],TypeCoordinate:[
"name"],MemberCoordinate:["name","memberName"],ArgumentCoordinate:["name","fieldName","argumentName"],DirectiveCoordinate:["name"],DirectiveArgumentCoordinate:["name","argumentName"]},er=new Set(Object.
keys(lt));function pt(e){const t=e?.kind;return typeof t=="string"&&er.has(t)}var X;(function(e){e.QUERY="query",e.MUTATION="mutation",e.SUBSCRIPTION="subscription"})(X||(X={}));var O;(function(e){e.QUERY=
"QUERY",e.MUTATION="MUTATION",e.SUBSCRIPTION="SUBSCRIPTION",e.FIELD="FIELD",e.FRAGMENT_DEFINITION="FRAGMENT_DEFINITION",e.FRAGMENT_SPREAD="FRAGMENT_SPREAD",e.INLINE_FRAGMENT="INLINE_FRAGMENT",e.VARIABLE_DEFINITION=
"VARIABLE_DEFINITION",e.SCHEMA="SCHEMA",e.SCALAR="SCALAR",e.OBJECT="OBJECT",e.FIELD_DEFINITION="FIELD_DEFINITION",e.ARGUMENT_DEFINITION="ARGUMENT_DEFINITION",e.INTERFACE="INTERFACE",e.UNION="UNION",e.
ENUM="ENUM",e.ENUM_VALUE="ENUM_VALUE",e.INPUT_OBJECT="INPUT_OBJECT",e.INPUT_FIELD_DEFINITION="INPUT_FIELD_DEFINITION",e.DIRECTIVE_DEFINITION="DIRECTIVE_DEFINITION"})(O||(O={}));function Vt(e){return e===
9||e===32}function ze(e){return e>=48&&e<=57}function Sn(e){return e>=97&&e<=122||e>=65&&e<=90}function Ut(e){return Sn(e)||e===95}function Dn(e){return Sn(e)||ze(e)||e===95}function tr(e){var t;let n=Number.
MAX_SAFE_INTEGER,i=null,r=-1;for(let o=0;o<e.length;++o){var s;const a=e[o],u=nr(a);u!==a.length&&(i=(s=i)!==null&&s!==void 0?s:o,r=o,o!==0&&u<n&&(n=u))}return e.map((o,a)=>a===0?o:o.slice(n)).slice((t=
i)!==null&&t!==void 0?t:0,r+1)}function nr(e){let t=0;for(;t<e.length&&Vt(e.charCodeAt(t));)++t;return t}function ir(e){if(e==="")return!0;let t=!0,n=!1,i=!0,r=!1;for(let s=0;s<e.length;++s)switch(e.codePointAt(
s)){case 0:case 1:case 2:case 3:case 4:case 5:case 6:case 7:case 8:case 11:case 12:case 14:case 15:return!1;case 13:return!1;case 10:if(t&&!r)return!1;r=!0,t=!0,n=!1;break;case 9:case 32:n||(n=t);break;default:
i&&(i=n),t=!1}return!(t||i&&r)}function rr(e,t){const n=e.replace(/"""/g,'\\"""'),i=n.split(/\r\n|[\n\r]/g),r=i.length===1,s=i.length>1&&i.slice(1).every(_=>_.length===0||Vt(_.charCodeAt(0))),o=n.endsWith(
'\\"""'),a=e.endsWith('"')&&!o,u=e.endsWith("\\"),l=a||u,p=!(t!=null&&t.minimize)&&(!r||e.length>70||l||s||o);let d="";const N=r&&Vt(e.charCodeAt(0));return(p&&!N||s)&&(d+=`
`),d+=n,(p||l)&&(d+=`
`),'"""'+d+'"""'}var h;(function(e){e.SOF="<SOF>",e.EOF="<EOF>",e.BANG="!",e.DOLLAR="$",e.AMP="&",e.PAREN_L="(",e.PAREN_R=")",e.DOT=".",e.SPREAD="...",e.COLON=":",e.EQUALS="=",e.AT="@",e.BRACKET_L="[",
e.BRACKET_R="]",e.BRACE_L="{",e.PIPE="|",e.BRACE_R="}",e.NAME="Name",e.INT="Int",e.FLOAT="Float",e.STRING="String",e.BLOCK_STRING="BlockString",e.COMMENT="Comment"})(h||(h={}));var sr=class{constructor(e){
const t=new bn(h.SOF,0,0,0,0);this.source=e,this.lastToken=t,this.token=t,this.line=1,this.lineStart=0,this._maxComments=void 0,this._commentCount=0}get[Symbol.toStringTag](){return"Lexer"}advance(){return this.
lastToken=this.token,this.token=this.lookahead()}lookahead(){let e=this.token;if(e.kind!==h.EOF)do if(e.next)e=e.next;else{const t=ar(this,e.end);e.next=t,t.prev=e,e=t}while(e.kind===h.COMMENT);return e}};
function or(e){return e===h.BANG||e===h.DOLLAR||e===h.AMP||e===h.PAREN_L||e===h.PAREN_R||e===h.DOT||e===h.SPREAD||e===h.COLON||e===h.EQUALS||e===h.AT||e===h.BRACKET_L||e===h.BRACKET_R||e===h.BRACE_L||
e===h.PIPE||e===h.BRACE_R}function je(e){return e>=0&&e<=55295||e>=57344&&e<=1114111}function dt(e,t){return An(e.charCodeAt(t))&&wn(e.charCodeAt(t+1))}function An(e){return e>=55296&&e<=56319}function wn(e){
return e>=56320&&e<=57343}function ke(e,t){const n=e.source.body.codePointAt(t);if(n===void 0)return h.EOF;if(n>=32&&n<=126){const i=String.fromCodePoint(n);return i==='"'?`'"'`:`"${i}"`}return"U+"+n.
toString(16).toUpperCase().padStart(4,"0")}function G(e,t,n,i,r){const s=e.line,o=1+n-e.lineStart;return new bn(t,n,i,s,o,r)}function ar(e,t){const n=e.source.body,i=n.length;let r=t;for(;r<i;){const s=n.
charCodeAt(r);switch(s){case 65279:case 9:case 32:case 44:++r;continue;case 10:++r,++e.line,e.lineStart=r;continue;case 13:n.charCodeAt(r+1)===10?r+=2:++r,++e.line,e.lineStart=r;continue;case 35:return cr(
e,r);case 33:return G(e,h.BANG,r,r+1);case 36:return G(e,h.DOLLAR,r,r+1);case 38:return G(e,h.AMP,r,r+1);case 40:return G(e,h.PAREN_L,r,r+1);case 41:return G(e,h.PAREN_R,r,r+1);case 46:if(n.charCodeAt(
r+1)===46&&n.charCodeAt(r+2)===46)return G(e,h.SPREAD,r,r+3);break;case 58:return G(e,h.COLON,r,r+1);case 61:return G(e,h.EQUALS,r,r+1);case 64:return G(e,h.AT,r,r+1);case 91:return G(e,h.BRACKET_L,r,
r+1);case 93:return G(e,h.BRACKET_R,r,r+1);case 123:return G(e,h.BRACE_L,r,r+1);case 124:return G(e,h.PIPE,r,r+1);case 125:return G(e,h.BRACE_R,r,r+1);case 34:return n.charCodeAt(r+1)===34&&n.charCodeAt(
r+2)===34?hr(e,r):lr(e,r)}if(ze(s)||s===45)return ur(e,r,s);if(Ut(s))return mr(e,r);throw j(e.source,r,s===39?`Unexpected single quote character ('), did you mean to use a double quote (")?`:je(s)||dt(
n,r)?`Unexpected character: ${ke(e,r)}.`:`Invalid character: ${ke(e,r)}.`)}return G(e,h.EOF,i,i)}function cr(e,t){const n=e._maxComments;if(n!==void 0){const o=e._commentCount+1;if(o>n)throw j(e.source,
t,`Document contains more than ${n} comments. Parsing aborted.`);e._commentCount=o}const i=e.source.body,r=i.length;let s=t+1;for(;s<r;){const o=i.charCodeAt(s);if(o===10||o===13)break;if(je(o))++s;else if(dt(
i,s))s+=2;else break}return G(e,h.COMMENT,t,s,i.slice(t+1,s))}function ur(e,t,n){const i=e.source.body;let r=t,s=n,o=!1;if(s===45&&(s=i.charCodeAt(++r)),s===48){if(s=i.charCodeAt(++r),ze(s))throw j(e.
source,r,`Invalid number, unexpected digit after 0: ${ke(e,r)}.`)}else r=$t(e,r,s),s=i.charCodeAt(r);if(s===46&&(o=!0,s=i.charCodeAt(++r),r=$t(e,r,s),s=i.charCodeAt(r)),(s===69||s===101)&&(o=!0,s=i.charCodeAt(
++r),(s===43||s===45)&&(s=i.charCodeAt(++r)),r=$t(e,r,s),s=i.charCodeAt(r)),s===46||Ut(s))throw j(e.source,r,`Invalid number, expected digit but got: ${ke(e,r)}.`);return G(e,o?h.FLOAT:h.INT,t,r,i.slice(
t,r))}function $t(e,t,n){if(!ze(n))throw j(e.source,t,`Invalid number, expected digit but got: ${ke(e,t)}.`);const i=e.source.body;let r=t+1;for(;ze(i.charCodeAt(r));)++r;return r}function lr(e,t){const n=e.
source.body,i=n.length;let r=t+1,s=r,o="";for(;r<i;){const a=n.charCodeAt(r);if(a===34)return o+=n.slice(s,r),G(e,h.STRING,t,r+1,o);if(a===92){o+=n.slice(s,r);const u=n.charCodeAt(r+1)===117?n.charCodeAt(
r+2)===123?pr(e,r):dr(e,r):fr(e,r);o+=u.value,r+=u.size,s=r;continue}if(a===10||a===13)break;if(je(a))++r;else if(dt(n,r))r+=2;else throw j(e.source,r,`Invalid character within String: ${ke(e,r)}.`)}throw j(
e.source,r,"Unterminated string.")}function pr(e,t){const n=e.source.body;let i=0,r=3;for(;r<12;){const s=n.charCodeAt(t+r++);if(s===125){if(r<5||!je(i))break;return{value:String.fromCodePoint(i),size:r}}
if(i=i<<4|He(s),i<0)break}throw j(e.source,t,`Invalid Unicode escape sequence: "${n.slice(t,t+r)}".`)}function dr(e,t){const n=e.source.body,i=kn(n,t+2);if(je(i))return{value:String.fromCodePoint(i),size:6};
if(An(i)&&n.charCodeAt(t+6)===92&&n.charCodeAt(t+7)===117){const r=kn(n,t+8);if(wn(r))return{value:String.fromCodePoint(i,r),size:12}}throw j(e.source,t,`Invalid Unicode escape sequence: "${n.slice(t,
t+6)}".`)}function kn(e,t){return He(e.charCodeAt(t))<<12|He(e.charCodeAt(t+1))<<8|He(e.charCodeAt(t+2))<<4|He(e.charCodeAt(t+3))}function He(e){return e>=48&&e<=57?e-48:e>=65&&e<=70?e-55:e>=97&&e<=102?
e-87:-1}function fr(e,t){const n=e.source.body;switch(n.charCodeAt(t+1)){case 34:return{value:'"',size:2};case 92:return{value:"\\",size:2};case 47:return{value:"/",size:2};case 98:return{value:"\b",size:2};case 102:
return{value:"\f",size:2};case 110:return{value:`
`,size:2};case 114:return{value:"\r",size:2};case 116:return{value:"	",size:2}}throw j(e.source,t,`Invalid character escape sequence: "${n.slice(t,t+2)}".`)}function hr(e,t){const n=e.source.body,i=n.
length;let r=e.lineStart,s=t+3,o=s,a="";const u=[];for(;s<i;){const l=n.charCodeAt(s);if(l===34&&n.charCodeAt(s+1)===34&&n.charCodeAt(s+2)===34){a+=n.slice(o,s),u.push(a);const p=G(e,h.BLOCK_STRING,t,
s+3,tr(u).join(`
`));return e.line+=u.length-1,e.lineStart=r,p}if(l===92&&n.charCodeAt(s+1)===34&&n.charCodeAt(s+2)===34&&n.charCodeAt(s+3)===34){a+=n.slice(o,s),o=s+1,s+=4;continue}if(l===10||l===13){a+=n.slice(o,s),
u.push(a),l===13&&n.charCodeAt(s+1)===10?s+=2:++s,a="",o=s,r=s;continue}if(je(l))++s;else if(dt(n,s))s+=2;else throw j(e.source,s,`Invalid character within String: ${ke(e,s)}.`)}throw j(e.source,s,"Un\
terminated string.")}function mr(e,t){const n=e.source.body,i=n.length;let r=t+1;for(;r<i;){const s=n.charCodeAt(r);if(Dn(s))++r;else break}return G(e,h.NAME,t,r,n.slice(t,r))}function k(e,t){if(!!!e)
throw new Error(t)}var vr=10,Fn=2;function E(e){return ft(e,[])}function ft(e,t){switch(typeof e){case"string":return JSON.stringify(e);case"function":return e.name?`[function ${e.name}]`:"[function]";case"\
object":return Tr(e,t);default:return String(e)}}function Tr(e,t){if(e===null)return"null";if(t.includes(e))return"[Circular]";const n=[...t,e];if(Er(e)){const i=e.toJSON();if(i!==e)return typeof i=="\
string"?i:ft(i,n)}else if(Array.isArray(e))return Nr(e,n);return yr(e,n)}function Er(e){return typeof e.toJSON=="function"}function yr(e,t){const n=Object.entries(e);return n.length===0?"{}":t.length>
Fn?"["+gr(e)+"]":"{ "+n.map(([r,s])=>r+": "+ft(s,t)).join(", ")+" }"}function Nr(e,t){if(e.length===0)return"[]";if(t.length>Fn)return"[Array]";const n=Math.min(vr,e.length),i=e.length-n,r=[];for(let s=0;s<
n;++s)r.push(ft(e[s],t));return i===1?r.push("... 1 more item"):i>1&&r.push(`... ${i} more items`),"["+r.join(", ")+"]"}function gr(e){const t=Object.prototype.toString.call(e).replace(/^\[object /,"").
replace(/]$/,"");if(t==="Object"&&typeof e.constructor=="function"){const n=e.constructor.name;if(typeof n=="string"&&n!=="")return n}return t}var Ir=globalThis.process&&process.env.NODE_ENV==="produc\
tion",le=Ir?function(t,n){return t instanceof n}:function(t,n){if(t instanceof n)return!0;if(typeof t=="object"&&t!==null){var i;const r=n.prototype[Symbol.toStringTag],s=Symbol.toStringTag in t?t[Symbol.
toStringTag]:(i=t.constructor)===null||i===void 0?void 0:i.name;if(r===s){const o=E(t);throw new Error(`Cannot use ${r} "${o}" from another module or realm.

Ensure that there is only one instance of "graphql" in the node_modules
directory. If different versions of "graphql" are the dependencies of other
relied on modules, use "resolutions" to ensure only one version is installed.

https://yarnpkg.com/en/docs/selective-version-resolutions

Duplicate "graphql" modules cannot be used at the same time since different
versions may have different capabilities and behavior. The data from one
version used in the function from another could produce confusing and
spurious results.`)}}return!1},Rn=class{constructor(e,t="GraphQL request",n={line:1,column:1}){typeof e=="string"||k(!1,`Body must be a string. Received: ${E(e)}.`),this.body=e,this.name=t,this.locationOffset=
n,this.locationOffset.line>0||k(!1,"line in locationOffset is 1-indexed and must be positive."),this.locationOffset.column>0||k(!1,"column in locationOffset is 1-indexed and must be positive.")}get[Symbol.
toStringTag](){return"Source"}};function _r(e){return le(e,Rn)}function Mi(e,t){const n=new Ln(e,t),i=n.parseDocument();return Object.defineProperty(i,"tokenCount",{enumerable:!1,value:n.tokenCount}),
i}function Or(e,t){const n=new Ln(e,t);n.expectToken(h.SOF);const i=n.parseValueLiteral(!1);return n.expectToken(h.EOF),i}var Ln=class{constructor(e,t={}){const{lexer:n,...i}=t;if(n)this._lexer=n;else{
const s=_r(e)?e:new Rn(e);this._lexer=new sr(s)}this._options=i,this._tokenCounter=0,this._lexer._maxComments=t?.maxComments,this._lexer._commentCount=0;const r=t?.maxSourceLength;if(r!==void 0&&this.
_lexer.source.body.length>r)throw j(this._lexer.source,r,`Source contains more than ${r} UTF-16 code units. Parsing aborted.`)}get tokenCount(){return this._tokenCounter}parseName(){const e=this.expectToken(
h.NAME);return this.node(e,{kind:c.NAME,value:e.value})}parseDocument(){return this.node(this._lexer.token,{kind:c.DOCUMENT,definitions:this.many(h.SOF,this.parseDefinition,h.EOF)})}parseDefinition(){
if(this.peek(h.BRACE_L))return this.parseOperationDefinition();const e=this.peekDescription(),t=e?this._lexer.lookahead():this._lexer.token;if(e&&t.kind===h.BRACE_L)throw j(this._lexer.source,this._lexer.
token.start,"Unexpected description, descriptions are not supported on shorthand queries.");if(t.kind===h.NAME){switch(t.value){case"schema":return this.parseSchemaDefinition();case"scalar":return this.
parseScalarTypeDefinition();case"type":return this.parseObjectTypeDefinition();case"interface":return this.parseInterfaceTypeDefinition();case"union":return this.parseUnionTypeDefinition();case"enum":
return this.parseEnumTypeDefinition();case"input":return this.parseInputObjectTypeDefinition();case"directive":return this.parseDirectiveDefinition()}switch(t.value){case"query":case"mutation":case"su\
bscription":return this.parseOperationDefinition();case"fragment":return this.parseFragmentDefinition()}if(e)throw j(this._lexer.source,this._lexer.token.start,"Unexpected description, only GraphQL de\
finitions support descriptions.");if(t.value==="extend")return this.parseTypeSystemExtension()}throw this.unexpected(t)}parseOperationDefinition(){const e=this._lexer.token;if(this.peek(h.BRACE_L))return this.
node(e,{kind:c.OPERATION_DEFINITION,operation:X.QUERY,description:void 0,name:void 0,variableDefinitions:[],directives:[],selectionSet:this.parseSelectionSet()});const t=this.parseDescription(),n=this.
parseOperationType();let i;return this.peek(h.NAME)&&(i=this.parseName()),this.node(e,{kind:c.OPERATION_DEFINITION,operation:n,description:t,name:i,variableDefinitions:this.parseVariableDefinitions(),
directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseOperationType(){const e=this.expectToken(h.NAME);switch(e.value){case"query":return X.QUERY;case"mutation":return X.MUTATION;case"\
subscription":return X.SUBSCRIPTION}throw this.unexpected(e)}parseVariableDefinitions(){return this.optionalMany(h.PAREN_L,this.parseVariableDefinition,h.PAREN_R)}parseVariableDefinition(){return this.
node(this._lexer.token,{kind:c.VARIABLE_DEFINITION,description:this.parseDescription(),variable:this.parseVariable(),type:(this.expectToken(h.COLON),this.parseTypeReference()),defaultValue:this.expectOptionalToken(
h.EQUALS)?this.parseConstValueLiteral():void 0,directives:this.parseConstDirectives()})}parseVariable(){const e=this._lexer.token;return this.expectToken(h.DOLLAR),this.node(e,{kind:c.VARIABLE,name:this.
parseName()})}parseSelectionSet(){return this.node(this._lexer.token,{kind:c.SELECTION_SET,selections:this.many(h.BRACE_L,this.parseSelection,h.BRACE_R)})}parseSelection(){return this.peek(h.SPREAD)?this.
parseFragment():this.parseField()}parseField(){const e=this._lexer.token,t=this.parseName();let n,i;return this.expectOptionalToken(h.COLON)?(n=t,i=this.parseName()):i=t,this.node(e,{kind:c.FIELD,alias:n,
name:i,arguments:this.parseArguments(!1),directives:this.parseDirectives(!1),selectionSet:this.peek(h.BRACE_L)?this.parseSelectionSet():void 0})}parseArguments(e){const t=e?this.parseConstArgument:this.
parseArgument;return this.optionalMany(h.PAREN_L,t,h.PAREN_R)}parseArgument(e=!1){const t=this._lexer.token,n=this.parseName();return this.expectToken(h.COLON),this.node(t,{kind:c.ARGUMENT,name:n,value:this.
parseValueLiteral(e)})}parseConstArgument(){return this.parseArgument(!0)}parseFragment(){const e=this._lexer.token;this.expectToken(h.SPREAD);const t=this.expectOptionalKeyword("on");return!t&&this.peek(
h.NAME)?this.node(e,{kind:c.FRAGMENT_SPREAD,name:this.parseFragmentName(),directives:this.parseDirectives(!1)}):this.node(e,{kind:c.INLINE_FRAGMENT,typeCondition:t?this.parseNamedType():void 0,directives:this.
parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseFragmentDefinition(){const e=this._lexer.token,t=this.parseDescription();return this.expectKeyword("fragment"),this._options.allowLegacyFragmentVariables===
!0?this.node(e,{kind:c.FRAGMENT_DEFINITION,description:t,name:this.parseFragmentName(),variableDefinitions:this.parseVariableDefinitions(),typeCondition:(this.expectKeyword("on"),this.parseNamedType()),
directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()}):this.node(e,{kind:c.FRAGMENT_DEFINITION,description:t,name:this.parseFragmentName(),typeCondition:(this.expectKeyword("on"),
this.parseNamedType()),directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseFragmentName(){if(this._lexer.token.value==="on")throw this.unexpected();return this.parseName()}parseValueLiteral(e){
const t=this._lexer.token;switch(t.kind){case h.BRACKET_L:return this.parseList(e);case h.BRACE_L:return this.parseObject(e);case h.INT:return this.advanceLexer(),this.node(t,{kind:c.INT,value:t.value});case h.
FLOAT:return this.advanceLexer(),this.node(t,{kind:c.FLOAT,value:t.value});case h.STRING:case h.BLOCK_STRING:return this.parseStringLiteral();case h.NAME:switch(this.advanceLexer(),t.value){case"true":
return this.node(t,{kind:c.BOOLEAN,value:!0});case"false":return this.node(t,{kind:c.BOOLEAN,value:!1});case"null":return this.node(t,{kind:c.NULL});default:return this.node(t,{kind:c.ENUM,value:t.value})}case h.
DOLLAR:if(e)if(this.expectToken(h.DOLLAR),this._lexer.token.kind===h.NAME){const n=this._lexer.token.value;throw j(this._lexer.source,t.start,`Unexpected variable "$${n}" in constant value.`)}else throw this.
unexpected(t);return this.parseVariable();default:throw this.unexpected()}}parseConstValueLiteral(){return this.parseValueLiteral(!0)}parseStringLiteral(){const e=this._lexer.token;return this.advanceLexer(),
this.node(e,{kind:c.STRING,value:e.value,block:e.kind===h.BLOCK_STRING})}parseList(e){const t=()=>this.parseValueLiteral(e);return this.node(this._lexer.token,{kind:c.LIST,values:this.any(h.BRACKET_L,
t,h.BRACKET_R)})}parseObject(e){const t=()=>this.parseObjectField(e);return this.node(this._lexer.token,{kind:c.OBJECT,fields:this.any(h.BRACE_L,t,h.BRACE_R)})}parseObjectField(e){const t=this._lexer.
token,n=this.parseName();return this.expectToken(h.COLON),this.node(t,{kind:c.OBJECT_FIELD,name:n,value:this.parseValueLiteral(e)})}parseDirectives(e){const t=[];for(;this.peek(h.AT);)t.push(this.parseDirective(
e));return t}parseConstDirectives(){return this.parseDirectives(!0)}parseDirective(e){const t=this._lexer.token;return this.expectToken(h.AT),this.node(t,{kind:c.DIRECTIVE,name:this.parseName(),arguments:this.
parseArguments(e)})}parseTypeReference(){const e=this._lexer.token;let t;if(this.expectOptionalToken(h.BRACKET_L)){const n=this.parseTypeReference();this.expectToken(h.BRACKET_R),t=this.node(e,{kind:c.
LIST_TYPE,type:n})}else t=this.parseNamedType();return this.expectOptionalToken(h.BANG)?this.node(e,{kind:c.NON_NULL_TYPE,type:t}):t}parseNamedType(){return this.node(this._lexer.token,{kind:c.NAMED_TYPE,
name:this.parseName()})}peekDescription(){return this.peek(h.STRING)||this.peek(h.BLOCK_STRING)}parseDescription(){if(this.peekDescription())return this.parseStringLiteral()}parseSchemaDefinition(){const e=this.
_lexer.token,t=this.parseDescription();this.expectKeyword("schema");const n=this.parseConstDirectives(),i=this.many(h.BRACE_L,this.parseOperationTypeDefinition,h.BRACE_R);return this.node(e,{kind:c.SCHEMA_DEFINITION,
description:t,directives:n,operationTypes:i})}parseOperationTypeDefinition(){const e=this._lexer.token,t=this.parseOperationType();this.expectToken(h.COLON);const n=this.parseNamedType();return this.node(
e,{kind:c.OPERATION_TYPE_DEFINITION,operation:t,type:n})}parseScalarTypeDefinition(){const e=this._lexer.token,t=this.parseDescription();this.expectKeyword("scalar");const n=this.parseName(),i=this.parseConstDirectives();
return this.node(e,{kind:c.SCALAR_TYPE_DEFINITION,description:t,name:n,directives:i})}parseObjectTypeDefinition(){const e=this._lexer.token,t=this.parseDescription();this.expectKeyword("type");const n=this.
parseName(),i=this.parseImplementsInterfaces(),r=this.parseConstDirectives(),s=this.parseFieldsDefinition();return this.node(e,{kind:c.OBJECT_TYPE_DEFINITION,description:t,name:n,interfaces:i,directives:r,
fields:s})}parseImplementsInterfaces(){return this.expectOptionalKeyword("implements")?this.delimitedMany(h.AMP,this.parseNamedType):[]}parseFieldsDefinition(){return this.optionalMany(h.BRACE_L,this.
parseFieldDefinition,h.BRACE_R)}parseFieldDefinition(){const e=this._lexer.token,t=this.parseDescription(),n=this.parseName(),i=this.parseArgumentDefs();this.expectToken(h.COLON);const r=this.parseTypeReference(),
s=this.parseConstDirectives();return this.node(e,{kind:c.FIELD_DEFINITION,description:t,name:n,arguments:i,type:r,directives:s})}parseArgumentDefs(){return this.optionalMany(h.PAREN_L,this.parseInputValueDef,
h.PAREN_R)}parseInputValueDef(){const e=this._lexer.token,t=this.parseDescription(),n=this.parseName();this.expectToken(h.COLON);const i=this.parseTypeReference();let r;this.expectOptionalToken(h.EQUALS)&&
(r=this.parseConstValueLiteral());const s=this.parseConstDirectives();return this.node(e,{kind:c.INPUT_VALUE_DEFINITION,description:t,name:n,type:i,defaultValue:r,directives:s})}parseInterfaceTypeDefinition(){
const e=this._lexer.token,t=this.parseDescription();this.expectKeyword("interface");const n=this.parseName(),i=this.parseImplementsInterfaces(),r=this.parseConstDirectives(),s=this.parseFieldsDefinition();
return this.node(e,{kind:c.INTERFACE_TYPE_DEFINITION,description:t,name:n,interfaces:i,directives:r,fields:s})}parseUnionTypeDefinition(){const e=this._lexer.token,t=this.parseDescription();this.expectKeyword(
"union");const n=this.parseName(),i=this.parseConstDirectives(),r=this.parseUnionMemberTypes();return this.node(e,{kind:c.UNION_TYPE_DEFINITION,description:t,name:n,directives:i,types:r})}parseUnionMemberTypes(){
return this.expectOptionalToken(h.EQUALS)?this.delimitedMany(h.PIPE,this.parseNamedType):[]}parseEnumTypeDefinition(){const e=this._lexer.token,t=this.parseDescription();this.expectKeyword("enum");const n=this.
parseName(),i=this.parseConstDirectives(),r=this.parseEnumValuesDefinition();return this.node(e,{kind:c.ENUM_TYPE_DEFINITION,description:t,name:n,directives:i,values:r})}parseEnumValuesDefinition(){return this.
optionalMany(h.BRACE_L,this.parseEnumValueDefinition,h.BRACE_R)}parseEnumValueDefinition(){const e=this._lexer.token,t=this.parseDescription(),n=this.parseEnumValueName(),i=this.parseConstDirectives();
return this.node(e,{kind:c.ENUM_VALUE_DEFINITION,description:t,name:n,directives:i})}parseEnumValueName(){if(this._lexer.token.value==="true"||this._lexer.token.value==="false"||this._lexer.token.value===
"null")throw j(this._lexer.source,this._lexer.token.start,`${ht(this._lexer.token)} is reserved and cannot be used for an enum value.`);return this.parseName()}parseInputObjectTypeDefinition(){const e=this.
_lexer.token,t=this.parseDescription();this.expectKeyword("input");const n=this.parseName(),i=this.parseConstDirectives(),r=this.parseInputFieldsDefinition();return this.node(e,{kind:c.INPUT_OBJECT_TYPE_DEFINITION,
description:t,name:n,directives:i,fields:r})}parseInputFieldsDefinition(){return this.optionalMany(h.BRACE_L,this.parseInputValueDef,h.BRACE_R)}parseTypeSystemExtension(){const e=this._lexer.lookahead();
if(e.kind===h.NAME)switch(e.value){case"schema":return this.parseSchemaExtension();case"scalar":return this.parseScalarTypeExtension();case"type":return this.parseObjectTypeExtension();case"interface":
return this.parseInterfaceTypeExtension();case"union":return this.parseUnionTypeExtension();case"enum":return this.parseEnumTypeExtension();case"input":return this.parseInputObjectTypeExtension();case"\
directive":if(this._options.experimentalDirectivesOnDirectiveDefinitions)return this.parseDirectiveDefinitionExtension();break}throw this.unexpected(e)}parseSchemaExtension(){const e=this._lexer.token;
this.expectKeyword("extend"),this.expectKeyword("schema");const t=this.parseConstDirectives(),n=this.optionalMany(h.BRACE_L,this.parseOperationTypeDefinition,h.BRACE_R);if(t.length===0&&n.length===0)throw this.
unexpected();return this.node(e,{kind:c.SCHEMA_EXTENSION,directives:t,operationTypes:n})}parseScalarTypeExtension(){const e=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("scalar");
const t=this.parseName(),n=this.parseConstDirectives();if(n.length===0)throw this.unexpected();return this.node(e,{kind:c.SCALAR_TYPE_EXTENSION,name:t,directives:n})}parseObjectTypeExtension(){const e=this.
_lexer.token;this.expectKeyword("extend"),this.expectKeyword("type");const t=this.parseName(),n=this.parseImplementsInterfaces(),i=this.parseConstDirectives(),r=this.parseFieldsDefinition();if(n.length===
0&&i.length===0&&r.length===0)throw this.unexpected();return this.node(e,{kind:c.OBJECT_TYPE_EXTENSION,name:t,interfaces:n,directives:i,fields:r})}parseInterfaceTypeExtension(){const e=this._lexer.token;
this.expectKeyword("extend"),this.expectKeyword("interface");const t=this.parseName(),n=this.parseImplementsInterfaces(),i=this.parseConstDirectives(),r=this.parseFieldsDefinition();if(n.length===0&&i.
length===0&&r.length===0)throw this.unexpected();return this.node(e,{kind:c.INTERFACE_TYPE_EXTENSION,name:t,interfaces:n,directives:i,fields:r})}parseUnionTypeExtension(){const e=this._lexer.token;this.
expectKeyword("extend"),this.expectKeyword("union");const t=this.parseName(),n=this.parseConstDirectives(),i=this.parseUnionMemberTypes();if(n.length===0&&i.length===0)throw this.unexpected();return this.
node(e,{kind:c.UNION_TYPE_EXTENSION,name:t,directives:n,types:i})}parseEnumTypeExtension(){const e=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("enum");const t=this.parseName(),n=this.
parseConstDirectives(),i=this.parseEnumValuesDefinition();if(n.length===0&&i.length===0)throw this.unexpected();return this.node(e,{kind:c.ENUM_TYPE_EXTENSION,name:t,directives:n,values:i})}parseInputObjectTypeExtension(){
const e=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("input");const t=this.parseName(),n=this.parseConstDirectives(),i=this.parseInputFieldsDefinition();if(n.length===0&&i.length===
0)throw this.unexpected();return this.node(e,{kind:c.INPUT_OBJECT_TYPE_EXTENSION,name:t,directives:n,fields:i})}parseDirectiveDefinitionExtension(){const e=this._lexer.token;this.expectKeyword("extend"),
this.expectKeyword("directive"),this.expectToken(h.AT);const t=this.parseName(),n=this.parseConstDirectives();if(n.length===0)throw this.unexpected();return this.node(e,{kind:c.DIRECTIVE_EXTENSION,name:t,
directives:n})}parseDirectiveDefinition(){const e=this._lexer.token,t=this.parseDescription();this.expectKeyword("directive"),this.expectToken(h.AT);const n=this.parseName(),i=this.parseArgumentDefs(),
r=this._options.experimentalDirectivesOnDirectiveDefinitions?this.parseConstDirectives():[],s=this.expectOptionalKeyword("repeatable");this.expectKeyword("on");const o=this.parseDirectiveLocations();return this.
node(e,{kind:c.DIRECTIVE_DEFINITION,description:t,name:n,arguments:i,directives:r,repeatable:s,locations:o})}parseDirectiveLocations(){return this.delimitedMany(h.PIPE,this.parseDirectiveLocation)}parseDirectiveLocation(){
const e=this._lexer.token,t=this.parseName();if(Object.prototype.hasOwnProperty.call(O,t.value))return t;throw this.unexpected(e)}parseSchemaCoordinate(){const e=this._lexer.token,t=this.expectOptionalToken(
h.AT),n=this.parseName();let i;!t&&this.expectOptionalToken(h.DOT)&&(i=this.parseName());let r;return(t||i)&&this.expectOptionalToken(h.PAREN_L)&&(r=this.parseName(),this.expectToken(h.COLON),this.expectToken(
h.PAREN_R)),t?r?this.node(e,{kind:c.DIRECTIVE_ARGUMENT_COORDINATE,name:n,argumentName:r}):this.node(e,{kind:c.DIRECTIVE_COORDINATE,name:n}):i?r?this.node(e,{kind:c.ARGUMENT_COORDINATE,name:n,fieldName:i,
argumentName:r}):this.node(e,{kind:c.MEMBER_COORDINATE,name:n,memberName:i}):this.node(e,{kind:c.TYPE_COORDINATE,name:n})}node(e,t){return this._options.noLocation!==!0&&(t.loc=new Ki(e,this._lexer.lastToken,
this._lexer.source)),t}peek(e){return this._lexer.token.kind===e}expectToken(e){const t=this._lexer.token;if(t.kind===e)return this.advanceLexer(),t;throw j(this._lexer.source,t.start,`Expected ${Cn(e)}\
, found ${ht(t)}.`)}expectOptionalToken(e){return this._lexer.token.kind===e?(this.advanceLexer(),!0):!1}expectKeyword(e){const t=this._lexer.token;if(t.kind===h.NAME&&t.value===e)this.advanceLexer();else
throw j(this._lexer.source,t.start,`Expected "${e}", found ${ht(t)}.`)}expectOptionalKeyword(e){const t=this._lexer.token;return t.kind===h.NAME&&t.value===e?(this.advanceLexer(),!0):!1}unexpected(e){
const t=e??this._lexer.token;return j(this._lexer.source,t.start,`Unexpected ${ht(t)}.`)}any(e,t,n){this.expectToken(e);const i=[];for(;!this.expectOptionalToken(n);)i.push(t.call(this));return i}optionalMany(e,t,n){
if(this.expectOptionalToken(e)){const i=[];do i.push(t.call(this));while(!this.expectOptionalToken(n));return i}return[]}many(e,t,n){this.expectToken(e);const i=[];do i.push(t.call(this));while(!this.
expectOptionalToken(n));return i}delimitedMany(e,t){this.expectOptionalToken(e);const n=[];do n.push(t.call(this));while(this.expectOptionalToken(e));return n}advanceLexer(){const{maxLexicalTokens:e=this.
_options.maxTokens}=this._options,t=this._lexer.advance();if(t.kind!==h.EOF&&(++this._tokenCounter,e!==void 0&&this._tokenCounter>e))throw j(this._lexer.source,t.start,`Document contains more that ${e}\
 tokens. Parsing aborted.`)}};function ht(e){const t=e.value;return Cn(e.kind)+(t!=null?` "${t}"`:"")}function Cn(e){return or(e)?`"${e}"`:e}function br(e){return`"${e.replace(Sr,Dr)}"`}var Sr=/[\x00-\x1f\x22\x5c\x7f-\x9f]/g;
function Dr(e){return Ar[e.charCodeAt(0)]}var Ar=["\\u0000","\\u0001","\\u0002","\\u0003","\\u0004","\\u0005","\\u0006","\\u0007","\\b","\\t","\\n","\\u000B","\\f","\\r","\\u000E","\\u000F","\\u0010",
"\\u0011","\\u0012","\\u0013","\\u0014","\\u0015","\\u0016","\\u0017","\\u0018","\\u0019","\\u001A","\\u001B","\\u001C","\\u001D","\\u001E","\\u001F","","",'\\"',"","","","","","","","","","","","","",
"","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","\\\\","","","","","","","","","","","","","","","","","","","","","",
"","","","","","","","","","","","","","\\u007F","\\u0080","\\u0081","\\u0082","\\u0083","\\u0084","\\u0085","\\u0086","\\u0087","\\u0088","\\u0089","\\u008A","\\u008B","\\u008C","\\u008D","\\u008E","\
\\u008F","\\u0090","\\u0091","\\u0092","\\u0093","\\u0094","\\u0095","\\u0096","\\u0097","\\u0098","\\u0099","\\u009A","\\u009B","\\u009C","\\u009D","\\u009E","\\u009F"];function wr(e,t){const n=[];let i={
parent:[e],keys:void 0,results:[],index:-1},r;do{let s;i.index++;const o=i.keys===void 0?i.parent.length:i.keys.length;if(i.index===o)r=i.results,s=i.keys===void 0?void 0:i.results.kind,i=n.pop();else{
if(r=i.keys===void 0?i.parent[i.index]:i.parent[i.keys[i.index]],r==null&&n.length!==0)continue;if(Array.isArray(r)){if(r.length!==0){n.push(i),i={parent:r,keys:void 0,results:[],index:-1};continue}}else{
const a=r;s=a?.kind;const u=typeof s=="string"?lt[s]:void 0;if(!Array.isArray(u))throw new Error(`Invalid AST Node: ${E(r)}.`);if(u.length!==0){n.push(i),i={parent:a,keys:u,results:{...a},index:-1};continue}}}
if(s!==void 0){const a=t[s];r=a?.(r)}i.keys===void 0?i.results.push(r):i.results[i.keys[i.index]]=r}while(n.length!==0);return r}function ae(e,t){var n;return Fr(wr(e,Rr),(n=t?.maxIndentDepth)!==null&&
n!==void 0?n:1/0)}function ie(e){return ae(e,{maxIndentDepth:100})}var kr=80,Te=class Vi{next=void 0;tail=this;indentBefore=!1;dedentAfter=!1;constructor(t="",n=!1){this.length=t.length,this.lines=t.includes(
`
`)?t.split(`
`):t,this.newlines=typeof this.lines=="string"?0:this.lines.length-1,this.isBlockString=n}append(t){if(t.length===0)return this;const n=typeof t=="string"?new Vi(t):t;return this.tail.next=n,this.tail=
n.tail,this.length+=n.length,this.newlines+=n.newlines,this}indent(){return this.length===0?this:(this.indentBefore=!0,this.tail.dedentAfter=!0,this.length+=2*(this.newlines+1),this)}},jt=new Te;function Fr(e,t){
let n="",i="",r=0,s="",o=e;for(;o!==void 0;){const a=o.lines;if(o.indentBefore&&(r<t&&(s+="  ",i+="  "),r++),typeof a=="string")i+=a;else{i+=a[0];const u=!o.isBlockString&&r>=t?" ":`
`+s;for(let l=1;l<a.length;l++)n+=i,i=u+a[l]}o.dedentAfter&&(r--,s=s.slice(0,r*2)),o=o.next}return n+i}var Rr={Name:e=>new Te(e.value),Variable:e=>v(["$",e.name]),Document:e=>v(e.definitions,`

`),OperationDefinition(e){const t=Pt(e.variableDefinitions)?b(`(
`,v(e.variableDefinitions,`
`),`
)`):b("(",v(e.variableDefinitions,", "),")"),n=v([b("",e.description,`
`),v([e.operation,v([e.name,t]),v(e.directives," ")]," ")]);return v([e.operation==="query"&&n.length===e.operation.length?"":v([n," "]),e.selectionSet])},VariableDefinition:({variable:e,type:t,defaultValue:n,
directives:i,description:r})=>v([b("",r,`
`),e,": ",t,b(" = ",n),b(" ",v(i," "))]),SelectionSet:({selections:e})=>pe(e),Field({alias:e,name:t,arguments:n,directives:i,selectionSet:r}){const s=v([b("",e,": "),t],"");return v([Cr(s,n),b(" ",v(i,
" ")),b(" ",r)])},Argument:({name:e,value:t})=>v([e,": ",t]),FragmentSpread:({name:e,directives:t})=>v(["...",e,b(" ",v(t," "))]),InlineFragment:({typeCondition:e,directives:t,selectionSet:n})=>v(["..\
.",b("on ",e),v(t," "),n]," "),FragmentDefinition:({name:e,typeCondition:t,variableDefinitions:n,directives:i,selectionSet:r,description:s})=>v([b("",s,`
`),"fragment ",e,b("(",v(n,", "),")")," on ",t," ",b("",v(i," ")," "),r]),IntValue:({value:e})=>new Te(e),FloatValue:({value:e})=>new Te(e),StringValue:({value:e,block:t})=>new Te(t===!0?rr(e):br(e),t===
!0),BooleanValue:({value:e})=>new Te(e?"true":"false"),NullValue:()=>new Te("null"),EnumValue:({value:e})=>new Te(e),ListValue:({values:e})=>v(["[",v(e,", "),"]"]),ObjectValue:({fields:e})=>v(["{",v(e,
", "),"}"]),ObjectField:({name:e,value:t})=>v([e,": ",t]),Directive:({name:e,arguments:t})=>v(["@",e,b("(",v(t,", "),")")]),NamedType:({name:e})=>e,ListType:({type:e})=>v(["[",e,"]"]),NonNullType:({type:e})=>v(
[e,"!"]),SchemaDefinition:({description:e,directives:t,operationTypes:n})=>v([b("",e,`
`),v(["schema",v(t," "),pe(n)]," ")]),OperationTypeDefinition:({operation:e,type:t})=>v([e,": ",t]),ScalarTypeDefinition:({description:e,name:t,directives:n})=>v([b("",e,`
`),v(["scalar",t,v(n," ")]," ")]),ObjectTypeDefinition:({description:e,name:t,interfaces:n,directives:i,fields:r})=>v([b("",e,`
`),v(["type",t,b("implements ",v(n," & ")),v(i," "),pe(r)]," ")]),FieldDefinition:({description:e,name:t,arguments:n,type:i,directives:r})=>v([b("",e,`
`),t,Pt(n)?b(`(
`,v(n,`
`).indent(),`
)`):b("(",v(n,", "),")"),": ",i,b(" ",v(r," "))]),InputValueDefinition:({description:e,name:t,type:n,defaultValue:i,directives:r})=>v([b("",e,`
`),t,": ",n,b(" = ",i),b(" ",v(r," "))]),InterfaceTypeDefinition:({description:e,name:t,interfaces:n,directives:i,fields:r})=>v([b("",e,`
`),v(["interface",t,b("implements ",v(n," & ")),v(i," "),pe(r)]," ")]),UnionTypeDefinition:({description:e,name:t,directives:n,types:i})=>v([b("",e,`
`),v(["union",t,v(n," "),b("= ",v(i," | "))]," ")]),EnumTypeDefinition:({description:e,name:t,directives:n,values:i})=>v([b("",e,`
`),v(["enum",t,v(n," "),pe(i)]," ")]),EnumValueDefinition:({description:e,name:t,directives:n})=>v([b("",e,`
`),v([t,v(n," ")]," ")]),InputObjectTypeDefinition:({description:e,name:t,directives:n,fields:i})=>v([b("",e,`
`),v(["input",t,v(n," "),pe(i)]," ")]),DirectiveDefinition:({description:e,name:t,arguments:n,directives:i,repeatable:r,locations:s})=>v([b("",e,`
`),"directive @",t,Pt(n)?b(`(
`,v(n,`
`).indent(),`
)`):b("(",v(n,", "),")"),b(" ",v(i," ")),r?" repeatable":""," on ",v(s," | ")]),SchemaExtension:({directives:e,operationTypes:t})=>v(["extend schema",v(e," "),pe(t)]," "),ScalarTypeExtension:({name:e,
directives:t})=>v(["extend scalar",e,v(t," ")]," "),ObjectTypeExtension:({name:e,interfaces:t,directives:n,fields:i})=>v(["extend type",e,b("implements ",v(t," & ")),v(n," "),pe(i)]," "),InterfaceTypeExtension:({
name:e,interfaces:t,directives:n,fields:i})=>v(["extend interface",e,b("implements ",v(t," & ")),v(n," "),pe(i)]," "),UnionTypeExtension:({name:e,directives:t,types:n})=>v(["extend union",e,v(t," "),b(
"= ",v(n," | "))]," "),EnumTypeExtension:({name:e,directives:t,values:n})=>v(["extend enum",e,v(t," "),pe(n)]," "),InputObjectTypeExtension:({name:e,directives:t,fields:n})=>v(["extend input",e,v(t," "),
pe(n)]," "),DirectiveExtension:({name:e,directives:t})=>v([v(["extend directive @",e]),v(t," ")]," "),TypeCoordinate:({name:e})=>e,MemberCoordinate:({name:e,memberName:t})=>v([e,b(".",t)]),ArgumentCoordinate:({
name:e,fieldName:t,argumentName:n})=>v([e,b(".",t),b("(",n,":)")]),DirectiveCoordinate:({name:e})=>v(["@",e]),DirectiveArgumentCoordinate:({name:e,argumentName:t})=>v(["@",e,b("(",t,":)")])};function v(e,t=""){
if(e==null||e.length===0)return jt;let n=jt;for(const i of e)i===void 0||i.length===0||(n.length===0?n=typeof i=="string"?new Te(i):i:(t!==""&&n.append(t),n.append(i)));return n}function Lr(e,t){let n=0;
for(const i of e)i.length!==0&&(n+=(n===0?0:t.length)+i.length);return n}function pe(e){return b(`{
`,v(e,`
`).indent(),`
}`)}function b(e,t,n=""){return t!=null&&t.length!==0?e===""?t.append(n):new Te(e).append(t).append(n):jt}function Pt(e){var t;return(t=e?.some(n=>n.newlines!==0))!==null&&t!==void 0?t:!1}function Cr(e,t){
return t==null||t.length===0?e:v([e,e.length+Lr(t,", ")+2>kr?b(`(
`,v(t,`
`).indent(),`
)`):b("(",v(t,", "),")")])}var xr=5;function be(e,t){const[n,i]=t?[e,t]:[void 0,e];let r=" Did you mean ";n&&(r+=n+" ");const s=i.map(u=>`"${u}"`);switch(s.length){case 0:return"";case 1:return r+s[0]+
"?";case 2:return r+s[0]+" or "+s[1]+"?"}const o=s.slice(0,xr),a=o.pop();return r+o.join(", ")+", or "+a+"?"}function xn(e){return e}function Fe(e,t){const n=Object.create(null);for(const i of e)n[t(i)]=
i;return n}function Re(e,t,n){const i=Object.create(null);for(const r of e)i[t(r)]=n(r);return i}function Ee(e,t){const n=Object.create(null);for(const i of Object.keys(e))n[i]=t(e[i],i);return n}function Mn(e,t){
let n=0,i=0;for(;n<e.length&&i<t.length;){let r=e.charCodeAt(n),s=t.charCodeAt(i);if(mt(r)&&mt(s)){let o=0;do++n,o=o*10+r-Bt,r=e.charCodeAt(n);while(mt(r)&&o>0);let a=0;do++i,a=a*10+s-Bt,s=t.charCodeAt(
i);while(mt(s)&&a>0);if(o<a)return-1;if(o>a)return 1}else{if(r<s)return-1;if(r>s)return 1;++n,++i}}return e.length-t.length}var Bt=48,Mr=57;function mt(e){return!isNaN(e)&&Bt<=e&&e<=Mr}function Le(e,t){
const n=Object.create(null),i=new Vr(e),r=Math.floor(e.length*.4)+1;for(const s of t){const o=i.measure(s,r);o!==void 0&&(n[s]=o)}return Object.keys(n).sort((s,o)=>{const a=n[s]-n[o];return a!==0?a:Mn(
s,o)})}var Vr=class{constructor(e){this._input=e,this._inputLowerCase=e.toLowerCase(),this._inputArray=Vn(this._inputLowerCase),this._rows=[new Array(e.length+1).fill(0),new Array(e.length+1).fill(0),
new Array(e.length+1).fill(0)]}measure(e,t){if(this._input===e)return 0;const n=e.toLowerCase();if(this._inputLowerCase===n)return 1;let i=Vn(n),r=this._inputArray;if(i.length<r.length){const l=i;i=r,
r=l}const s=i.length,o=r.length;if(s-o>t)return;const a=this._rows;for(let l=0;l<=o;l++)a[0][l]=l;for(let l=1;l<=s;l++){const p=a[(l-1)%3],d=a[l%3];let N=d[0]=l;for(let _=1;_<=o;_++){const S=i[l-1]===
r[_-1]?0:1;let C=Math.min(p[_]+1,d[_-1]+1,p[_-1]+S);if(l>1&&_>1&&i[l-1]===r[_-2]&&i[l-2]===r[_-1]){const Z=a[(l-2)%3][_-2];C=Math.min(C,Z+1)}C<N&&(N=C),d[_]=C}if(N>t)return}const u=a[s%3][o];return u<=
t?u:void 0}};function Vn(e){const t=e.length,n=new Array(t);for(let i=0;i<t;++i)n[i]=e.charCodeAt(i);return n}function re(e){if(e==null)return Object.create(null);if(Object.getPrototypeOf(e)===null)return e;
const t=Object.create(null);for(const[n,i]of Object.entries(e))t[n]=i;return t}function it(e,t){switch(e.kind){case c.NULL:return null;case c.INT:return parseInt(e.value,10);case c.FLOAT:return parseFloat(
e.value);case c.STRING:case c.ENUM:case c.BOOLEAN:return e.value;case c.LIST:return e.values.map(n=>it(n,t));case c.OBJECT:return Re(e.fields,n=>n.name.value,n=>it(n.value,t));case c.VARIABLE:return t?.[e.
name.value]}}function de(e){if(e!=null||k(!1,"Must provide name."),typeof e=="string"||k(!1,"Expected name to be a string."),e.length===0)throw new T("Expected name to be a non-empty string.");for(let t=1;t<
e.length;++t)if(!Dn(e.charCodeAt(t)))throw new T(`Names must only contain [_a-zA-Z0-9] but "${e}" does not.`);if(!Ut(e.charCodeAt(0)))throw new T(`Names must start with [_a-zA-Z] but "${e}" does not.`);
return e}function Ur(e){if(e==="true"||e==="false"||e==="null")throw new T(`Enum values cannot be named: ${e}`);return de(e)}function Gt(e){return ve(e)||L(e)||V(e)||W(e)||Q(e)||P(e)||Y(e)||R(e)}function ve(e){
return le(e,_e)}function L(e){return le(e,ye)}function $r(e){if(!L(e))throw new Error(`Expected ${E(e)} to be a GraphQL Object type.`);return e}function V(e){return le(e,vt)}function jr(e){if(!V(e))throw new Error(
`Expected ${E(e)} to be a GraphQL Interface type.`);return e}function W(e){return le(e,Tt)}function Q(e){return le(e,Be)}function P(e){return le(e,yt)}function Y(e){return le(e,z)}function R(e){return le(
e,A)}function te(e){return ve(e)||Q(e)||P(e)||Yt(e)&&te(e.ofType)}function Ae(e){return ve(e)||L(e)||V(e)||W(e)||Q(e)||Yt(e)&&Ae(e.ofType)}function we(e){return ve(e)||Q(e)}function Se(e){return L(e)||
V(e)||W(e)}function Oe(e){return V(e)||W(e)}var z=class{constructor(e){Gt(e)||k(!1,`Expected ${E(e)} to be a GraphQL type.`),this.ofType=e}get[Symbol.toStringTag](){return"GraphQLList"}toString(){return"\
["+String(this.ofType)+"]"}toJSON(){return this.toString()}},A=class{constructor(e){Qt(e)||k(!1,`Expected ${E(e)} to be a GraphQL nullable type.`),this.ofType=e}get[Symbol.toStringTag](){return"GraphQ\
LNonNull"}toString(){return String(this.ofType)+"!"}toJSON(){return this.toString()}};function Yt(e){return Y(e)||R(e)}function Qt(e){return Gt(e)&&!R(e)}function Pr(e){if(!Qt(e))throw new Error(`Expe\
cted ${E(e)} to be a GraphQL nullable type.`);return e}function At(e){if(e)return R(e)?e.ofType:e}function Br(e){return ve(e)||L(e)||V(e)||W(e)||Q(e)||P(e)}function ce(e){if(e){let t=e;for(;Yt(t);)t=t.
ofType;return t}}function Un(e){return typeof e=="function"?e():e}function $n(e){return typeof e=="function"?e():e}var _e=class{constructor(e){var t,n,i,r;const s=(t=e.parseValue)!==null&&t!==void 0?t:
xn;this.name=de(e.name),this.description=e.description,this.specifiedByURL=e.specifiedByURL,this.serialize=(n=e.serialize)!==null&&n!==void 0?n:xn,this.parseValue=s,this.parseLiteral=(i=e.parseLiteral)!==
null&&i!==void 0?i:(o,a)=>s(it(o,a)),this.extensions=re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(r=e.extensionASTNodes)!==null&&r!==void 0?r:[],e.specifiedByURL==null||typeof e.specifiedByURL==
"string"||k(!1,`${this.name} must provide "specifiedByURL" as a string, but got: ${E(e.specifiedByURL)}.`),e.serialize==null||typeof e.serialize=="function"||k(!1,`${this.name} must provide "serialize\
" function. If this custom Scalar is also used as an input type, ensure "parseValue" and "parseLiteral" functions are also provided.`),e.parseLiteral&&(typeof e.parseValue=="function"&&typeof e.parseLiteral==
"function"||k(!1,`${this.name} must provide both "parseValue" and "parseLiteral" functions.`))}get[Symbol.toStringTag](){return"GraphQLScalarType"}toConfig(){return{name:this.name,description:this.description,
specifiedByURL:this.specifiedByURL,serialize:this.serialize,parseValue:this.parseValue,parseLiteral:this.parseLiteral,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){
return this.name}toJSON(){return this.toString()}},ye=class{constructor(e){var t;this.name=de(e.name),this.description=e.description,this.isTypeOf=e.isTypeOf,this.extensions=re(e.extensions),this.astNode=
e.astNode,this.extensionASTNodes=(t=e.extensionASTNodes)!==null&&t!==void 0?t:[],this._fields=()=>Pn(e),this._interfaces=()=>jn(e),e.isTypeOf==null||typeof e.isTypeOf=="function"||k(!1,`${this.name} m\
ust provide "isTypeOf" as a function, but got: ${E(e.isTypeOf)}.`)}get[Symbol.toStringTag](){return"GraphQLObjectType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),
this._fields}getInterfaces(){return typeof this._interfaces=="function"&&(this._interfaces=this._interfaces()),this._interfaces}toConfig(){return{name:this.name,description:this.description,interfaces:this.
getInterfaces(),fields:Gn(this.getFields()),isTypeOf:this.isTypeOf,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.
toString()}};function jn(e){var t;const n=Un((t=e.interfaces)!==null&&t!==void 0?t:[]);return Array.isArray(n)||k(!1,`${e.name} interfaces must be an Array or a function which returns an Array.`),n}function Pn(e){
const t=$n(e.fields);return Pe(t)||k(!1,`${e.name} fields must be an object with field names as keys or a function which returns such an object.`),Ee(t,(n,i)=>{var r;Pe(n)||k(!1,`${e.name}.${i} field \
config must be an object.`),n.resolve==null||typeof n.resolve=="function"||k(!1,`${e.name}.${i} field resolver must be a function if provided, but got: ${E(n.resolve)}.`);const s=(r=n.args)!==null&&r!==
void 0?r:{};return Pe(s)||k(!1,`${e.name}.${i} args must be an object with argument names as keys.`),{name:de(i),description:n.description,type:n.type,args:Bn(s),resolve:n.resolve,subscribe:n.subscribe,
deprecationReason:n.deprecationReason,extensions:re(n.extensions),astNode:n.astNode}})}function Bn(e){return Object.entries(e).map(([t,n])=>({name:de(t),description:n.description,type:n.type,defaultValue:n.
defaultValue,deprecationReason:n.deprecationReason,extensions:re(n.extensions),astNode:n.astNode}))}function Pe(e){return Ie(e)&&!Array.isArray(e)}function Gn(e){return Ee(e,t=>({description:t.description,
type:t.type,args:Yn(t.args),resolve:t.resolve,subscribe:t.subscribe,deprecationReason:t.deprecationReason,extensions:t.extensions,astNode:t.astNode}))}function Yn(e){return Re(e,t=>t.name,t=>({description:t.
description,type:t.type,defaultValue:t.defaultValue,deprecationReason:t.deprecationReason,extensions:t.extensions,astNode:t.astNode}))}function We(e){return R(e.type)&&e.defaultValue===void 0}var vt=class{constructor(e){
var t;this.name=de(e.name),this.description=e.description,this.resolveType=e.resolveType,this.extensions=re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(t=e.extensionASTNodes)!==null&&
t!==void 0?t:[],this._fields=Pn.bind(void 0,e),this._interfaces=jn.bind(void 0,e),e.resolveType==null||typeof e.resolveType=="function"||k(!1,`${this.name} must provide "resolveType" as a function, bu\
t got: ${E(e.resolveType)}.`)}get[Symbol.toStringTag](){return"GraphQLInterfaceType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}getInterfaces(){return typeof this.
_interfaces=="function"&&(this._interfaces=this._interfaces()),this._interfaces}toConfig(){return{name:this.name,description:this.description,interfaces:this.getInterfaces(),fields:Gn(this.getFields()),
resolveType:this.resolveType,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}},Tt=class{constructor(e){
var t;this.name=de(e.name),this.description=e.description,this.resolveType=e.resolveType,this.extensions=re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(t=e.extensionASTNodes)!==null&&
t!==void 0?t:[],this._types=Gr.bind(void 0,e),e.resolveType==null||typeof e.resolveType=="function"||k(!1,`${this.name} must provide "resolveType" as a function, but got: ${E(e.resolveType)}.`)}get[Symbol.
toStringTag](){return"GraphQLUnionType"}getTypes(){return typeof this._types=="function"&&(this._types=this._types()),this._types}toConfig(){return{name:this.name,description:this.description,types:this.
getTypes(),resolveType:this.resolveType,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};function Gr(e){
const t=Un(e.types);return Array.isArray(t)||k(!1,`Must provide Array of types or a function which returns such an array for Union ${e.name}.`),t}var Be=class{constructor(e){var t;this.name=de(e.name),
this.description=e.description,this.extensions=re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(t=e.extensionASTNodes)!==null&&t!==void 0?t:[],this._values=typeof e.values=="function"?e.
values:Qn(this.name,e.values),this._valueLookup=null,this._nameLookup=null}get[Symbol.toStringTag](){return"GraphQLEnumType"}getValues(){return typeof this._values=="function"&&(this._values=Qn(this.name,
this._values())),this._values}getValue(e){return this._nameLookup===null&&(this._nameLookup=Fe(this.getValues(),t=>t.name)),this._nameLookup[e]}serialize(e){this._valueLookup===null&&(this._valueLookup=
new Map(this.getValues().map(n=>[n.value,n])));const t=this._valueLookup.get(e);if(t===void 0)throw new T(`Enum "${this.name}" cannot represent value: ${E(e)}`);return t.name}parseValue(e,t){if(typeof e!=
"string"){const i=E(e);throw new T(`Enum "${this.name}" cannot represent non-string value: ${i}.`+(t?"":Et(this,i)))}const n=this.getValue(e);if(n==null)throw new T(`Value "${e}" does not exist in "${this.
name}" enum.`+(t?"":Et(this,e)));return n.value}parseLiteral(e,t,n){if(e.kind!==c.ENUM){const r=ie(e);throw new T(`Enum "${this.name}" cannot represent non-enum value: ${r}.`+(n?"":Et(this,r)),{nodes:e})}
const i=this.getValue(e.value);if(i==null){const r=ie(e);throw new T(`Value "${r}" does not exist in "${this.name}" enum.`+(n?"":Et(this,r)),{nodes:e})}return i.value}toConfig(){const e=Re(this.getValues(),
t=>t.name,t=>({description:t.description,value:t.value,deprecationReason:t.deprecationReason,extensions:t.extensions,astNode:t.astNode}));return{name:this.name,description:this.description,values:e,extensions:this.
extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};function Et(e,t){const n=e.getValues().map(r=>r.name),i=Le(t,n);
return be("the enum value",i)}function Qn(e,t){return Pe(t)||k(!1,`${e} values must be an object with value names as keys.`),Object.entries(t).map(([n,i])=>(Pe(i)||k(!1,`${e}.${n} must refer to an obj\
ect with a "value" key representing an internal value but got: ${E(i)}.`),{name:Ur(n),description:i.description,value:i.value!==void 0?i.value:n,deprecationReason:i.deprecationReason,extensions:re(i.extensions),
astNode:i.astNode}))}var yt=class{constructor(e){var t,n;this.name=de(e.name),this.description=e.description,this.extensions=re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(t=e.extensionASTNodes)!==
null&&t!==void 0?t:[],this.isOneOf=(n=e.isOneOf)!==null&&n!==void 0?n:!1,this._fields=Yr.bind(void 0,e)}get[Symbol.toStringTag](){return"GraphQLInputObjectType"}getFields(){return typeof this._fields==
"function"&&(this._fields=this._fields()),this._fields}toConfig(){const e=Ee(this.getFields(),t=>({description:t.description,type:t.type,defaultValue:t.defaultValue,deprecationReason:t.deprecationReason,
extensions:t.extensions,astNode:t.astNode}));return{name:this.name,description:this.description,fields:e,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes,isOneOf:this.
isOneOf}}toString(){return this.name}toJSON(){return this.toString()}};function Yr(e){const t=$n(e.fields);return Pe(t)||k(!1,`${e.name} fields must be an object with field names as keys or a function\
 which returns such an object.`),Ee(t,(n,i)=>(!("resolve"in n)||k(!1,`${e.name}.${i} field has a resolve property, but Input Types cannot define resolvers.`),{name:de(i),description:n.description,type:n.
type,defaultValue:n.defaultValue,deprecationReason:n.deprecationReason,extensions:re(n.extensions),astNode:n.astNode}))}function qn(e){return R(e.type)&&e.defaultValue===void 0}var qt=2147483647,Jt=-2147483648,
Qr=new _e({name:"Int",description:"The `Int` scalar type represents non-fractional signed whole numeric values. Int can represent values between -(2^31) and 2^31 - 1.",serialize(e){const t=Ze(e);if(typeof t==
"boolean")return t?1:0;let n=t;if(typeof t=="string"&&t!==""&&(n=Number(t)),typeof n!="number"||!Number.isInteger(n))throw new T(`Int cannot represent non-integer value: ${E(t)}`);if(n>qt||n<Jt)throw new T(
"Int cannot represent non 32-bit signed integer value: "+E(t));return n},parseValue(e){if(typeof e!="number"||!Number.isInteger(e))throw new T(`Int cannot represent non-integer value: ${E(e)}`);if(e>qt||
e<Jt)throw new T(`Int cannot represent non 32-bit signed integer value: ${e}`);return e},parseLiteral(e){if(e.kind!==c.INT)throw new T(`Int cannot represent non-integer value: ${ie(e)}`,{nodes:e});const t=parseInt(
e.value,10);if(t>qt||t<Jt)throw new T(`Int cannot represent non 32-bit signed integer value: ${e.value}`,{nodes:e});return t}}),qr=new _e({name:"Float",description:"The `Float` scalar type represents \
signed double-precision fractional values as specified by [IEEE 754](https://en.wikipedia.org/wiki/IEEE_floating_point).",serialize(e){const t=Ze(e);if(typeof t=="boolean")return t?1:0;let n=t;if(typeof t==
"string"&&t!==""&&(n=Number(t)),typeof n!="number"||!Number.isFinite(n))throw new T(`Float cannot represent non numeric value: ${E(t)}`);return n},parseValue(e){if(typeof e!="number"||!Number.isFinite(
e))throw new T(`Float cannot represent non numeric value: ${E(e)}`);return e},parseLiteral(e){if(e.kind!==c.FLOAT&&e.kind!==c.INT)throw new T(`Float cannot represent non numeric value: ${ie(e)}`,e);return parseFloat(
e.value)}}),$=new _e({name:"String",description:"The `String` scalar type represents textual data, represented as UTF-8 character sequences. The String type is most often used by GraphQL to represent \
free-form human-readable text.",serialize(e){const t=Ze(e);if(typeof t=="string")return t;if(typeof t=="boolean")return t?"true":"false";if(typeof t=="number"&&Number.isFinite(t))return t.toString();throw new T(
`String cannot represent value: ${E(e)}`)},parseValue(e){if(typeof e!="string")throw new T(`String cannot represent a non string value: ${E(e)}`);return e},parseLiteral(e){if(e.kind!==c.STRING)throw new T(
`String cannot represent a non string value: ${ie(e)}`,{nodes:e});return e.value}}),H=new _e({name:"Boolean",description:"The `Boolean` scalar type represents `true` or `false`.",serialize(e){const t=Ze(
e);if(typeof t=="boolean")return t;if(Number.isFinite(t))return t!==0;throw new T(`Boolean cannot represent a non boolean value: ${E(t)}`)},parseValue(e){if(typeof e!="boolean")throw new T(`Boolean ca\
nnot represent a non boolean value: ${E(e)}`);return e},parseLiteral(e){if(e.kind!==c.BOOLEAN)throw new T(`Boolean cannot represent a non boolean value: ${ie(e)}`,{nodes:e});return e.value}}),Jn=new _e(
{name:"ID",description:'The `ID` scalar type represents a unique identifier, often used to refetch an object or as key for a cache. The ID type appears in a JSON response as a String; however, it is n\
ot intended to be human-readable. When expected as an input type, any string (such as `"4"`) or integer (such as `4`) input value will be accepted as an ID.',serialize(e){const t=Ze(e);if(typeof t=="s\
tring")return t;if(Number.isInteger(t))return String(t);throw new T(`ID cannot represent value: ${E(e)}`)},parseValue(e){if(typeof e=="string")return e;if(typeof e=="number"&&Number.isInteger(e))return e.
toString();throw new T(`ID cannot represent value: ${E(e)}`)},parseLiteral(e){if(e.kind!==c.STRING&&e.kind!==c.INT)throw new T("ID cannot represent a non-string and non-integer value: "+ie(e),{nodes:e});
return e.value}}),Je=Object.freeze([$,Qr,qr,H,Jn]);function wt(e){return Je.some(({name:t})=>e.name===t)}function Ze(e){if(Ie(e)){if(typeof e.valueOf=="function"){const t=e.valueOf();if(!Ie(t))return t}
if(typeof e.toJSON=="function")return e.toJSON()}return e}function Xn(e){return le(e,Ne)}var Ne=class{constructor(e){var t,n,i;this.name=de(e.name),this.description=e.description,this.locations=e.locations,
this.isRepeatable=(t=e.isRepeatable)!==null&&t!==void 0?t:!1,this.deprecationReason=e.deprecationReason,this.extensions=re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(n=e.extensionASTNodes)!==
null&&n!==void 0?n:[],Array.isArray(e.locations)||k(!1,`@${e.name} locations must be an Array.`);const r=(i=e.args)!==null&&i!==void 0?i:{};Ie(r)&&!Array.isArray(r)||k(!1,`@${e.name} args must be an o\
bject with argument names as keys.`),this.args=Bn(r)}get[Symbol.toStringTag](){return"GraphQLDirective"}toConfig(){return{name:this.name,description:this.description,locations:this.locations,args:Yn(this.
args),isRepeatable:this.isRepeatable,deprecationReason:this.deprecationReason,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return"@"+this.name}toJSON(){
return this.toString()}},zn=new Ne({name:"include",description:"Directs the executor to include this field or fragment only when the `if` argument is true.",locations:[O.FIELD,O.FRAGMENT_SPREAD,O.INLINE_FRAGMENT],
args:{if:{type:new A(H),description:"Included when true."}}}),Hn=new Ne({name:"skip",description:"Directs the executor to skip this field or fragment when the `if` argument is true.",locations:[O.FIELD,
O.FRAGMENT_SPREAD,O.INLINE_FRAGMENT],args:{if:{type:new A(H),description:"Skipped when true."}}}),kt="No longer supported",Xt=new Ne({name:"deprecated",description:"Marks an element of a GraphQL schem\
a as no longer supported.",locations:[O.FIELD_DEFINITION,O.ARGUMENT_DEFINITION,O.INPUT_FIELD_DEFINITION,O.ENUM_VALUE,O.DIRECTIVE_DEFINITION],args:{reason:{type:$,description:"Explains why this element\
 was deprecated, usually also including a suggestion for how to access supported similar data. Formatted using the Markdown syntax, as specified by [CommonMark](https://commonmark.org/).",defaultValue:kt}}}),
Wn=new Ne({name:"specifiedBy",description:"Exposes a URL that specifies the behavior of this scalar.",locations:[O.SCALAR],args:{url:{type:new A($),description:"The URL that specifies the behavior of \
this scalar."}}}),Zn=new Ne({name:"oneOf",description:"Indicates exactly one field must be supplied and this field must not be `null`.",locations:[O.INPUT_OBJECT],args:{}}),Ce=Object.freeze([zn,Hn,Xt,
Wn,Zn]);function pn(e){return Ce.some(({name:t})=>t===e.name)}var Ke=Object.freeze({});function rt(e,t,n=lt){const i=new Map;for(const q of Object.values(c))i.set(q,Nt(t,q));let r,s=Array.isArray(e),o=[
e],a=-1,u=[],l=e,p,d;const N=[],_=[];do{a++;const q=a===o.length,K=q&&u.length!==0;if(q){if(p=_.length===0?void 0:N[N.length-1],l=d,d=_.pop(),K)if(s){l=l.slice();let B=0;for(const[J,ee]of u){const ge=J-
B;ee===null?(l.splice(ge,1),B++):l[ge]=ee}}else{l={...l};for(const[B,J]of u)l[B]=J}a=r.index,o=r.keys,u=r.edits,s=r.inArray,r=r.prev}else if(d){if(p=s?a:o[a],l=d[p],l==null)continue;N.push(p)}let x;if(!Array.
isArray(l)){var S,C;pt(l)||k(!1,`Invalid AST Node: ${E(l)}.`);const B=q?(S=i.get(l.kind))===null||S===void 0?void 0:S.leave:(C=i.get(l.kind))===null||C===void 0?void 0:C.enter;if(x=B?.call(t,l,p,d,N,_),
x===Ke)break;if(x===!1){if(!q){N.pop();continue}}else if(x!==void 0&&(u.push([p,x]),!q))if(pt(x))l=x;else{N.pop();continue}}if(x===void 0&&K&&u.push([p,l]),q)N.pop();else{var Z;r={inArray:s,index:a,keys:o,
edits:u,prev:r},s=Array.isArray(l),o=s?l:(Z=n[l.kind])!==null&&Z!==void 0?Z:[],a=-1,u=[],d&&_.push(d),d=l}}while(r!==void 0);return u.length!==0?u[u.length-1][1]:e}function Kn(e){const t=new Array(e.length).
fill(null),n=Object.create(null);for(const i of Object.values(c)){let r=!1;const s=new Array(e.length).fill(void 0),o=new Array(e.length).fill(void 0);for(let u=0;u<e.length;++u){const{enter:l,leave:p}=Nt(
e[u],i);r||(r=l!=null||p!=null),s[u]=l,o[u]=p}if(!r)continue;const a={enter(...u){const l=u[0];for(let d=0;d<e.length;d++)if(t[d]===null){var p;const N=(p=s[d])===null||p===void 0?void 0:p.apply(e[d],
u);if(N===!1)t[d]=l;else if(N===Ke)t[d]=Ke;else if(N!==void 0)return N}},leave(...u){const l=u[0];for(let d=0;d<e.length;d++)if(t[d]===null){var p;const N=(p=o[d])===null||p===void 0?void 0:p.apply(e[d],
u);if(N===Ke)t[d]=Ke;else if(N!==void 0&&N!==!1)return N}else t[d]===l&&(t[d]=null)}};n[i]=a}return n}function Nt(e,t){const n=e[t];return typeof n=="object"?n:typeof n=="function"?{enter:n,leave:void 0}:
{enter:e.enter,leave:e.leave}}function dn(e){return e.kind===c.OPERATION_DEFINITION||e.kind===c.FRAGMENT_DEFINITION}function Jr(e){return e.kind===c.SCHEMA_DEFINITION||Ue(e)||e.kind===c.DIRECTIVE_DEFINITION}
function Ue(e){return e.kind===c.SCALAR_TYPE_DEFINITION||e.kind===c.OBJECT_TYPE_DEFINITION||e.kind===c.INTERFACE_TYPE_DEFINITION||e.kind===c.UNION_TYPE_DEFINITION||e.kind===c.ENUM_TYPE_DEFINITION||e.kind===
c.INPUT_OBJECT_TYPE_DEFINITION}function Xr(e){return e.kind===c.SCHEMA_EXTENSION||e.kind===c.DIRECTIVE_EXTENSION||st(e)}function st(e){return e.kind===c.SCALAR_TYPE_EXTENSION||e.kind===c.OBJECT_TYPE_EXTENSION||
e.kind===c.INTERFACE_TYPE_EXTENSION||e.kind===c.UNION_TYPE_EXTENSION||e.kind===c.ENUM_TYPE_EXTENSION||e.kind===c.INPUT_OBJECT_TYPE_EXTENSION}function fe(e,t){if(!!!e)throw new Error(t??"Unexpected inv\
ariant triggered.")}function zr(e){return typeof e=="object"&&typeof e?.[Symbol.iterator]=="function"}function Ge(e,t){if(R(t)){const n=Ge(e,t.ofType);return n?.kind===c.NULL?null:n}if(e===null)return{
kind:c.NULL};if(e===void 0)return null;if(Y(t)){const n=t.ofType;if(zr(e)){const i=[];for(const r of e){const s=Ge(r,n);s!=null&&i.push(s)}return{kind:c.LIST,values:i}}return Ge(e,n)}if(P(t)){if(!Ie(e))
return null;const n=[];for(const i of Object.values(t.getFields())){const r=Ge(e[i.name],i.type);r&&n.push({kind:c.OBJECT_FIELD,name:{kind:c.NAME,value:i.name},value:r})}return{kind:c.OBJECT,fields:n}}
if(we(t)){const n=t.serialize(e);if(n==null)return null;if(typeof n=="boolean")return{kind:c.BOOLEAN,value:n};if(typeof n=="number"&&Number.isFinite(n)){const i=String(n);return ei.test(i)?{kind:c.INT,
value:i}:{kind:c.FLOAT,value:i}}if(typeof n=="string")return Q(t)?{kind:c.ENUM,value:n}:t===Jn&&ei.test(n)?{kind:c.INT,value:n}:{kind:c.STRING,value:n};throw new TypeError(`Cannot convert value to AST\
: ${E(n)}.`)}fe(!1,"Unexpected input type: "+E(t))}var ei=/^-?(?:0|[1-9][0-9]*)$/,zt=new ye({name:"__Schema",description:"A GraphQL Schema defines the capabilities of a GraphQL server. It exposes all \
available types and directives on the server, as well as the entry points for query, mutation, and subscription operations.",fields:()=>({description:{type:$,resolve:e=>e.description},types:{description:"\
A list of all types supported by this server.",type:new A(new z(new A(he))),resolve(e){return Object.values(e.getTypeMap())}},queryType:{description:"The type that query operations will be rooted at.",
type:new A(he),resolve:e=>e.getQueryType()},mutationType:{description:"If this server supports mutation, the type that mutation operations will be rooted at.",type:he,resolve:e=>e.getMutationType()},subscriptionType:{
description:"If this server support subscription, the type that subscription operations will be rooted at.",type:he,resolve:e=>e.getSubscriptionType()},directives:{description:"A list of all directive\
s supported by this server.",type:new A(new z(new A(ti))),args:{includeDeprecated:{type:new A(H),defaultValue:!1}},resolve:(e,{includeDeprecated:t})=>t?e.getDirectives():e.getDirectives().filter(n=>n.
deprecationReason==null)}})}),ti=new ye({name:"__Directive",description:`A Directive provides a way to describe alternate runtime execution and type validation behavior in a GraphQL document.

In some cases, you need to provide options to alter GraphQL's execution behavior in ways field arguments will not suffice, such as conditionally including or skipping a field. Directives provide this \
by describing additional information to the executor.`,fields:()=>({name:{type:new A($),resolve:e=>e.name},description:{type:$,resolve:e=>e.description},isRepeatable:{type:new A(H),resolve:e=>e.isRepeatable},
locations:{type:new A(new z(new A(ni))),resolve:e=>e.locations},args:{type:new A(new z(new A(gt))),args:{includeDeprecated:{type:H,defaultValue:!1}},resolve(e,{includeDeprecated:t}){return t?e.args:e.
args.filter(n=>n.deprecationReason==null)}},isDeprecated:{type:new A(H),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:$,resolve:e=>e.deprecationReason}})}),ni=new Be({name:"__Directive\
Location",description:"A Directive can be adjacent to many parts of the GraphQL language, a __DirectiveLocation describes one such possible adjacencies.",values:{QUERY:{value:O.QUERY,description:"Loca\
tion adjacent to a query operation."},MUTATION:{value:O.MUTATION,description:"Location adjacent to a mutation operation."},SUBSCRIPTION:{value:O.SUBSCRIPTION,description:"Location adjacent to a subscr\
iption operation."},FIELD:{value:O.FIELD,description:"Location adjacent to a field."},FRAGMENT_DEFINITION:{value:O.FRAGMENT_DEFINITION,description:"Location adjacent to a fragment definition."},FRAGMENT_SPREAD:{
value:O.FRAGMENT_SPREAD,description:"Location adjacent to a fragment spread."},INLINE_FRAGMENT:{value:O.INLINE_FRAGMENT,description:"Location adjacent to an inline fragment."},VARIABLE_DEFINITION:{value:O.
VARIABLE_DEFINITION,description:"Location adjacent to a variable definition."},SCHEMA:{value:O.SCHEMA,description:"Location adjacent to a schema definition."},SCALAR:{value:O.SCALAR,description:"Locat\
ion adjacent to a scalar definition."},OBJECT:{value:O.OBJECT,description:"Location adjacent to an object type definition."},FIELD_DEFINITION:{value:O.FIELD_DEFINITION,description:"Location adjacent t\
o a field definition."},ARGUMENT_DEFINITION:{value:O.ARGUMENT_DEFINITION,description:"Location adjacent to an argument definition."},INTERFACE:{value:O.INTERFACE,description:"Location adjacent to an i\
nterface definition."},UNION:{value:O.UNION,description:"Location adjacent to a union definition."},ENUM:{value:O.ENUM,description:"Location adjacent to an enum definition."},ENUM_VALUE:{value:O.ENUM_VALUE,
description:"Location adjacent to an enum value definition."},INPUT_OBJECT:{value:O.INPUT_OBJECT,description:"Location adjacent to an input object type definition."},INPUT_FIELD_DEFINITION:{value:O.INPUT_FIELD_DEFINITION,
description:"Location adjacent to an input object field definition."},DIRECTIVE_DEFINITION:{value:O.DIRECTIVE_DEFINITION,description:"Location adjacent to a directive definition."}}}),he=new ye({name:"\
__Type",description:"The fundamental unit of any GraphQL Schema is the type. There are many kinds of types in GraphQL as represented by the `__TypeKind` enum.\n\nDepending on the kind of a type, certain\
 fields describe information about that type. Scalar types provide no information beyond a name, description and optional `specifiedByURL`, while Enum types provide their values. Object and Interface \
types provide the fields they describe. Abstract types, Union and Interface, provide the Object types possible at runtime. List and NonNull types compose other types.",fields:()=>({kind:{type:new A(si),
resolve(e){if(ve(e))return M.SCALAR;if(L(e))return M.OBJECT;if(V(e))return M.INTERFACE;if(W(e))return M.UNION;if(Q(e))return M.ENUM;if(P(e))return M.INPUT_OBJECT;if(Y(e))return M.LIST;if(R(e))return M.
NON_NULL;fe(!1,`Unexpected type: "${E(e)}".`)}},name:{type:$,resolve:e=>"name"in e?e.name:void 0},description:{type:$,resolve:e=>"description"in e?e.description:void 0},specifiedByURL:{type:$,resolve:e=>"\
specifiedByURL"in e?e.specifiedByURL:void 0},fields:{type:new z(new A(ii)),args:{includeDeprecated:{type:H,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if(L(e)||V(e)){const n=Object.values(e.getFields());
return t?n:n.filter(i=>i.deprecationReason==null)}}},interfaces:{type:new z(new A(he)),resolve(e){if(L(e)||V(e))return e.getInterfaces()}},possibleTypes:{type:new z(new A(he)),resolve(e,t,n,{schema:i}){
if(Oe(e))return i.getPossibleTypes(e)}},enumValues:{type:new z(new A(ri)),args:{includeDeprecated:{type:H,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if(Q(e)){const n=e.getValues();return t?n:n.
filter(i=>i.deprecationReason==null)}}},inputFields:{type:new z(new A(gt)),args:{includeDeprecated:{type:H,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if(P(e)){const n=Object.values(e.getFields());
return t?n:n.filter(i=>i.deprecationReason==null)}}},ofType:{type:he,resolve:e=>"ofType"in e?e.ofType:void 0},isOneOf:{type:H,resolve:e=>{if(P(e))return e.isOneOf}}})}),ii=new ye({name:"__Field",description:"\
Object and Interface types are described by a list of Fields, each of which has a name, potentially a list of arguments, and a return type.",fields:()=>({name:{type:new A($),resolve:e=>e.name},description:{
type:$,resolve:e=>e.description},args:{type:new A(new z(new A(gt))),args:{includeDeprecated:{type:H,defaultValue:!1}},resolve(e,{includeDeprecated:t}){return t?e.args:e.args.filter(n=>n.deprecationReason==
null)}},type:{type:new A(he),resolve:e=>e.type},isDeprecated:{type:new A(H),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:$,resolve:e=>e.deprecationReason}})}),gt=new ye({name:"__Input\
Value",description:"Arguments provided to Fields or Directives and the input fields of an InputObject are represented as Input Values which describe their type and optionally a default value.",fields:()=>({
name:{type:new A($),resolve:e=>e.name},description:{type:$,resolve:e=>e.description},type:{type:new A(he),resolve:e=>e.type},defaultValue:{type:$,description:"A GraphQL-formatted string representing t\
he default value for this input value.",resolve(e){const{type:t,defaultValue:n}=e,i=Ge(n,t);return i?ae(i):null}},isDeprecated:{type:new A(H),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:$,
resolve:e=>e.deprecationReason}})}),ri=new ye({name:"__EnumValue",description:"One possible value for a given Enum. Enum values are unique values, not a placeholder for a string or numeric value. Howe\
ver an Enum value is returned in a JSON response as a string.",fields:()=>({name:{type:new A($),resolve:e=>e.name},description:{type:$,resolve:e=>e.description},isDeprecated:{type:new A(H),resolve:e=>e.
deprecationReason!=null},deprecationReason:{type:$,resolve:e=>e.deprecationReason}})}),M;(function(e){e.SCALAR="SCALAR",e.OBJECT="OBJECT",e.INTERFACE="INTERFACE",e.UNION="UNION",e.ENUM="ENUM",e.INPUT_OBJECT=
"INPUT_OBJECT",e.LIST="LIST",e.NON_NULL="NON_NULL"})(M||(M={}));var si=new Be({name:"__TypeKind",description:"An enum describing what kind of type a given `__Type` is.",values:{SCALAR:{value:M.SCALAR,
description:"Indicates this type is a scalar."},OBJECT:{value:M.OBJECT,description:"Indicates this type is an object. `fields` and `interfaces` are valid fields."},INTERFACE:{value:M.INTERFACE,description:"\
Indicates this type is an interface. `fields`, `interfaces`, and `possibleTypes` are valid fields."},UNION:{value:M.UNION,description:"Indicates this type is a union. `possibleTypes` is a valid field."},
ENUM:{value:M.ENUM,description:"Indicates this type is an enum. `enumValues` is a valid field."},INPUT_OBJECT:{value:M.INPUT_OBJECT,description:"Indicates this type is an input object. `inputFields` i\
s a valid field."},LIST:{value:M.LIST,description:"Indicates this type is a list. `ofType` is a valid field."},NON_NULL:{value:M.NON_NULL,description:"Indicates this type is a non-null. `ofType` is a \
valid field."}}}),oi={name:"__schema",type:new A(zt),description:"Access the current type schema of this server.",args:[],resolve:(e,t,n,{schema:i})=>i,deprecationReason:void 0,extensions:Object.create(
null),astNode:void 0},ai={name:"__type",type:he,description:"Request the type information of a single type.",args:[{name:"name",description:void 0,type:new A($),defaultValue:void 0,deprecationReason:void 0,
extensions:Object.create(null),astNode:void 0}],resolve:(e,{name:t},n,{schema:i})=>i.getType(t),deprecationReason:void 0,extensions:Object.create(null),astNode:void 0},ci={name:"__typename",type:new A(
$),description:"The name of the current Object type at runtime.",args:[],resolve:(e,t,n,{parentType:i})=>i.name,deprecationReason:void 0,extensions:Object.create(null),astNode:void 0},It=Object.freeze(
[zt,ti,ni,he,ii,gt,ri,si]);function Ht(e){return It.some(({name:t})=>e.name===t)}function Hr(e){return le(e,Wt)}function Wr(e){if(!Hr(e))throw new Error(`Expected ${E(e)} to be a GraphQL schema.`);return e}
var Wt=class{constructor(e){var t,n;this.__validationErrors=e.assumeValid===!0?[]:void 0,Ie(e)||k(!1,"Must provide configuration object."),!e.types||Array.isArray(e.types)||k(!1,`"types" must be Array\
 if provided but got: ${E(e.types)}.`),!e.directives||Array.isArray(e.directives)||k(!1,`"directives" must be Array if provided but got: ${E(e.directives)}.`),this.description=e.description,this.extensions=
re(e.extensions),this.astNode=e.astNode,this.extensionASTNodes=(t=e.extensionASTNodes)!==null&&t!==void 0?t:[],this._queryType=e.query,this._mutationType=e.mutation,this._subscriptionType=e.subscription,
this._directives=(n=e.directives)!==null&&n!==void 0?n:Ce;const i=new Set(e.types);if(e.types!=null)for(const r of e.types)i.delete(r),me(r,i);this._queryType!=null&&me(this._queryType,i),this._mutationType!=
null&&me(this._mutationType,i),this._subscriptionType!=null&&me(this._subscriptionType,i);for(const r of this._directives)if(Xn(r))for(const s of r.args)me(s.type,i);me(zt,i),this._typeMap=Object.create(
null),this._subTypeMap=Object.create(null),this._implementationsMap=Object.create(null);for(const r of i){if(r==null)continue;const s=r.name;if(s||k(!1,"One of the provided types for building the Sche\
ma is missing a name."),this._typeMap[s]!==void 0)throw new Error(`Schema must contain uniquely named types but contains multiple types named "${s}".`);if(this._typeMap[s]=r,V(r)){for(const o of r.getInterfaces())
if(V(o)){let a=this._implementationsMap[o.name];a===void 0&&(a=this._implementationsMap[o.name]={objects:[],interfaces:[]}),a.interfaces.push(r)}}else if(L(r)){for(const o of r.getInterfaces())if(V(o)){
let a=this._implementationsMap[o.name];a===void 0&&(a=this._implementationsMap[o.name]={objects:[],interfaces:[]}),a.objects.push(r)}}}}get[Symbol.toStringTag](){return"GraphQLSchema"}getQueryType(){return this.
_queryType}getMutationType(){return this._mutationType}getSubscriptionType(){return this._subscriptionType}getRootType(e){switch(e){case X.QUERY:return this.getQueryType();case X.MUTATION:return this.
getMutationType();case X.SUBSCRIPTION:return this.getSubscriptionType()}}getTypeMap(){return this._typeMap}getType(e){return this.getTypeMap()[e]}getPossibleTypes(e){return W(e)?e.getTypes():this.getImplementations(
e).objects}getImplementations(e){const t=this._implementationsMap[e.name];return t??{objects:[],interfaces:[]}}isSubType(e,t){let n=this._subTypeMap[e.name];if(n===void 0){if(n=Object.create(null),W(e))
for(const i of e.getTypes())n[i.name]=!0;else{const i=this.getImplementations(e);for(const r of i.objects)n[r.name]=!0;for(const r of i.interfaces)n[r.name]=!0}this._subTypeMap[e.name]=n}return n[t.name]!==
void 0}getDirectives(){return this._directives}getDirective(e){return this.getDirectives().find(t=>t.name===e)}toConfig(){return{description:this.description,query:this.getQueryType(),mutation:this.getMutationType(),
subscription:this.getSubscriptionType(),types:Object.values(this.getTypeMap()),directives:this.getDirectives(),extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes,
assumeValid:this.__validationErrors!==void 0}}};function me(e,t){const n=ce(e);if(!t.has(n)){if(t.add(n),W(n))for(const i of n.getTypes())me(i,t);else if(L(n)||V(n)){for(const i of n.getInterfaces())me(
i,t);for(const i of Object.values(n.getFields())){me(i.type,t);for(const r of i.args)me(r.type,t)}}else if(P(n))for(const i of Object.values(n.getFields()))me(i.type,t)}return t}function Zt(e,t){return e===
t?!0:R(e)&&R(t)||Y(e)&&Y(t)?Zt(e.ofType,t.ofType):!1}function Ye(e,t,n){return t===n?!0:R(n)?R(t)?Ye(e,t.ofType,n.ofType):!1:R(t)?Ye(e,t.ofType,n):Y(n)?Y(t)?Ye(e,t.ofType,n.ofType):!1:Y(t)?!1:Oe(n)&&(V(
t)||L(t))&&e.isSubType(n,t)}function ui(e,t,n){return t===n?!0:Oe(t)?Oe(n)?e.getPossibleTypes(t).some(i=>e.isSubType(n,i)):e.isSubType(t,n):Oe(n)?e.isSubType(n,t):!1}function Zr(e){if(Wr(e),e.__validationErrors)
return e.__validationErrors;const t=new es(e);ts(t),ns(t),is(t);const n=t.getErrors();return e.__validationErrors=n,n}function Kr(e){const t=Zr(e);if(t.length!==0)throw new Error(t.map(n=>n.message).join(
`

`))}var es=class{constructor(e){this._errors=[],this.schema=e}reportError(e,t){const n=Array.isArray(t)?t.filter(Boolean):t;this._errors.push(new T(e,{nodes:n}))}getErrors(){return this._errors}};function ts(e){
const t=e.schema,n=t.getQueryType();if(!n)e.reportError("Query root type must be provided.",t.astNode);else if(!L(n)){var i;e.reportError(`Query root type must be Object type, it cannot be ${E(n)}.`,(i=
Kt(t,X.QUERY))!==null&&i!==void 0?i:n.astNode)}const r=t.getMutationType();if(r&&!L(r)){var s;e.reportError(`Mutation root type must be Object type if provided, it cannot be ${E(r)}.`,(s=Kt(t,X.MUTATION))!==
null&&s!==void 0?s:r.astNode)}const o=t.getSubscriptionType();if(o&&!L(o)){var a;e.reportError(`Subscription root type must be Object type if provided, it cannot be ${E(o)}.`,(a=Kt(t,X.SUBSCRIPTION))!==
null&&a!==void 0?a:o.astNode)}}function Kt(e,t){var n;return(n=[e.astNode,...e.extensionASTNodes].flatMap(i=>{var r;return(r=i?.operationTypes)!==null&&r!==void 0?r:[]}).find(i=>i.operation===t))===null||
n===void 0?void 0:n.type}function ns(e){for(const n of e.schema.getDirectives()){if(!Xn(n)){e.reportError(`Expected directive but got: ${E(n)}.`,n?.astNode);continue}xe(e,n),n.locations.length===0&&e.
reportError(`Directive @${n.name} must include 1 or more locations.`,n.astNode);for(const i of n.args)if(xe(e,i),te(i.type)||e.reportError(`The type of @${n.name}(${i.name}:) must be Input Type but go\
t: ${E(i.type)}.`,i.astNode),We(i)&&i.deprecationReason!=null){var t;e.reportError(`Required argument @${n.name}(${i.name}:) cannot be deprecated.`,[en(i.astNode),(t=i.astNode)===null||t===void 0?void 0:
t.type])}}}function xe(e,t){t.name.startsWith("__")&&e.reportError(`Name "${t.name}" must not begin with "__", which is reserved by GraphQL introspection.`,t.astNode)}function is(e){const t=ls(e),n=e.
schema.getTypeMap();for(const i of Object.values(n)){if(!Br(i)){e.reportError(`Expected GraphQL named type but got: ${E(i)}.`,i.astNode);continue}Ht(i)||xe(e,i),L(i)||V(i)?(li(e,i),pi(e,i)):W(i)?os(e,
i):Q(i)?as(e,i):P(i)&&(cs(e,i),t(i))}}function li(e,t){const n=Object.values(t.getFields());n.length===0&&e.reportError(`Type ${t.name} must define one or more fields.`,[t.astNode,...t.extensionASTNodes]);
for(const o of n){if(xe(e,o),!Ae(o.type)){var i;e.reportError(`The type of ${t.name}.${o.name} must be Output Type but got: ${E(o.type)}.`,(i=o.astNode)===null||i===void 0?void 0:i.type)}for(const a of o.
args){const u=a.name;if(xe(e,a),!te(a.type)){var r;e.reportError(`The type of ${t.name}.${o.name}(${u}:) must be Input Type but got: ${E(a.type)}.`,(r=a.astNode)===null||r===void 0?void 0:r.type)}if(We(
a)&&a.deprecationReason!=null){var s;e.reportError(`Required argument ${t.name}.${o.name}(${u}:) cannot be deprecated.`,[en(a.astNode),(s=a.astNode)===null||s===void 0?void 0:s.type])}}}}function pi(e,t){
const n=Object.create(null);for(const i of t.getInterfaces()){if(!V(i)){e.reportError(`Type ${E(t)} must only implement Interface types, it cannot implement ${E(i)}.`,et(t,i));continue}if(t===i){e.reportError(
`Type ${t.name} cannot implement itself because it would create a circular reference.`,et(t,i));continue}if(n[i.name]){e.reportError(`Type ${t.name} can only implement ${i.name} once.`,et(t,i));continue}
n[i.name]=!0,ss(e,t,i),rs(e,t,i)}}function rs(e,t,n){const i=t.getFields();for(const u of Object.values(n.getFields())){const l=u.name,p=i[l];if(!p){e.reportError(`Interface field ${n.name}.${l} expec\
ted but ${t.name} does not provide it.`,[u.astNode,t.astNode,...t.extensionASTNodes]);continue}if(!Ye(e.schema,p.type,u.type)){var r,s;e.reportError(`Interface field ${n.name}.${l} expects type ${E(u.
type)} but ${t.name}.${l} is type ${E(p.type)}.`,[(r=u.astNode)===null||r===void 0?void 0:r.type,(s=p.astNode)===null||s===void 0?void 0:s.type])}for(const d of u.args){const N=d.name,_=p.args.find(S=>S.
name===N);if(!_){e.reportError(`Interface field argument ${n.name}.${l}(${N}:) expected but ${t.name}.${l} does not provide it.`,[d.astNode,p.astNode]);continue}if(!Zt(d.type,_.type)){var o,a;e.reportError(
`Interface field argument ${n.name}.${l}(${N}:) expects type ${E(d.type)} but ${t.name}.${l}(${N}:) is type ${E(_.type)}.`,[(o=d.astNode)===null||o===void 0?void 0:o.type,(a=_.astNode)===null||a===void 0?
void 0:a.type])}}for(const d of p.args){const N=d.name;!u.args.find(S=>S.name===N)&&We(d)&&e.reportError(`Object field ${t.name}.${l} includes required argument ${N} that is missing from the Interface\
 field ${n.name}.${l}.`,[d.astNode,u.astNode])}}}function ss(e,t,n){const i=t.getInterfaces();for(const r of n.getInterfaces())i.includes(r)||e.reportError(r===t?`Type ${t.name} cannot implement ${n.name}\
 because it would create a circular reference.`:`Type ${t.name} must implement ${r.name} because it is implemented by ${n.name}.`,[...et(n,r),...et(t,n)])}function os(e,t){const n=t.getTypes();n.length===
0&&e.reportError(`Union type ${t.name} must define one or more member types.`,[t.astNode,...t.extensionASTNodes]);const i=Object.create(null);for(const r of n){if(i[r.name]){e.reportError(`Union type ${t.
name} can only include type ${r.name} once.`,di(t,r.name));continue}i[r.name]=!0,L(r)||e.reportError(`Union type ${t.name} can only include Object types, it cannot include ${E(r)}.`,di(t,String(r)))}}
function as(e,t){const n=t.getValues();n.length===0&&e.reportError(`Enum type ${t.name} must define one or more values.`,[t.astNode,...t.extensionASTNodes]);for(const i of n)xe(e,i)}function cs(e,t){const n=Object.
values(t.getFields());n.length===0&&e.reportError(`Input Object type ${t.name} must define one or more fields.`,[t.astNode,...t.extensionASTNodes]);for(const s of n){if(xe(e,s),!te(s.type)){var i;e.reportError(
`The type of ${t.name}.${s.name} must be Input Type but got: ${E(s.type)}.`,(i=s.astNode)===null||i===void 0?void 0:i.type)}if(qn(s)&&s.deprecationReason!=null){var r;e.reportError(`Required input fie\
ld ${t.name}.${s.name} cannot be deprecated.`,[en(s.astNode),(r=s.astNode)===null||r===void 0?void 0:r.type])}t.isOneOf&&us(t,s,e)}}function us(e,t,n){if(R(t.type)){var i;n.reportError(`OneOf input fi\
eld ${e.name}.${t.name} must be nullable.`,(i=t.astNode)===null||i===void 0?void 0:i.type)}t.defaultValue!==void 0&&n.reportError(`OneOf input field ${e.name}.${t.name} cannot have a default value.`,t.
astNode)}function ls(e){const t=Object.create(null),n=[],i=Object.create(null);return r;function r(s){if(t[s.name])return;t[s.name]=!0,i[s.name]=n.length;const o=Object.values(s.getFields());for(const a of o)
if(R(a.type)&&P(a.type.ofType)){const u=a.type.ofType,l=i[u.name];if(n.push(a),l===void 0)r(u);else{const p=n.slice(l),d=p.map(N=>N.name).join(".");e.reportError(`Cannot reference Input Object "${u.name}\
" within itself through a series of non-null fields: "${d}".`,p.map(N=>N.astNode))}n.pop()}i[s.name]=void 0}}function et(e,t){const{astNode:n,extensionASTNodes:i}=e;return(n!=null?[n,...i]:i).flatMap(
s=>{var o;return(o=s.interfaces)!==null&&o!==void 0?o:[]}).filter(s=>s.name.value===t.name)}function di(e,t){const{astNode:n,extensionASTNodes:i}=e;return(n!=null?[n,...i]:i).flatMap(s=>{var o;return(o=
s.types)!==null&&o!==void 0?o:[]}).filter(s=>s.name.value===t)}function en(e){var t;return e==null||(t=e.directives)===null||t===void 0?void 0:t.find(n=>n.name.value===Xt.name)}function Ui(e){return ds(
e,t=>!pn(t),ps)}function ps(e){return!wt(e)&&!Ht(e)}function ds(e,t,n){const i=e.getDirectives().filter(t),r=Object.values(e.getTypeMap()).filter(n);return[fs(e),...i.map(s=>Is(s)),...r.map(s=>ms(s))].
filter(Boolean).join(`

`)}function fs(e){if(e.description==null&&hs(e))return;const t=[],n=e.getQueryType();n&&t.push(`  query: ${n.name}`);const i=e.getMutationType();i&&t.push(`  mutation: ${i.name}`);const r=e.getSubscriptionType();
return r&&t.push(`  subscription: ${r.name}`),se(e)+`schema {
${t.join(`
`)}
}`}function hs(e){const t=e.getQueryType();if(t&&t.name!=="Query")return!1;const n=e.getMutationType();if(n&&n.name!=="Mutation")return!1;const i=e.getSubscriptionType();return!(i&&i.name!=="Subscript\
ion")}function ms(e){if(ve(e))return vs(e);if(L(e))return Ts(e);if(V(e))return Es(e);if(W(e))return ys(e);if(Q(e))return Ns(e);if(P(e))return gs(e);fe(!1,"Unexpected type: "+E(e))}function vs(e){return se(
e)+`scalar ${e.name}`+_s(e)}function fi(e){const t=e.getInterfaces();return t.length?" implements "+t.map(n=>n.name).join(" & "):""}function Ts(e){return se(e)+`type ${e.name}`+fi(e)+hi(e)}function Es(e){
return se(e)+`interface ${e.name}`+fi(e)+hi(e)}function ys(e){const t=e.getTypes(),n=t.length?" = "+t.join(" | "):"";return se(e)+"union "+e.name+n}function Ns(e){const t=e.getValues().map((n,i)=>se(n,
"  ",!i)+"  "+n.name+_t(n.deprecationReason));return se(e)+`enum ${e.name}`+tn(t)}function gs(e){const t=Object.values(e.getFields()).map((n,i)=>se(n,"  ",!i)+"  "+nn(n));return se(e)+`input ${e.name}`+
(e.isOneOf?" @oneOf":"")+tn(t)}function hi(e){const t=Object.values(e.getFields()).map((n,i)=>se(n,"  ",!i)+"  "+n.name+mi(n.args,"  ")+": "+String(n.type)+_t(n.deprecationReason));return tn(t)}function tn(e){
return e.length!==0?` {
`+e.join(`
`)+`
}`:""}function mi(e,t=""){return e.length===0?"":e.every(n=>!n.description)?"("+e.map(nn).join(", ")+")":`(
`+e.map((n,i)=>se(n,"  "+t,!i)+"  "+t+nn(n)).join(`
`)+`
`+t+")"}function nn(e){const t=Ge(e.defaultValue,e.type);let n=e.name+": "+String(e.type);return t&&(n+=` = ${ae(t)}`),n+_t(e.deprecationReason)}function Is(e){return se(e)+"directive @"+e.name+mi(e.args)+
_t(e.deprecationReason)+(e.isRepeatable?" repeatable":"")+" on "+e.locations.join(" | ")}function _t(e){return e==null?"":e!==kt?` @deprecated(reason: ${ae({kind:c.STRING,value:e})})`:" @deprecated"}function _s(e){
return e.specifiedByURL==null?"":` @specifiedBy(url: ${ae({kind:c.STRING,value:e.specifiedByURL})})`}function se(e,t="",n=!0){const{description:i}=e;if(i==null)return"";const r=ae({kind:c.STRING,value:i,
block:ir(i)});return(t&&!n?`
`+t:t)+r.replace(/\n/g,`
`+t)+`
`}function oe(e,t){switch(t.kind){case c.LIST_TYPE:{const n=oe(e,t.type);return n&&new z(n)}case c.NON_NULL_TYPE:{const n=oe(e,t.type);return n&&new A(n)}case c.NAMED_TYPE:return e.getType(t.name.value)}}
function De(e,t,n){if(e){if(e.kind===c.VARIABLE){const i=e.name.value;if(n==null||!Ti(n,i)||n[i]===void 0)return;const r=n[i];return r===null&&R(t)?void 0:r}if(R(t))return e.kind===c.NULL?void 0:De(e,
t.ofType,n);if(e.kind===c.NULL)return null;if(Y(t)){const i=t.ofType;if(e.kind===c.LIST){const s=[];for(const o of e.values)if(vi(o,n)){if(R(i))return;s.push(null)}else{const a=De(o,i,n);if(a===void 0)
return;s.push(a)}return s}const r=De(e,i,n);return r===void 0?void 0:[r]}if(P(t)){if(e.kind!==c.OBJECT)return;const i=Object.create(null),r=Fe(e.fields,s=>s.name.value);for(const s of Object.values(t.
getFields())){const o=r[s.name];if(!o||vi(o.value,n)){if(s.defaultValue!==void 0)i[s.name]=s.defaultValue;else if(R(s.type))return;continue}const a=De(o.value,s.type,n);if(a===void 0)return;i[s.name]=
a}if(t.isOneOf){const s=Object.keys(i);if(s.length!==1||i[s[0]]===null)return}return i}if(we(t)){let i;try{i=t.parseLiteral(e,n)}catch{return}return i===void 0?void 0:i}fe(!1,"Unexpected input type: "+
E(t))}}function vi(e,t){return e.kind===c.VARIABLE&&(t==null||!Ti(t,e.name.value)||t[e.name.value]===void 0)}function Ti(e,t){return Object.prototype.hasOwnProperty.call(e,t)}function Os(e,t,n){var i;
const r=Object.create(null),s=(i=t.arguments)!==null&&i!==void 0?i:[],o=Fe(s,a=>a.name.value);for(const a of e.args){const u=a.name,l=a.type,p=o[u];if(!p){if(a.defaultValue!==void 0)r[u]=a.defaultValue;else if(R(
l))throw new T(`Argument "${u}" of required type "${E(l)}" was not provided.`,{nodes:t});continue}const d=p.value;let N=d.kind===c.NULL;if(d.kind===c.VARIABLE){const S=d.name.value;if(n==null||!bs(n,S)){
if(a.defaultValue!==void 0)r[u]=a.defaultValue;else if(R(l))throw new T(`Argument "${u}" of required type "${E(l)}" was provided the variable "$${S}" which was not provided a runtime value.`,{nodes:d});
continue}N=n[S]==null}if(N&&R(l))throw new T(`Argument "${u}" of non-null type "${E(l)}" must not be null.`,{nodes:d});const _=De(d,l,n);if(_===void 0)throw new T(`Argument "${u}" has invalid value ${ie(
d)}.`,{nodes:d});r[u]=_}return{...r}}function tt(e,t,n){var i;const r=(i=t.directives)===null||i===void 0?void 0:i.find(s=>s.name.value===e.name);if(r)return Os(e,r,n)}function bs(e,t){return Object.prototype.
hasOwnProperty.call(e,t)}function Ss(e,t,n,i,r,s){const o=new Map;return rn(e,t,n,i,r,o,new Set,s),o}function rn(e,t,n,i,r,s,o,a){a?.(r);for(const u of r.selections)switch(u.kind){case c.FIELD:{if(!sn(
n,u))continue;const l=Ds(u),p=s.get(l);p!==void 0?p.push(u):s.set(l,[u]);break}case c.INLINE_FRAGMENT:{if(!sn(n,u)||!Ei(e,u,i))continue;rn(e,t,n,i,u.selectionSet,s,o,a);break}case c.FRAGMENT_SPREAD:{const l=u.
name.value;if(o.has(l)||!sn(n,u))continue;o.add(l);const p=t[l];if(!p||!Ei(e,p,i))continue;rn(e,t,n,i,p.selectionSet,s,o,a);break}}}function sn(e,t){const n=tt(Hn,t,e);if(n?.if===!0)return!1;const i=tt(
zn,t,e);return i?.if!==!1}function Ei(e,t,n){const i=t.typeCondition;if(!i)return!0;const r=oe(e,i);return r===n?!0:Oe(r)?e.isSubType(r,n):!1}function Ds(e){return e.alias?e.alias.value:e.name.value}function $i(e,t){
Ie(e)&&Ie(e.__schema)||k(!1,`Invalid or incomplete introspection result. Ensure that you are passing "data" property of introspection response and no "errors" was returned alongside: ${E(e)}.`);const n=e.
__schema,i=Re(n.types,m=>m.name,m=>N(m));for(const m of[...Je,...It])i[m.name]&&(i[m.name]=m);const r=n.queryType?p(n.queryType):null,s=n.mutationType?p(n.mutationType):null,o=n.subscriptionType?p(n.subscriptionType):
null,a=n.directives?n.directives.map(Lt):[];return new Wt({description:n.description,query:r,mutation:s,subscription:o,types:Object.values(i),directives:a,assumeValid:t?.assumeValid});function u(m){if(m.
kind===M.LIST){const D=m.ofType;if(!D)throw new Error("Decorated type deeper than introspection query.");return new z(u(D))}if(m.kind===M.NON_NULL){const D=m.ofType;if(!D)throw new Error("Decorated ty\
pe deeper than introspection query.");const ne=u(D);return new A(Pr(ne))}return l(m)}function l(m){const D=m.name;if(!D)throw new Error(`Unknown type reference: ${E(m)}.`);const ne=i[D];if(!ne)throw new Error(
`Invalid or incomplete schema, unknown type: ${D}. Ensure that a full introspection query is used in order to build a client schema.`);return ne}function p(m){return $r(l(m))}function d(m){return jr(l(
m))}function N(m){if(m!=null&&m.name!=null&&m.kind!=null)switch(m.kind){case M.SCALAR:return _(m);case M.OBJECT:return C(m);case M.INTERFACE:return Z(m);case M.UNION:return q(m);case M.ENUM:return K(m);case M.
INPUT_OBJECT:return x(m)}const D=E(m);throw new Error(`Invalid or incomplete introspection result. Ensure that a full introspection query is used in order to build a client schema: ${D}.`)}function _(m){
return new _e({name:m.name,description:m.description,specifiedByURL:m.specifiedByURL})}function S(m){if(m.interfaces===null&&m.kind===M.INTERFACE)return[];if(!m.interfaces){const D=E(m);throw new Error(
`Introspection result missing interfaces: ${D}.`)}return m.interfaces.map(d)}function C(m){return new ye({name:m.name,description:m.description,interfaces:()=>S(m),fields:()=>B(m)})}function Z(m){return new vt(
{name:m.name,description:m.description,interfaces:()=>S(m),fields:()=>B(m)})}function q(m){if(!m.possibleTypes){const D=E(m);throw new Error(`Introspection result missing possibleTypes: ${D}.`)}return new Tt(
{name:m.name,description:m.description,types:()=>m.possibleTypes.map(p)})}function K(m){if(!m.enumValues){const D=E(m);throw new Error(`Introspection result missing enumValues: ${D}.`)}return new Be({
name:m.name,description:m.description,values:Re(m.enumValues,D=>D.name,D=>({description:D.description,deprecationReason:D.deprecationReason}))})}function x(m){if(!m.inputFields){const D=E(m);throw new Error(
`Introspection result missing inputFields: ${D}.`)}return new yt({name:m.name,description:m.description,fields:()=>ee(m.inputFields),isOneOf:m.isOneOf})}function B(m){if(!m.fields)throw new Error(`Int\
rospection result missing fields: ${E(m)}.`);return Re(m.fields,D=>D.name,J)}function J(m){const D=u(m.type);if(!Ae(D)){const ne=E(D);throw new Error(`Introspection must provide output type for fields\
, but received: ${ne}.`)}if(!m.args){const ne=E(m);throw new Error(`Introspection result missing field args: ${ne}.`)}return{description:m.description,deprecationReason:m.deprecationReason,type:D,args:ee(
m.args)}}function ee(m){return Re(m,D=>D.name,ge)}function ge(m){const D=u(m.type);if(!te(D)){const ot=E(D);throw new Error(`Introspection must provide input type for arguments, but received: ${ot}.`)}
const ne=m.defaultValue!=null?De(Or(m.defaultValue),D):void 0;return{description:m.description,type:D,defaultValue:ne,deprecationReason:m.deprecationReason}}function Lt(m){if(!m.args){const D=E(m);throw new Error(
`Introspection result missing directive args: ${D}.`)}if(!m.locations){const D=E(m);throw new Error(`Introspection result missing directive locations: ${D}.`)}return new Ne({name:m.name,description:m.
description,isRepeatable:m.isRepeatable,deprecationReason:m.deprecationReason,locations:m.locations.slice(),args:ee(m.args)})}}var Ft=class{constructor(e,t,n){this._schema=e,this._typeStack=[],this._parentTypeStack=
[],this._inputTypeStack=[],this._fieldDefStack=[],this._defaultValueStack=[],this._directive=null,this._argument=null,this._enumValue=null,this._getFieldDef=n??As,t&&(te(t)&&this._inputTypeStack.push(
t),Se(t)&&this._parentTypeStack.push(t),Ae(t)&&this._typeStack.push(t))}get[Symbol.toStringTag](){return"TypeInfo"}getType(){if(this._typeStack.length>0)return this._typeStack[this._typeStack.length-1]}getParentType(){
if(this._parentTypeStack.length>0)return this._parentTypeStack[this._parentTypeStack.length-1]}getInputType(){if(this._inputTypeStack.length>0)return this._inputTypeStack[this._inputTypeStack.length-1]}getParentInputType(){
if(this._inputTypeStack.length>1)return this._inputTypeStack[this._inputTypeStack.length-2]}getFieldDef(){if(this._fieldDefStack.length>0)return this._fieldDefStack[this._fieldDefStack.length-1]}getDefaultValue(){
if(this._defaultValueStack.length>0)return this._defaultValueStack[this._defaultValueStack.length-1]}getDirective(){return this._directive}getArgument(){return this._argument}getEnumValue(){return this.
_enumValue}enter(e){const t=this._schema;switch(e.kind){case c.SELECTION_SET:{const i=ce(this.getType());this._parentTypeStack.push(Se(i)?i:void 0);break}case c.FIELD:{const i=this.getParentType();let r,
s;i&&(r=this._getFieldDef(t,i,e),r&&(s=r.type)),this._fieldDefStack.push(r),this._typeStack.push(Ae(s)?s:void 0);break}case c.DIRECTIVE:this._directive=t.getDirective(e.name.value);break;case c.OPERATION_DEFINITION:{
const i=t.getRootType(e.operation);this._typeStack.push(L(i)?i:void 0);break}case c.INLINE_FRAGMENT:case c.FRAGMENT_DEFINITION:{const i=e.typeCondition,r=i?oe(t,i):ce(this.getType());this._typeStack.push(
Ae(r)?r:void 0);break}case c.VARIABLE_DEFINITION:{const i=oe(t,e.type);this._inputTypeStack.push(te(i)?i:void 0);break}case c.ARGUMENT:{var n;let i,r;const s=(n=this.getDirective())!==null&&n!==void 0?
n:this.getFieldDef();s&&(i=s.args.find(o=>o.name===e.name.value),i&&(r=i.type)),this._argument=i,this._defaultValueStack.push(i?i.defaultValue:void 0),this._inputTypeStack.push(te(r)?r:void 0);break}case c.
LIST:{const i=At(this.getInputType()),r=Y(i)?i.ofType:i;this._defaultValueStack.push(void 0),this._inputTypeStack.push(te(r)?r:void 0);break}case c.OBJECT_FIELD:{const i=ce(this.getInputType());let r,
s;P(i)&&(s=i.getFields()[e.name.value],s&&(r=s.type)),this._defaultValueStack.push(s?s.defaultValue:void 0),this._inputTypeStack.push(te(r)?r:void 0);break}case c.ENUM:{const i=ce(this.getInputType());
let r;Q(i)&&(r=i.getValue(e.value)),this._enumValue=r;break}default:}}leave(e){switch(e.kind){case c.SELECTION_SET:this._parentTypeStack.pop();break;case c.FIELD:this._fieldDefStack.pop(),this._typeStack.
pop();break;case c.DIRECTIVE:this._directive=null;break;case c.OPERATION_DEFINITION:case c.INLINE_FRAGMENT:case c.FRAGMENT_DEFINITION:this._typeStack.pop();break;case c.VARIABLE_DEFINITION:this._inputTypeStack.
pop();break;case c.ARGUMENT:this._argument=null,this._defaultValueStack.pop(),this._inputTypeStack.pop();break;case c.LIST:case c.OBJECT_FIELD:this._defaultValueStack.pop(),this._inputTypeStack.pop();
break;case c.ENUM:this._enumValue=null;break;default:}}};function As(e,t,n){const i=n.name.value;if(i===oi.name&&e.getQueryType()===t)return oi;if(i===ai.name&&e.getQueryType()===t)return ai;if(i===ci.
name&&Se(t))return ci;if(L(t)||V(t))return t.getFields()[i]}function Rt(e,t){return{enter(...n){const i=n[0];e.enter(i);const r=Nt(t,i.kind).enter;if(r){const s=r.apply(t,n);return s!==void 0&&(e.leave(
i),pt(s)&&e.enter(s)),s}},leave(...n){const i=n[0],r=Nt(t,i.kind).leave;let s;return r&&(s=r.apply(t,n)),e.leave(i),s}}}function ws(e){return{Document(t){for(const n of t.definitions)if(!dn(n)){const i=n.
kind===c.SCHEMA_DEFINITION||n.kind===c.SCHEMA_EXTENSION?"schema":'"'+n.name.value+'"';e.reportError(new T(`The ${i} definition is not executable.`,{nodes:n}))}return!1}}}function ks(e){return{Field(t){
const n=e.getParentType();if(n&&!e.getFieldDef()){const r=e.getSchema(),s=t.name.value;let o=be("to use an inline fragment on",e.hideSuggestions?[]:Fs(r,n,s));o===""&&(o=be(e.hideSuggestions?[]:Rs(n,s))),
e.reportError(new T(`Cannot query field "${s}" on type "${n.name}".`+o,{nodes:t}))}}}}function Fs(e,t,n){if(!Oe(t))return[];const i=new Set,r=Object.create(null);for(const o of e.getPossibleTypes(t))if(o.
getFields()[n]){i.add(o),r[o.name]=1;for(const a of o.getInterfaces()){var s;a.getFields()[n]&&(i.add(a),r[a.name]=((s=r[a.name])!==null&&s!==void 0?s:0)+1)}}return[...i].sort((o,a)=>{const u=r[a.name]-
r[o.name];return u!==0?u:V(o)&&e.isSubType(o,a)?-1:V(a)&&e.isSubType(a,o)?1:Mn(o.name,a.name)}).map(o=>o.name)}function Rs(e,t){if(L(e)||V(e)){const n=Object.keys(e.getFields());return Le(t,n)}return[]}
function Ls(e){return{InlineFragment(t){const n=t.typeCondition;if(n){const i=oe(e.getSchema(),n);if(i&&!Se(i)){const r=ae(n);e.reportError(new T(`Fragment cannot condition on non composite type "${r}\
".`,{nodes:n}))}}},FragmentDefinition(t){const n=oe(e.getSchema(),t.typeCondition);if(n&&!Se(n)){const i=ae(t.typeCondition);e.reportError(new T(`Fragment "${t.name.value}" cannot condition on non com\
posite type "${i}".`,{nodes:t.typeCondition}))}}}}function Cs(e){return{...yi(e),Argument(t){const n=e.getArgument(),i=e.getFieldDef(),r=e.getParentType();if(!n&&i&&r){const s=t.name.value,o=e.hideSuggestions?
[]:Le(s,i.args.map(a=>a.name));e.reportError(new T(`Unknown argument "${s}" on field "${r.name}.${i.name}".`+be(o),{nodes:t}))}}}}function yi(e){const t=Object.create(null),n=e.getSchema(),i=n?n.getDirectives():
Ce;for(const o of i)t[o.name]=new Set(o.args.map(a=>a.name));const r=e.getDocument().definitions;for(const o of r)if(o.kind===c.DIRECTIVE_DEFINITION){var s;const a=(s=o.arguments)!==null&&s!==void 0?s:
[];t[o.name.value]=new Set(a.map(u=>u.name.value))}return{Directive(o){const a=o.name.value,u=t[a];if(o.arguments&&u)for(const l of o.arguments){const p=l.name.value;if(!u.has(p)){const d=e.hideSuggestions?
[]:Le(p,Array.from(u));e.reportError(new T(`Unknown argument "${p}" on directive "@${a}".`+(e.hideSuggestions?"":be(d)),{nodes:l}))}}return!1}}}function Ni(e){const t=Object.create(null),n=e.getSchema(),
i=n?n.getDirectives():Ce;for(const s of i)t[s.name]=s.locations;const r=e.getDocument().definitions;for(const s of r)s.kind===c.DIRECTIVE_DEFINITION&&(t[s.name.value]=s.locations.map(o=>o.value));return{
Directive(s,o,a,u,l){const p=s.name.value,d=t[p];if(!d){e.reportError(new T(`Unknown directive "@${p}".`,{nodes:s}));return}const N=xs(l);N&&!d.includes(N)&&e.reportError(new T(`Directive "@${p}" may \
not be used on ${N}.`,{nodes:s}))}}}function xs(e){const t=e[e.length-1];switch("kind"in t||fe(!1),t.kind){case c.OPERATION_DEFINITION:return Ms(t.operation);case c.FIELD:return O.FIELD;case c.FRAGMENT_SPREAD:
return O.FRAGMENT_SPREAD;case c.INLINE_FRAGMENT:return O.INLINE_FRAGMENT;case c.FRAGMENT_DEFINITION:return O.FRAGMENT_DEFINITION;case c.VARIABLE_DEFINITION:return O.VARIABLE_DEFINITION;case c.SCHEMA_DEFINITION:case c.
SCHEMA_EXTENSION:return O.SCHEMA;case c.SCALAR_TYPE_DEFINITION:case c.SCALAR_TYPE_EXTENSION:return O.SCALAR;case c.OBJECT_TYPE_DEFINITION:case c.OBJECT_TYPE_EXTENSION:return O.OBJECT;case c.FIELD_DEFINITION:
return O.FIELD_DEFINITION;case c.INTERFACE_TYPE_DEFINITION:case c.INTERFACE_TYPE_EXTENSION:return O.INTERFACE;case c.UNION_TYPE_DEFINITION:case c.UNION_TYPE_EXTENSION:return O.UNION;case c.ENUM_TYPE_DEFINITION:case c.
ENUM_TYPE_EXTENSION:return O.ENUM;case c.ENUM_VALUE_DEFINITION:return O.ENUM_VALUE;case c.INPUT_OBJECT_TYPE_DEFINITION:case c.INPUT_OBJECT_TYPE_EXTENSION:return O.INPUT_OBJECT;case c.INPUT_VALUE_DEFINITION:{
const n=e[e.length-3];return"kind"in n||fe(!1),n.kind===c.INPUT_OBJECT_TYPE_DEFINITION?O.INPUT_FIELD_DEFINITION:O.ARGUMENT_DEFINITION}case c.DIRECTIVE_DEFINITION:case c.DIRECTIVE_EXTENSION:return O.DIRECTIVE_DEFINITION;default:
fe(!1,"Unexpected kind: "+E(t.kind))}}function Ms(e){switch(e){case X.QUERY:return O.QUERY;case X.MUTATION:return O.MUTATION;case X.SUBSCRIPTION:return O.SUBSCRIPTION}}function Vs(e){return{FragmentSpread(t){
const n=t.name.value;e.getFragment(n)||e.reportError(new T(`Unknown fragment "${n}".`,{nodes:t.name}))}}}function gi(e){const t=e.getSchema(),n=t?t.getTypeMap():Object.create(null),i=Object.create(null);
for(const s of e.getDocument().definitions)Ue(s)&&(i[s.name.value]=!0);const r=[...Object.keys(n),...Object.keys(i)];return{NamedType(s,o,a,u,l){const p=s.name.value;if(!n[p]&&!i[p]){var d;const N=(d=
l[2])!==null&&d!==void 0?d:a,_=N!=null&&Us(N);if(_&&Ii.includes(p))return;const S=e.hideSuggestions?[]:Le(p,_?Ii.concat(r):r);e.reportError(new T(`Unknown type "${p}".`+be(S),{nodes:s}))}}}}var Ii=[...Je,
...It].map(e=>e.name);function Us(e){return"kind"in e&&(Jr(e)||Xr(e))}function $s(e){let t=0;return{Document(n){t=n.definitions.filter(i=>i.kind===c.OPERATION_DEFINITION).length},OperationDefinition(n){
!n.name&&t>1&&e.reportError(new T("This anonymous operation must be the only defined operation.",{nodes:n}))}}}function js(e){var t,n,i;const r=e.getSchema(),s=(t=(n=(i=r?.astNode)!==null&&i!==void 0?
i:r?.getQueryType())!==null&&n!==void 0?n:r?.getMutationType())!==null&&t!==void 0?t:r?.getSubscriptionType();let o=0;return{SchemaDefinition(a){if(s){e.reportError(new T("Cannot define a new schema w\
ithin a schema extension.",{nodes:a}));return}o>0&&e.reportError(new T("Must provide only one schema definition.",{nodes:a})),++o}}}var Ps=3;function Bs(e){const t=Object.create(null),n=Object.create(
null);function i(r,s,o=0){if(r.kind===c.FRAGMENT_SPREAD){const a=r.name.value,u=n[a];if(u!==void 0&&u<=o)return!0;const l=s[a],p=t[a];if(l!==void 0&&l>=o||p!==void 0&&p>=o)return!1;const d=e.getFragment(
a);return d?(s[a]=o,i(d,s,o)?(n[a]=o,!0):(t[a]=o,!1)):!1}if(r.kind===c.FIELD&&(r.name.value==="fields"||r.name.value==="interfaces"||r.name.value==="possibleTypes"||r.name.value==="inputFields")&&(o++,
o>=Ps))return!0;if("selectionSet"in r&&r.selectionSet){for(const a of r.selectionSet.selections)if(i(a,s,o))return!0}return!1}return{Field(r){if((r.name.value==="__schema"||r.name.value==="__type")&&i(
r,Object.create(null)))return e.reportError(new T("Maximum introspection depth exceeded",{nodes:[r]})),!1}}}function Gs(e){const t=Object.create(null),n=[],i=Object.create(null);return{OperationDefinition:()=>!1,
FragmentDefinition(s){return r(s),!1}};function r(s){if(t[s.name.value])return;const o=s.name.value;t[o]=!0;const a=e.getFragmentSpreads(s.selectionSet);if(a.length!==0){i[o]=n.length;for(const u of a){
const l=u.name.value,p=i[l];if(n.push(u),p===void 0){const d=e.getFragment(l);d&&r(d)}else{const d=n.slice(p),N=d.slice(0,-1).map(_=>'"'+_.name.value+'"').join(", ");e.reportError(new T(`Cannot spread\
 fragment "${l}" within itself`+(N!==""?` via ${N}.`:"."),{nodes:d}))}n.pop()}i[o]=void 0}}}function Ys(e){let t=Object.create(null);return{OperationDefinition:{enter(){t=Object.create(null)},leave(n){
const i=e.getRecursiveVariableUsages(n);for(const{node:r}of i){const s=r.name.value;t[s]!==!0&&e.reportError(new T(n.name?`Variable "$${s}" is not defined by operation "${n.name.value}".`:`Variable "$${s}\
" is not defined.`,{nodes:[r,n]}))}}},VariableDefinition(n){t[n.variable.name.value]=!0}}}function Qs(e){const t=[],n=[];return{OperationDefinition(i){return t.push(i),!1},FragmentDefinition(i){return n.
push(i),!1},Document:{leave(){const i=new Set(e.getRecursivelyReferencedFragmentsForOperations(t).map(r=>r.name.value));for(const r of n){const s=r.name.value;i.has(s)||e.reportError(new T(`Fragment "${s}\
" is never used.`,{nodes:r}))}}}}}function qs(e){let t=[];return{OperationDefinition:{enter(){t=[]},leave(n){const i=Object.create(null),r=e.getRecursiveVariableUsages(n);for(const{node:s}of r)i[s.name.
value]=!0;for(const s of t){const o=s.variable.name.value;i[o]!==!0&&e.reportError(new T(n.name?`Variable "$${o}" is never used in operation "${n.name.value}".`:`Variable "$${o}" is never used.`,{nodes:s}))}}},
VariableDefinition(n){t.push(n)}}}var Ot=new T("Validation aborted."),on=1e3,_i=20,Js=5e5;function fn(e){const t={comparedFragmentPairs:new to,cachedCollectFieldsResults:new Map,stringifiedValues:new Map,
remainingComplexityBudget:Js};return{SelectionSet(n,i,r){var s;if(r&&"kind"in r&&r.kind===c.INLINE_FRAGMENT||n.selections.length<=1&&((s=n.selections[0])===null||s===void 0?void 0:s.kind)!==c.INLINE_FRAGMENT)
return;const o=Xs(e,t,e.getParentType(),n);for(const{responseName:a,reason:u,fields1:l,fields2:p}of o)e.reportError(new T(`Fields "${nt(a)}" conflict because ${u}. Use different aliases on the fields \
to fetch both if this was intentional.`,{nodes:l.concat(p)}))}}}function Xs(e,t,n,i){const r=[],s=Dt(e,t,n,i);if(Hs(e,r,t,s.groupedFieldSet),s.fragmentNames.length!==0&&(s.groupedFieldSet.size!==0||s.
fragmentNames.length>1))for(let o=0;o<s.fragmentNames.length;o++){bt(e,r,t,!1,s,s.fragmentNames[o]);for(let a=o+1;a<s.fragmentNames.length;a++)St(e,r,t,!1,s.fragmentNames[o],s.fragmentNames[a])}return r}
function bt(e,t,n,i,r,s){var o;if(qe(n,1),r.groupedFieldSet.size===0)return;const a=(o=r.comparedFragments)!==null&&o!==void 0?o:r.comparedFragments=new Map,u=a.get(s);if(u===!1||i&&u===!0)return;a.set(
s,i);const l=e.getFragment(s);if(!l)return;const p=un(e,n,l);if(r!==p){an(e,t,n,i,r,p);for(const d of p.fragmentNames)bt(e,t,n,i,r,d)}}function St(e,t,n,i,r,s){qe(n,2);const{comparedFragmentPairs:o}=n;
if(r===s||o.has(r,s,i))return;o.add(r,s,i);const a=e.getFragment(r),u=e.getFragment(s);if(!a||!u)return;const l=un(e,n,a),p=un(e,n,u);an(e,t,n,i,l,p);for(const d of p.fragmentNames)St(e,t,n,i,r,d);for(const d of l.
fragmentNames)St(e,t,n,i,d,s)}function zs(e,t,n,i,r,s,o){const a=[],u=Dt(e,t,i,r),l=Dt(e,t,s,o);an(e,a,t,n,u,l);for(const p of l.fragmentNames)bt(e,a,t,n,u,p);for(const p of u.fragmentNames)bt(e,a,t,n,
l,p);for(const p of u.fragmentNames)for(const d of l.fragmentNames)St(e,a,t,n,p,d);return a}function Hs(e,t,n,i){for(const[r,s]of i)if(s.length>1)for(let o=0;o<s.length;o++)for(let a=o+1;a<s.length;a++){
const u=Oi(e,n,!1,r,s[o],s[a]);u&&t.push(u)}}function an(e,t,n,i,r,s){if(!(r.groupedFieldSet.size===0||s.groupedFieldSet.size===0))for(const{responseName:o,fields1:a,fields2:u}of Ws(n,r,s))for(const l of a)
for(const p of u){const d=Oi(e,n,i,o,l,p);d&&t.push(d)}}function Ws(e,t,n){var i;const r=(i=t.overlappingFields)!==null&&i!==void 0?i:t.overlappingFields=new Map,s=r.get(n);if(s!==void 0)return s;const o=[];
for(const[a,u]of t.groupedFieldSet){qe(e,1);const l=n.groupedFieldSet.get(a);l!==void 0&&o.push({responseName:a,fields1:u,fields2:l})}return r.set(n,o),o}function Oi(e,t,n,i,r,s){const{parentType:o,node:a,
definition:u}=r,{parentType:l,node:p,definition:d}=s,N=n||o!==l&&L(o)&&L(l);if(qe(t,2),r.isSimpleLeaf&&s.isSimpleLeaf&&u?.type===d?.type&&a.name.value===p.name.value)return;if(!N){const x=Qe(r),B=Qe(s);
let J=x.comparisons.get(B);if(J===void 0){const ee=a.name.value,ge=p.name.value;J=ee!==ge?`"${nt(ee)}" and "${nt(ge)}" are different fields`:Ks(t,x.arguments,B.arguments)?null:"they have differing arg\
uments",x.comparisons.set(B,J)}if(J!==null)return{responseName:i,reason:J,fields1:[a],fields2:[p]}}const _=u?.type,S=d?.type;if(_&&S&&cn(t,_,S)){var C,Z;const x=Qe(r),B=Qe(s),J=(C=x.typeString)!==null&&
C!==void 0?C:x.typeString=E(_),ee=(Z=B.typeString)!==null&&Z!==void 0?Z:B.typeString=E(S);return{responseName:i,reason:`they return conflicting types "${J}" and "${ee}"`,fields1:[a],fields2:[p]}}const q=a.
selectionSet,K=p.selectionSet;if(q&&K){const x=zs(e,t,N,Qe(r).namedType,q,Qe(s).namedType,K);return eo(x,i,a,p)}}function Qe(e){if(e.info===void 0){var t;e.info={comparisons:new Map,namedType:ce((t=e.
definition)===null||t===void 0?void 0:t.type),arguments:Zs(e.node.arguments)}}return e.info}function Zs(e){if(e===void 0||e.length===0)return;const t=new Map;for(const{name:n,value:i}of e)t.set(n.value,
i);return{nodes:e,values:t}}function Ks(e,t,n){if(t===void 0)return n===void 0;if(t.nodes.length!==n?.nodes.length)return!1;const i=n.values;return t.nodes.every(r=>{qe(e,1);const s=i.get(r.name.value);
return s===void 0?!1:bi(e,r.value)===bi(e,s)})}function bi(e,t){const n=e.stringifiedValues.get(t);if(n!==void 0)return n;const i=JSON.stringify(t,(r,s)=>{if(!pt(s))return s;switch(s.kind){case c.VARIABLE:
return[s.kind,s.name.value];case c.OBJECT:return[s.kind,s.fields.slice().sort((o,a)=>o.name.value<a.name.value?-1:o.name.value>a.name.value?1:0)];case c.OBJECT_FIELD:return[s.name.value,s.value];case c.
LIST:return[s.kind,s.values];case c.STRING:return[s.kind,s.value,s.block===!0];default:return[s.kind,"value"in s?s.value:null]}});return e.stringifiedValues.set(t,i),i}function cn(e,t,n){return t===n?
!1:(qe(e,1),Y(t)?Y(n)?cn(e,t.ofType,n.ofType):!0:Y(n)?!0:R(t)?R(n)?cn(e,t.ofType,n.ofType):!0:R(n)?!0:we(t)||we(n)?t!==n:!1)}function Dt(e,t,n,i){const{cachedCollectFieldsResults:r}=t;let s=r.get(n);s===
void 0&&(s=new Map,r.set(n,s));const o=s.get(i);if(o)return o;const a=new Map,u=new Set;Si(e,n,i,a,u);const l={groupedFieldSet:a,fragmentNames:[...u]};return s.set(i,l),l}function un(e,t,n){const i=oe(
e.getSchema(),n.typeCondition);return Dt(e,t,i,n.selectionSet)}function Si(e,t,n,i,r){for(const a of n.selections)switch(a.kind){case c.FIELD:{var s,o;const u=a.name.value;let l;(L(t)||V(t))&&(l=t.getFields()[u]);
const p=a.alias?a.alias.value:u;let d=i.get(p);d===void 0&&(d=[],i.set(p,d)),d.push({parentType:t,node:a,definition:l,isSimpleLeaf:((s=(o=a.arguments)===null||o===void 0?void 0:o.length)!==null&&s!==void 0?
s:0)===0&&!a.selectionSet});break}case c.FRAGMENT_SPREAD:r.add(a.name.value);break;case c.INLINE_FRAGMENT:{const u=a.typeCondition,l=u?oe(e.getSchema(),u):t;Si(e,l,a.selectionSet,i,r);break}}}function eo(e,t,n,i){
if(e.length>0){let r="";for(const{responseName:s,reason:o}of e)if(r+=(r===""?"":" and ")+`subfields "${nt(s)}" conflict because ${o}`,r.length>on)break;return{responseName:t,reason:nt(r),fields1:Di(n,
e,"fields1"),fields2:Di(i,e,"fields2")}}}function Di(e,t,n){const i=[e];for(const r of t){const s=_i-i.length,o=r[n].slice(-s);if(i.push(...o),i.length===_i)break}return i}function nt(e){return e.length>
on?e.slice(0,on)+"...":e}function qe(e,t){if(e.remainingComplexityBudget-=t,e.remainingComplexityBudget<0)throw Ot}var to=class{constructor(){this._data=new Map}has(e,t,n){return this._has(e,t,n)||this.
_has(t,e,n)}_has(e,t,n){var i;const r=(i=this._data.get(e))===null||i===void 0?void 0:i.get(t);return r===void 0?!1:n?!0:n===r}add(e,t,n){const i=this._data.get(e);i===void 0?this._data.set(e,new Map(
[[t,n]])):i.set(t,n)}};function no(e){return{InlineFragment(t){const n=e.getType(),i=e.getParentType();if(Se(n)&&Se(i)&&!ui(e.getSchema(),n,i)){const r=E(i),s=E(n);e.reportError(new T(`Fragment cannot\
 be spread here as objects of type "${r}" can never be of type "${s}".`,{nodes:t}))}},FragmentSpread(t){const n=t.name.value,i=io(e,n),r=e.getParentType();if(i&&r&&!ui(e.getSchema(),i,r)){const s=E(r),
o=E(i);e.reportError(new T(`Fragment "${n}" cannot be spread here as objects of type "${s}" can never be of type "${o}".`,{nodes:t}))}}}}function io(e,t){const n=e.getFragment(t);if(n){const i=oe(e.getSchema(),
n.typeCondition);if(Se(i))return i}}function ro(e){const t=e.getSchema(),n=Object.create(null);for(const r of e.getDocument().definitions)Ue(r)&&(n[r.name.value]=r);return{ScalarTypeExtension:i,ObjectTypeExtension:i,
InterfaceTypeExtension:i,UnionTypeExtension:i,EnumTypeExtension:i,InputObjectTypeExtension:i};function i(r){const s=r.name.value,o=n[s],a=t?.getType(s);let u;if(o?u=so[o.kind]:a&&(u=oo(a)),u){if(u!==r.
kind){const l=ao(r.kind);e.reportError(new T(`Cannot extend non-${l} type "${s}".`,{nodes:o?[o,r]:r}))}}else{const l=Object.keys({...n,...t?.getTypeMap()}),p=Le(s,l);e.reportError(new T(`Cannot extend\
 type "${s}" because it is not defined.`+be(p),{nodes:r.name}))}}}var so={[c.SCALAR_TYPE_DEFINITION]:c.SCALAR_TYPE_EXTENSION,[c.OBJECT_TYPE_DEFINITION]:c.OBJECT_TYPE_EXTENSION,[c.INTERFACE_TYPE_DEFINITION]:c.
INTERFACE_TYPE_EXTENSION,[c.UNION_TYPE_DEFINITION]:c.UNION_TYPE_EXTENSION,[c.ENUM_TYPE_DEFINITION]:c.ENUM_TYPE_EXTENSION,[c.INPUT_OBJECT_TYPE_DEFINITION]:c.INPUT_OBJECT_TYPE_EXTENSION};function oo(e){
if(ve(e))return c.SCALAR_TYPE_EXTENSION;if(L(e))return c.OBJECT_TYPE_EXTENSION;if(V(e))return c.INTERFACE_TYPE_EXTENSION;if(W(e))return c.UNION_TYPE_EXTENSION;if(Q(e))return c.ENUM_TYPE_EXTENSION;if(P(
e))return c.INPUT_OBJECT_TYPE_EXTENSION;fe(!1,"Unexpected type: "+E(e))}function ao(e){switch(e){case c.SCALAR_TYPE_EXTENSION:return"scalar";case c.OBJECT_TYPE_EXTENSION:return"object";case c.INTERFACE_TYPE_EXTENSION:
return"interface";case c.UNION_TYPE_EXTENSION:return"union";case c.ENUM_TYPE_EXTENSION:return"enum";case c.INPUT_OBJECT_TYPE_EXTENSION:return"input object";default:fe(!1,"Unexpected kind: "+E(e))}}function co(e){
return{...Ai(e),Field:{leave(t){var n;const i=e.getFieldDef();if(!i)return!1;const r=new Set((n=t.arguments)===null||n===void 0?void 0:n.map(s=>s.name.value));for(const s of i.args)if(!r.has(s.name)&&
We(s)){const o=E(s.type);e.reportError(new T(`Field "${i.name}" argument "${s.name}" of type "${o}" is required, but it was not provided.`,{nodes:t}))}}}}}function Ai(e){var t;const n=Object.create(null),
i=e.getSchema(),r=(t=i?.getDirectives())!==null&&t!==void 0?t:Ce;for(const a of r)n[a.name]=Fe(a.args.filter(We),u=>u.name);const s=e.getDocument().definitions;for(const a of s)if(a.kind===c.DIRECTIVE_DEFINITION){
var o;const u=(o=a.arguments)!==null&&o!==void 0?o:[];n[a.name.value]=Fe(u.filter(uo),l=>l.name.value)}return{Directive:{leave(a){const u=a.name.value,l=n[u];if(l){var p;const d=(p=a.arguments)!==null&&
p!==void 0?p:[],N=new Set(d.map(_=>_.name.value));for(const[_,S]of Object.entries(l))if(!N.has(_)){const C=Gt(S.type)?E(S.type):ae(S.type);e.reportError(new T(`Directive "@${u}" argument "${_}" of typ\
e "${C}" is required, but it was not provided.`,{nodes:a}))}}}}}}function uo(e){return e.type.kind===c.NON_NULL_TYPE&&e.defaultValue==null}function lo(e){return{Field(t){const n=e.getType(),i=t.selectionSet;
if(n)if(we(ce(n))){if(i){const r=t.name.value,s=E(n);e.reportError(new T(`Field "${r}" must not have a selection since type "${s}" has no subfields.`,{nodes:i}))}}else if(i){if(i.selections.length===0){
const r=t.name.value,s=E(n);e.reportError(new T(`Field "${r}" of type "${s}" must have at least one field selected.`,{nodes:t}))}}else{const r=t.name.value,s=E(n);e.reportError(new T(`Field "${r}" of \
type "${s}" must have a selection of subfields. Did you mean "${r} { ... }"?`,{nodes:t}))}}}}function po(e){let t;function n(i){e.spendFragmentWork(i.selections.length);for(const o of i.selections){const a=o.
directives;if(a!==void 0){e.spendFragmentWork(a.length);for(const u of a)if(u.name.value==="skip"||u.name.value==="include"){var r,s;e.spendFragmentWork((r=(s=u.arguments)===null||s===void 0?void 0:s.
length)!==null&&r!==void 0?r:0)}}}}return{OperationDefinition(i){if(i.operation==="subscription"){const r=e.getSchema(),s=r.getSubscriptionType();if(s){const o=i.name?i.name.value:null,a=Object.create(
null);if(t===void 0){t=Object.create(null);const l=e.getDocument().definitions;e.spendFragmentWork(l.length);for(const p of l)p.kind===c.FRAGMENT_DEFINITION&&(t[p.name.value]=p)}const u=Ss(r,t,a,s,i.selectionSet,
n);if(u.size>1){const d=[...u.values()].slice(1).flat();e.reportError(new T(o!=null?`Subscription "${o}" must select only one top level field.`:"Anonymous Subscription must select only one top level f\
ield.",{nodes:d}))}for(const l of u.values())l[0].name.value.startsWith("__")&&e.reportError(new T(o!=null?`Subscription "${o}" must not select an introspection top level field.`:"Anonymous Subscripti\
on must not select an introspection top level field.",{nodes:l}))}}}}}function ln(e,t){const n=new Map;for(const i of e){const r=t(i),s=n.get(r);s===void 0?n.set(r,[i]):s.push(i)}return n}function fo(e){
return{DirectiveDefinition(i){var r;const s=(r=i.arguments)!==null&&r!==void 0?r:[];return n(`@${i.name.value}`,s)},InterfaceTypeDefinition:t,InterfaceTypeExtension:t,ObjectTypeDefinition:t,ObjectTypeExtension:t};
function t(i){var r;const s=i.name.value,o=(r=i.fields)!==null&&r!==void 0?r:[];for(const u of o){var a;const l=u.name.value,p=(a=u.arguments)!==null&&a!==void 0?a:[];n(`${s}.${l}`,p)}return!1}function n(i,r){
const s=ln(r,o=>o.name.value);for(const[o,a]of s)a.length>1&&e.reportError(new T(`Argument "${i}(${o}:)" can only be defined once.`,{nodes:a.map(u=>u.name)}));return!1}}function wi(e){return{Field:t,Directive:t};
function t(n){var i;const r=(i=n.arguments)!==null&&i!==void 0?i:[],s=ln(r,o=>o.name.value);for(const[o,a]of s)a.length>1&&e.reportError(new T(`There can be only one argument named "${o}".`,{nodes:a.map(
u=>u.name)}))}}function ho(e){const t=Object.create(null),n=e.getSchema();return{DirectiveDefinition(i){const r=i.name.value;if(n!=null&&n.getDirective(r)){e.reportError(new T(`Directive "@${r}" alrea\
dy exists in the schema. It cannot be redefined.`,{nodes:i.name}));return}return t[r]?e.reportError(new T(`There can be only one directive named "@${r}".`,{nodes:[t[r],i.name]})):t[r]=i.name,!1}}}function ki(e){
const t=Object.create(null),n=e.getSchema(),i=n?n.getDirectives():Ce;for(const u of i)t[u.name]=!u.isRepeatable;const r=e.getDocument().definitions;for(const u of r)u.kind===c.DIRECTIVE_DEFINITION&&(t[u.
name.value]=!u.repeatable);const s=Object.create(null),o=Object.create(null),a=Object.create(null);return{enter(u){if(!("directives"in u)||!u.directives)return;let l;if(u.kind===c.SCHEMA_DEFINITION||u.
kind===c.SCHEMA_EXTENSION)l=s;else if(Ue(u)||st(u)){const p=u.name.value;l=o[p],l===void 0&&(o[p]=l=Object.create(null))}else if(u.kind===c.DIRECTIVE_DEFINITION||u.kind===c.DIRECTIVE_EXTENSION){const p=u.
name.value;l=a[p],l===void 0&&(a[p]=l=Object.create(null))}else l=Object.create(null);for(const p of u.directives){const d=p.name.value;t[d]&&(l[d]?e.reportError(new T(`The directive "@${d}" can only \
be used once at this location.`,{nodes:[l[d],p]})):l[d]=p)}}}}function mo(e){const t=e.getSchema(),n=t?t.getTypeMap():Object.create(null),i=Object.create(null);return{EnumTypeDefinition:r,EnumTypeExtension:r};
function r(s){var o;const a=s.name.value;i[a]||(i[a]=Object.create(null));const u=(o=s.values)!==null&&o!==void 0?o:[],l=i[a];for(const p of u){const d=p.name.value,N=n[a];Q(N)&&N.getValue(d)?e.reportError(
new T(`Enum value "${a}.${d}" already exists in the schema. It cannot also be defined in this type extension.`,{nodes:p.name})):l[d]?e.reportError(new T(`Enum value "${a}.${d}" can only be defined onc\
e.`,{nodes:[l[d],p.name]})):l[d]=p.name}return!1}}function vo(e){const t=e.getSchema(),n=t?t.getTypeMap():Object.create(null),i=Object.create(null);return{InputObjectTypeDefinition:r,InputObjectTypeExtension:r,
InterfaceTypeDefinition:r,InterfaceTypeExtension:r,ObjectTypeDefinition:r,ObjectTypeExtension:r};function r(s){var o;const a=s.name.value;i[a]||(i[a]=Object.create(null));const u=(o=s.fields)!==null&&
o!==void 0?o:[],l=i[a];for(const p of u){const d=p.name.value;To(n[a],d)?e.reportError(new T(`Field "${a}.${d}" already exists in the schema. It cannot also be defined in this type extension.`,{nodes:p.
name})):l[d]?e.reportError(new T(`Field "${a}.${d}" can only be defined once.`,{nodes:[l[d],p.name]})):l[d]=p.name}return!1}}function To(e,t){return L(e)||V(e)||P(e)?e.getFields()[t]!=null:!1}function Eo(e){
const t=Object.create(null);return{OperationDefinition:()=>!1,FragmentDefinition(n){const i=n.name.value;return t[i]?e.reportError(new T(`There can be only one fragment named "${i}".`,{nodes:[t[i],n.name]})):
t[i]=n.name,!1}}}function Fi(e){const t=[];let n=Object.create(null);return{ObjectValue:{enter(){t.push(n),n=Object.create(null)},leave(){const i=t.pop();i||fe(!1),n=i}},ObjectField(i){const r=i.name.
value;n[r]?e.reportError(new T(`There can be only one input field named "${r}".`,{nodes:[n[r],i.name]})):n[r]=i.name}}}function yo(e){const t=Object.create(null);return{OperationDefinition(n){const i=n.
name;return i&&(t[i.value]?e.reportError(new T(`There can be only one operation named "${i.value}".`,{nodes:[t[i.value],i]})):t[i.value]=i),!1},FragmentDefinition:()=>!1}}function No(e){const t=e.getSchema(),
n=Object.create(null),i=t?{query:t.getQueryType(),mutation:t.getMutationType(),subscription:t.getSubscriptionType()}:{};return{SchemaDefinition:r,SchemaExtension:r};function r(s){var o;const a=(o=s.operationTypes)!==
null&&o!==void 0?o:[];for(const u of a){const l=u.operation,p=n[l];i[l]?e.reportError(new T(`Type for ${l} already defined in the schema. It cannot be redefined.`,{nodes:u})):p?e.reportError(new T(`Th\
ere can be only one ${l} type in schema.`,{nodes:[p,u]})):n[l]=u}return!1}}function go(e){const t=Object.create(null),n=e.getSchema();return{ScalarTypeDefinition:i,ObjectTypeDefinition:i,InterfaceTypeDefinition:i,
UnionTypeDefinition:i,EnumTypeDefinition:i,InputObjectTypeDefinition:i};function i(r){const s=r.name.value;if(n!=null&&n.getType(s)){e.reportError(new T(`Type "${s}" already exists in the schema. It c\
annot also be defined in this type definition.`,{nodes:r.name}));return}return t[s]?e.reportError(new T(`There can be only one type named "${s}".`,{nodes:[t[s],r.name]})):t[s]=r.name,!1}}function Io(e){
return{OperationDefinition(t){var n;const i=(n=t.variableDefinitions)!==null&&n!==void 0?n:[],r=ln(i,s=>s.variable.name.value);for(const[s,o]of r)o.length>1&&e.reportError(new T(`There can be only one\
 variable named "$${s}".`,{nodes:o.map(a=>a.variable.name)}))}}}function _o(e){return{ListValue(t){const n=At(e.getParentInputType());if(!Y(n))return Me(e,t),!1},ObjectValue(t){const n=ce(e.getInputType());
if(!P(n))return Me(e,t),!1;const i=Fe(t.fields,r=>r.name.value);for(const r of Object.values(n.getFields()))if(!i[r.name]&&qn(r)){const o=E(r.type);e.reportError(new T(`Field "${n.name}.${r.name}" of \
required type "${o}" was not provided.`,{nodes:t}))}n.isOneOf&&Oo(e,t,n,i)},ObjectField(t){const n=ce(e.getParentInputType());if(!e.getInputType()&&P(n)){const r=e.hideSuggestions?[]:Le(t.name.value,Object.
keys(n.getFields()));e.reportError(new T(`Field "${t.name.value}" is not defined by type "${n.name}".`+be(r),{nodes:t}))}},NullValue(t){const n=e.getInputType();R(n)&&e.reportError(new T(`Expected val\
ue of type "${E(n)}", found ${ie(t)}.`,{nodes:t}))},EnumValue:t=>Me(e,t),IntValue:t=>Me(e,t),FloatValue:t=>Me(e,t),StringValue:t=>Me(e,t),BooleanValue:t=>Me(e,t)}}function Me(e,t){const n=e.getInputType();
if(!n)return;const i=ce(n);if(!we(i)){const r=E(n);e.reportError(new T(`Expected value of type "${r}", found ${ie(t)}.`,{nodes:t}));return}try{if((Q(i)?i.parseLiteral(t,void 0,e.hideSuggestions):i.parseLiteral(
t,void 0))===void 0){const s=E(n);e.reportError(new T(`Expected value of type "${s}", found ${ie(t)}.`,{nodes:t}))}}catch(r){const s=E(n);r instanceof T?e.reportError(r):e.reportError(new T(`Expected \
value of type "${s}", found ${ie(t)}; `+r.message,{nodes:t,originalError:r}))}}function Oo(e,t,n,i){var r;const s=Object.keys(i);if(s.length!==1){e.reportError(new T(`OneOf Input Object "${n.name}" mu\
st specify exactly one key.`,{nodes:[t]}));return}const a=(r=i[s[0]])===null||r===void 0?void 0:r.value;(!a||a.kind===c.NULL)&&e.reportError(new T(`Field "${n.name}.${s[0]}" must be non-null.`,{nodes:[
t]}))}function bo(e){return{VariableDefinition(t){const n=oe(e.getSchema(),t.type);if(n!==void 0&&!te(n)){const i=t.variable.name.value,r=ae(t.type);e.reportError(new T(`Variable "$${i}" cannot be non\
-input type "${r}".`,{nodes:t.type}))}}}}function So(e){let t=Object.create(null);return{OperationDefinition:{enter(){t=Object.create(null)},leave(n){const i=e.getRecursiveVariableUsages(n);for(const{
node:r,type:s,defaultValue:o,parentType:a}of i){const u=r.name.value,l=t[u];if(l&&s){const p=e.getSchema(),d=oe(p,l.type);if(d&&!Do(p,d,l.defaultValue,s,o)){const N=E(d),_=E(s);e.reportError(new T(`Va\
riable "$${u}" of type "${N}" used in position expecting type "${_}".`,{nodes:[l,r]}))}P(a)&&a.isOneOf&&Qt(d)&&e.reportError(new T(`Variable "$${u}" is of type "${d}" but must be non-nullable to be us\
ed for OneOf Input Object "${a}".`,{nodes:[l,r]}))}}}},VariableDefinition(n){t[n.variable.name.value]=n}}}function Do(e,t,n,i,r){if(R(i)&&!R(t)){if(!(n!=null&&n.kind!==c.NULL)&&!(r!==void 0))return!1;
const a=i.ofType;return Ye(e,t,a)}return Ye(e,t,i)}var Ao=Object.freeze([Bs]),wo=Object.freeze([ws,yo,$s,po,gi,Ls,bo,lo,ks,Eo,Vs,Qs,no,Gs,Io,Ys,qs,Ni,ki,Cs,wi,_o,co,So,fn,Fi,...Ao]),ko=Object.freeze([
js,No,go,mo,vo,fo,ho,gi,Ni,ki,ro,yi,wi,Fi,Ai]),Fo=class{constructor(){this._entries=new Map,this._memberIds=new Map,this._nextMemberId=0}get(e){return this._entries.get(this._key(e))}set(e,t){this._entries.
set(this._key(e),t)}_key(e){const t=[];for(const n of e){let i=this._memberIds.get(n);i===void 0&&(i=this._nextMemberId++,this._memberIds.set(n,i)),t.push(i)}return t.sort((n,i)=>n-i),t.join(",")}},Ri=class{_remainingFragmentWork=5e4;constructor(e,t){
this._ast=e,this._fragments=void 0,this._fragmentSpreads=new Map,this._recursivelyReferencedFragments=new Fo,this._onError=t}get[Symbol.toStringTag](){return"ASTValidationContext"}reportError(e){this.
_onError(e)}getDocument(){return this._ast}getFragment(e){let t;if(this._fragments)t=this._fragments;else{t=Object.create(null);for(const n of this.getDocument().definitions)n.kind===c.FRAGMENT_DEFINITION&&
(t[n.name.value]=n);this._fragments=t}return t[e]}getFragmentSpreads(e){let t=this._fragmentSpreads.get(e);if(!t){t=[];const n=[e];let i;for(;i=n.pop();)for(const r of i.selections)r.kind===c.FRAGMENT_SPREAD?
t.push(r):r.selectionSet&&n.push(r.selectionSet);this._fragmentSpreads.set(e,t)}return t}getRecursivelyReferencedFragments(e){return this.getRecursivelyReferencedFragmentsForOperations([e])}getRecursivelyReferencedFragmentsForOperations(e){
const t=new Set(e.flatMap(({selectionSet:i})=>this.getFragmentSpreads(i).map(({name:r})=>r.value)));let n=this._recursivelyReferencedFragments.get(t);if(!n){n=[],this.spendFragmentWork(t.size);const i=new Set(
t);for(const r of i){const s=this.getFragment(r);if(s){n.push(s);const o=this.getFragmentSpreads(s.selectionSet);this.spendFragmentWork(o.length);for(const a of o)i.add(a.name.value)}}this._recursivelyReferencedFragments.
set(t,n)}return n}spendFragmentWork(e){if(this._remainingFragmentWork-=e,this._remainingFragmentWork<0)throw Ot}},Ro=class extends Ri{constructor(e,t,n){super(e,n),this._schema=t}get hideSuggestions(){
return!1}get[Symbol.toStringTag](){return"SDLValidationContext"}getSchema(){return this._schema}},Lo=class extends Ri{constructor(e,t,n,i,r){super(t,i),this._hideSuggestions=r??!1,this._schema=e,this.
_typeInfo=n,this._variableUsages=new Map,this._recursiveVariableUsages=new Map}get hideSuggestions(){return this._hideSuggestions}get[Symbol.toStringTag](){return"ValidationContext"}getSchema(){return this.
_schema}getVariableUsages(e){let t=this._variableUsages.get(e);if(!t){const n=[],i=new Ft(this._schema);rt(e,Rt(i,{VariableDefinition:()=>!1,Variable(r){n.push({node:r,type:i.getInputType(),defaultValue:i.
getDefaultValue(),parentType:i.getParentInputType()})}})),t=n,this._variableUsages.set(e,t)}return t}getRecursiveVariableUsages(e){let t=this._recursiveVariableUsages.get(e);if(!t){const n=this.getRecursivelyReferencedFragments(
e);let i=this._recursiveVariableUsages.get(n);i||(this.spendFragmentWork(n.length),i=n.flatMap(r=>{const s=this.getVariableUsages(r);return this.spendFragmentWork(s.length),s}),this._recursiveVariableUsages.
set(n,i)),this.spendFragmentWork(i.length),t=this.getVariableUsages(e).concat(i),this._recursiveVariableUsages.set(e,t)}return t}getType(){return this._typeInfo.getType()}getParentType(){return this._typeInfo.
getParentType()}getInputType(){return this._typeInfo.getInputType()}getParentInputType(){return this._typeInfo.getParentInputType()}getFieldDef(){return this._typeInfo.getFieldDef()}getDirective(){return this.
_typeInfo.getDirective()}getArgument(){return this._typeInfo.getArgument()}getEnumValue(){return this._typeInfo.getEnumValue()}},Co=Ee(lt,e=>e.filter(t=>t!=="description"));function ji(e,t,n=wo,i,r=new Ft(
e)){var s,o;const a=(s=i?.maxErrors)!==null&&s!==void 0?s:100,u=(o=i?.hideSuggestions)!==null&&o!==void 0?o:!1;t||k(!1,"Must provide document."),Kr(e);const l=Object.freeze({}),p=[],d=new Lo(e,t,r,_=>{
if(p.length>=a)throw p.push(new T("Too many validation errors, error limit reached. Validation aborted.")),l;p.push(_)},u),N=Kn(n.map(_=>_(d)));try{rt(t,Rt(r,N),Co)}catch(_){if(_===Ot)p.push(Ot);else if(_!==
l)throw _}return p}function xo(e,t,n=ko){const i=[],r=new Ro(e,t,o=>{i.push(o)}),s=n.map(o=>o(r));return rt(e,Kn(s)),i}function Mo(e){const t=xo(e);if(t.length!==0)throw new Error(t.map(n=>n.message).
join(`

`))}function Vo(e,t,n){var i,r,s,o;const a=[],u=Object.create(null),l=Object.create(null),p=[];let d;const N=[];for(const f of t.definitions)if(f.kind===c.SCHEMA_DEFINITION)d=f;else if(f.kind===c.SCHEMA_EXTENSION)
N.push(f);else if(Ue(f))a.push(f);else if(st(f)){const g=f.name.value,y=u[g];u[g]=y?y.concat([f]):[f]}else if(f.kind===c.DIRECTIVE_DEFINITION)p.push(f);else if(f.kind===c.DIRECTIVE_EXTENSION){const g=f.
name.value,y=l[g];l[g]=y?y.concat([f]):[f]}if(Object.keys(u).length===0&&a.length===0&&Object.keys(l).length===0&&p.length===0&&N.length===0&&d==null)return e;const _=Object.create(null);for(const f of e.
types)_[f.name]=J(f);for(const f of a){var S;const g=f.name.value;_[g]=(S=Li[g])!==null&&S!==void 0?S:Yi(f)}const C=Object.create(null);for(const f of e.directives)C[f.name]=Bi(f);const Z={query:e.query&&
x(e.query),mutation:e.mutation&&x(e.mutation),subscription:e.subscription&&x(e.subscription),...d&&mn([d]),...mn(N)},q=Object.values(C);return{description:(i=d)===null||i===void 0||(r=i.description)===
null||r===void 0?void 0:r.value,...Z,types:Object.values(_),directives:[...q.map(B),...p.map(Gi)],extensions:Object.create(null),astNode:(s=d)!==null&&s!==void 0?s:e.astNode,extensionASTNodes:e.extensionASTNodes.
concat(N),assumeValid:(o=n?.assumeValid)!==null&&o!==void 0?o:!1};function K(f){return Y(f)?new z(K(f.ofType)):R(f)?new A(K(f.ofType)):x(f)}function x(f){return _[f.name]}function B(f){const g=f.toConfig();
return new Ne({...g,args:Ee(g.args,hn)})}function J(f){if(Ht(f)||wt(f))return f;if(ve(f))return Lt(f);if(L(f))return m(f);if(V(f))return D(f);if(W(f))return ne(f);if(Q(f))return ge(f);if(P(f))return ee(
f);fe(!1,"Unexpected type: "+E(f))}function ee(f){var g;const y=f.toConfig(),I=(g=u[y.name])!==null&&g!==void 0?g:[];return new yt({...y,fields:()=>({...Ee(y.fields,F=>({...F,type:K(F.type)})),...Tn(I)}),
extensionASTNodes:y.extensionASTNodes.concat(I)})}function ge(f){var g;const y=f.toConfig(),I=(g=u[f.name])!==null&&g!==void 0?g:[];return new Be({...y,values:{...y.values,...En(I)},extensionASTNodes:y.
extensionASTNodes.concat(I)})}function Lt(f){var g;const y=f.toConfig(),I=(g=u[y.name])!==null&&g!==void 0?g:[];let F=y.specifiedByURL;for(const w of I){var U;F=(U=Ci(w))!==null&&U!==void 0?U:F}return new _e(
{...y,specifiedByURL:F,extensionASTNodes:y.extensionASTNodes.concat(I)})}function m(f){var g;const y=f.toConfig(),I=(g=u[y.name])!==null&&g!==void 0?g:[];return new ye({...y,interfaces:()=>[...f.getInterfaces().
map(x),...ut(I)],fields:()=>({...Ee(y.fields,ot),...ct(I)}),extensionASTNodes:y.extensionASTNodes.concat(I)})}function D(f){var g;const y=f.toConfig(),I=(g=u[y.name])!==null&&g!==void 0?g:[];return new vt(
{...y,interfaces:()=>[...f.getInterfaces().map(x),...ut(I)],fields:()=>({...Ee(y.fields,ot),...ct(I)}),extensionASTNodes:y.extensionASTNodes.concat(I)})}function ne(f){var g;const y=f.toConfig(),I=(g=
u[y.name])!==null&&g!==void 0?g:[];return new Tt({...y,types:()=>[...f.getTypes().map(x),...yn(I)],extensionASTNodes:y.extensionASTNodes.concat(I)})}function ot(f){return{...f,type:K(f.type),args:f.args&&
Ee(f.args,hn)}}function hn(f){return{...f,type:K(f.type)}}function mn(f){const g={};for(const I of f){var y;const F=(y=I.operationTypes)!==null&&y!==void 0?y:[];for(const U of F)g[U.operation]=at(U.type)}
return g}function Bi(f){var g,y;const I=f.toConfig(),F=(g=l[I.name])!==null&&g!==void 0?g:[],U=(y=I.deprecationReason)!==null&&y!==void 0?y:F.map(w=>Ve(w)).find(w=>w!=null);return new Ne({...I,deprecationReason:U,
extensionASTNodes:I.extensionASTNodes.concat(F)})}function at(f){var g;const y=f.name.value,I=(g=Li[y])!==null&&g!==void 0?g:_[y];if(I===void 0)throw new Error(`Unknown type: "${y}".`);return I}function Xe(f){
return f.kind===c.LIST_TYPE?new z(Xe(f.type)):f.kind===c.NON_NULL_TYPE?new A(Xe(f.type)):at(f)}function Gi(f){var g,y,I;const F=(g=l[f.name.value])!==null&&g!==void 0?g:[],U=(y=Ve(f))!==null&&y!==void 0?
y:F.map(w=>Ve(w)).find(w=>w!=null);return new Ne({name:f.name.value,description:(I=f.description)===null||I===void 0?void 0:I.value,locations:f.locations.map(({value:w})=>w),isRepeatable:f.repeatable,
args:vn(f.arguments),deprecationReason:U,astNode:f,extensionASTNodes:F})}function ct(f){const g=Object.create(null);for(const F of f){var y;const U=(y=F.fields)!==null&&y!==void 0?y:[];for(const w of U){
var I;g[w.name.value]={type:Xe(w.type),description:(I=w.description)===null||I===void 0?void 0:I.value,args:vn(w.arguments),deprecationReason:Ve(w),astNode:w}}}return g}function vn(f){const g=f??[],y=Object.
create(null);for(const F of g){var I;const U=Xe(F.type);y[F.name.value]={type:U,description:(I=F.description)===null||I===void 0?void 0:I.value,defaultValue:De(F.defaultValue,U),deprecationReason:Ve(F),
astNode:F}}return y}function Tn(f){const g=Object.create(null);for(const F of f){var y;const U=(y=F.fields)!==null&&y!==void 0?y:[];for(const w of U){var I;const $e=Xe(w.type);g[w.name.value]={type:$e,
description:(I=w.description)===null||I===void 0?void 0:I.value,defaultValue:De(w.defaultValue,$e),deprecationReason:Ve(w),astNode:w}}}return g}function En(f){const g=Object.create(null);for(const F of f){
var y;const U=(y=F.values)!==null&&y!==void 0?y:[];for(const w of U){var I;g[w.name.value]={description:(I=w.description)===null||I===void 0?void 0:I.value,deprecationReason:Ve(w),astNode:w}}}return g}
function ut(f){return f.flatMap(g=>{var y,I;return(y=(I=g.interfaces)===null||I===void 0?void 0:I.map(at))!==null&&y!==void 0?y:[]})}function yn(f){return f.flatMap(g=>{var y,I;return(y=(I=g.types)===
null||I===void 0?void 0:I.map(at))!==null&&y!==void 0?y:[]})}function Yi(f){var g;const y=f.name.value,I=(g=u[y])!==null&&g!==void 0?g:[];switch(f.kind){case c.OBJECT_TYPE_DEFINITION:{var F;const ue=[
f,...I];return new ye({name:y,description:(F=f.description)===null||F===void 0?void 0:F.value,interfaces:()=>ut(ue),fields:()=>ct(ue),astNode:f,extensionASTNodes:I})}case c.INTERFACE_TYPE_DEFINITION:{
var U;const ue=[f,...I];return new vt({name:y,description:(U=f.description)===null||U===void 0?void 0:U.value,interfaces:()=>ut(ue),fields:()=>ct(ue),astNode:f,extensionASTNodes:I})}case c.ENUM_TYPE_DEFINITION:{
var w;const ue=[f,...I];return new Be({name:y,description:(w=f.description)===null||w===void 0?void 0:w.value,values:En(ue),astNode:f,extensionASTNodes:I})}case c.UNION_TYPE_DEFINITION:{var $e;const ue=[
f,...I];return new Tt({name:y,description:($e=f.description)===null||$e===void 0?void 0:$e.value,types:()=>yn(ue),astNode:f,extensionASTNodes:I})}case c.SCALAR_TYPE_DEFINITION:{var Ct;return new _e({name:y,
description:(Ct=f.description)===null||Ct===void 0?void 0:Ct.value,specifiedByURL:Ci(f),astNode:f,extensionASTNodes:I})}case c.INPUT_OBJECT_TYPE_DEFINITION:{var xt;const ue=[f,...I];return new yt({name:y,
description:(xt=f.description)===null||xt===void 0?void 0:xt.value,fields:()=>Tn(ue),astNode:f,extensionASTNodes:I,isOneOf:Uo(f)})}}}}var Li=Fe([...Je,...It],e=>e.name);function Ve(e){const t=tt(Xt,e);
return t?.reason}function Ci(e){const t=tt(Wn,e);return t?.url}function Uo(e){return!!tt(Zn,e)}function Pi(e,t){e!=null&&e.kind===c.DOCUMENT||k(!1,"Must provide valid Document AST."),t?.assumeValid!==
!0&&t?.assumeValidSDL!==!0&&Mo(e);const i=Vo({description:void 0,types:[],directives:[],extensions:Object.create(null),extensionASTNodes:[],assumeValid:!1},e,t);if(i.astNode==null)for(const s of i.types)
switch(s.name){case"Query":i.query=s;break;case"Mutation":i.mutation=s;break;case"Subscription":i.subscription=s;break}const r=[...i.directives,...Ce.filter(s=>i.directives.every(o=>o.name!==s.name))];
return new Wt({...i,directives:r})}0&&(module.exports={DEFAULT_DEPRECATION_REASON,GraphQLError,Kind,OverlappingFieldsCanBeMergedRule,TypeInfo,buildASTSchema,buildClientSchema,getNamedType,getNullableType,isAbstractType,isEnumType,isExecutableDefinitionNode,
isInputObjectType,isInputType,isInterfaceType,isLeafType,isListType,isNonNullType,isObjectType,isOutputType,isScalarType,isSpecifiedDirective,isSpecifiedScalarType,isTypeDefinitionNode,isTypeExtensionNode,
isUnionType,parse,print,printSchema,specifiedScalarTypes,validate,valueFromASTUntyped,visit,visitWithTypeInfo});
