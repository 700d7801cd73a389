library_sources += files('kinds.c', 'open.c', 'part_modes.c', 'parts.c', 'strings.c')
