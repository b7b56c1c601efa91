/** A fresh browser build, and the examples that it holds. */
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleBrowser, EXAMPLES } from '../../scripts/bundle-browser.mjs';
import { fileServer } from '../support/file-server.js';

export { faults, isFirefox, open } from './browser.js';

export const folder = mkdtempSync(join(process.env.API_COMPAT_DIST, 'browser-'));
await bundleBrowser(folder);

export const typed = (type, body) => (response) =>
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);

/** Serves the build on loopback, beside these routes. */
export function serveBuild(routes = {}) {
  const file = (name, type) => [`/${name}`, typed(type, readFileSync(join(folder, name)))];
  const build = [
    file('api-compat.js', 'text/javascript'),
    file('api-compat.global.js', 'text/javascript'),
    file('playground.html', 'text/html'),
  ];
  return fileServer({ ...Object.fromEntries(build), ...routes });
}

export const KINDS = Object.keys(EXAMPLES);
export const pathsOf = (kind) => ['old', 'new'].map((side) => EXAMPLES[kind].replace('SIDE', side));
export const textsOf = (kind) => pathsOf(kind).map((path) => readFileSync(path, 'utf8'));
