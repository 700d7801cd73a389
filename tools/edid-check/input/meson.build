cli_sources += files(
  'connector.c',
  'damage.c',
  'eeprom.c',
  'file.c',
  'input.c',
  'listing.c',
  'pdf.c',
  'walk.c',
)
