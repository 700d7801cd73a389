# All that the program asks of the system beyond ISO C. Each header has one body for each system.
cli_sources += files('posix/displays.c', 'posix/files.c', 'posix/save.c', 'posix/system.c')
if host_machine.system() == 'emscripten'
  cli_sources += files('no_process.c')
else
  cli_sources += files('capture.c', 'posix/process.c')
endif

has_ddc = host_machine.system() == 'linux' and cc.has_header('linux/i2c-dev.h')
cli_sources += files(has_ddc ? 'linux/ddc.c' : 'no_ddc.c')
