cli_sources += files(
  'damage.c',
  'file.c',
  'input.c',
  'listing.c',
  'walk.c',
)
