# A folder uses only those listed before it.
library_sources = []
editing_sources = []
subdir('core')
subdir('timing')
subdir('base')
subdir('displayid')
subdir('cta')
subdir('vendor')
subdir('structure')
subdir('display')
subdir('link')
subdir('check')
subdir('profile')
subdir('describe')
subdir('repair')
subdir('dump')
subdir('edit')

private_include = include_directories('.')

# With --gc-sections, a program links only the functions that it calls.
library_args = cc.get_supported_arguments('-ffunction-sections', '-fdata-sections')

# Else GCC inlines no public function, in case a program replaces it in the shared library.
if cc.get_id() == 'gcc'
  library_args += '-fno-semantic-interposition'
endif

# Keep compilers from calling more of the C library than the source does. Unlike -ffreestanding,
# these leave memcpy and memset inlined.
library_args += cc.get_supported_arguments(
  '-fno-builtin-bcmp',
  '-fno-builtin-memchr',
  '-fno-builtin-memmove',
  '-fno-builtin-strlen',
  '-fno-builtin-wcslen',
  '-fno-tree-loop-distribute-patterns',
)

library_sources += files('display/vendor_name.c')
hwdata = dependency('hwdata', native: true, required: get_option('hwdata'))
if hwdata.found()
  library_args += '-DHAVE_PNP_TABLE'
  library_sources += custom_target(
    input: ['display/pnp_table.py', hwdata.get_variable('pkgdatadir') / 'pnp.ids'],
    output: 'pnp_table.h',
    command: [python, '@INPUT@', '@OUTPUT@'],
  )
endif

compile_settings = {
  'c_args': library_args,
  'include_directories': [public_include, private_include],
  'gnu_symbol_visibility': 'hidden',
}

# `ninja amalgamation` writes the whole library as edid-check.h and edid-check.c.
amalgamation = custom_target(
  input: library_sources + editing_sources,
  output: ['edid-check.h', 'edid-check.c'],
  depfile: 'edid-check.d',
  command: [python, files('../tools/amalgamate.py'), '@OUTPUT@', '@DEPFILE@', '@INPUT@'],
)
alias_target('amalgamation', amalgamation)

if get_option('from_amalgamation')
  library_settings = compile_settings + {'sources': amalgamation, 'install': true}
else
  # As one translation unit the compiler inlines across files, and users need no LTO. Editing
  # stays apart, so that a program that only reads links none of it, even without --gc-sections.
  reading = static_library(
    'reading',
    library_sources,
    kwargs: compile_settings,
    override_options: get_option('one_unit') ? ['unity=on', 'unity_size=1000'] : [],
  )

  library_settings = compile_settings + {
    'sources': editing_sources,
    'objects': reading.extract_all_objects(recursive: false),
    'install': true,
  }
endif

# The program and the tests link statically, so that library is always built.
if get_option('default_library') == 'static'
  static_edid_check = static_library('edid-check', kwargs: library_settings)
  libedid_check = static_edid_check
else
  if host_machine.system() == 'windows'
    exports = custom_target(
      input: ['package/list_exports.py', amalgamation[0]],
      output: 'edid-check.def',
      command: [python, '@INPUT@', '@OUTPUT@'],
    )
    library_settings += {'vs_module_defs': exports}
  endif
  libedid_check = both_libraries(
    'edid-check',
    kwargs: library_settings,
    version: meson.project_version(),
  )
  static_edid_check = libedid_check.get_static_lib()
endif

edid_check_static_dep = declare_dependency(
  link_with: static_edid_check,
  include_directories: public_include,
)
edid_check_dep = declare_dependency(link_with: libedid_check, include_directories: public_include)
meson.override_dependency('edid-check', edid_check_dep)

install_subdir('../include/edid-check', install_dir: get_option('includedir'))
subdir('package')
