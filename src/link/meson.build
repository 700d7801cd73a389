library_sources += files(
  'displayport.c',
  'frl.c',
  'need.c',
  'offer.c',
)
