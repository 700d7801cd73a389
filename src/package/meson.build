# How other builds find an installed library.
import('pkgconfig').generate(
  libedid_check,
  description: 'Decodes and validates EDIDs without allocating',
)

# The file to link with, which for a shared library is not the one that is loaded.
static_file = 'libedid-check.a'
if get_option('default_library') == 'static'
  linked_file = static_file
elif host_machine.system() in ['windows', 'cygwin']
  linked_file = cc.get_argument_syntax() == 'msvc' ? 'edid-check.lib' : 'libedid-check.dll.a'
else
  linked_file = host_machine.system() == 'darwin' ? 'libedid-check.dylib' : 'libedid-check.so'
endif

# Meson's own module for these files would need CMake to build.
foreach name : ['edid-check-config.cmake', 'edid-check-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: {
      'version': meson.project_version(),
      'pointer_size': cc.sizeof('void *'),
      'libdir': get_option('prefix') / get_option('libdir'),
      'includedir': get_option('prefix') / get_option('includedir'),
      'library': linked_file,
      'static_library': static_file,
    },
    install_dir: get_option('libdir') / 'cmake' / 'edid-check',
  )
endforeach
