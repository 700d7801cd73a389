library_sources += files(
  'image.c',
  'landmarks.c',
  'reading.c',
)
