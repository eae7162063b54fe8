version: v2
inputs:
  - directory: schemas
plugins:
  - local: node_modules/.bin/protoc-gen-es
    out: generated
    opt: target=ts
