import { FORMATS, type Format, type RenderOptions } from './options.js';
import { type StoredReport } from './stored.js';
export { headline } from './headline.js';
export { renderFailure } from './markdown/comment.js';
export { FORMATS, type Format, type RenderOptions };
/** The report in one format, ending in a line break. The same report always gives the same text. */
export declare function render(stored: StoredReport, format: Format, options?: RenderOptions): string;
