packages:
  - packages/*
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
useStderr: true
ignoredBuiltDependencies:
  - protobufjs
