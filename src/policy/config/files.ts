/**
 * Reads config files and those that they extend into layers. A later layer overrides an earlier
 * one.
 */

import { ForbiddenError, InputError } from '../../base/errors.js';
import { normalisePath } from '../../base/paths.js';
import { code } from '../../base/text.js';
import { FileSet } from '../../document/file-set.js';
import { isObject } from '../../document/json/value.js';
import type { Node } from '../../document/node.js';
import { jsonFromObject } from '../../document/parse/from-object.js';
import { parseFile } from '../../document/parse/parse.js';
import { nearestNode } from '../../document/pointer.js';
import { standaloneDocument } from '../../document/standalone.js';
import { errorAt, textOf } from '../../model/reader-context.js';
import { noteInput } from '../../source/inputs.js';
import type { Source } from '../../source/source.js';
import { noEffect, type PolicyNote } from '../policy.js';
import type { Config, Settings } from '../settings.js';
import { checkedConfig } from './check.js';
import { BUNDLED_DEFAULT, type PathIgnores, translateDiffignore } from './diffignore.js';
import { translateSwaggerDiff } from './swagger-diff.js';

export interface ConfigLayer {
  readonly config: Config;
  /** Absent for a file of another tool, whose keys are not the config's. */
  readonly root?: Node;
}

/** The nodes of a key that takes one value or a list. */
export function itemsOf(node: Node | undefined): Node[] {
  if (node === undefined || node.value === null) return [];
  return Array.isArray(node.value) ? node.items() : [node];
}

/**
 * Resolves a path in a config, which is relative to that file, to one from the repository's root.
 */
export function pathAt(node: Node): string {
  const written = String(node.value).replaceAll('\\', '/');
  const path = normalisePath(node.file.name.replace(/[^/]*$/, '') + written).replace(/\/$/, '');
  if (/^(?:\/|[a-z][a-z\d+.-]*:)/i.test(written) || /^\.\.(?:\/|$)/.test(path)) {
    throw errorAt(node, `${written} must be a relative path that stays inside the repository`);
  }
  return path || '.';
}

function withConsumerPaths<T extends Settings>(settings: T, section: Node | undefined): T {
  const nodes = itemsOf(section?.get('consumers'));
  const consumers = settings.consumers?.map((entry, at) => ({
    ...entry,
    files: itemsOf(nodes[at]?.get('files')).map(pathAt),
  }));
  return consumers ? { ...settings, consumers } : settings;
}

/** `--config` and `extends` may name a file anything, so its content counts too. */
function formatOf(root: Node): 'diffignore' | 'swagger-diff' | 'own' {
  const name = root.file.name.replace(/^.*\//, '');
  if (
    name.includes('diffignore') ||
    (root.get('paths') && root.get('version')?.value === '1.0.0')
  ) {
    return 'diffignore';
  }
  if (name.startsWith('.swagger-diff')) return 'swagger-diff';
  if (name.includes('api-compat') || root.get('version')) return 'own';
  const rules = root.get('rules')?.entries() ?? [];
  const hasItsRules = rules.some(([id]) => /^(?:add|delete|edit)-/.test(id));
  return hasItsRules || root.get('changes') || root.get('default') ? 'swagger-diff' : 'own';
}

export class ConfigFiles {
  readonly layers: ConfigLayer[] = [];
  readonly notes: PolicyNote[] = [];
  readonly names = new Set<string>();
  private readonly open = new Set<string>();

  constructor(private readonly source: Source) {}

  /** `from` is the entry that names the file, if one does. */
  async addFile(name: string, from?: Node): Promise<void> {
    if (this.names.has(name) && !this.open.has(name)) return;
    const root = await this.parse(name, from);
    const format = formatOf(root);
    if (format === 'own') await this.addOwn(root);
    else if (format === 'swagger-diff') {
      this.layers.push({ config: translateSwaggerDiff(root, this.notes) });
    } else {
      this.layers.push({ config: { ignore: [...(await this.pathIgnores(root)).values()].flat() } });
    }
    this.open.delete(name);
  }

  addObject(config: object): Promise<void> {
    return this.addOwn(standaloneDocument(jsonFromObject(config, 'config'), 'config').root);
  }

  async read(name: string, from?: Node): Promise<Uint8Array> {
    const bytes = await this.source.read(name).catch((error) => {
      const isRefusal = from && error instanceof ForbiddenError;
      throw isRefusal ? errorAt(from, `${name}: ${error.reason}`) : error;
    });
    if (!bytes && from) throw errorAt(from, `the file ${name} does not exist`);
    if (!bytes) throw new InputError('the config file does not exist', { file: name });
    this.names.add(name);
    noteInput(name);
    return bytes;
  }

  async parse(name: string, from?: Node): Promise<Node> {
    if (from && this.open.has(name)) throw errorAt(from, `${name} ends up extending itself`);
    this.open.add(name);
    const parsed = parseFile(await this.read(name, from), name);
    const { root, assumptions } = new FileSet(name, { ...parsed, value: parsed.value ?? {} });
    // A second `accept:`, easily pasted from a report, would silently replace the first.
    const repeated = parsed.remarks.find(({ isDuplicateKey }) => isDuplicateKey);
    const twice = repeated && nearestNode(root, repeated.path);
    if (twice) throw errorAt(twice, `the key ${twice.key} is written twice; join the two`);
    if (!isObject(root.value)) throw errorAt(root, 'a config must be a mapping of keys to values');
    for (const assumption of assumptions) this.notes.push(assumption);
    return root;
  }

  private async addOwn(root: Node): Promise<void> {
    const checked = checkedConfig(root);
    const apis = checked.apis?.map((api, at) => withConsumerPaths(api, root.get('apis')?.get(at)));
    const config = { ...withConsumerPaths(checked, root), ...(apis && { apis }) };
    for (const node of itemsOf(root.get('extends'))) await this.addFile(pathAt(node), node);
    this.layers.push({ config, root });
  }

  private async pathIgnores(root: Node): Promise<PathIgnores> {
    const own = translateDiffignore(root, this.notes);
    const parent = root.get('extends');
    if (!parent || parent.value === null) return own;
    const name = pathAt(parent);
    let inherited: PathIgnores = new Map();
    if (await this.source.read(name)) {
      inherited = await this.pathIgnores(await this.parse(name, parent));
      this.open.delete(name);
    } else if (textOf(parent) === '.default') inherited = BUNDLED_DEFAULT;
    else {
      const why = `there is no file ${code(name)}, and a Java classpath cannot be read`;
      this.notes.push(noEffect(parent, 'extends', why));
    }
    for (const key of own.keys()) {
      if (!inherited.has(key)) continue;
      const message = `The entry ${code(key)} replaces the one of ${code(name)}, which has no effect.`;
      this.notes.push({ node: root.get('paths')?.get(key), message });
    }
    return new Map([...inherited, ...own]);
  }
}
