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
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # the symbol audit needs each filing's earlier version
          lfs: true
      # Point this at the repository where you keep tariffcheck.
      - uses: ACTION
        with:
          # A pull request is checked against its base branch as that is now. A push checks every filing.
          since: ${{ github.base_ref && format('origin/{0}', github.base_ref) || '' }}
