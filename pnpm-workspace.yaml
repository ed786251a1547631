packages:
  - packages/*
  - examples/*

allowBuilds:
  nx: false
  vue-demi: false

overrides:
  # It writes its types through the compiler API, which TypeScript 7 no longer exports.
  openapi-typescript>typescript: npm:typescript@~5.9.3

skills:
  dirs: []

# The scripts in package.json install first, so pnpm need not check again before each one.
verifyDepsBeforeRun: false
