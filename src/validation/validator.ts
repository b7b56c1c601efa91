/** The one module that loads @readme/openapi-parser, which is heavy. */
import { validate } from '@readme/openapi-parser';
import type { JsonObject } from '../document/json/value.js';

const OPTIONS = {
  resolve: { external: false, file: false },
  validate: {
    errors: { codeFrames: false },
    // Only errors are reported. This rule would need the schemas that `allOf` refers to.
    rules: { swagger: { 'unknown-required-schema-property': 'warning' } },
  },
} as const;

/** May change `api`. */
export async function messagesAbout(api: JsonObject): Promise<string[]> {
  const result = await validate(api as unknown as Parameters<typeof validate>[0], OPTIONS);
  return result.valid ? [] : result.errors.map(({ message }) => message);
}
