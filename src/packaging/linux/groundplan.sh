#!/bin/sh
# Starts a packaged Groundplan. The launcher that jpackage makes would first ask dpkg and rpm where it is, which takes a while.
app=$(dirname "$(readlink -f "$0")")

# Java 17 takes the encoding of file names from the locale, and the C locale would spoil every accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# shellcheck disable=SC2086 # GROUNDPLAN_OPTS is a list of options.
exec "$app/../runtime/bin/java" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 "-Dgroundplan.root=$app" ${GROUNDPLAN_OPTS:-} \
    -jar "$app/groundplan.jar" "$@"
