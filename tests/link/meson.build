unit_tests += {'link': files('../rules/script.c', 'need.c')}
