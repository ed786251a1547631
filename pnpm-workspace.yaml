packages:
  - packages/*
  - examples/*

allowBuilds:
  bun: false
  esbuild: false
  nx: false
  vue-demi: false

skills:
  dirs: []

# The scripts in package.json install first, so pnpm need not check again before each one.
verifyDepsBeforeRun: false
