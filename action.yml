name: pindown
description: Installs pindown on an Ubuntu runner, and fails if a change to Eiffel contracts breaks clients
inputs:
  since:
    description: The revision to compare with. By default the base of the pull request, or the commit before the push
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
  arguments:
    description: Paths and options for `pindown diff`, with spaces between them
    default: ""
runs:
  using: composite
  steps:
    - name: Install pindown
      shell: bash
      run: |
        "$GITHUB_ACTION_PATH/scripts/setup"
        cargo install --locked --path "$GITHUB_ACTION_PATH" --root "$RUNNER_TEMP/pindown"
        echo "$RUNNER_TEMP/pindown/bin" >>"$GITHUB_PATH"
    - name: Compare the contracts
      shell: bash
      env:
        SINCE: ${{ inputs.since }}
        ARGUMENTS: ${{ inputs.arguments }}
      run: |
        read -ra arguments <<<"$ARGUMENTS"
        pindown diff --since "$SINCE" "${arguments[@]}"
