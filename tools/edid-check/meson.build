cli_sources = files(
  'commands.c',
  'file.c',
  'gamut.c',
  'help.c',
  'json.c',
  'main.c',
  'names.c',
  'options.c',
  'output.c',
  'safe_text.c',
)

edid_check = executable(
  'edid-check',
  cli_sources,
  c_args: ['-D_DEFAULT_SOURCE', '-D_FILE_OFFSET_BITS=64'],
  dependencies: [cjson, edid_check_static_dep],
  build_by_default: false, # until the library links
)
