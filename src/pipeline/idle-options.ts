/** Refuses an option that can affect none of the inputs. A config may set it all the same. */
import { InputError } from '../base/errors.js';
import type { ComparisonResult } from '../compare/core/result.js';
import { type DocumentKind, kindOf } from '../document/kind.js';
import type { Policy } from '../policy/policy.js';
import { listed } from '../policy/settings.js';

interface GivenOptions {
  readonly compatibility?: string;
  readonly validate?: boolean;
  readonly consumers?: unknown;
  readonly consumersComplete?: boolean;
}

type Option = keyof GivenOptions;

/** Names an option as the front end's user writes it. `dashed` is its name as a flag or an input. */
type Spelling = (dashed: string, option: Option) => string;

const ONLY_FOR = [
  ['compatibility', ['json-schema'], 'a stand-alone JSON Schema'],
  ['validate', ['openapi'], 'an OpenAPI description'],
  ['consumers', ['openapi', 'graphql'], 'an OpenAPI description or a GraphQL schema'],
] satisfies [Option, DocumentKind[], string][];

function isSet(value: unknown): boolean {
  return listed(value).some(Boolean);
}

export function refuseCompleteWithoutConsumers(
  { consumers, consumersComplete }: GivenOptions,
  policy: Policy,
  spell: Spelling,
): void {
  const configured = [policy.forApi([]), ...policy.apis, ...policy.gateways];
  if (!consumersComplete || isSet(consumers) || configured.some((one) => isSet(one.consumers)))
    return;
  throw new InputError(
    `${spell('consumers-complete', 'consumersComplete')} has no effect without consumers. Name them with ${spell('consumers', 'consumers')} or in the config`,
  );
}

/** Returns the `onCompared` of a run of `count` APIs, which throws once the last has shown its kind. */
export function refusingIdleOptions(
  given: GivenOptions,
  { policy, count }: { readonly policy: Policy; readonly count: number },
  spell: Spelling,
): (comparison: ComparisonResult) => void {
  refuseCompleteWithoutConsumers(given, policy, spell);
  const seen: (DocumentKind | undefined)[] = [];
  return ({ old, new: next }) => {
    const document = next ?? old;
    if (seen.push(document && kindOf(document)) < count || seen.includes(undefined)) return;
    for (const [option, kinds, noun] of ONLY_FOR) {
      if (!isSet(given[option]) || kinds.some((kind) => seen.includes(kind))) continue;
      throw new InputError(`${spell(option, option)} has no effect here: it is only for ${noun}`);
    }
  };
}
