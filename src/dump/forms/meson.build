library_sources += files('records.c', 'strings.c')
