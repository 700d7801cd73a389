unit_tests += {'profile': files('compare.c')}
