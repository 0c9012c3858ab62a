packages:
  - packages/*
  - test
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - '@vscode/vsce-sign'
  - keytar
  - unrs-resolver
