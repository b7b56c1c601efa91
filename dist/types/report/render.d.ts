import { FORMATS, type Format, type RenderOptions } from './options.js';
import type { Report } from './report.js';
import { type StoredReport } from './stored.js';
export { headline } from './headline.js';
export { renderFailure } from './markdown/comment.js';
export { FORMATS, type Format, type RenderOptions };
/** The report in one format, ending in a line break. The same report always gives the same text. */
export declare function render(stored: StoredReport, format: Format, options?: RenderOptions): string;
export type Renderer = (format: Format, more?: RenderOptions) => string;
/** For several texts of one report, whose changes are then grouped only once. */
export declare function rendererOf(stored: StoredReport, common: RenderOptions): Renderer;
/** What `render` gives, but JSON in parts that can be written one by one. */
export declare function renderInParts(report: Report, format: Format, options: RenderOptions): string | Iterable<string>;
