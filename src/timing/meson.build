library_sources += files(
  'cvt.c',
  'dmt.c',
  'established.c',
  'expand.c',
  'formula.c',
  'gtf.c',
  'lookalike.c',
  'ovt.c',
  'rates.c',
  'rid.c',
  'stated.c',
  'vic.c',
)
