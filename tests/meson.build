fixture_dir = meson.project_source_root() / 'fixtures'
test_include = include_directories('.')

test_support = static_library(
  'test-support',
  test_runner,
  'support/sample.c',
  c_args: '-DFIXTURE_DIR="@0@"'.format(fixture_dir),
  include_directories: public_include,
  dependencies: check,
)

test_support_dep = declare_dependency(
  link_with: test_support,
  compile_args: ['-DFIXTURE_DIR="@0@"'.format(fixture_dir)]
  + cc.get_supported_arguments('-Wno-gnu-zero-variadic-macro-arguments'),
  include_directories: [test_include, private_include],
  dependencies: [check, edid_check_static_dep],
)

# Each folder adds its Check programs as {name: sources}.
unit_tests = {}
subdir('library')
subdir('timing')
subdir('decode')
subdir('display')
subdir('link')
subdir('rules')
subdir('profile')
subdir('dump')
subdir('repair')
subdir('edit')
subdir('compat')

foreach name, sources : unit_tests
  test(name, executable('test-' + name, sources, dependencies: test_support_dep), timeout: 300)
endforeach

if cjson.found()
  subdir('cli')
  subdir('html')
endif

# `meson test` leaves out what needs Chromium; `meson test --suite browser` runs it.
add_test_setup('quick', exclude_suites: 'browser', is_default: not meson.is_subproject())
