cli_sources += files(
  'names.c',
  'output.c',
  'paragraph.c',
  'phrase.c',
  'safe_text.c',
  'save.c',
  'shell_word.c',
  'spool.c',
)
