library_sources += files('text.c', 'units.c', 'version.c')
