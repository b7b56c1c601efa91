/** The report as a pull request comment: the verdict, a table, then the changes by importance. */
import type { RenderOptions } from '../options.js';
import type { Report } from '../report.js';
export declare function renderMarkdown(report: Report, options: RenderOptions): string;
/** For a comment or check when there is no report. `message` is plain text, of any length. */
export declare function renderFailure(message: string, options?: RenderOptions): string;
