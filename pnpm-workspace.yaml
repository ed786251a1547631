packages:
  - packages/*
  - examples/*

allowBuilds:
  nx: false
  vue-demi: false

skills:
  dirs: []

# The scripts in package.json install first, so pnpm need not check again before each one.
verifyDepsBeforeRun: false
