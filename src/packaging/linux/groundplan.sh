#!/bin/sh
# Starts a packaged Groundplan. The launcher that jpackage makes would first ask dpkg and rpm where it is, which takes a while.
app=$(dirname "$(readlink -f "$0")")
java=$app/../runtime/bin/java
jar=$app/groundplan.jar

# Java 17 takes the encoding of file names from the locale, and the C locale would spoil every accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# An archive of the program's classes makes a start quicker. It holds only for the jar's place and date, so it is made here.
classes=$app/classes-$(stat -c '%n %Y' "$jar" | cksum | tr ' ' -).jsa
if [ ! -e "$classes" ] && [ -w "$app" ]; then
    echo "Preparing Groundplan for quick starts. This is done once." >&2
    rm -f "$app"/classes-*.jsa
    # An empty file keeps a failure from being tried again at each start.
    if "$java" -XX:MaxRAMPercentage=60 -Xshare:dump "-XX:SharedClassListFile=$app/classes.txt" \
        "-XX:SharedArchiveFile=$classes.$$" -cp "$jar" </dev/null >/dev/null 2>&1; then
        mv -f "$classes.$$" "$classes"
    else
        rm -f "$classes.$$"
        touch "$classes"
    fi
fi
[ -s "$classes" ] || classes=$app/../runtime/lib/server/classes.jsa

# shellcheck disable=SC2086 # GROUNDPLAN_OPTS is a list of options.
exec "$java" -XX:+UseParallelGC -XX:MaxRAMPercentage=60 "-XX:SharedArchiveFile=$classes" -Xlog:disable \
    "-Dgroundplan.root=$app" ${GROUNDPLAN_OPTS:-} -jar "$jar" "$@"
