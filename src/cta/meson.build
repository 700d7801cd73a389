library_sources += files('audio.c', 'entries.c', 'modes.c', 'picture.c')
