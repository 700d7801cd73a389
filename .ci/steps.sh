# shellcheck shell=bash
# The steps of .ci/run. Each installs and builds what it needs, so it can run alone.

out=$PWD/build-ci
skip_status=77
jobs=$(nproc)

need() {
    tools/install-packages git gcc libc6-dev meson ninja-build pkg-config hwdata libcjson-dev check \
        python3-jsonschema poppler-utils "$@"
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || { printf '%s\n' "$output"; return 1; }
}

# configure NAME [MESON OPTION]...
configure() {
    [ -f "$out/$1/build.ninja" ] ||
        quietly meson setup "$out/$1" --werror -Dauto_features=enabled "${@:2}"
}

build() {
    configure "$@"
    quietly ninja -C "$out/$1" -j "$jobs" -k 0 | sed '/^\[[0-9]/d'
}

run_tests() {
    meson test -C "$out/$1" --no-rebuild --print-errorlogs --quiet "${@:2}"
}

build_gcc() {
    CC=gcc build gcc -Dbenchmarks=true
}

configure_clang() {
    CC=clang configure clang -Dbenchmarks=true -Done_unit=false # so each file compiles alone
}

sources() {
    git ls-files --cached --others --exclude-standard -- "$@"
}

# The README's test command.
step_tests() {
    tools/install-packages git
    tools/run tests
    tools/run edid-check --profile fixtures/auo-b173hanaa0.profile.json fixtures/auo-b173hanaa0.hex >"$out/report.json" ||
        [ $? = 1 ] # a verdict of "fail" is a report too
    grep -q '"name": *"B173HANAA.0"' "$out/report.json"
}

step_style() {
    need clang-format
    sources '*.[ch]' | xargs clang-format --dry-run --Werror
}

step_scripts() {
    need shellcheck pyflakes3 mypy
    { sources '*.sh' '*.bash'; git grep -lE '^#!.*[/ ](ba)?sh$' -- .ci fuzz tools tests ':!*.sh'; } | xargs shellcheck -x
    sources '*.py' | xargs pyflakes3
    sources 'tools/*.py' 'src/*.py' 'fuzz/*.py' tests/agreement.py 'tests/library/*.py' tests/compat/same_layout.py |
        xargs mypy --strict --cache-dir "$out/mypy"
}

step_gcc() {
    need
    build_gcc
}

step_clang() {
    need clang
    configure_clang
    build clang
    run_tests clang
}

# Files that Meson does not build take the flags of their nearest neighbour that it does.
step_tidy() {
    need clang clang-tidy jq
    configure_clang
    build clang
    # The analyzer sees false faults in va_lists when one process reads a file for a second target.
    mkdir -p "$out/tidy"
    jq 'unique_by(.file)' "$out/clang/compile_commands.json" >"$out/tidy/compile_commands.json"
    sources '*.c' ':!*/windows/*' | # step_windows has those
        xargs -P "$jobs" -n 1 clang-tidy --quiet -p "$out/tidy" --extra-arg={"-I$PWD/include","-I$PWD/tests"} 2>&1 |
        sed '/ warnings\? generated\.$/d'
}

step_sanitizers() {
    need clang libclang-rt-dev
    CC=clang build sanitizers --buildtype=debug -Doptimization=1 -Db_lundef=false \
        -Db_sanitize=address,undefined -Dc_args=-fno-sanitize-recover=all
    # Status 1 is a verdict of the program's, so a sanitizer must end it in another way.
    ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1 \
        run_tests sanitizers --timeout-multiplier 3
}

step_coverage() {
    need gcovr
    CC=gcc build coverage --buildtype=debug -Db_coverage=true -Done_unit=false
    find "$out/coverage" -name '*.gcda' -delete
    run_tests coverage --timeout-multiplier 3
    gcovr -j "$jobs" --root . --filter src/ --output "$out/coverage.txt" --print-summary \
        --fail-under-line 95 "$out/coverage/src" || { cat "$out/coverage.txt"; false; }
}

