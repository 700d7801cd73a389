# All that the program asks of the system beyond ISO C. Each header has one body for each system.
system = host_machine.system()
if system == 'windows'
  cli_sources += files(
    'capture.c',
    'windows/displays.c',
    'windows/files.c',
    'windows/process.c',
    'windows/save.c',
    'windows/system.c',
    'windows/win32.c',
  )
else
  cli_sources += files('posix/displays.c', 'posix/files.c', 'posix/save.c', 'posix/system.c')
  cli_sources += system == 'emscripten' ? files('no_process.c') : files('capture.c', 'posix/process.c')
endif

has_ddc = system == 'linux' and cc.has_header('linux/i2c-dev.h')
cli_sources += files(has_ddc ? 'linux/ddc.c' : 'no_ddc.c')
