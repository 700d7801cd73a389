unit_tests += {
  'timing-formulas': files('facts.c', 'formulas.c'),
  'timing-tables': files('facts.c', 'tables.c'),
}
test('timing-tables-packed', python, args: [files('../../tools/index-timings.py'), '--check'])
