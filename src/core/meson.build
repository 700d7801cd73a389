library_sources += files('layout.c', 'shared.c', 'text.c', 'units.c', 'version.c')
