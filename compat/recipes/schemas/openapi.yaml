openapi: 3.1.0
info:
  title: Bugs
  version: '1'
components:
  schemas:
    Bug:
      type: object
      properties:
        severity:
          type: string
          enum: [minor, major]
