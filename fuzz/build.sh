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
[ $# -gt 0 ] || set -- edid describe dump profile

# Meson reads the compiler and its flags only once, so each choice gets a folder of its own.
build=$WORK/meson-$(echo "$CC $CFLAGS" | cksum | cut -d ' ' -f 1)
mkdir -p "$OUT"
[ -f "$build/build.ninja" ] ||
    meson setup "$build" "$root" --buildtype=plain --default-library=static \
        -Dcli=enabled -Dtests=disabled -Dfuzzers=true

for target; do
    ninja -C "$build" "fuzz/libfuzz-$target.a" fuzz/libfuzz-mutator.a src/libedid-check.a
    libraries=
    [ "$target" != profile ] || libraries="$(pkg-config --libs libcjson) -lm"
    # An engine refers to the mutator only weakly, which would not pull it from its archive.
    # shellcheck disable=SC2086 # lists of flags
    $CXX $CXXFLAGS -Wl,--undefined=LLVMFuzzerCustomMutator,--undefined=LLVMFuzzerTestOneInput \
        "$build/fuzz/libfuzz-$target.a" "$build/fuzz/libfuzz-mutator.a" \
        "$build/src/libedid-check.a" $libraries $LIB_FUZZING_ENGINE -o "$OUT/$target"
    dictionary=$root/fuzz/$target.dict
    [ -f "$dictionary" ] || dictionary=$root/fuzz/edid.dict
    cp "$dictionary" "$OUT/$target.dict"
    python3 "$root/fuzz/seeds.py" "$target" --zip "$OUT/${target}_seed_corpus.zip"
done
