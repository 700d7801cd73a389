cli_sources += files(
  'bytes.c',
  'gamut.c',
  'html.c',
  'markup.c',
  'overview.c',
  'refresh.c',
  'summary.c',
  'tables.c',
)

cli_generated += custom_target(
  input: ['page.py', 'page.html', 'page.css', 'page.js'],
  output: 'page.h',
  command: [python, '@INPUT@', '@OUTPUT@'],
)
