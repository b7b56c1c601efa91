// Rewrites the `accept` entries whose ids an upgrade has changed. See docs/accepting.md.
// It imports only Node's own modules, since an installed package has no dependencies.
import * as fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual as equal } from 'node:util';

const USAGE = `Usage: node migrate-accept.mjs EARLIER.json CURRENT.json CONFIG

Both reports come from the same command and the same specs, with --format json:
the first from the release that you used until now, the second from this one.`;

const SIDES = ['old', 'new'];

const isAt = (a, b) => a?.file === b?.file && a?.pointer === b?.pointer;
const isInside = (inner, outer) =>
  !!inner && inner.file === outer?.file && inner.pointer.startsWith(`${outer.pointer}/`);
const sitesOf = ({ affects }) => affects.map((use) => `${use.operation}\0${use.in}`);
const pathsOf = ({ affects }) => affects.map((use) => `${use.operation}\0${use.in}\0${use.path}`);
const isSubset = (some, all) => new Set([...all, ...some]).size === new Set(all).size;
const overlap = (a, b) => new Set([...a, ...b]).size < new Set(a).size + new Set(b).size;
const sharedSides = (a, b) => SIDES.filter((side) => a[side] && isAt(a[side], b[side]));

/** The side that lacks the edited key points to its parent, so the longer pointer names it. */
function editedKey(change) {
  const [old, next] = SIDES.map((side) => change[side]?.pointer.split('/') ?? []);
  return (old.length > next.length ? old : next).at(-1);
}

/** A report has no field for the direction, but a message that both affect implies it. */
function meet(a, b) {
  return a.affects.length + b.affects.length === 0 || overlap(sitesOf(a), sitesOf(b));
}

/** How surely two changes tell the same edit. From `PART` up, one may have become several. */
const [NONE, NEAR, PLACE, RULE, PART, SAME] = [0, 1, 2, 3, 4, 5];

function likeness(was, now) {
  if (was.api !== now.api || !meet(was, now)) return NONE;
  const isSameRule = was.rule === now.rule;
  const isSamePlace =
    SIDES.every((side) => isAt(was[side], now[side])) &&
    (was.old || was.new || (isSameRule && was.subject === now.subject));
  if (isSameRule && equal([was.before, was.after], [now.before, now.after])) {
    if (isSamePlace && was.subject === now.subject) return SAME;
    // Edits that shared an id were listed once, at the first one's place, with the uses of all.
    const usesOf = was.subject === now.subject ? sitesOf : pathsOf;
    const isPart = now.affects.length > 0 && isSubset(usesOf(now), usesOf(was));
    // A change that is named after another schema is still at the same place in its messages.
    const [name, newName] = [was, now].map(({ subject }) => subject.split('.').at(-1));
    const isRenamed = was.subject !== now.subject && name === newName;
    if (isPart && (isRenamed || editedKey(was) === editedKey(now))) return PART;
  }
  // Another limit at the same place is another edit: the spec has changed between the reports.
  const isOtherNumber = (key) =>
    typeof was[key] === 'number' && typeof now[key] === 'number' && was[key] !== now[key];
  if (isOtherNumber('before') || isOtherNumber('after')) return NONE;
  // Whoever accepted something harmless has not accepted the break that is now found there.
  const isReworded = isSamePlace && was.kind === 'update' && was.subject === now.subject;
  if (was.level === 'info' && now.level !== 'info' && !isSameRule && !isReworded) return NONE;
  if (isSamePlace) return isSameRule ? RULE : PLACE;
  const isNear = sharedSides(was, now).some((side) => {
    const other = side === 'old' ? 'new' : 'old';
    // A shared parent says nothing: all its keys have it.
    if (isInside(now[other], now[side]) || now.kind === (side === 'old' ? 'add' : 'remove'))
      return false;
    if (isSameRule && overlap(pathsOf(was), pathsOf(now))) return true;
    if (was.kind === 'add' && now.kind !== 'add') return false;
    return isInside(was[other], now[other]) || isInside(now[other], was[other]);
  });
  return isNear ? NEAR : NONE;
}

/**
 * For each current change with a new id: the earlier changes that it `continues`, and those that
 * it `needs` to be accepted, since it may have absorbed them.
 */
