cli_sources += files(
  'finding.c',
  'modes.c',
  'overview.c',
  'profile.c',
  'report.c',
  'summary.c',
)
