cli_sources += files('differences.c', 'field_list.c')
