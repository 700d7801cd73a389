cli_sources += files('steps.c', 'target.c')
