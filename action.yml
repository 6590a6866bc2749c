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
  baseline:
    description: Accept the findings in this baseline, which must exist.
    default: ""
  scenarios:
    description: The scenario file or folder to run, or "none". By default, any scenario files in the folder of path.
    default: ""
  ocr:
    description: Install Tesseract, so that scans can be read (true or false).
    default: "true"
runs:
  using: composite
  steps:
    - uses: actions/setup-go@v6
      with:
        go-version: "1.26"
        cache: false
    - name: Install Tesseract
      shell: bash
      env:
        OCR: ${{ inputs.ocr }}
      run: |
        if [ "$OCR" != true ] || command -v tesseract >/dev/null; then exit 0; fi
        case "$RUNNER_OS" in
          macOS) brew install tesseract ;;
          Windows) choco install --yes --no-progress tesseract ;;
          *)
            sudo=$(command -v sudo || true) # a container runs as root, without it
            $sudo apt-get update -qq
            $sudo apt-get install -y -qq tesseract-ocr
            ;;
        esac
    - name: Build tariffcheck
      id: build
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
        BASELINE: ${{ inputs.baseline }}
      run: |
        "$RUNNER_TEMP/tariffcheck" check --format github --fail-on "$FAIL_ON" \
          ${SINCE:+"--since=$SINCE"} ${SARIF:+"--also=sarif=$SARIF"} ${SHARD:+"--shard=$SHARD"} \
          ${BASELINE:+"--baseline=$BASELINE" --require-baseline} -- "$TARGET"
    - name: Run the scenarios
      if: ${{ !cancelled() && steps.build.outcome == 'success' }}
      shell: bash
      env:
        TARGET: ${{ inputs.path }}
        SCENARIOS: ${{ inputs.scenarios }}
        SHARD: ${{ inputs.shard }}
      run: |
        if [ "$SCENARIOS" = none ] || [[ "${SHARD:-1/1}" != 1/* ]]; then exit 0; fi
        if [ -n "$SCENARIOS" ]; then
          "$RUNNER_TEMP/tariffcheck" test --format github -- "$SCENARIOS"
        elif [ -d "$TARGET" ]; then
          "$RUNNER_TEMP/tariffcheck" test --format github --allow-none -- "$TARGET"
        fi
