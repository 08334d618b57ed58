packages:
  - packages/model
  - packages/readers
  - packages/plugins/*
  - packages/display/*
  - packages/integrations/*
  - test
  - examples/quickstart