function lineageOf(earlier, current) {
  const keyOf = ({ api, id }) => `${api}\0${id}`;
  const [known, kept] = [earlier, current].map((changes) => new Set(changes.map(keyOf)));
  const fresh = current.filter((now) => !known.has(keyOf(now)));
  const links = earlier.flatMap((was) => {
    const least = kept.has(keyOf(was)) ? PART : NEAR;
    const all = fresh.map((now) => ({ was, now, rank: likeness(was, now) }));
    const best = all.reduce((most, { rank }) => Math.max(most, Math.min(rank, PART)), least);
    const found = all.filter(({ rank }) => rank >= best);
    const alarms = found.filter(({ now }) => now.level !== 'info');
    if (best >= PART || found.length === 1) return found;
    return alarms.length === 1 ? alarms : [];
  });
  const linked = new Set(links.map(({ was }) => was));
  const lost = earlier.filter((was) => !kept.has(keyOf(was)) && !linked.has(was));
  return new Map(
    fresh.map((now) => {
      const own = links.filter((link) => link.now === now);
      const best = Math.max(...own.map(({ rank }) => rank));
      const sure = own.filter(({ rank }) => rank === best).map(({ was }) => was);
      const absorbed = [
        ...own.filter(({ rank }) => rank < Math.min(best, PART)).map(({ was }) => was),
        ...lost.filter((was) => was.api === now.api && sharedSides(was, now).length > 0),
      ].filter((was) => was.level !== 'info' && meet(was, now));
      const continues = [...sure, ...absorbed.filter(({ rule }) => rule === now.rule)];
      const isCovered = sure.length > 0 && isSubset(sitesOf(now), continues.flatMap(sitesOf));
      const needs = [...sure.filter(({ level }) => level !== 'info'), ...absorbed];
      return [now, { continues: isCovered ? continues : [], needs }];
    }),
  );
}

