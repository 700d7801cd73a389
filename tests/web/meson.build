# They compare with the program for this machine, whose path EDID_CHECK must give.
foreach name, built : {'app': web_page, 'package': npm_package}
  test(
    name,
    python,
    args: ['-B', '-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: {
      'EDID_CHECK_WEB': built.full_path(),
      'PYTHONPATH': [meson.current_source_dir() / '../cli', meson.current_source_dir() / '../html'],
    },
    depends: built,
    suite: 'web',
    timeout: 300,
  )
endforeach
