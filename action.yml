name: tariffcheck
description: Check tariff filings, and audit the change symbols of those that a pull request revises.
inputs:
  path:
    description: The file or folder to check.
    default: .
  since:
    description: Check only the filings changed since this commit, each against its earlier version. Needs a full clone.
    default: ""
  fail-on:
    description: Fail on findings of this severity or worse (error, warning, note or never).
    default: error
  sarif:
    description: Also write SARIF to this file.
    default: ""
  shard:
    description: Check only part I/N of the files.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-go@v5
      with:
        go-version: "1.26"
        cache: false
    - name: Build tariffcheck
      shell: bash
      run: go build -C "$GITHUB_ACTION_PATH" -buildvcs=false -o "$RUNNER_TEMP/tariffcheck" ./cmd/tariffcheck
    - name: Check the filings
      shell: bash
      # Inputs arrive as variables, so that none can become part of the script.
      env:
        TARGET: ${{ inputs.path }}
        SINCE: ${{ inputs.since }}
        FAIL_ON: ${{ inputs.fail-on }}
        SARIF: ${{ inputs.sarif }}
        SHARD: ${{ inputs.shard }}
      run: |
        "$RUNNER_TEMP/tariffcheck" check --format github --fail-on "$FAIL_ON" \
          ${SINCE:+"--since=$SINCE"} ${SARIF:+"--also=sarif=$SARIF"} ${SHARD:+"--shard=$SHARD"} -- "$TARGET"
