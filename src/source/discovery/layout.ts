/** What a file's path says about it: whose it is, which version it holds, and whether it is derived. */
import { posix } from 'node:path';
import { SDL_FILE } from '../sdl-names.js';

const TEMPLATE_WORD = '(?:ytt|tmpl|tpl|template|gotmpl|j2|jinja2?|hbs|mustache|erb|ejs)';

export const SPEC_EXTENSION = new RegExp(`\\.(?:ya?ml|json[c5]?)(?:\\.${TEMPLATE_WORD})?$`, 'i');

/** Folders that a package manager fills. */
const INSTALLED_FOLDER = /^(?:node_modules|bower_components|site-packages|\.?venv|\.yarn)$/i;

/** Folders with dependencies' specs or test data, which are not this repository's API. */
const FOREIGN_FOLDER =
  /^(?:vendor|third[-_]?party|\.github|(?:__)?(?:tests?|fixtures?|mocks?|snapshots)(?:__)?|test[-_]?(?:data|fixtures|resources)|e2e|.+\.tests?)$/i;

/** Folder names that usually hold dependencies or test data, but may also name a real service. */
const SERVICE_NAME = /^(?:vendor|snapshots|fixtures)$/i;
const PARENT_OF_SERVICES = /^(?:micro)?services$/i;
export const PARENT_OF_PROJECTS = /^(?:(?:micro)?services|apps|packages)$/i;

/** Large files that change often and are never specs. */
const LOCK_FILE = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml)$/;

const TEMPLATE_FILE = /[._-](?:ytt|tmpl|tpl|j2|jinja2?|hbs|mustache)\.\w+$|\.(?:ya?ml|json)\.\w+$/i;
const ARCHIVE_WORD =
  /(?:^|[/._-])(?:archived?s?|attic|old|legacy|backups?|bak|orig|deprecated|frozen|history|previous|released?s?)(?=[/._-])/i;
const DERIVED_FOLDER =
  /(?:^|\/)(?:\.[^/]+|[^/]*(?:client|sdk)[^/]*|gen|generated|dist|build|out|public|static|assets)\//i;
const DOCS_FOLDER = /(?:^|\/)(?:docs?|website)\//i;

/** `v2`, `v1beta1` and `v1.4.x` anywhere, and a folder named `1.4` or `2024-05-01`. */
const VERSION =
  /(?<=^|[/._-])v\d+(?:\.[\dx]+)*(?:(?:alpha|beta)\d*)?(?=$|[/._-])|(?<=^|\/)\d+(?:[.-]\d+)+(?=[^/]*\/)/gi;

function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1);
}

export function isInstalled(path: string): boolean {
  return foldersOf(path).some((folder) => INSTALLED_FOLDER.test(folder));
}

/** Whether the name is that of a JSON or YAML file that could hold a spec. */
export function mayBeSpec(path: string): boolean {
  return SPEC_EXTENSION.test(path) && !LOCK_FILE.test(path);
}

export function hasSpecName(path: string): boolean {
  return mayBeSpec(path) || SDL_FILE.test(path);
}

/** Such as `openapi.ytt.yaml`: the source of a spec, and no spec until it is rendered. */
export function isTemplate(path: string): boolean {
  return TEMPLATE_FILE.test(path);
}

/** `api.yaml` for `api.tmpl.yaml` and for `api.yaml.j2`. */
export function renderedName(template: string): string {
  return template.replace(new RegExp(`[._-]${TEMPLATE_WORD}(?=(?:\\.\\w+)?$)`, 'i'), '');
}

/**
 * Whether the file lies in a folder of dependencies or tests. Some such names are those of a
 * service: in a folder such as `services`, or when one of `ownSpecs` has the same path in a folder beside them.
 */
export function isForeign(path: string, ownSpecs: readonly string[] = []): boolean {
  const folders = foldersOf(path);
  const isService = (index: number): boolean =>
    SERVICE_NAME.test(folders[index] ?? '') &&
    (PARENT_OF_PROJECTS.test(folders[index - 1] ?? '') ||
      ownSpecs.some((other) => differingSegment(path, other) === index));
  return (
    isInstalled(path) ||
    folders.some((folder, index) => FOREIGN_FOLDER.test(folder) && !isService(index))
  );
}

/** Such as `services/billing/openapi.yaml` and `services/depot/openapi.yaml`. */
export function areSeparateServices(one: string, other: string): boolean {
  const [some, others] = [foldersOf(one), foldersOf(other)];
  const index = some.findIndex((folder, at) => folder !== others[at]);
  return index < others.length && PARENT_OF_SERVICES.test(some[index - 1] ?? '');
}

/** The index of the only segment in which two paths differ. */
function differingSegment(one: string, other: string): number | undefined {
  const [some, others] = [one.split('/'), other.split('/')];
  const indexes = some.flatMap((segment, index) => (segment === others[index] ? [] : index));
  return some.length === others.length && indexes.length === 1 ? indexes[0] : undefined;
}

/** The last version that the path names, such as `v2` for `api/v2/openapi.yaml`. */
export function versionIn(path: string): string | undefined {
  return path.match(VERSION)?.at(-1)?.toLowerCase();
}

/** A version that clients call, such as `v2` or `v1beta1`. A date has none. */
export function majorVersionIn(path: string): string | undefined {
  const version = versionIn(path);
  return version?.startsWith('v') ? version.replace(/(?:\.[\dx]+)+/, '') : undefined;
}

/** Whether the path suggests a stored release, such as `archive/api.yaml` or `docs/v1.4/api.yaml`. */
export function isArchived(path: string): boolean {
  return ARCHIVE_WORD.test(path) || /[.-]/.test(versionIn(path) ?? '');
}

/** Whether the file lies where tools write, such as in a generated client. */
export function isDerived(path: string): boolean {
  return DERIVED_FOLDER.test(path);
}

/** The same path but for the extension, as in `api.json` and `api.yaml`. */
export function stemOf(path: string): string {
  const { dir, name } = posix.parse(path);
  return posix.join(dir, name);
}

/** Orders the files of one API so that the one that people edit is likely to come first. */
export function byOriginality(one: string, other: string): number {
  const ranksOf = (path: string): number[] =>
    [
      isArchived(path),
      isDerived(path),
      DOCS_FOLDER.test(path),
      foldersOf(path).length,
      /\.json\w?$/i.test(path),
    ].map(Number);
  const others = ranksOf(other);
  const difference = ranksOf(one)
    .map((rank, index) => rank - (others[index] ?? 0))
    .find(Boolean);
  return difference ?? (one < other ? -1 : Number(one > other));
}
