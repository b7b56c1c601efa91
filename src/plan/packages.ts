/** Files of installed packages. Git does not have them, but the manifests say when they change. */
import { code } from '../base/text.js';
import type { ChangeDraft } from '../compare/core/recorder.js';
import type { Tree } from '../source/git/tree.js';
import { asciiOf } from '../source/sniff.js';

const PACKAGE_FOLDER =
  /^(?:.*?\/)??(?:(?:node_modules|bower_components|site-packages)\/(?!\.)((?:@[^/]+\/)?[^/]+)|vendor\/((?:[^/]+\.[^/]+\/)?[^/]+(?:\/[^/]+)?))\//;
const MANIFEST =
  /(?:^|\/)(?:(?:package|bower|composer|package-lock|npm-shrinkwrap)\.json|pnpm-(?:lock|workspace)\.yaml|[^/]+\.lock|go\.mod|requirements[^/]*\.txt|pyproject\.toml)$/;

interface DependencyUpdate {
  readonly name: string;
  readonly manifest: string;
  readonly before: string[];
  readonly after: string[];
}

/** Whether a package manager put the file there. A name such as `.env` is never a package's spec. */
export function isInPackage(file: string): boolean {
  return PACKAGE_FOLDER.test(file) && !/\/\.[^/]*$/.test(file);
}

/** Whether a manifest or lock file names the file's package, and so says when it changes. */
export async function isInDeclaredPackage(file: string, tree: Tree): Promise<boolean> {
  const name = packageOf(file);
  for (const manifest of name === undefined ? [] : tree.files.keys()) {
    if (MANIFEST.test(manifest) && linesAbout(name ?? '', await tree.read(manifest)).length > 0)
      return true;
  }
  return false;
}

function packageOf(file: string): string | undefined {
  const [, installed, vendored] = PACKAGE_FOLDER.exec(file) ?? [];
  return installed ?? vendored;
}

/** The edit to a manifest or lock file that may have changed an installed file. */
export async function dependencyUpdateOf(
  file: string,
  oldTree: Tree,
  newTree: Tree,
): Promise<DependencyUpdate | undefined> {
  const name = packageOf(file);
  if (name === undefined) return undefined;
  for (const [manifest, { id }] of newTree.files) {
    if (!MANIFEST.test(manifest) || (oldTree.files.get(manifest)?.id ?? id) === id) continue;
    const before = linesAbout(name, await oldTree.read(manifest));
    const after = linesAbout(name, await newTree.read(manifest));
    if (String(before) !== String(after)) return { name, manifest, before, after };
  }
  return undefined;
}

/** The lines that name a package, with the version where a lock file has it on one of the next two. */
function linesAbout(name: string, bytes: Uint8Array = new Uint8Array()): string[] {
  const escaped = name.replace(/\W/g, '\\$&').replaceAll('_', '[_-]');
  const mention = new RegExp(`(?<![\\w@.-])${escaped}(?![\\w/.-])`, 'i');
  const lines = asciiOf(bytes).split('\n');
  const found = lines.flatMap((line, index) => {
    if (!mention.test(line)) return [];
    const next = lines.slice(index + 1, index + 3);
    return [line, ...next.filter((text) => /^\s*"?(?:version|resolved|resolution)\b/.test(text))];
  });
  return [...new Set(found.map((line) => line.trim().replace(/,$/, '')))].sort();
}

export function updateChange(file: string, update: DependencyUpdate): ChangeDraft {
  const { name, manifest, before, after } = update;
  return {
    rule: 'referenced-package-changed',
    subject: name,
    message: `The spec refers to the package ${code(name)}, which changed in ${code(manifest)}`,
    detail: `${code(file)} is not in git, so its old content is unknown and was not compared.`,
    before,
    after,
    uses: [],
  };
}
