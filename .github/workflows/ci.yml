name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      # Debian, because Ubuntu's chromium is only a stub for a snap. Node 20, because a clone has to
      # work there: the scripts fetch the newer Node that the tools need.
      image: node:20-bookworm
      # Tests wait for killed processes to be gone, which takes an init that reaps them.
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
          # The tests clone this checkout.
          fetch-depth: 0
      - name: Give the checkout to the container's user, or git refuses to clone it
        run: chown -R "$(id -u):$(id -g)" .
      - run: bash .ci/run
