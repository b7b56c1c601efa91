import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'test/cases';

/** Each labelled pair, with its two root files and the options for `compare`. */
export const CASES = readdirSync(FOLDER)
  .filter((name) => name !== 'README.md')
  .map((name) => {
    const label = JSON.parse(readFileSync(join(FOLDER, name, 'case.json'), 'utf8'));
    const isGraphql = existsSync(join(FOLDER, name, 'old/schema.graphql'));
    const root = isGraphql ? 'schema.graphql' : 'openapi.yaml';
    const sides = ['old', 'new'].map((side) => join(FOLDER, name, side, root));
    const { model, preset, compatibility } = label;
    const options = { model, preset, compatibility, date: '2026-06-01' };
    return { name, label, sides, options, isGraphql };
  });
