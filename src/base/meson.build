library_sources += files('block.c', 'descriptor_kind.c', 'descriptors.c', 'dtd.c', 'modes.c')