/** Blanks out comments and free text, so that what is left is structure at the same offsets. */
function structureOf(text) {
  const blockText = /^( *(?:- +)*)\S.*: +[|>][-+\d]*[ \t]*(?:#.*)?\r?\n/gm;
  const blank = (part) => part.replace(/[^\r\n]/g, '_');
  let plain = text;
  for (const { 0: head, 1: indent, index } of text.matchAll(blockText)) {
    const start = index + head.length;
    const lines = new RegExp(`(?: {${indent.length + 1}}.*(?:\r?\n|$)| *\r?\n)*`, 'y');
    lines.lastIndex = start;
    const [body] = lines.exec(text);
    plain = plain.slice(0, start) + body.replace(/\S/g, '_') + plain.slice(start + body.length);
  }
  const tokens = /(?<!\S)#.*|(?<=(?:^|[-:,[{])\s*)(?:"(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')/gm;
  return plain.replace(tokens, (token) => {
    if (token.startsWith('#')) return ' '.repeat(token.length);
    return /^.[\w-]*.$/.test(token) ? token : blank(token);
  });
}

/** Where the entry around an `id` key starts and ends, and what goes between it and a copy. */
function extentOf(structure, key) {
  const before = structure.slice(0, key);
  const newline = structure.includes('\r\n') ? '\r\n' : '\n';
  const open = before.lastIndexOf('{');
  const isFlow = open > before.lastIndexOf('}');
  if (isFlow && !/-\s+$/.test(before.slice(0, open)))
    return { start: open, end: structure.indexOf('}', key) + 1, separator: ', ' };
  const { index: start, 1: indent } = [...before.matchAll(/^( *)-\s/gm)].at(-1);
  const lines = new RegExp(`.*(?:(?:\r?\n *)*\r?\n {${indent.length + 1},}\\S.*)*`, 'y');
  lines.lastIndex = isFlow ? structure.indexOf('}', key) : start;
  lines.exec(structure);
  return { start, end: lines.lastIndex, separator: newline };
}

function entriesOf(text) {
  const structure = structureOf(text);
  const lists = [...structure.matchAll(/\baccept["']? *:/g)].map(({ index }) => index);
  const ids = /(?<=^ *(?:- +)?|[{,]\s*)["']?id["']? *:\s*(["']?)([0-9a-f]{12})\1(?=[\s,}]|$)/gm;
  return [...structure.matchAll(ids)].flatMap(({ 0: whole, 1: quote, 2: id, index }) => {
    const list = lists.findLast((offset) => offset < index);
    if (list === undefined) return [];
    const extent = extentOf(structure, index);
    const own = structure.slice(extent.start, extent.end);
    const until = /\buntil["']? *:\s*["']?([^\s"',}]+)/.exec(own)?.[1];
    const isCorrection = /\bcorrection["']? *:\s*true\b/i.test(own);
    const at = index + whole.length - quote.length - 12;
    return { ...extent, id, quote, at, list, until, isCorrection };
  });
}

function entryWith(text, { start, end, at, quote }, id) {
  // YAML would read some ids as numbers.
  const written = !quote && /^(?:\d+(?:e\d+)?|0b[01]+)$/.test(id) ? `"${id}"` : id;
  return text.slice(start, at) + written + text.slice(at + 12, end);
}

/** The config's new text, and for each entry that is not current its new `ids` or `why` it has none. */
export function migrate(text, earlier, current) {
  const lineage = lineageOf(earlier.changes, current.changes);
  const entries = entriesOf(text);
  const outcomes = [];
  let [result, done] = ['', 0];
  for (const entry of entries) {
    const { id } = entry;
    const inList = entries.filter(({ list }) => list === entry.list);
    // A joined change is a correction only if all its parts were.
    const lasting = inList
      .filter(({ until }) => until === undefined || until === entry.until)
      .filter(({ isCorrection }) => isCorrection || !entry.isCorrection);
    const isHeir = (now) => lineage.get(now)?.continues.some((was) => was.id === id);
    const isAccepted = (now) =>
      isHeir(now) &&
      lineage.get(now).needs.every((was) => lasting.some((one) => one.id === was.id));
    const heirs = [...new Set(current.changes.filter(isHeir).map((now) => now.id))];
    // An id accepts its change in every API that has it.
    const safe = heirs.filter((heir) =>
      current.changes.every((c) => c.id !== heir || isAccepted(c)),
    );
    const isCurrent = current.changes.some((now) => now.id === id);
    const added = safe.filter((heir) => !isCurrent || !inList.some((one) => one.id === heir));
    if (added.length > 0) {
      const ids = isCurrent ? [id, ...added] : added;
      const copies = ids.map((one) => entryWith(text, entry, one));
      result += text.slice(done, entry.start) + copies.join(entry.separator);
      done = entry.end;
      outcomes.push({ id, ids });
    } else if (!isCurrent) {
      const was = earlier.changes.find((change) => change.id === id);
      const why = !was
        ? 'neither report has it'
        : heirs.length > 0
          ? `${heirs.join(', ')} now covers more than this entry accepted`
          : `no change clearly continues ${was.rule} of ${was.subject}`;
      outcomes.push({ id, why });
    }
  }
  return { text: result + text.slice(done), outcomes };
}

function readReport(file) {
  const bytes = fs.readFileSync(file);
  // PowerShell's `>` writes UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  try {
    const report = JSON.parse(text);
    if (report.apis.map && report.changes.every(({ id, affects }) => id && affects)) return report;
  } catch {}
  throw new Error(`${file} is not a JSON report of api-compat`);
}

/** Positions mean the same only in the same files. This notices most other pairs, but not all. */
export function requireSameSpecs(earlier, current) {
  const lines = new Map();
  for (const change of [...earlier.changes, ...current.changes]) {
    for (const side of SIDES.filter((one) => change[one]?.line)) {
      const { file, pointer, line, baseline } = change[side];
      const key = JSON.stringify([change.api, side, baseline, file, pointer]);
      if ((lines.get(key) ?? line) !== line)
        throw new Error(`the reports are of different versions of ${file}`);
      lines.set(key, line);
    }
  }
}

function replaceFile(file, bytes) {
  const path = fs.realpathSync(file);
  fs.accessSync(path, fs.constants.W_OK);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
    fs.chmodSync(draft, fs.statSync(path).mode & 0o7777);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function main(args) {
  if (args.length !== 3) throw new Error(`three files are needed\n\n${USAGE}`);
  const [earlier, current] = args.slice(0, 2).map(readReport);
  const config = args[2];
  requireSameSpecs(earlier, current);
  // Latin-1 keeps every byte, and all that is edited is ASCII.
  const before = fs.readFileSync(config, 'latin1');
  if (before.includes('\0')) throw new Error(`save ${config} as UTF-8 first`);
  const { text, outcomes } = migrate(before, earlier, current);
  if (text !== before) replaceFile(config, Buffer.from(text, 'latin1'));
  for (const { id, ids, why } of outcomes)
    console.log(ids ? `${id} is now ${ids.join(', ')}` : `${id} was left as it is: ${why}`);
  if (outcomes.length === 0) console.log(`No entry in ${config} needs another id.`);
  return outcomes.some(({ why }) => why) ? 1 : 0;
}

if (process.argv[1] && fs.realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  try {
    process.exitCode = main(process.argv.slice(2));
  } catch (error) {
    console.error(`migrate-accept: ${error.message}`);
    process.exitCode = 2;
  }
}
