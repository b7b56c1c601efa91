/** Builds a `Policy` from config files. Loaded only when there is a config. */

import { code } from '../../base/text.js';
import type { Node } from '../../document/node.js';
import { errorAt, textOf } from '../../model/reader-context.js';
import { catalogue } from '../../rules/catalogue/index.js';
import { pathMatcher } from '../../source/path-pattern.js';
import type { FindFiles, Source } from '../../source/source.js';
import type { Extension } from '../extension.js';
import { checkedExtension } from '../extension-check.js';
import { matchesName } from '../glob.js';
import type { ApiPolicy, Policy } from '../policy.js';
import {
  type AcceptEntry,
  type ApiEntry,
  type ConsumerEntry,
  type GatewayEntry,
  listed,
  type Settings,
} from '../settings.js';
import { didYouMean } from './check.js';
import { ConfigFiles, type ConfigLayer, itemsOf, pathAt } from './files.js';
import { mergeSettings } from './layers.js';
import { asOasdiffCheck } from './oasdiff-checks.js';

/** File access and module loading, which differ between the CLI, the Action and the browser. */
export interface ConfigHost {
  /** Names start at the repository's root, and reach nothing outside it. */
  readonly source: Source;
  /** The name that a spec's root file has in `source`, where the two differ. */
  readonly nameOf?: (file: string) => string;
  readonly findFiles?: FindFiles;
  /** Gives a module's default export. Absent where no code of the repository may run. */
  readonly importModule?: (name: string) => Promise<unknown>;
}

/**
 * Each of `configs` is a file name or a config object, and overrides those before it. `outer` is a
 * policy that this one will be laid over, so its files are not read again.
 */
export async function readPolicy(
  configs: readonly (string | object)[],
  host: ConfigHost,
  given: readonly Extension[] = [],
  outer?: Policy,
): Promise<Policy> {
  const files = new ConfigFiles(host.source);
  for (const name of outer?.files ?? []) files.names.add(name);
  for (const config of configs) {
    await (typeof config === 'string' ? files.addFile(config) : files.addObject(config));
  }
  const { layers, notes } = files;
  const moduleNodes = layers.flatMap(({ root }) => itemsOf(root?.get('modules')));
  const extensions = [...(await loadModules(moduleNodes, files, host)), ...given];
  const sections = layers.flatMap(sectionsOf);
  const known = [...(outer?.extensions ?? []), ...extensions];
  const lacksModules = !host.importModule && (moduleNodes.length > 0 || !!outer?.modules.length);
  for (const { node } of sections) checkRuleIds(node, known, !lacksModules);

  const entryNodes = new Map<AcceptEntry | ConsumerEntry, Node | undefined>();
  for (const { settings, node } of sections) {
    for (const key of ['accept', 'consumers'] as const) {
      for (const [index, entry] of (settings[key] ?? []).entries())
        entryNodes.set(entry, node.get(key)?.get(index));
    }
  }
  const apis = sections.flatMap(({ settings, node }) => {
    const spec = node.get('spec');
    return spec ? [{ ...(settings as ApiEntry), spec: pathAt(spec) }] : [];
  });
  const matchers = await Promise.all(apis.map(({ spec }) => pathMatcher(spec)));
  const general = mergeSettings(layers.map(({ config }) => config));
  const gateways = sections.flatMap(({ settings, node }) => {
    const services = itemsOf(node.get('services')).map((service) => ({
      spec: pathAt(service.get('spec') as Node),
      prefix: textOf(service.get('prefix')),
    }));
    const { name } = settings as GatewayEntry;
    return services.length > 0 ? [{ ...mergeSettings([general, settings]), name, services }] : [];
  });

  function forApi(rootFiles: readonly string[]): ApiPolicy {
    const entriesFor = (name: string): ApiEntry[] =>
      apis.filter(({ spec }, index) => spec === name || matchers[index]?.(name));
    const found = rootFiles.map((file) => entriesFor(host.nameOf?.(file) ?? file));
    return mergeSettings<ApiPolicy>([
      general,
      ...(found.find((entries) => entries.length > 0) ?? []),
    ]);
  }

  return {
    files: [...files.names],
    ownFile: layers.findLast(({ root }) => root)?.root?.file.name,
    modules: moduleNodes.map(pathAt),
    approvers: general.approvers === undefined ? undefined : listed(general.approvers),
    failOn: general['fail-on'],
    validate: general.validate,
    roots: configs.filter((config) => typeof config === 'string'),
    apis,
    exclude: layers.flatMap(({ root }) => itemsOf(root?.get('exclude')).map(pathAt)),
    // If two gateways have the same name, the later layer's wins.
    gateways: [...new Map(gateways.map((gateway) => [gateway.name, gateway])).values()],
    hosts: Object.assign({}, ...layers.map(({ config }) => config.hosts)),
    extensions,
    notes,
    forApi,
    acceptEntries: sections.flatMap(({ settings }) => settings.accept ?? []),
    nodeOf: (entry) => entryNodes.get(entry),
    findFiles: host.findFiles,
    nameOf: host.nameOf,
  };
}

/** The top level of a file and each of its `apis`. */
function sectionsOf({ config, root }: ConfigLayer): { settings: Settings; node: Node }[] {
  if (!root) return [];
  const nodes = itemsOf(root.get('apis'));
  const apis = (config.apis ?? []).map((settings, at) => ({ settings, node: nodes[at] as Node }));
  return [{ settings: config, node: root }, ...apis];
}

async function loadModules(
  nodes: readonly Node[],
  files: ConfigFiles,
  { importModule }: ConfigHost,
): Promise<Extension[]> {
  const extensions: Extension[] = [];
  for (const [name, node] of new Map(nodes.map((each) => [pathAt(each), each]))) {
    if (!importModule) {
      const message = `The module ${code(name)} was not loaded, because no code of the repository runs under this event.`;
      files.notes.push({ node, message });
      continue;
    }
    // Reading it proves that it lies inside the repository, after links too.
    await files.read(name, node);
    const exported = await importModule(name).catch((error) => {
      throw errorAt(node, `the module ${name} cannot be loaded: ${error?.message ?? error}`);
    });
    extensions.push(checkedExtension(exported, name));
  }
  return extensions;
}

/** Rejects unknown rule ids. If modules were not loaded, any `prefix/rule` id is allowed. */
function checkRuleIds(section: Node, extensions: readonly Extension[], isComplete: boolean): void {
  const known = [catalogue, ...extensions.map(({ rules }) => rules ?? {})].flatMap(Object.keys);
  const check = (id: string, node: Node, isKnown: boolean): void => {
    if (isKnown || (!isComplete && id.includes('/'))) return;
    const unknown = `there is no rule ${id}${didYouMean(id, known)}. See api-compat rules.`;
    throw errorAt(node, asOasdiffCheck(id) ?? unknown);
  };
  for (const [id, node] of section.get('rules')?.entries() ?? []) {
    check(id, node, known.includes(id));
  }
  for (const node of itemsOf(section.get('ignore')).flatMap((one) => itemsOf(one.get('rules')))) {
    const glob = String(node.value);
    const isKnown = known.some((id) => matchesName(glob, id));
    check(glob, node, isKnown);
  }
}
