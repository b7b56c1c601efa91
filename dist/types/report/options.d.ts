import type { Position } from './report.js';
import type { FailOn } from './verdict.js';
export declare const FORMATS: readonly ['text', 'markdown', 'json', 'html', 'sarif', 'junit'];
export type Format = (typeof FORMATS)[number];
/** A format ignores the options that mean nothing for it. */
export interface RenderOptions {
    /** List only breaking and undecided changes. The counts still cover every change. */
    readonly onlyBreaking?: boolean;
    /** Markdown: collapsible sections (the default), or plain headings with no HTML. */
    readonly style?: 'folding' | 'headers';
    /** Text, Markdown and HTML: each cause once (the default), or under each operation that it affects. */
    readonly view?: 'change' | 'operation';
    /** Text: use ANSI colours. */
    readonly color?: boolean;
    /** Markdown: the most UTF-8 bytes to write. The verdict and the counts are never left out. */
    readonly maxBytes?: number;
    /** Markdown and HTML: the URL to which a file's path is appended, for each side or each position. */
    readonly links?: {
        readonly old?: string;
        readonly new?: string;
    } | ((position: Position, side: 'old' | 'new') => string | undefined);
    /** Markdown: where to find what was left out, as in "See the job summary". */
    readonly fullReport?: {
        readonly text: string;
        readonly url?: string;
    };
    /** Markdown to put at the end. It is trusted, and written as it is. */
    readonly footer?: string;
    /** Markdown: the pull request label that accepts every change. */
    readonly acceptLabel?: string;
    /** Markdown: who may set that label, if not everyone. */
    readonly approvers?: readonly string[];
    /** Markdown and HTML: the file for the lines that accept a change. `.api-compat.yml` by default. */
    readonly configFile?: string;
    /** What the suggested `api-compat accept` needs to repeat the comparison, such as `--base` and its value. */
    readonly acceptArguments?: readonly string[];
    /** What fails the check, so that the report can say so. `breaking` by default. */
    readonly failOn?: FailOn;
}
