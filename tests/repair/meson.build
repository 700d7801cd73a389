unit_tests += {'repair': files('repair.c')}
