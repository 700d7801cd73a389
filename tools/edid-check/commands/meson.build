cli_sources += files(
  'check.c',
  'commands.c',
  'convert.c',
  'decode.c',
  'diff.c',
  'each_edid.c',
  'explain.c',
  'field_list.c',
  'fix.c',
  'modes.c',
  'profile.c',
  'timing.c',
)
