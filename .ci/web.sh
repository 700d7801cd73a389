# shellcheck shell=bash
# shellcheck disable=SC2154 # steps.sh sets `out`
# The web page in Chromium and the npm package under Node, each against this machine's program.

step_web() {
    need emscripten esbuild chromium node-typescript
    command -v npm >/dev/null || need npm # Node's own packages bring theirs
    take_cjson_source
    build_gcc
    build web --cross-file tools/web/emscripten.ini --wrap-mode=nodownload
    EDID_CHECK=$out/gcc/tools/edid-check/edid-check run_tests web
}
