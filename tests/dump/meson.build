foreach name : ['code', 'containers', 'displays', 'faults', 'fixtures', 'forms', 'round_trip', 'tables']
  unit_tests += {'dump-' + name.replace('_', '-'): files('test_' + name + '.c', 'paste.c', 'forms.c')}
endforeach
