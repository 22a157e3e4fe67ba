packages:
  - packages/*
ignoredBuiltDependencies:
  - protobufjs
onlyBuiltDependencies:
  - esbuild
# uvu takes any error's `details` for text, and otherwise stops without reporting the failure.
patchedDependencies:
  uvu@0.5.6: test/patches/uvu@0.5.6.patch
useStderr: true
verifyDepsBeforeRun: install
