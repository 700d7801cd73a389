cli_sources = files(
  'command_check.c',
  'command_convert.c',
  'command_decode.c',
  'command_diff.c',
  'command_explain.c',
  'command_fix.c',
  'commands.c',
  'damage.c',
  'field_list.c',
  'file.c',
  'gamut.c',
  'help.c',
  'input.c',
  'json.c',
  'json_cache.c',
  'json_display.c',
  'listing.c',
  'main.c',
  'modeline.c',
  'names.c',
  'options.c',
  'output.c',
  'paragraph.c',
  'report.c',
  'report_json.c',
  'report_text.c',
  'safe_text.c',
  'save.c',
  'text_finding.c',
  'text_modes.c',
  'text_summary.c',
  'walk.c',
)

edid_check = executable(
  'edid-check',
  cli_sources,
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
