library_sources += files('landmarks.c', 'reading.c')
