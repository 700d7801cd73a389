library_sources += files(
  'codes.c',
  'cvt.c',
  'dmt.c',
  'established.c',
  'formula.c',
  'gtf.c',
  'lookalike.c',
  'ovt.c',
  'rates.c',
  'rid.c',
  'stated.c',
  'vic.c',
)
