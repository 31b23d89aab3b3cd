name: Set up
description: Installs pnpm, Node.js and the workspace.

inputs:
  cache:
    description: Whether pnpm's store comes from the cache.
    default: 'true'

runs:
  using: composite
  steps:
    - uses: pnpm/action-setup@v6.1.0 # The first that installs pnpm 12. The tag v6 is still on 6.0.
    - uses: actions/setup-node@v6
      with:
        node-version: 24
        cache: ${{ inputs.cache == 'true' && 'pnpm' || '' }}
        package-manager-cache: false
    - run: pnpm install --frozen-lockfile
      shell: bash
