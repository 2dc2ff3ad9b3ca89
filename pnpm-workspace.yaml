packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
# The examples, benchmarks and scripts import the packages by name. They are not in the root's package.json, because
# npm reads that to install from a git URL, and refuses "workspace:".
publicHoistPattern:
  - "@seamm-ts/*"