public_functions() {
    cat include/edid-check/*.h | tr '\n' ' ' | grep -oP '(?<!define )EDC_API [^;(#]*?\Kedc_\w+(?=\()' | LC_ALL=C sort
}

step_exports() {
    need
    build_gcc
    nm --dynamic --defined-only --just-symbols "$out/gcc/src/libedid-check.so" | LC_ALL=C sort >"$out/exports.txt"
    # A function that a header declares and no file defines would fail only for its first user.
    public_functions | diff -u "$out/exports.txt" -
}

# The two generated files pass the tests, here at -Os, and compile with nothing beside them.
step_embedded() {
    need clang lld
    CC=gcc build embedded --buildtype=minsize -Dfrom_amalgamation=true
    run_tests embedded
    rm -rf "$out/alone"
    mkdir "$out/alone"
    cp "$out"/embedded/src/edid-check.[ch] "$out/alone"
    cd "$out/alone" || return
    cc -c edid-check.c
    clang --target=wasm32 -ffreestanding -nostdlibinc -std=c11 -Wall -Wextra -Wpedantic -Werror \
        -c edid-check.c -o wasm32.o
    printf '%s\n' memcpy memset memcmp >imports.txt
    wasm-ld --no-entry --export-all --allow-undefined-file=imports.txt wasm32.o -o edid-check.wasm
}

step_size() {
    need gcc-arm-none-eabi libnewlib-arm-none-eabi
    tools/size/measure.py --build "$out/m0"
}

step_big_endian() {
    need gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user
    build powerpc --cross-file tests/cross/powerpc.ini
    run_tests powerpc --timeout-multiplier 3
}

step_fuzz() {
    need clang libclang-rt-dev
    take_cjson_source
    export OUT=$out/fuzz
    WORK=$out/fuzz-work quietly fuzz/build.sh
    for target in $(basename -s .options fuzz/*.options); do
        rm -rf "$OUT/$target-corpus"
        readelf --dynamic "$OUT/$target" | { ! grep cjson; }
        quietly fuzz/run.sh "$target" -seed=1 -runs=10000
        echo "$target survives"
    done
}

step_browser() {
    need chromium
    build_gcc
    run_tests gcc --suite browser
    grep -q '"result": "OK"' "$out"/gcc/meson-logs/testlog*.json # not all were skipped
}

# The docs give the reason for each kind of edid-decode's findings that is not matched, so no
# further kind may be lost without them.
hold_findings_to_docs() {
    awk -v least="$(sed -n 's/^| Kinds of finding matched | \([0-9]*\) .*/\1/p' docs/figures.md)" -F '[:/;%]' '
        { print; holds = /kinds of finding matched/ && least > 0 && $3 + 0 >= least && $6 + 0 <= 4 }
        END { exit !holds }'
}

# Real displays and dumps, which are not part of this repository.
step_corpus() {
    local shared=../shared program=$out/gcc/tools/edid-check/edid-check status=0
    [ -d $shared/corpus ] || return $skip_status
    need jq edid-decode
    build_gcc
    local agreement=(python3 tests/agreement.py "$program" --corpus "$shared/corpus/displays.jsonl.xz" --show 0)
    "${agreement[@]}" --part facts || status=1
    { "${agreement[@]}" --part findings || true; } | tail -n 1 | hold_findings_to_docs || status=1
    python3 tests/compare_fields.py "$program" --corpus $shared/corpus/displays.jsonl.xz || status=1
    python3 tests/edit/corpus.py "$program" --corpus $shared/corpus/displays.jsonl.xz --sample 100 --show 0 ||
        status=1
    python3 tests/edit/corpus_mend.py "$program" --corpus $shared/corpus/displays.jsonl.xz --sample 500 --show 0 ||
        status=1
    python3 $shared/tools/dumps.py "$program" $shared/dumps/manifest.json || status=1
    for cases in "$shared"/cases/*/cases.json; do
        python3 $shared/tools/cases.py "$program" "$cases" | tail -n 5 || status=1
    done
    return $status
}
