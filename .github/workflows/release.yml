name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency: release

jobs:
  test:
    # An owner turns this on: see "Settings" in docs/releasing.md.
    if: vars.RELEASE == 'true'
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The acceptance tests build the earlier releases.
          persist-credentials: false
      - uses: ./.github/actions/setup
      - run: pnpm check
      - run: pnpm turbo test test:workspace
        env:
          TEST_RELEASES: ${{ vars.TEST_RELEASES }}

  release:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: write # the version commit and the tags
      pull-requests: write # the version pull request
      id-token: write # npm's trusted publishing, and provenance
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: ./.github/actions/setup
        with:
          cache: 'false' # Another workflow can write the cache, so nothing from it is published.
      - run: node tools/repo/src/release/add-changesets.ts
      - uses: changesets/action@v2
        with:
          version-script: pnpm changeset version
          publish-script: pnpm changeset publish
        env:
          PNPM_CONFIG_PROVENANCE: 'true'
