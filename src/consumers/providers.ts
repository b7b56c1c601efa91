/** Whether a pact's provider is a given API. Teams seldom spell the two names alike. */
import { wordsOf } from '../base/renames/names.js';
import type { ComparisonResult } from '../compare/core/result.js';

/** What identifies an API, and gives its old operations. */
export type KnownApi = Pick<ComparisonResult, 'name' | 'old' | 'new' | 'oldOperations'>;

const FILLERS = new Set(
  'api app backend graphql http openapi provider rest schema server service spec svc swagger the v'.split(
    ' ',
  ),
);

function tellingWords(name: string): string[] {
  return wordsOf(name).filter(
    (word) => !FILLERS.has(word.replace(/s$/, '')) && !/^\d+$/.test(word),
  );
}

/** `depot-service` names "Depot API", and so does "Depot Admin": one provider may have two specs. */
export function namesApi(provider: string, { name, old }: KnownApi): boolean {
  const title = old?.root.get('info')?.get('title')?.value;
  const path =
    old?.root.file.name
      .replace(/\.\w+$/, '')
      .split('/')
      .slice(-2) ?? [];
  const own = tellingWords(provider).join('');
  return [
    name.replace(/^.*\/|\.(?:graphqls?|gql|json)$/g, ''),
    typeof title === 'string' ? title : '',
    ...path,
  ].some((text) => {
    const other = tellingWords(text).join('');
    return (
      text === provider ||
      (own !== '' && other !== '' && (own.includes(other) || other.includes(own)))
    );
  });
}
