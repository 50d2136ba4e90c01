name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: bash .ci/run
      - name: Run the README's demo from another folder
        run: cd "$RUNNER_TEMP" && "$GITHUB_WORKSPACE/groundplan" demo && test -s groundplan-demo/regions.shp
