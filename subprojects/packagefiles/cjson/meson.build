# cJSON's own build is CMake's.
project('cJSON', 'c', license: 'MIT', default_options: ['warning_level=0', 'werror=false'])

# Linked into the program, it has nothing to import or export.
arguments = ['-DCJSON_HIDE_SYMBOLS']
libm = meson.get_compiler('c').find_library('m', required: false)
cjson = declare_dependency(
  link_with: static_library('cjson', 'cJSON.c', c_args: arguments),
  compile_args: arguments,
  include_directories: include_directories('.', is_system: true),
  dependencies: libm,
)
meson.override_dependency('libcjson', cjson)
