library_sources += files('cells.c', 'row.c', 'table.c')
