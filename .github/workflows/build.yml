name: build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

env:
  DOTNET_CLI_TELEMETRY_OPTOUT: 1

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Ubuntu's own Chromium is a snap, so the Linux tests run on Debian.
          - { os: ubuntu-latest, container: 'node:20-bookworm', command: .ci/run }
          - { os: windows-latest, command: npm test }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: ${{ matrix.command }}
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures-${{ matrix.os }}
          path: |
            artifacts/test-results
            artifacts/screenshots

  release:
    # Linux, because a VSIX that is packed on Windows loses the server's permission to run.
    runs-on: ubuntu-latest
    needs: test
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run release
      - uses: actions/upload-artifact@v4
        with:
          name: logictools
          path: artifacts/release
          if-no-files-found: error
