/** A config in a folder of a monorepo applies to the specs in that folder, over the configs above it. */

import { foldersAbove, isInFolder } from '../../base/paths.js';
import { code } from '../../base/text.js';
import { anyPathMatcher } from '../../source/path-pattern.js';
import type { ApiPolicy, Policy } from '../policy.js';
import { mergeSettings } from './layers.js';
import { type ConfigHost, readPolicy } from './read.js';

/** `names` are the configs to lay over `top`, the outer ones first. */
export async function withServiceConfigs(
  top: Policy,
  names: readonly string[],
  host: ConfigHost,
): Promise<Policy> {
  let policy = top;
  const byFolder = new Map<string, Policy>();
  for (const name of names) {
    const [folder = '.', ...above] = foldersAbove(name);
    const isExcluded = await anyPathMatcher(policy.exclude);
    if (byFolder.has(folder) || top.files.includes(name) || isExcluded(name)) continue;
    const outer = above.map((each) => byFolder.get(each)).find(Boolean) ?? top;
    const own = await readPolicy([name], host, [], outer);
    byFolder.set(folder, own);
    policy = laidOver(policy, own, folder, name);
  }
  return policy;
}

function laidOver(outer: Policy, own: Policy, folder: string, name: string): Policy {
  const isOwn = (path: string): boolean => path === folder || isInFolder(path, folder);
  // A run has one gate, so a stricter one is kept by raising the levels of these APIs.
  const gate: ApiPolicy = own.failOn === 'warning' ? { levels: { warning: 'breaking' } } : {};
  function over<T extends ApiPolicy>(files: readonly string[], settings: T): T {
    const base = outer.forApi(files);
    const extensions = [...(base.extensions ?? []), ...own.extensions];
    return { ...settings, ...mergeSettings<ApiPolicy>([base, gate, settings]), extensions };
  }
  const { apis = [], gateways = [] } = outer.services ?? {};
  const unused = `The ${code('approvers')} of ${code(name)} have no effect. Only the config at the repository's root can name them.`;
  return {
    ...outer,
    files: [...new Set([...outer.files, ...own.files])],
    modules: [...outer.modules, ...own.modules],
    exclude: [...outer.exclude, ...own.exclude.filter(isOwn)],
    hosts: { ...own.hosts, ...outer.hosts },
    services: {
      apis: [...apis, ...own.apis],
      gateways: [...gateways, ...own.gateways.map((gateway) => over([name], gateway))],
    },
    notes: [...outer.notes, ...own.notes, ...(own.approvers ? [{ message: unused }] : [])],
    forApi: (files) => {
      const [file] = files;
      const applies =
        file !== undefined && (isOwn(file) || own.apis.some(({ spec }) => spec === file));
      return applies ? over(files, own.forApi(files)) : outer.forApi(files);
    },
    acceptEntries: [...outer.acceptEntries, ...own.acceptEntries],
    nodeOf: (entry) => own.nodeOf(entry) ?? outer.nodeOf(entry),
  };
}
