# A folder uses only those listed before it.
library_sources = []
subdir('core')
subdir('timing')
subdir('base')
subdir('cta')
subdir('displayid')
subdir('vendor')
subdir('display')
subdir('check')
subdir('describe')
subdir('dump')

private_include = include_directories('.')

libedid_check = both_libraries(
  'edid-check',
  library_sources,
  c_args: ['-DEDC_VERSION="@0@"'.format(meson.project_version())],
  include_directories: [public_include, private_include],
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
)

edid_check_static_dep = declare_dependency(
  link_with: libedid_check.get_static_lib(),
  include_directories: public_include,
)
