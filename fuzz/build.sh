#!/bin/sh
# Builds the named fuzzers, or all, with their dictionaries and seeds, in the manner of OSS-Fuzz.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
sanitizers='-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all'
# A hook at every comparison takes half of the time, and the dictionaries have the magic numbers.
sanitizers="$sanitizers -fno-sanitize-coverage=trace-cmp"
: "${CC:=clang}" "${CXX:=clang++}" "${CFLAGS:=-O2 -g $sanitizers}" "${CXXFLAGS:=$CFLAGS}"
: "${LIB_FUZZING_ENGINE:=-fsanitize=fuzzer}" "${OUT:=$root/build-fuzz}" "${WORK:=$OUT/work}"
export CC CFLAGS
# shellcheck disable=SC2046 # a list of names
[ $# -gt 0 ] || set -- $(basename -s .options "$root"/fuzz/*.options)

# Meson reads the compiler and its flags only once, so each choice gets a folder of its own.
# cJSON is built from its wrap: it gets the sanitizers too, and a runner needs no libcjson.so.
build=$WORK/meson-$(echo "$CC $CFLAGS" | cksum | cut -d ' ' -f 1)
mkdir -p "$OUT"
[ -f "$build/build.ninja" ] ||
    meson setup "$build" "$root" --buildtype=plain --default-library=static -Done_unit=false \
        --force-fallback-for=libcjson -Dcli=enabled -Dtests=disabled -Dfuzzers=true
cjson=subprojects/$(sed -n 's/^directory = //p' "$root/subprojects/cjson.wrap")/libcjson.a

for target; do
    archives="fuzz/libfuzz-$target.a fuzz/libfuzz-mutator.a src/libedid-check.a $cjson"
    # An engine refers to the mutator only weakly, which would not pull it from its archive.
    entries=--undefined=LLVMFuzzerTestOneInput
    [ "$target" = datasheet ] || entries=$entries,--undefined=LLVMFuzzerCustomMutator
    # shellcheck disable=SC2086 # lists of names and flags
    (cd "$build" && ninja $archives &&
        $CXX $CXXFLAGS -Wl,--gc-sections,$entries $archives -lm $LIB_FUZZING_ENGINE -o "fuzzer-$target")
    mv "$build/fuzzer-$target" "$OUT/$target"

    dictionary=$root/fuzz/$target.dict
    [ -f "$dictionary" ] || dictionary=$root/fuzz/edid.dict
    cp "$dictionary" "$OUT/$target.dict"
    cp "$root/fuzz/$target.options" "$OUT"
    python3 "$root/fuzz/seeds.py" "$target" --zip "$OUT/${target}_seed_corpus.zip"
done
