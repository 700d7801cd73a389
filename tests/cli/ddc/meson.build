ddc_env = {'EDID_CHECK': edid_check.full_path(), 'PYTHONPATH': meson.current_source_dir() / '..'}
ddc_depends = [edid_check]
if has_ddc and get_option('c_link_args').contains('-static')
  # Nothing can be preloaded into a static program, so the simulator is linked into a copy of it.
  simulated = executable(
    'edid-check-simulated',
    'simulator.c',
    objects: edid_check.extract_all_objects(recursive: false),
    dependencies: [cjson, edid_check_static_dep],
  )
  ddc_env += {'EDID_CHECK': simulated.full_path(), 'DDC_SIMULATOR': ''}
  ddc_depends += simulated
elif has_ddc
  simulator = shared_module('simulator', 'simulator.c', override_options: ['b_sanitize=none'])
  ddc_env += {'DDC_SIMULATOR': simulator.full_path()}
  ddc_depends += simulator
endif

test(
  'cli-ddc',
  python,
  args: ['-B', '-m', 'unittest', 'test_ddc'],
  workdir: meson.current_source_dir(),
  env: ddc_env,
  depends: ddc_depends,
  suite: 'cli',
  timeout: 300,
)
