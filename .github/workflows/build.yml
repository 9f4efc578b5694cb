name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  MAVEN_ARGS: --batch-mode --no-transfer-progress

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: ./mvnw verify
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-reports-${{ matrix.os }}
          path: target/surefire-reports

  jars:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: ./mvnw -Pjars
      - run: .ci/check-jars
      - uses: actions/upload-artifact@v4
        with:
          name: jars
          path: target/jars/*.jar
          if-no-files-found: error

  # jpackage builds only for the system and the processor that it runs on.
  installer:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, os: ubuntu-22.04, type: deb, launcher: vi-explorer/bin/vi-explorer }
          - { platform: linux-arm64, os: ubuntu-22.04-arm, type: deb, launcher: vi-explorer/bin/vi-explorer }
          - { platform: windows-x64, os: windows-2022, type: msi, launcher: vi-explorer/vi-explorer-cli.exe }
          - { platform: macos-x64, os: macos-15-intel, type: dmg, launcher: vi-explorer.app/Contents/MacOS/vi-explorer }
          - { platform: macos-arm64, os: macos-15, type: dmg, launcher: vi-explorer.app/Contents/MacOS/vi-explorer }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: ./mvnw -Dapp
      - run: .ci/check-launcher "$PWD/target/app/${{ matrix.launcher }}"
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.platform }}
          path: target/app/*.${{ matrix.type }}
          if-no-files-found: error
