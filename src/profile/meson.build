library_sources += files('check.c', 'compare.c', 'limits.c', 'modes.c', 'start.c', 'values.c')
