#!/bin/sh
# Says which lines of src/ the fuzzers have reached, with no test: fuzz/coverage.sh [GCOVR OPTION]...
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
: "${OUT:=$root/build-fuzz}"
build=$OUT/coverage
[ -f "$build/build.ninja" ] ||
    meson setup "$build" "$root" --buildtype=debug --default-library=static -Db_coverage=true \
        -Done_unit=false -Dcli=enabled -Dtests=disabled -Dfuzzers=true >/dev/null
ninja -C "$build" >/dev/null
find "$build" -name '*.gcda' -delete
for corpus in "$OUT"/*-corpus; do
    find "$corpus" -type f -exec "$build/fuzz/replay-$(basename "$corpus" -corpus)" {} + >/dev/null 2>&1
done
gcovr --root "$root" --filter "$root/src/" "$@" "$build/src"
