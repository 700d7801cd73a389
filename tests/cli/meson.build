# Each name is a unittest file test_NAME.py, run against the built program.
cli_tests = [
  'datasheet',
  'diff',
  'edit',
  'files',
  'lot',
  'mend',
  'modes',
  'override',
  'pdf',
  'profile',
  'repair',
  'report',
  'rule_coverage',
  'text',
  'timing',
  'topics',
  'usage',
]

foreach name : cli_tests
  test(
    'cli-' + name,
    python,
    args: ['-B', '-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: {'EDID_CHECK': edid_check.full_path()},
    depends: edid_check,
    suite: 'cli',
    timeout: 300,
  )
endforeach

subdir('platform')
