#!/usr/bin/env bash
# Starts Java, for the launchers of the package and of a clone.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# Java would log an archive that does not fit to standard output.
options=(-XX:+UseSerialGC -XX:-UsePerfData -XX:MaxNewSize=48m -Xshare:auto -Xlog:disable)

fail() {
    echo "error: $1" >&2
    exit 3
}

command -v "$java" >/dev/null || fail "Java was not found: install version 17 or later, or correct JAVA_HOME"

# Saves the classes that a run loads, which shortens every later start. If it fails, the empty file stops more tries.
archive_classes() (
    local root=$1 jar=$2 archive=$3
    mkdir -p "$(dirname "$archive")" && scratch=$(mktemp -d "$archive.XXXXXX") || return
    trap 'rm -rf "$scratch"' EXIT
    RELAYLOOP_PLUGINS='' "$java" "${options[@]}" -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$scratch/classes" \
        -jar "$jar" run "$root/examples/nameplate-only.yaml" --out "$scratch/results" || : >"$scratch/classes"
    mv -f "$scratch/classes" "$archive"
)

# Takes the folder with the examples, the jar, the launcher, the folder for archives, and then the user's arguments.
launch() {
    local root=$1 jar=$2 launcher=$3 archives=$4 archive own
    shift 4

    # In the plain C locale Java cannot open a file whose name is not ASCII. It falls back to that locale if any
    # that is asked for is not installed, of which `locale` complains.
    case $(locale charmap 2>&1) in
    '' | *' '* | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
    esac

    # An archive fits one Java and one jar in one place.
    # shellcheck disable=SC2012 # The listing is only summed, and stat differs between systems.
    archive=$archives/$(LC_ALL=C ls -ilL -- "$(command -v "$java")" "$jar" | cksum | tr ' ' -).jsa
    [[ -e $archive ]] || archive_classes "$root" "$jar" "$archive" </dev/null >/dev/null 2>&1 || true
    [[ ! -s $archive ]] || options+=(-XX:SharedArchiveFile="$archive")
    [[ ! -t 2 ]] || options+=(-Drelayloop.terminal=true)
    read -r -a own <<<"${RELAYLOOP_JAVA_OPTS:-}"
    exec "$java" "${options[@]}" -Drelayloop.command="$launcher" ${own[@]+"${own[@]}"} -jar "$jar" "$@"
}
