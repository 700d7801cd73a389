project(
  'edid-check',
  'c',
  version: '1.0.0',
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

cjson = dependency('libcjson', required: get_option('cli'))
check = dependency('check', required: get_option('tests'))

if cjson.found()
  subdir('tools/edid-check')
endif
if check.found()
  subdir('tests')
endif
