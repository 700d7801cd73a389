# Distributions have no Check library for cross builds, but its headers suit any machine.
foreach header : ['check.h', 'check_stdint.h']
  configure_file(input: check_headers / header, output: header, copy: true)
endforeach

check = declare_dependency(
  include_directories: include_directories('.', is_system: true),
  dependencies: cc.find_library('m'),
)
test_runner = files('runner.c')
