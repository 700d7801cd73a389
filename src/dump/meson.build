# A folder uses only those listed before it, and the files here use them all.
subdir('text')
subdir('reading')
subdir('rows')
subdir('forms')
subdir('table')

library_sources += files('ones.c', 'read.c', 'report.c', 'search.c', 'write.c')
