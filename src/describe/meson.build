library_sources += files('describe.c', 'message.c', 'names.c', 'rule_info.c', 'writer.c')
