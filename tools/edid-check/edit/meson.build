cli_sources += files('cautions.c', 'changes.c', 'field_names.c', 'outcome.c', 'review.c', 'session.c')
