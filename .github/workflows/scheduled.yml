name: Scheduled

on:
  schedule:
    - cron: '23 4 * * 1'
  workflow_dispatch:

permissions: {}

jobs:
  measure:
    runs-on: ubuntu-24.04
    timeout-minutes: 360
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        job: [matrix, mutation, public-ipify]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
      - if: matrix.job == 'matrix'
        run: pnpm matrix
      - if: matrix.job == 'mutation'
        run: pnpm turbo mutation --concurrency=1 --continue
      - if: matrix.job == 'public-ipify'
        run: |
          pnpm turbo build --filter='@testlevels/contracts...'
          pnpm --filter @testlevels/contracts verify:public-ipify
