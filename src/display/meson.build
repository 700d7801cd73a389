library_sources += files(
  'claims.c',
  'display.c',
  'headsets.c',
  'modes.c',
  'name.c',
  'preferred.c',
  'summary_identity.c',
  'summary_link.c',
  'summary_modes.c',
  'summary_picture.c',
  'vrr.c',
)
