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
  releaseOf: () => releaseOf,
  renderChangelog: () => renderChangelog,
  renderHistory: () => renderHistory
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HAEPDJR6 = require("./chunk-HAEPDJR6.js");
//! src/report/changelog/entries.ts
var CHANGELOG_SECTIONS = [
  "breaking",
  "deprecated",
  "added",
  "changed",
  "removed"
];
var FOR_AUTHORS = [
  "component-added",
  "covered-status-added",
  "covered-status-removed",
  "graphql-type-dropped",
  "old-reference-dangling",
  "operation-id-added",
  "security-scheme-restated",
  "sunset-too-soon",
  "unread-content-harmless"
];
var FEWEST_PLACES = 4;
var NO_MIGRATION = /^approved with the label |^Say why this is safe\.?$/;
function isForUsers(change) {
  const { rule, category } = change;
  if (/^api-(?:added|removed)$/.test(rule) && / with 0 operations$/.test(change.message))
    return false;
  if (FOR_AUTHORS.includes(rule) || (0, import_chunk_HAEPDJR6.isGap)(change)) return false;
  return category !== "annotation" && !(0, import_chunk_HAEPDJR6.isOutsideContract)(change);
}
function gapsOf({ changes }) {
  return changes.filter(import_chunk_HAEPDJR6.isGap).map(({ message }) => `${message}.`);
}
function sectionOf(change, api) {
  const { level, rule, kind, category } = change;
  const isAllowedBreak = level === "warning" && (0, import_chunk_HAEPDJR6.findRule)(rule)?.level === "breaking" && (0, import_chunk_HAEPDJR6.isMajorStep)(api.oldVersion, api.newVersion);
  if (level === "breaking" || level === "undecided" || isAllowedBreak) return "breaking";
  if (category === "deprecation")
    return rule === "deprecation-withdrawn" ? "changed" : "deprecated";
  if ((0, import_chunk_HAEPDJR6.isGrowth)(change) && kind === "add") return "added";
  if (/-(?:default|enum|format)-(?:added|removed)$|^security-removed$/.test(rule)) return "changed";
  return { add: "added", remove: "removed", update: "changed" }[kind];
}
function migrationOf({ accepted }) {
  return accepted?.inherited || NO_MIGRATION.test(accepted?.reason ?? "") ? void 0 : accepted?.reason;
}
function messageOf(item) {
  const RENAME = /^(?:It may have been renamed|This looks like a rename) to (`[^`]+`)/;
  const successor = RENAME.exec(item.lead.hint ?? "")?.[1];
  return successor ? `${(0, import_chunk_HAEPDJR6.titleOf)(item)}. It may have been renamed to ${successor}` : (0, import_chunk_HAEPDJR6.titleOf)(item);
}
function withTwinsJoined(entries) {
  const DIRECTION = / (?:in|to|from) (?:requests|responses)$/;
  const joined = /* @__PURE__ */ new Map();
  for (const [index, entry] of entries.entries()) {
    const { section, message, migration, places } = entry;
    const stem = message.replace(DIRECTION, "");
    const key = stem === message || places ? String(index) : JSON.stringify([section, stem, migration]);
    const twin = joined.get(key);
    if (!twin) {
      joined.set(key, entry);
      continue;
    }
    twin.operations = [.../* @__PURE__ */ new Set([...twin.operations, ...entry.operations])];
    if (twin.message !== message) twin.message = message.replace(/\w+$/, "requests and responses");
  }
  return [...joined.values()];
}
function entriesOf(report) {
  const changes = report.changes.filter(isForUsers);
  return (0, import_chunk_HAEPDJR6.sectionsOf)({ ...report, changes }, {}).flatMap(({ api, sections }) => {
    const tagsOf = (0, import_chunk_HAEPDJR6.tagFinder)(api);
    const items = sections.flatMap((section) => section.items).flatMap(
      (item) => item.sweep || item.changes.length >= FEWEST_PLACES ? item : item.changes.map((change) => (0, import_chunk_HAEPDJR6.itemOf)([change]))
    );
    const entries = items.map((item) => {
      const places = item.changes.map((_, index) => (0, import_chunk_HAEPDJR6.occurrenceMessage)(item, index));
      return {
        section: sectionOf(item.lead, api),
        // The report tells two APIs with one title apart by their files, which users never see.
        api: api.name.replace(` (${api.newFile ?? api.oldFile})`, ""),
        operations: [...item.operations].filter(Boolean),
        message: messageOf(item),
        places: places.length > 1 ? places : void 0,
        migration: migrationOf(item.lead)
      };
    });
    return withTwinsJoined(entries).map((entry) => {
      const operations = entry.operations.sort(import_chunk_HAEPDJR6.byPath);
      const tag = tagsOf(operations[0] ?? "").find(
        (name) => operations.every((operation) => tagsOf(operation).includes(name))
      );
      return { ...entry, tag };
    });
  });
}
//! src/report/changelog/render.ts
var UNRELEASED = "Unreleased";
var MOST_OPERATIONS = 4;
function releaseOf(report, { version, date } = {}) {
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
  const apis = new Set(releases.flatMap(({ entries }) => entries.map(({ api }) => api)));
  return `${(0, import_chunk_HAEPDJR6.paragraphs)(["# Changelog", ...releases.map((each) => asMarkdown(each, apis.size > 1))])}
`;
}
function asJson(releases) {
  return `${(0, import_chunk_HAEPDJR6.printableJson)({ schemaVersion: 1, releases }, 2)}
`;
}
function asMarkdown({ version, date, notes, entries }, namesApis) {
  const sections = CHANGELOG_SECTIONS.flatMap((section) => {
    const own = entries.filter((entry) => entry.section === section);
    const title = section.replace(/^./, (first) => first.toUpperCase());
    return own.length > 0 ? [`### ${title}`, ...tagBlocks(own, namesApis)] : [];
  });
  return (0, import_chunk_HAEPDJR6.paragraphs)([
    `## [${(0, import_chunk_HAEPDJR6.inline)((0, import_chunk_HAEPDJR6.nameOf)(version))}]${date ? ` - ${(0, import_chunk_HAEPDJR6.inline)(date)}` : ""}`,
    ...notes.map(import_chunk_HAEPDJR6.inline),
    notes.length + entries.length === 0 && "No changes to the API.",
    ...sections
  ]);
}
function tagBlocks(entries, namesApis) {
  const groups = (0, import_chunk_HAEPDJR6.groupBy)(
    entries,
    ({ api, tag }) => [namesApis && api, tag].flatMap((name) => name ? (0, import_chunk_HAEPDJR6.nameOf)(name) : []).join(": ")
  );
  return [...groups].sort(([a], [b]) => (0, import_chunk_HAEPDJR6.byText)(a.toLowerCase(), b.toLowerCase())).map(([title, own]) => (0, import_chunk_HAEPDJR6.paragraphs)([title && `#### ${(0, import_chunk_HAEPDJR6.inline)(title)}`, operationList(own)]));
}
function operationList(entries) {
  const groups = (0, import_chunk_HAEPDJR6.groupBy)(
    entries,
    (entry) => namesItsPlace(entry) ? entry : entry.operations.join("\n")
  );
  const firstOf = (group) => group[0]?.operations[0] ?? "";
  return [...groups.values()].sort((a, b) => (0, import_chunk_HAEPDJR6.byPath)(firstOf(a), firstOf(b))).flatMap((group) => {
    const [first] = group;
    if (namesItsPlace(first)) return entryLines(first);
    const title = (0, import_chunk_HAEPDJR6.listOf)(first.operations.map(import_chunk_HAEPDJR6.code), "and", MOST_OPERATIONS);
    return [
      `- ${(0, import_chunk_HAEPDJR6.inline)(title)}`,
      ...withPropertiesJoined(group).flatMap(entryLines).map((line) => `  ${line}`)
    ];
  }).join("\n");
}
function withPropertiesJoined(entries) {
  const parsed = entries.map((entry) => {
    const message = entry.message.replaceAll(`\`${entry.operations[0]} `, "`");
    const [, owner, name = "", messages] = /^`([^`]+)\.([^`.]+)` was added to (requests|responses|requests and responses)$/.exec(
      message
    ) ?? [];
    return {
      entry: { ...entry, message },
      name,
      start: owner && !entry.migration && `${(0, import_chunk_HAEPDJR6.code)(owner)} has new properties in ${messages}`
    };
  });
  return [...(0, import_chunk_HAEPDJR6.groupBy)(parsed, ({ start, entry }) => start || entry)].map(([start, group]) => {
    const { entry } = group[0];
    const names = (0, import_chunk_HAEPDJR6.listOf)(group.map(({ name }) => (0, import_chunk_HAEPDJR6.code)(name)).sort(), "and", group.length);
    return group.length > 1 ? { ...entry, message: `${start}: ${names}` } : entry;
  });
}
function namesItsPlace({ operations, message, places = [] }) {
  const listed = places.join(" ");
  return message.startsWith("The API ") || operations.every((name) => message.includes((0, import_chunk_HAEPDJR6.code)(name)) || listed.includes(name));
}
function entryLines({ message, places = [], migration }) {
  const details = [
    ...migration ? [`Migration: ${migration.replace(/\s+/g, " ")}`] : [],
    ...places
  ];
  const sentence = message.replace(/^[a-z]/, (first) => first.toUpperCase());
  return [`- ${(0, import_chunk_HAEPDJR6.inline)(sentence)}.`, ...details.map((detail) => `  - ${(0, import_chunk_HAEPDJR6.inline)(detail)}`)];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  UNRELEASED,
  releaseOf,
  renderChangelog,
  renderHistory
});
