name: Release

# A tag makes a draft release. A run by hand only keeps the installers as artifacts.
on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux, runner: ubuntu-24.04 }
          - { system: mac, runner: macos-15 }
          - { system: win, runner: windows-2025 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      DESKHAND_UPDATE_FEED: ${{ vars.DESKHAND_UPDATE_FEED }}
      DESKHAND_MAINTAINER: ${{ vars.DESKHAND_MAINTAINER }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24

      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: |
          version=$(node -p 'require("./package.json").version')
          if [[ $GITHUB_REF_NAME != "v$version" ]]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
            exit 1
          fi

      - run: npm ci

      - name: Build for Linux
        if: matrix.system == 'linux'
        # Naming the system turns off the fallback, so that no release lacks its AppImage.
        run: |
          npm run dist -- --linux
          npm pack --ignore-scripts --pack-destination dist

      - name: Use the installed app on the official Electron
        if: matrix.system == 'linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./dist/*.deb
          sudo dpkg --purge deskhand
          sudo env "PATH=$PATH" xvfb-run -a -s '-screen 0 1600x1000x24' npm run test:deb

      - name: Build, sign and notarise for macOS
        if: matrix.system == 'mac'
        run: npm run dist
        env:
          CSC_LINK: ${{ secrets.CSC_LINK }}
          CSC_KEY_PASSWORD: ${{ secrets.CSC_KEY_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}

      - name: Build and sign for Windows
        if: matrix.system == 'win'
        run: npm run dist
        env:
          WIN_CSC_LINK: ${{ secrets.WIN_CSC_LINK }}
          WIN_CSC_KEY_PASSWORD: ${{ secrets.WIN_CSC_KEY_PASSWORD }}

      - uses: actions/upload-artifact@v5
        with:
          name: ${{ matrix.system }}
          path: |
            dist/deskhand[-_]*
            dist/latest*.yml
          if-no-files-found: error
          compression-level: 0

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - name: Draft the release
        run: |
          sha256sum deskhand* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
