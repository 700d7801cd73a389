library_sources += files(
  'claims.c',
  'display.c',
  'headsets.c',
  'modes.c',
  'name.c',
  'summary_identity.c',
  'summary_link.c',
  'summary_modes.c',
  'summary_picture.c',
  'timings.c',
  'vrr.c',
)
