project(
  'edid-check',
  'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release'],
)

cc = meson.get_compiler('c')
python = find_program('python3')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

public_include = include_directories('include')

subdir('src')

# As a subproject this is the library alone, unless more is asked for.
cjson = dependency('libcjson', required: get_option('cli').disable_auto_if(meson.is_subproject()))
check_headers = meson.get_external_property('check_headers', '')
if check_headers == ''
  check = dependency('check', required: get_option('tests').disable_auto_if(meson.is_subproject()))
  test_runner = files('tests/support/main.c')
else
  subdir('tests/cross')
endif

if cjson.found()
  subdir('tools/edid-check')
endif
if cjson.found() and host_machine.system() == 'emscripten'
  subdir('tools/web')
  subdir('tests/web')
endif
if check.found()
  subdir('tests')
endif
if cjson.found() and (check.found() or get_option('fuzzers'))
  subdir('fuzz')
endif
if get_option('benchmarks')
  subdir('tools/bench')
endif

summary(
  {'Program': cjson.found(), 'Tests': check.found(), 'Vendor names': hwdata.found()},
  bool_yn: true,
)
