openapi: 3.1.0
info: { title: Depot, version: 1.0.0 }
paths:
  /crates/{id}:
    get:
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The crate
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Crate' }
components:
  schemas:
    Crate:
      type: object
      properties:
        id: { type: integer }
        label: { type: string, deprecated: true }
        weight: { type: number, deprecated: true }
