/**
 * `pip install -e .` ties an interpreter to one folder, through files that no variable names. Only
 * the interpreter knows what it imports, so it gets a start-up module that keeps it to one side.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const SITECUSTOMIZE = `
import glob, importlib.machinery, importlib.util, json, os, sys

HERE = os.path.dirname(os.path.abspath(__file__))
with open(os.path.join(HERE, 'sides.json'), encoding='utf-8') as file:
    OWN, *OTHERS = [os.path.join(os.path.realpath(side), '') for side in json.load(file)]
PREFIXES = [os.path.join(os.path.realpath(each), '') for each in (sys.prefix, sys.base_prefix)]


def counterpart(path):
    path = os.path.join(os.path.realpath(path), '')
    if path.startswith(OWN) or {'site-packages', 'dist-packages'} & set(path.split(os.sep)):
        return None
    for other in OTHERS:
        # An interpreter or a virtual environment may lie in that folder.
        installed = tuple(each for each in PREFIXES if each.startswith(other) and each != other)
        if path.startswith(other) and not path.startswith(installed):
            return os.path.normpath(OWN + path[len(other):])


def is_copy_of_other_side(name, origin):
    site = origin
    for _ in range(name.count('.') + 1 + os.path.basename(origin).startswith('__init__.')):
        site = os.path.dirname(site)
    if site not in copies:
        copies[site] = set()
        for record in glob.glob(os.path.join(glob.escape(site), '*.dist-info', 'direct_url.json')):
            copies[site].update(files_if_copied(record))
    return os.path.relpath(origin, site) in copies[site]


def files_if_copied(record):
    with open(record, encoding='utf-8') as file:
        source = json.load(file)
    if 'dir_info' not in source or source['dir_info'].get('editable'):
        return []
    from urllib.parse import unquote, urlparse
    path = unquote(urlparse(source['url']).path)
    if not counterpart(path.lstrip('/') if os.name == 'nt' else path):
        return []
    with open(os.path.join(os.path.dirname(record), 'RECORD'), encoding='utf-8') as file:
        return [os.path.normpath(line.split(',')[0]) for line in file]


class OneSide:
    @classmethod
    def find_spec(cls, name, path=None, target=None):
        later = sys.meta_path[sys.meta_path.index(cls) + 1:]
        specs = (each.find_spec(name, path, target) for each in later if hasattr(each, 'find_spec'))
        spec = next(filter(None, specs), None)
        if not spec or not spec.has_location:
            return spec
        own = counterpart(spec.origin)
        if own and os.path.exists(own):
            return importlib.util.spec_from_file_location(name, own)
        if own:
            raise ModuleNotFoundError('No module named %r on this side of the comparison' % name, name=name)
        if is_copy_of_other_side(name, spec.origin):
            sys.exit('api-compat: the module %s was installed from the other side of the comparison. '
                     'Install it in the "generate" command, or with "pip install -e".' % name)
        return spec


copies = {}
sys.path[:] = [counterpart(each) or each for each in sys.path if os.path.abspath(each) != HERE]
shadowed = importlib.machinery.PathFinder.find_spec('sitecustomize')
if shadowed and shadowed.loader:
    shadowed.loader.exec_module(importlib.util.module_from_spec(shadowed))
sys.meta_path.insert(0, OneSide)
`;

/** `own` is the folder of this side, and `home` one in which the module may be written. */
export function withPythonKeptTo(
  own: string,
  others: readonly string[],
  home: string,
  env: NodeJS.ProcessEnv,
): NodeJS.ProcessEnv {
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'sitecustomize.py'), SITECUSTOMIZE);
  writeFileSync(join(home, 'sides.json'), JSON.stringify([own, ...others]));
  return { ...env, PYTHONPATH: [home, env.PYTHONPATH].filter(Boolean).join(delimiter) };
}
