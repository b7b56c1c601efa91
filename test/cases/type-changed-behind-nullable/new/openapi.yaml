openapi: 3.1.0
info: { title: Depot, version: 1.0.0 }
paths:
  /crates:
    get:
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Crate' }
components:
  schemas:
    Crate:
      type: object
      properties:
        own: { $ref: '#/components/schemas/Code' }
        first: { anyOf: [{ $ref: '#/components/schemas/Code' }, { type: 'null' }] }
        last: { anyOf: [{ $ref: '#/components/schemas/Code' }, { type: 'null' }] }
    Code: { type: integer }
