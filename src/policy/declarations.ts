/**
 * Finds the breaks that authors declare in the manner of conventionalcommits.org. Text that only
 * quotes someone else, or is left over from a template, declares nothing.
 */
import { code } from '../base/text.js';
import type { Declaration } from '../rules/change.js';
import type { ChangeMessage } from '../source/git/revisions.js';

/** What the messages since an API's baseline mean for its breaks. */
export interface DeclarationSearch {
  readonly declaration?: Declaration;
  /** For each break: why a declaration that may be there does not count. */
  readonly hint?: string;
  /** Set where adding one would not help. */
  readonly isFutile?: boolean;
}

const SCOPE = String.raw`(?:\([^()]*\))?`;
const BREAKING_HEADER = new RegExp(String.raw`^[a-z][\w-]*${SCOPE}!: +\S`, 'i');
/** Below the first line, `Note!: ...` is prose, so only the usual types start a message there. */
const FURTHER_HEADER = new RegExp(
  `^(?:(?:feat|fix|perf|refactor|chore|build|ci|docs|style|test|revert)${SCOPE}!?: |Revert ")`,
  'i',
);
const FOOTER = /^(?:[-*] \[[xX]\] |\* )?(BREAKING[ -]CHANGE:)(?: +(.*))?$/;
/** What a template holds where the description goes. */
const PLACEHOLDER = /^(?:\P{L}*|<[^>]*>|\[[^\]]*\]|\([^)]*\))$/u;
/** What authors answer when nothing breaks. After punctuation, they may go on to say why. */
const DENIAL =
  /^\P{L}*(?:(?:no|none|nothing)(?: expected| known| intended)?|n\/?a|not applicable|false|tbd|todo|yes ?\/ ?no|(?:there (?:are|is) )?(?:no|not a) breaking changes?.*)(?:\P{L}*$|[*_`]*(?:\s*[,;:(–—]|[.!]\s|\s-))/iu;
/** A heading, a box or another footer. */
const OTHER_PART = /^(?:#|[-*] \[.\]|[\w-]+(?:: | #))/;
const REVERT = /^(?:revert "(.*)"|revert: (.*?))(?: \(#\d+\))?$/i;
const REVERTED = /^(?:This reverts commit ([0-9a-f]{7,})|Reverts [\w./-]*#(\d+))/;
const LONGEST_TEXT = 100;

export interface DeclaringMessage {
  readonly message: ChangeMessage;
  readonly declaration: Declaration;
}

/** The messages that declare a break and were not reverted. Both lists have the latest first. */
export function declarationsIn(messages: readonly ChangeMessage[]): DeclaringMessage[] {
  const reverted = {
    headers: new Set<string>(),
    commits: [] as string[],
    pulls: new Set<number>(),
  };
  const found: DeclaringMessage[] = [];
  for (const message of messages) {
    const { commit, pullRequest } = message;
    if (reverted.commits.some((start) => commit?.startsWith(start))) continue;
    if (pullRequest !== undefined && reverted.pulls.has(pullRequest)) continue;
    let text: string | undefined;
    const [first = [], ...others] = partsOf(message);
    // A header that a revert quotes still finds its commit after a rebase or a squash.
    const isReverted = ([header = '']: readonly string[]): boolean =>
      reverted.headers.has(withoutNumber(header));
    if (isReverted(first)) continue;
    for (const lines of [...others.reverse(), first]) {
      if (isReverted(lines)) continue;
      const [, quoted, header = quoted] = REVERT.exec(lines[0] ?? '') ?? [];
      if (header) reverted.headers.add(withoutNumber(header));
      for (const line of lines) {
        const [, id, number] = REVERTED.exec(line) ?? [];
        if (id) reverted.commits.push(id);
        if (number) reverted.pulls.add(Number(number));
      }
      text = declaringLine(lines, pullRequest !== undefined) ?? text;
    }
    if (text === undefined) continue;
    const source = pullRequest === undefined ? { commit } : { pullRequest };
    found.push({ message, declaration: { ...source, text: startOf(text) } });
  }
  return found;
}

/** Such as "commit `1a2b3c4` (`feat!: drop pallets`)". */
export function declarationMessage({ commit = '', pullRequest, text }: Declaration): string {
  const source = pullRequest ? `pull request ${pullRequest}` : `commit ${code(commit.slice(0, 7))}`;
  return `${source} (${code(text)})`;
}

function startOf(line: string): string {
  if (line.length <= LONGEST_TEXT) return line;
  return `${line.slice(0, LONGEST_TEXT).replace(/\s+\S{0,20}$|[\ud800-\udbff]$/, '')}…`;
}

function withoutNumber(header: string): string {
  return header.replace(/ \(#\d+\)$/, '');
}

/** A squashed commit holds several messages. Each part is the lines of one, from its header on. */
function partsOf({ text, pullRequest }: ChangeMessage): string[][] {
  const [header = '', ...body] = text.split(/\r\n?|\n/);
  const parts = [[header.trim()]];
  for (const line of ownLines(body)) {
    // In a pull request, a list of headers is a quoted changelog, or a template's examples.
    const bare = pullRequest === undefined ? line.replace(/^\* /, '') : line;
    if (FURTHER_HEADER.test(bare)) parts.push([bare]);
    else parts.at(-1)?.push(line);
  }
  return parts;
}

/** Without comments, code, quotations, and the folds in which bots show others' release notes. */
function* ownLines(lines: readonly string[]): Generator<string> {
  let closing: RegExp | undefined;
  let depth = 0;
  const count = (line: string, tags: RegExp): number => line.match(tags)?.length ?? 0;
  for (const written of lines) {
    if (closing) {
      if (closing.test(written)) closing = undefined;
      continue;
    }
    const line = written.replace(/<!--.*?(?:-->|$)/g, '').trimEnd();
    const markup = written.replace(/`[^`]*`/g, '');
    const fence = /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    const wasInside = depth > 0;
    depth += count(markup, /<(?:details|blockquote|pre)[\s>]/gi);
    depth = Math.max(0, depth - count(markup, /<\/(?:details|blockquote|pre)>/gi));
    if (fence) closing = new RegExp(`^\\s*${fence}+\\s*$`);
    else if (markup.lastIndexOf('<!--') > markup.lastIndexOf('-->')) closing = /-->/;
    else if (!wasInside && /^ {0,3}>/.test(line)) closing = /^\s*$/;
    if (!wasInside && !fence) yield line;
  }
}

function declaringLine(lines: readonly string[], isPullRequest: boolean): string | undefined {
  if (BREAKING_HEADER.test(lines[0] ?? '')) return lines[0];
  for (const [at, line] of lines.entries()) {
    const [, token, rest] = FOOTER.exec(line) ?? [];
    if (!token) continue;
    // In a commit the description may follow a blank line. In a template, the next question does.
    const below = lines[at + 1] || (!isPullRequest && lines[at + 2]) || '';
    const description = rest ?? (OTHER_PART.test(below) ? '' : below.trim());
    if (!PLACEHOLDER.test(description) && !DENIAL.test(description))
      return `${token} ${description}`;
  }
  return undefined;
}
