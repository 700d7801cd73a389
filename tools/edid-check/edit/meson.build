cli_sources += files('changes.c', 'field_names.c', 'outcome.c', 'review.c', 'session.c')
