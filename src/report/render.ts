import { type AcceptOptions, operandsOf } from './accepting.js';
import { renderHtml } from './html/page.js';
import { jsonInParts } from './json.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown/comment.js';
import { FORMATS, type Format, type RenderOptions } from './options.js';
import type { Report } from './report.js';
import { renderSarif } from './sarif.js';
import { type StoredReport, withStructure } from './stored.js';
import { renderText } from './text.js';

export { headline } from './headline.js';
export { renderFailure } from './markdown/comment.js';
export { FORMATS, type Format, type RenderOptions };

const RENDERERS: Readonly<Record<Format, (report: Report, options: AcceptOptions) => string>> = {
  text: renderText,
  markdown: renderMarkdown,
  json: (report, options) => [...jsonInParts(report, options)].join(''),
  html: renderHtml,
  sarif: renderSarif,
  junit: renderJunit,
};

/** The report in one format, ending in a line break. The same report always gives the same text. */
export function render(stored: StoredReport, format: Format, options: RenderOptions = {}): string {
  return rendererOf(stored, options)(format);
}

export type Renderer = (format: Format, more?: RenderOptions) => string;

/** For several texts of one report, whose changes are then grouped only once. */
export function rendererOf(stored: StoredReport, common: RenderOptions): Renderer {
  // A copy, because what is grouped is kept with it, and the caller may edit its own later.
  const report = { ...withStructure(stored) };
  const acceptAs = new Map(report.apis.map((api) => [api.name, api.acceptAs]));
  return (format, more) => {
    if (!FORMATS.includes(format)) {
      throw new TypeError(`Unknown format "${format}". Use one of: ${FORMATS.join(', ')}.`);
    }
    const options = { ...common, ...more };
    const { acceptArguments = operandsOf(report) } = options;
    // As JSON, a stored report stays as it is.
    return RENDERERS[format](format === 'json' ? (stored as Report) : report, {
      ...options,
      acceptArguments,
      acceptAs,
    });
  };
}

/** What `render` gives, but JSON in parts that can be written one by one. */
export function renderInParts(
  report: Report,
  format: Format,
  options: RenderOptions,
): string | Iterable<string> {
  return format === 'json' ? jsonInParts(report, options) : render(report, format, options);
}
