library_sources += files('kinds.c', 'misread.c', 'open.c', 'part_modes.c', 'parts.c', 'strings.c')
