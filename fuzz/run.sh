#!/bin/sh
# Runs a fuzzer of fuzz/build.sh from its seeds: fuzz/run.sh TARGET [LIBFUZZER OPTION]...
# What it learns, and any input that finds a fault, stays in $OUT.
set -eu

fuzzer=${OUT:-$(dirname "$0")/../build-fuzz}/${1:?name a target, such as rules or dump}
shift
python3 -m zipfile --extract "${fuzzer}_seed_corpus.zip" "$fuzzer-corpus"
# shellcheck disable=SC2046 # a list of flags
exec "$fuzzer" $(sed -n 's/\(.*\) = /-\1=/p' "$fuzzer.options") -dict="$fuzzer.dict" \
    -artifact_prefix="$fuzzer-" -timeout=10 "$@" "$fuzzer-corpus"
