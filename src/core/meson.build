library_sources += files('pq.c', 'text.c', 'units.c', 'version.c')
