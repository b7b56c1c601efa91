"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  UNRELEASED: () => UNRELEASED,
  bodyOf: () => bodyOf,
  hasSeveralApis: () => hasSeveralApis,
  headingOf: () => headingOf,
  publishedRelease: () => publishedRelease,
  releaseOf: () => releaseOf,
  renderChangelog: () => renderChangelog,
  renderHistory: () => renderHistory
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TNLIC3YY = require("./chunk-TNLIC3YY.js");
//! src/report/changelog/entries.ts
var CHANGELOG_SECTIONS = [
  "breaking",
  "deprecated",
  "added",
  "changed",
  "removed",
  "corrections"
];
var FEWEST_PLACES = 4;
var PLACEHOLDER = /^Say why this is safe\.?$/;
function isForUsers(change) {
  if (change.isApiWide && change.kind !== "update" && change.affects.length === 0) return false;
  if ((0, import_chunk_TNLIC3YY.findRule)(change.rule)?.releaseNotes === "omitted" || (0, import_chunk_TNLIC3YY.isGap)(change)) return false;
  return change.category !== "annotation" && !(0, import_chunk_TNLIC3YY.isOutsideContract)(change);
}
function gapsOf({ changes }) {
  return changes.filter(import_chunk_TNLIC3YY.isGap).map(({ message }) => `${message}.`);
}
function sectionOf(change, api) {
  const { level, kind, category, accepted } = change;
  if (accepted?.correction) return "corrections";
  const rule = (0, import_chunk_TNLIC3YY.findRule)(change.rule);
  const isInMajor = level === "warning" && rule?.level === "breaking" && api.versionStep === "major";
  if ((0, import_chunk_TNLIC3YY.isBlocking)(level) || change.isAllowedByVersion || isInMajor) return "breaking";
  if (rule?.releaseNotes === "changed") return "changed";
  if (category === "deprecation") return "deprecated";
  return { add: "added", remove: "removed", update: "changed" }[kind];
}
function reasonOf({ accepted }) {
  return accepted?.by === "config" && !PLACEHOLDER.test(accepted.reason) ? accepted.reason : void 0;
}
function messageOf(title, { lead, form }) {
  const successor = form === "plain" && !lead.accepted?.correction && lead.successor && `It may have been renamed to ${(0, import_chunk_TNLIC3YY.code)(lead.successor)}`;
  const notice = lead.notice && `The reason given is ${(0, import_chunk_TNLIC3YY.code)(lead.notice)}`;
  return [title, successor, notice].filter(Boolean).join(". ");
}
function withParameterNamed(text, change, needsOwner) {
  const { subject, site, property, affects } = change;
  const noun = `${site?.location} parameter`;
  const start = ` ${subject}`.indexOf(` ${noun} `);
  if (start === -1) return text;
  const [owner, name] = [subject.slice(0, start).trim(), subject.slice(start + noun.length + 1)];
  const own = property ? `${(0, import_chunk_TNLIC3YY.code)(name)} in the ${site?.location}` : `${noun} ${(0, import_chunk_TNLIC3YY.code)(name)}`;
  const isImplied = !needsOwner && (owner === site?.path || owner === affects[0]?.operation);
  return text.replaceAll(
    (0, import_chunk_TNLIC3YY.code)(subject),
    () => owner && !isImplied ? `${own} of ${(0, import_chunk_TNLIC3YY.code)(owner)}` : own
  );
}
function entryOf(item, twin, api) {
  const { lead, changes } = item;
  const { subject, property: name, site, affects } = lead;
  const operations = [.../* @__PURE__ */ new Set([...item.operations, ...twin?.operations ?? []])].filter(
    Boolean
  );
  const [first] = affects;
  const isPlain = site?.operationKind === "http" && !site.isInCallback && changes.length === 1;
  const isListed = (operation) => changes.length > 1 ? changes.some((change) => (0, import_chunk_TNLIC3YY.isDefinedIn)(change.subject, operation)) : (0, import_chunk_TNLIC3YY.isDefinedIn)(subject, operation) && (first?.path === void 0 || subject === operation);
  const isNewProperty = (0, import_chunk_TNLIC3YY.findRule)(lead.rule)?.releaseNotes === "new-property" && isPlain && name;
  const namesItsPlace = lead.isApiWide || operations.every(isListed);
  const title = twin && lead.twin?.message || (0, import_chunk_TNLIC3YY.titleOf)(item);
  const bySubject = new Map(changes.map((change) => [(0, import_chunk_TNLIC3YY.code)(change.subject), change]));
  const placeOf = (row) => withParameterNamed(row, bySubject.get(row) ?? lead, true);
  return {
    section: sectionOf(lead, api),
    // The report tells two APIs with one title apart by their files, which users never see.
    api: api.name.replace(` (${api.newFile ?? api.oldFile})`, ""),
    operations: operations.sort(import_chunk_TNLIC3YY.byPath),
    message: messageOf(withParameterNamed(title, lead, namesItsPlace || changes.length > 1), item),
    places: changes.length > 1 ? item.rows.map(placeOf) : void 0,
    [lead.accepted?.correction ? "reason" : "migration"]: reasonOf(lead),
    namesItsPlace,
    newProperty: isNewProperty ? {
      owner: subject.slice(0, -name.length - 1),
      name,
      messages: twin ? "requests and responses" : `${site.direction}s`
    } : void 0
  };
}
function withoutRepeats(items, api) {
  const groups = (0, import_chunk_TNLIC3YY.groupBy)(items, (item) => {
    const { subject, before, after, site, affects } = item.lead;
    const [first] = affects;
    if (item.changes.length > 1 || first?.path === void 0 || !before || !after) return item;
    return (0, import_chunk_TNLIC3YY.canonical)([subject, before, after, site?.direction ?? "", toldAs(item, api)]);
  });
  return [...groups.values()].map((group) => ({
    ...group[0],
    operations: new Set(group.flatMap(({ operations }) => [...operations]))
  }));
}
function toldAs({ lead }, api) {
  return `${sectionOf(lead, api)} ${reasonOf(lead)}`;
}
function withTwins(items, api) {
  const single = new Map(
    items.flatMap((item) => item.changes.length === 1 ? [[item.lead.id, item]] : [])
  );
  const pairs = /* @__PURE__ */ new Map();
  for (const item of single.values()) {
    const twin = single.get(item.lead.twin?.id ?? "");
    if (!twin || pairs.has(twin) || toldAs(twin, api) !== toldAs(item, api)) continue;
    const pair = [item, twin];
    pairs.set(item, pair).set(twin, pair);
  }
  return [...new Set(items.map((item) => pairs.get(item) ?? [item]))];
}
function entriesOf(report) {
  const changes = report.changes.filter(isForUsers);
  return (0, import_chunk_TNLIC3YY.sectionsOf)({ ...report, changes }, {}).flatMap(({ api, sections }) => {
    const tagsOf = (0, import_chunk_TNLIC3YY.tagFinder)(api);
    const items = sections.flatMap((section) => section.items).flatMap(
      (item) => item.form === "sweep" || item.changes.length >= FEWEST_PLACES ? item : item.changes.map((change) => (0, import_chunk_TNLIC3YY.itemOf)([change]))
    );
    return withTwins(withoutRepeats(items, api), api).map(([item, twin]) => {
      const entry = entryOf(item, twin, api);
      const tag = tagsOf(entry.operations[0] ?? "").find(
        (name) => entry.operations.every((operation) => tagsOf(operation).includes(name))
      );
      return { ...entry, tag };
    });
  });
}
//! src/report/changelog/render.ts
var UNRELEASED = "Unreleased";
var MOST_OPERATIONS = 4;
var CORRECTIONS_MEAN = "The API already behaved this way. Only its description has changed.";
function releaseOf(given, { version, date } = {}) {
  const report = (0, import_chunk_TNLIC3YY.withStructure)(given);
  const raised = report.apis.filter(({ oldVersion, newVersion }) => oldVersion !== newVersion);
  const [only, other] = new Set(raised.map(({ newVersion }) => newVersion));
  return {
    version: version ?? (other === void 0 ? only : void 0) ?? UNRELEASED,
    date,
    notes: gapsOf(report),
    entries: entriesOf(report)
  };
}
function renderChangelog(report, options = {}) {
  const { format = "markdown" } = options;
  if (format !== "markdown" && format !== "json") {
    throw new TypeError(`Unknown format "${format}". Use markdown or json.`);
  }
  const release = releaseOf(report, options);
  return format === "json" ? asJson([release]) : `${asMarkdown(release, report.apis.length > 1)}
`;
}
function renderHistory(releases, format) {
  if (format === "json") return asJson(releases);
  const namesApis = hasSeveralApis(releases);
  return `${(0, import_chunk_TNLIC3YY.paragraphs)(["# Changelog", ...releases.map((each) => asMarkdown(each, namesApis))])}
`;
}
function hasSeveralApis(releases) {
  return new Set(releases.flatMap(({ entries }) => entries.map(({ api }) => api))).size > 1;
}
function publishedRelease(release) {
  const entries = release.entries.map(({ namesItsPlace, newProperty, ...entry }) => entry);
  return { ...release, entries };
}
function asJson(releases) {
  return `${(0, import_chunk_TNLIC3YY.printableJson)({ schemaVersion: 1, releases: releases.map(publishedRelease) }, 2)}
`;
}
function asMarkdown(release, namesApis) {
  return (0, import_chunk_TNLIC3YY.paragraphs)([headingOf(release), bodyOf(release, namesApis)]);
}
function headingOf({ version, date }) {
  return `## [${(0, import_chunk_TNLIC3YY.inline)((0, import_chunk_TNLIC3YY.nameOf)(version))}]${date ? ` - ${(0, import_chunk_TNLIC3YY.inline)(date)}` : ""}`;
}
function bodyOf({ notes, entries }, namesApis) {
  const sections = CHANGELOG_SECTIONS.flatMap((section) => {
    const own = entries.filter((entry) => entry.section === section);
    const title = section.replace(/^./, (first) => first.toUpperCase());
    const lead = section === "corrections" && CORRECTIONS_MEAN;
    return own.length > 0 ? [`### ${title}`, lead, ...tagBlocks(own, namesApis)] : [];
  });
  return (0, import_chunk_TNLIC3YY.paragraphs)([
    ...notes.map(import_chunk_TNLIC3YY.inline),
    notes.length + entries.length === 0 && "No changes to the API.",
    ...sections
  ]);
}
function tagBlocks(entries, namesApis) {
  const groups = (0, import_chunk_TNLIC3YY.groupBy)(
    entries,
    ({ api, tag }) => [namesApis && api, tag].flatMap((name) => name ? (0, import_chunk_TNLIC3YY.nameOf)(name) : []).join(": ")
  );
  return [...groups].sort(([a], [b]) => (0, import_chunk_TNLIC3YY.byText)(a.toLowerCase(), b.toLowerCase())).map(([title, own]) => (0, import_chunk_TNLIC3YY.paragraphs)([title && `#### ${(0, import_chunk_TNLIC3YY.inline)(title)}`, operationList(own)]));
}
function operationList(entries) {
  const groups = (0, import_chunk_TNLIC3YY.groupBy)(
    entries,
    (entry) => entry.namesItsPlace ? entry : entry.operations.join("\n")
  );
  const firstOf = (group) => group[0]?.operations[0] ?? "";
  return [...groups.values()].sort((a, b) => (0, import_chunk_TNLIC3YY.byPath)(firstOf(a), firstOf(b))).flatMap((group) => {
    const [first] = group;
    if (first.namesItsPlace) return entryLines(first);
    const title = (0, import_chunk_TNLIC3YY.listOf)(first.operations.map(import_chunk_TNLIC3YY.code), "and", MOST_OPERATIONS);
    return [
      `- ${(0, import_chunk_TNLIC3YY.inline)(title)}`,
      ...withPropertiesJoined(group).flatMap(entryLines).map((line) => `  ${line}`)
    ];
  }).join("\n");
}
function withPropertiesJoined(entries) {
  const shortened = (text) => text.replaceAll(`\`${entries[0]?.operations[0]} `, "`");
  const groups = (0, import_chunk_TNLIC3YY.groupBy)(entries, (entry) => {
    const { newProperty, migration, reason } = entry;
    if (!newProperty || migration || reason) return entry;
    return `${(0, import_chunk_TNLIC3YY.code)(newProperty.owner)} has new properties in ${newProperty.messages}`;
  });
  return [...groups].map(([start, group]) => {
    const [entry] = group;
    const names = group.map(({ newProperty }) => (0, import_chunk_TNLIC3YY.code)(newProperty?.name ?? "")).sort();
    const joined = group.length > 1 && `${start}: ${(0, import_chunk_TNLIC3YY.listOf)(names, "and", names.length)}`;
    return { ...entry, message: shortened(joined || entry.message) };
  });
}
function entryLines({ message, places = [], migration, reason }) {
  const note = migration ? `Migration: ${migration}` : reason && `Reason: ${reason}`;
  const details = [...note ? [note.replace(/\s+/g, " ")] : [], ...places];
  const sentence = message.replace(/^[a-z]/, (first) => first.toUpperCase());
  return [`- ${(0, import_chunk_TNLIC3YY.inline)(sentence)}.`, ...details.map((detail) => `  - ${(0, import_chunk_TNLIC3YY.inline)(detail)}`)];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  UNRELEASED,
  bodyOf,
  hasSeveralApis,
  headingOf,
  publishedRelease,
  releaseOf,
  renderChangelog,
  renderHistory
});
