library_sources += files('check.c', 'constraints.c', 'report.c')
library_sources += files('rare.c')
