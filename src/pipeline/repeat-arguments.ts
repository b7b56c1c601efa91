/** The command-line arguments that repeat a comparison, for the `accept` command that a report suggests. */
import { listed, type Settings } from '../policy/settings.js';

export interface RepeatableComparison extends Pick<Settings, 'model' | 'preset' | 'compatibility'> {
  /** One spec of the repository, or the old and the new one. */
  readonly operands: readonly string[];
  readonly base?: readonly string[];
  readonly target?: string;
  readonly config?: string;
  readonly generate?: string;
  readonly consumers?: readonly string[];
  readonly consumersComplete?: boolean;
  readonly failOn?: string;
}

/** A URL's user or query may hold a token, and so may a command. Neither is repeated. */
function withoutSecrets(text: string): string {
  return /:\/\/.*[?@]/.test(text) ? 'URL' : text;
}

export function repeatArguments(comparison: RepeatableComparison): string[] {
  const { operands, base, target, config, generate, model, preset, compatibility } = comparison;
  const flags = {
    base,
    target,
    config,
    generate: generate && 'COMMAND',
    model,
    preset,
    compatibility,
    consumers: comparison.consumers,
    'fail-on': comparison.failOn === 'warning' ? 'warning' : undefined,
  };
  return [
    ...operands,
    ...Object.entries(flags).flatMap(([name, values]) =>
      listed<string>(values).flatMap((value) => [`--${name}`, value]),
    ),
    ...(comparison.consumersComplete ? ['--consumers-complete'] : []),
  ].map(withoutSecrets);
}
