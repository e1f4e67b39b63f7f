name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    # This image has Maven, npm, ShellCheck, Chromium and its driver.
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The last version listed builds the project, and the other runs the test on Lucene 10.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: |
            21
            17
          cache: maven
      - run: .ci/run "-Dclir.jdk21=$JAVA_HOME_21_X64"
