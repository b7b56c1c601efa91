/** Checks the changes of a GraphQL schema against its consumers' operations. */
import { type DocumentNode, parse } from 'graphql';
import { lookupBy } from '../../base/lookup.js';
import type { Document } from '../../document/document.js';
import { readGraphQl } from '../../model/graphql/read-schema.js';
import type { Change } from '../../rules/change.js';
import { bodyValue } from '../http/values.js';
import type { Consumer, HttpInteraction } from '../interaction.js';
import { textAt } from '../read/json-file.js';
import { type Contact, stronger, type Tally } from '../tally.js';
import { namesIn, OperationContacts } from './contact.js';

export function withGraphQlEvidence(
  changes: readonly Change[],
  documents: { readonly old: Document; readonly new?: Document | undefined },
  consumers: readonly Consumer[],
  tally: Tally,
): Change[] {
  const schemas = {
    old: readGraphQl(documents.old).schema,
    new: documents.new && readGraphQl(documents.new).schema,
  };
  const about = lookupBy(changes, namesIn);
  /** Undefined for an operation that the old schema does not serve. */
  const contactsOf = (
    document: DocumentNode | undefined,
  ): Map<Change, Contact | undefined> | undefined => {
    const operation = document && new OperationContacts(document, schemas);
    if (!operation?.usage.isMatched) return undefined;
    const { nodes, returned, inVariables } = operation.usage;
    return new Map(
      about([undefined, ...nodes.keys(), ...returned, ...inVariables])
        .map((change) => [change, operation.contactWith(change)] as const)
        .filter(([, contact]) => contact),
    );
  };
  // A recording repeats a few queries many times.
  const byText = new Map<string, ReturnType<typeof contactsOf>>();
  const contactsOfText = (text: string): ReturnType<typeof contactsOf> => {
    if (!byText.has(text)) byText.set(text, contactsOf(documentIn(text)));
    return byText.get(text);
  };
  for (const consumer of consumers) {
    for (const interaction of consumer.interactions) {
      const all =
        interaction.kind === 'graphql'
          ? [contactsOf(interaction.document)]
          : queriesIn(interaction).map(contactsOfText);
      if (all.some(Boolean)) tally.matched.add(interaction);
      const strongest = new Map<Change, Contact>();
      for (const [change, contact] of all.flatMap((contacts) => [...(contacts ?? [])])) {
        if (contact) strongest.set(change, stronger(strongest.get(change), contact));
      }
      for (const [change, contact] of strongest) tally.add(change, consumer, interaction, contact);
    }
  }
  return changes.map((change) => tally.withEvidence(change, change.coordinate !== undefined));
}

/** GraphQL over HTTP: in the URL, in a JSON body, or in a batch of those. */
function queriesIn({ query, request: { body } }: HttpInteraction): string[] {
  const inUrl = query.filter(([name]) => name === 'query').map(([, text]) => text);
  const value = body && bodyValue(body)?.value;
  return [
    ...inUrl,
    ...(Array.isArray(value) ? value : [value]).flatMap((one) => textAt(one, 'query') ?? []),
  ];
}

/** A `query` may be anything, such as the words of a search. */
function documentIn(text: string): DocumentNode | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
