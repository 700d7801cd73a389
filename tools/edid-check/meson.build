cli_sources = files('help.c', 'main.c', 'options.c')
cli_generated = []
subdir('commands')
subdir('datasheet')
subdir('diff')
subdir('edit')
subdir('input')
subdir('modes')
subdir('output')
subdir('override')
subdir('platform')
subdir('profile')
subdir('report')
subdir('timing')

edid_check = executable(
  'edid-check',
  cli_sources,
  cli_generated,
  c_args: ['-D_DEFAULT_SOURCE', '-D_FILE_OFFSET_BITS=64'],
  dependencies: [cjson, edid_check_static_dep],
  install: true,
)

install_man('edid-check.1')
install_data(
  'edid-check.bash',
  rename: 'edid-check',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
