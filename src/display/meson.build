library_sources += files('claims.c', 'display.c', 'headsets.c', 'modes.c', 'name.c', 'preferred.c', 'vrr.c')
