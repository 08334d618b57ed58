packages:
  - packages/*
  - test
  - examples/quickstart
