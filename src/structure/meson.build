library_sources += files('open.c', 'part_modes.c', 'parts.c', 'strings.c', 'vendor_kinds.c')
