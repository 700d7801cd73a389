library_sources += files('blocks.c', 'check.c', 'damage.c', 'mirror.c', 'repair.c', 'shift.c')
