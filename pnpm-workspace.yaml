packages:
  - packages/*
  - libs/*
  - examples/*

allowBuilds:
  "@scarf/scarf": false
  bun: false
  esbuild: false
  nx: false
  vue-demi: false
  workerd: false

skills:
  dirs: []

# The scripts in package.json install first, so pnpm need not check again before each one.
verifyDepsBeforeRun: false

# Tests may import any package. The root's package.json cannot name them, since npm reads it when it
# installs from git, and fails on `workspace:`.
publicHoistPattern:
  - polyverb
  - "@polyverb/*"
