unit_tests += {
  'timing-formulas': files('facts.c', 'formulas.c'),
  'timing-tables': files('facts.c', 'tables.c'),
}
