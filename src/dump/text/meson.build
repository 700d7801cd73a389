library_sources += files('connector.c', 'text.c', 'token.c')
