name: Reword
description: Checks prose against your rules, and shows the findings beside their lines.
branding:
  icon: edit-3
  color: blue

inputs:
  paths:
    description: Files and folders, one on each line. By default, those that reword.yml names.
    default: ""
  rules:
    description: Rule files, addresses or packs, one on each line. By default, reword.yml.
    default: ""
  fail-on:
    description: The least severity that fails the step, which is note, warning or error.
    default: note
  sarif-file:
    description: A file to which the findings are also written, as SARIF.
    default: ""
  working-directory:
    description: The folder in which Reword runs, and from which the other inputs name files.
    default: .

runs:
  using: composite
  steps:
    - id: sources
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/distribution/src/main/action/step" identify
    - id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.sources.outputs.jar }}
        key: ${{ steps.sources.outputs.key }}
    - if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/distribution/src/main/action/step" build
    # The jar is saved before the check, since findings fail the job.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.sources.outputs.jar }}
        key: ${{ steps.sources.outputs.key }}
    # Inputs reach the script as variables, so that no shell reads them as code.
    - shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_RULES: ${{ inputs.rules }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: bash "$GITHUB_ACTION_PATH/distribution/src/main/action/step" check
