foreach name : ['features', 'fields', 'modes', 'sequences']
  unit_tests += {'edit-' + name: files('bench.c', name + '.c')}
endforeach
foreach name : ['edges', 'mend', 'mode_edges']
  unit_tests += {'edit-' + name.replace('_', '-'): rule_support + files('bench.c', name + '.c')}
endforeach
foreach name : ['room', 'value']
  unit_tests += {'edit-' + name + '-limits': rule_support + files('bench.c', 'steps.c', name + '_limits.c')}
endforeach

# The script reads ELF, and with link-time optimization there is no machine code yet.
# The amalgamation is one object, from which only --gc-sections drops the editor.
has_own_objects = not get_option('b_lto') and not get_option('from_amalgamation')
if nm.found() and cc.get_define('__ELF__') != '' and has_own_objects
  reader = executable('only-reads', 'reader.c', dependencies: edid_check_static_dep)
  test('edit-unlinked', python, args: [files('unlinked.py'), nm.full_path(), static_edid_check, reader])
endif
