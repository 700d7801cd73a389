library_sources += files('check.c', 'damage.c', 'mirror.c', 'repair.c', 'shift.c')
