/** Makes a shell run every line of a command, and stop at the first that fails. */
import { spawnSync } from 'node:child_process';
import { win32 } from 'node:path';
import { findProgram } from '../disk/programs.js';

export interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
}

const PREAMBLE =
  'set -e; if (set -o pipefail) 2>/dev/null; then set -o pipefail; fi; line_ended() { return "$1"; }; ';

/** `root` is the repository, which must not supply the shell. */
export function invocationOf(command: string, root: string): Invocation {
  const lines = command.trim().split(/\r?\n/);
  return process.platform === 'win32' ? inCmd(lines) : inSh(lines, root);
}

/**
 * `cmd /c` ends at the first line break. A batch file would end at the first line that starts
 * another one, such as `npm`. So the lines become one.
 */
export function inCmd(lines: readonly string[]): Invocation {
  const commands = lines
    .join('\n')
    .replaceAll('^\n', '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !/^(?:$|::|@?rem(?:\s|$))/i.test(line));
  const joined = commands.map((line) => (commands.length > 1 ? `(${line})` : line)).join(' && ');
  const program = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
  return { program, args: ['/d', '/s', '/c', `"${joined}"`] };
}

function inSh(lines: readonly string[], root: string): Invocation {
  // The `sh` of Debian and Ubuntu has no `pipefail`. With these flags, bash behaves like it.
  const bash = findProgram('bash', root);
  const [program, flags] = bash ? [bash, ['--posix', '-O', 'xpg_echo']] : ['/bin/sh', []];
  const endsCommand = (index: number): boolean => {
    const input = `{ :\n${lines.slice(0, index + 1).join('\n')}\n}`;
    return spawnSync(program, ['-n'], { input, env: {} }).status === 0;
  };
  // `set -e` overlooks a failure to the left of `&&`, so each line's status is passed to it again.
  const checked = lines.map((line, index) =>
    index < lines.length - 1 && endsCommand(index) ? `${line}\nline_ended $?` : line,
  );
  return { program, args: [...flags, '-c', PREAMBLE + checked.join('\n')] };
}
