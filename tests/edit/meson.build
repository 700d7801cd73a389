unit_tests += {
  'edit-sequences': files('bench.c', 'sequences.c'),
}
