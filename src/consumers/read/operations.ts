/** Reads GraphQL operation documents. A fragment may be defined in any of a consumer's files. */
import {
  type DefinitionNode,
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  print,
  visit,
} from 'graphql';
import { MalformedError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { oncePer } from '../../base/once.js';
import { syntaxOf } from '../../document/parse/sdl.js';
import type { GraphQlInteraction } from '../interaction.js';

export interface OperationsFile {
  readonly name: string;
  readonly document: DocumentNode;
}

export function parseOperations(text: string, name: string): OperationsFile {
  try {
    return { name, document: syntaxOf(text, name) };
  } catch (error) {
    if (!(error instanceof MalformedError)) throw error;
    // The parser quotes the token, and this may be a broken recording.
    throw new MalformedError(
      error.reason.replace(/(String|Name|Int|Float) ".*/s, '$1'),
      error.place,
    );
  }
}

const spreadsIn = oncePer((definition: DefinitionNode) => {
  const names: string[] = [];
  visit(definition, { FragmentSpread: ({ name }) => void names.push(name.value) });
  return names;
});

/** `missing` gets the names of fragments that are used, and defined nowhere. */
export function operationsIn(
  files: readonly OperationsFile[],
  missing: Set<string>,
): GraphQlInteraction[] {
  const fragments = files.flatMap((file) =>
    file.document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? { file, node } : [],
    ),
  );
  const byName = groupBy(fragments, ({ node }) => node.name.value);

  function withFragments(operation: DefinitionNode, home: OperationsFile): DocumentNode {
    const used = new Map<DefinitionNode | FragmentDefinitionNode, OperationsFile>([
      [operation, home],
    ]);
    for (const [definition, file] of used) {
      for (const name of spreadsIn(definition)) {
        const candidates = byName.get(name) ?? [];
        const found = candidates.find((one) => one.file === file) ?? candidates[0];
        if (found) used.set(found.node, found.file);
        else missing.add(name);
      }
    }
    return { kind: Kind.DOCUMENT, definitions: [...used.keys()] };
  }

  return files.flatMap((file) =>
    file.document.definitions.flatMap((node): GraphQlInteraction | [] => {
      if (node.kind !== Kind.OPERATION_DEFINITION) return [];
      const document = withFragments(node, file);
      return {
        kind: 'graphql',
        file: file.name,
        line: node.loc?.startToken.line,
        label: `${node.operation} ${node.name?.value ?? ''}`.trim(),
        document,
        fingerprint: () => print(document),
      };
    }),
  );
}
