library_sources += files(
  'block.c',
  'cells.c',
  'columns.c',
  'flow.c',
  'lines.c',
  'order.c',
  'row.c',
  'strips.c',
  'table.c',
  'watch.c',
)
