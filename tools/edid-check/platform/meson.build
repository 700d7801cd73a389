# All that the program asks of the system beyond ISO C. Each header has one body for each system.
system = host_machine.system()
if system == 'windows'
  platform_sources = files(
    'capture.c',
    'windows/displays.c',
    'windows/files.c',
    'windows/process.c',
    'windows/save.c',
    'windows/system.c',
    'windows/win32.c',
  )
else
  platform_sources = files('posix/displays.c', 'posix/files.c', 'posix/save.c', 'posix/system.c')
  platform_sources += files(system == 'emscripten' ? 'no_process.c' : ['capture.c', 'posix/process.c'])
endif

has_ddc = system == 'linux' and cc.has_header('linux/i2c-dev.h')
platform_sources += files(has_ddc ? 'linux/ddc.c' : 'no_ddc.c')
cli_sources += platform_sources
