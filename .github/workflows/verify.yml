# Runs the README's test command on each system, and builds each one's app.
name: Verify

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    strategy:
      fail-fast: false
      matrix:
        # An app holds the Java of the machine that built it, so each Mac processor needs its own.
        include:
          - {name: linux, runner: ubuntu-latest}
          - {name: windows, runner: windows-latest}
          - {name: mac-arm, runner: macos-latest}
          - {name: mac-intel, runner: macos-15-intel}
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5

      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Install GTK and a font
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libgtk-3-dev fontconfig fonts-dejavu-core

      - name: Lint and test
        run: mvn --batch-mode --no-transfer-progress verify

      - name: Build the app
        run: mvn --batch-mode --no-transfer-progress -Pdist -DskipTests

      # An artifact loses the files' permissions, without which the app does not start.
      - name: Pack the app
        run: tar -czf target/shadelab-${{ matrix.name }}.tar.gz -C target/dist .

      - uses: actions/upload-artifact@v4
        with:
          name: shadelab-${{ matrix.name }}
          path: |
            target/shadelab.jar
            target/shadelab-${{ matrix.name }}.tar.gz
          if-no-files-found: error

      - name: Keep the reports of failed tests
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: reports-${{ matrix.name }}
          path: target/*-reports
