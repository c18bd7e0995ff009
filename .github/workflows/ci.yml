name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-24.04
    # Ubuntu lacks the linter's version. The tests signal processes, which an init must reap.
    container:
      image: debian:12
      options: --init
    timeout-minutes: 120
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      # The package test clones the checkout, which git refuses if another user owns it.
      - run: chown -R root .
      - run: .ci/run
