library_sources += files('layout.c', 'text.c', 'units.c', 'version.c')
