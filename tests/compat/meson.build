foreach release : ['5b0f4cf']
  same_layout = static_library(
    'same-layout-' + release,
    custom_target(
      input: 'same_layout.py',
      output: 'same-layout-' + release + '.c',
      command: [python, '@INPUT@', meson.current_source_dir() / release, '@OUTPUT@'],
    ),
    include_directories: public_include,
  )
  # It sees the release's headers alone, and links the shared library where there is one.
  program = executable(
    'released-program-' + release,
    'program.c',
    include_directories: [include_directories(release), test_include],
    link_whole: same_layout,
    link_with: [test_support, libedid_check],
    dependencies: check,
  )
  test('released-program-' + release, program)
endforeach

if cjson.found()
  test(
    'cli-stored',
    python,
    args: ['-B', '-m', 'unittest', 'test_stored'],
    workdir: meson.current_source_dir(),
    env: {'EDID_CHECK': edid_check.full_path(), 'PYTHONPATH': meson.current_source_dir() / '../cli'},
    depends: edid_check,
    suite: 'cli',
    timeout: 300,
  )
endif
