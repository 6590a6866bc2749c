name: tariffcheck
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the symbol audit needs each filing's earlier version
      # Point this at the repository where you keep tariffcheck.
      - uses: ACTION
        with:
          since: ${{ github.event.pull_request.base.sha }}
