# shellcheck shell=bash
# shellcheck disable=SC2154 # steps.sh sets `out` and `jobs`, and package.sh `sample`
# The program on other systems: Windows under Wine, and static with musl.

# Neither has a packaged cJSON, so its source stands in for the download of subprojects/cjson.wrap.
# The machine may list no source archives: a private apt state derives them from the binary ones.
take_cjson_source() (
    folder=subprojects/$(sed -n 's/^directory = //p' subprojects/cjson.wrap)
    [ ! -d "$folder" ] || return 0
    need dpkg-dev
    state=$(mktemp -d)
    trap 'rm -rf "$state"' EXIT
    mkdir -p "$state"/{sources,lists/partial,cache}
    eval "$(apt-config shell list Dir::Etc::sourcelist/f parts Dir::Etc::sourceparts/d)"
    for file in "${list-}" "${parts-}"*.list "${parts-}"*.sources; do
        [ ! -f "$file" ] ||
            sed -E '/^deb-src/d; s/^deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$file" >"$state/sources/${file##*/}"
    done
    apt=(apt-get -qq -o Dir::Etc::sourcelist=/dev/null -o "Dir::Etc::sourceparts=$state/sources"
        -o "Dir::State::lists=$state/lists" -o "Dir::Cache=$state/cache")
    (cd "$state" && quietly "${apt[@]}" update && quietly "${apt[@]}" source cjson)
    cp subprojects/packagefiles/cjson/meson.build "$state"/cjson-*/
    mv "$state"/cjson-*/ "$folder"
)

# test_program NAME [MESON OPTION]...: builds no more than the program's tests need, and runs them.
test_program() {
    take_cjson_source
    configure "$@" --wrap-mode=nodownload
    quietly meson test -C "$out/$1" --suite cli --print-errorlogs --timeout-multiplier 3
}

# As a compiler that is not GNU's sees it, the library is ISO C and names no extension.
compile_as_msvc() {
    local library=$out/windows/src/edid-check
    local clang=(clang --target=x86_64-pc-windows-msvc -fno-ms-extensions -fgnuc-version=0 -std=c11)
    "${clang[@]}" -ffreestanding -nostdlibinc -Wvla -pedantic-errors -Werror -fsyntax-only "$library.c"
    sed '/^#include/d' "$library.h" "$library.c" | "${clang[@]}" -E -P -x c - >"$library.i"
    if grep -Ew '__(attribute|typeof|asm|extension|int128|builtin)\w*|typeof|_Atomic|max_align_t' "$library.i"; then
        echo "MSVC lacks the above"
        return 1
    fi
}

check_dll() {
    local build=$out/windows
    x86_64-w64-mingw32-objdump -p "$build/src/libedid-check-1.dll" |
        sed -n '/^\[Ordinal\/Name Pointer\] Table/,/^$/s/^\t\[.*\] //p' | LC_ALL=C sort |
        diff -u <(public_functions) -
    x86_64-w64-mingw32-gcc docs/example.c -Iinclude "$build/src/libedid-check.dll.a" -o "$build/src/example.exe"
    wine "$build/tools/edid-check/edid-check.exe" convert "$sample" --to bin >"$build/sample.bin"
    expect_name wine "$build/src/example.exe" "$build/sample.bin"
}

step_windows() {
    need gcc-mingw-w64-x86-64-win32 wine wine64 clang clang-tidy
    # A prefix of its own, as the tests write to the registry. A server that stays spares each run
    # of the program the start of Wine.
    export WINEPREFIX=$out/wine WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml=
    unset DISPLAY WAYLAND_DISPLAY
    # Debian's Wine has no preloader, so a heap at a random address now and then lies where Wine
    # must map a page, and the run ends before the program starts.
    if setarch -R true; then
        wine() { setarch -R wine "$@"; }
        # shellcheck disable=SC2317 # called through quietly
        meson() { setarch -R meson "$@"; }
    fi
    mkdir -p "$WINEPREFIX"
    wineserver --persistent
    trap 'wineserver --kill; wineserver --wait' EXIT
    wine wineboot --init </dev/null >"$out/wineboot.log" 2>&1

    test_program windows --cross-file tests/cross/windows.ini
    quietly ninja -C "$out/windows" -j "$jobs" src/libedid-check-1.dll
    check_dll
    compile_as_msvc
    sources '*/windows/*.c' | xargs -P "$jobs" -I {} clang-tidy --quiet {} -- \
        --target=x86_64-w64-mingw32 -std=c11 -Itools/edid-check 2>&1 | sed '/ warnings\? generated\.$/d'
}

step_musl() {
    need musl-tools linux-libc-dev
    # Debian's musl has no headers of the kernel, and the folder that holds them has glibc's too.
    mkdir -p "$out/kernel"
    ln -sft "$out/kernel" /usr/include/{linux,asm-generic,"$(gcc -dumpmachine)"/asm}
    test_program musl --native-file tests/cross/musl.ini -Dc_args="-isystem$out/kernel"
    readelf --dynamic "$out/musl/tools/edid-check/edid-check" | grep -F 'no dynamic section' >/dev/null
}
