# Reading and writing.
library_sources += files(
  'attempts.c',
  'connector.c',
  'landmarks.c',
  'layout.c',
  'notation.c',
  'offsets.c',
  'read.c',
  'reading.c',
  'records.c',
  'report.c',
  'rows.c',
  'search.c',
  'strings.c',
  'table.c',
  'table_cells.c',
  'table_row.c',
  'text.c',
  'token.c',
  'write.c',
)

# Damage and repair.
library_sources += files('damage.c', 'damage_check.c', 'damage_shift.c', 'mirror.c', 'repair.c')
