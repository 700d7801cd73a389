library_sources += files('check.c', 'constraints.c', 'report.c')
