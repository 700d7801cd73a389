# shellcheck shell=bash
# Uses the project as others do: installed from an archive, from CMake, as a subproject, and through a wrap.
# All of it sees the last commit, not the work tree.

sample=$PWD/fixtures/auo-b173hanaa0.hex

# expect_name COMMAND...: its output must name the sample's display.
expect_name() {
    local output
    output=$("$@")
    grep -q B173HANAA.0 <<<"$output" || { echo "$*: no name in: $output"; return 1; }
}

unpack_archive() {
    quietly git clone . "$stage/clone"
    quietly meson setup "$stage/dist" "$stage/clone"
    quietly meson dist -C "$stage/dist" --no-tests --formats gztar
    mkdir "$stage/source"
    tar -xf "$stage"/dist/meson-dist/*.tar.gz -C "$stage/source" --strip-components 1
}

use_installed() (
    prefix=$stage/prefix
    quietly meson setup "$stage/build" "$stage/source" --prefix "$prefix" --libdir lib -Dtests=disabled
    quietly meson install -C "$stage/build"
    ls "$prefix"/{lib/libedid-check.{a,so,so.1},share/man/man1/edid-check.1,share/bash-completion/completions/edid-check} >/dev/null
    readelf --dynamic "$prefix/lib/libedid-check.so" | grep -F 'soname: [libedid-check.so.1]' >/dev/null
    expect_name "$prefix/bin/edid-check" "$sample"

    export PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib
    read -ra flags <<<"-Wall -Wextra -Werror $(pkg-config --cflags --libs edid-check)"
    for compiler in 'gcc -std=c11 -Wpedantic -x c' 'g++ -std=c++11 -x c++'; do
        $compiler "$stage/source/docs/example.c" "${flags[@]}" -o "$stage/example"
        expect_name "$stage/example" "$stage/sample.bin"
        $compiler "$stage/source/docs/porting.c" "${flags[@]}" -o "$stage/porting"
        "$stage/porting" "$stage/sample.bin" 2>/dev/null | grep -Fx 'bt2020: 0' >/dev/null
        for header in "$prefix"/include/edid-check/*.h; do
            printf '#include <%s>\nint included;\n' "$header" | $compiler - -Wpedantic "${flags[@]}" -fsyntax-only
        done
    done
)

# find_with_cmake VERSION: configures a project against an install that has been moved.
find_with_cmake() {
    cmake -S "$stage/cmake" -B "$stage/cmake/build-$1" -G Ninja -DCMAKE_PREFIX_PATH="$stage/moved" -DWANTED="$1"
}

use_from_cmake() {
    mv "$stage/prefix" "$stage/moved"
    mkdir "$stage/cmake"
    cp "$stage/source/docs/example.c" "$stage/cmake"
    cat >"$stage/cmake/CMakeLists.txt" <<'END'
cmake_minimum_required(VERSION 3.19)
project(user C)
find_package(edid-check ${WANTED} REQUIRED)
find_package(edid-check REQUIRED) # as a second folder of a project would
add_executable(shared example.c)
target_link_libraries(shared edid-check::edid-check)
add_executable(static example.c)
target_link_libraries(static edid-check::static)
END
    quietly find_with_cmake 1.0
    local build=$stage/cmake/build-1.0
    quietly ninja -C "$build"
    expect_name "$build/shared" "$stage/sample.bin"
    expect_name "$build/static" "$stage/sample.bin"
    [ "$(readelf --dynamic "$build"/{shared,static} | grep -cF '[libedid-check.so.1]')" = 1 ]

    quietly find_with_cmake '0.1...<2'
    for version in 0.9 1.999 2 '0.1...<1'; do
        { find_with_cmake "$version" 2>&1 || true; } | grep -F 'but not accepted' >/dev/null
    done
}

# With pkg-config finding nothing, the library has to build without cJSON, Check and hwdata.
build_library_alone() {
    PKG_CONFIG_LIBDIR=/nonexistent CMAKE=false quietly meson setup "$stage/alone" "$stage/source" --buildtype=plain --werror
    quietly ninja -C "$stage/alone"
    [ -e "$stage/alone/src/libedid-check.so" ]
    [ ! -e "$stage/alone/tools" ]
    [ ! -e "$stage/alone/tests" ]
    [ ! -e "$stage/alone/src/pnp_table.h" ]
}

# use_from_project FOLDER [MESON OPTION]...
use_from_project() {
    cp "$stage/source/docs/example.c" "$1"
    cat >"$1/meson.build" <<'END'
project('user', 'c')
executable('example', 'example.c', dependencies: dependency('edid-check', allow_fallback: true))
END
    quietly meson setup "$1/build" "$1" --buildtype=plain --force-fallback-for=edid-check "${@:2}"
    quietly ninja -C "$1/build"
    expect_name "$1/build/example" "$stage/sample.bin"
}

use_as_subproject() {
    mkdir -p "$stage/parent/subprojects"
    cp -r "$stage/source" "$stage/parent/subprojects/edid-check"
    use_from_project "$stage/parent" -Ddefault_library=static
}

use_through_wrap() {
    mkdir -p "$stage/wrapped/subprojects"
    cat >"$stage/wrapped/subprojects/edid-check.wrap" <<END
[wrap-git]
url = file://$stage/clone
revision = head

[provide]
dependency_names = edid-check
END
    use_from_project "$stage/wrapped"
}

step_package() {
    need g++ cmake
    stage=$(mktemp -d)
    trap 'rm -rf "$stage"' EXIT
    python3 -c 'import sys; sys.stdout.buffer.write(bytes.fromhex(sys.stdin.read()))' <"$sample" >"$stage/sample.bin"
    for part in unpack_archive use_installed use_from_cmake build_library_alone use_as_subproject use_through_wrap; do
        echo "$part"
        $part
    done
}
