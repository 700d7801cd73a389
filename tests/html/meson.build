test(
  'html',
  python,
  args: ['-B', '-m', 'unittest', 'test_page'],
  workdir: meson.current_source_dir(),
  env: {'EDID_CHECK': edid_check.full_path(), 'PYTHONPATH': meson.current_source_dir() / '../cli'},
  depends: edid_check,
  suite: 'browser',
  timeout: 300,
)
