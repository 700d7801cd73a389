library_sources += files('blocks.c', 'check.c', 'damage.c', 'mirror.c', 'overflow.c', 'repair.c', 'shift.c')
