# This folder is a workspace of its own, so that an install from git does not fetch these tools.
allowBuilds:
  esbuild: false

skills:
  dirs: []

verifyDepsBeforeRun: false
