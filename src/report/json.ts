import { printableJson } from './escape.js';
import type { RenderOptions } from './options.js';
import type { Report } from './report.js';
import { isListed } from './sections.js';

export function renderJson(report: Report, options: RenderOptions): string {
  const changes = report.changes.filter((change) => isListed(change, options));
  return `${printableJson({ ...report, changes }, 2)}\n`;
}
