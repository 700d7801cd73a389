library_sources += files('compare.c', 'limits.c', 'modes.c', 'start.c', 'values.c')
