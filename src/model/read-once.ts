import type { Document } from '../document/document.js';

/** Reading notes assumptions on the document, so a second reading would note them twice. */
export function readOnce<Model extends object>(
  build: (document: Document) => Model,
): (document: Document) => Model {
  const models = new WeakMap<Document, Model>();
  return (document) => {
    const model = models.get(document) ?? build(document);
    models.set(document, model);
    return model;
  };
}
