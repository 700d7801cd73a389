env = {'EDID_CHECK': edid_check.full_path(), 'PYTHONPATH': meson.current_source_dir() / '..'}
ddc_env = env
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

probe = executable(
  'probe',
  'probe.c',
  objects: edid_check.extract_objects(platform_sources),
  include_directories: '../../../tools/edid-check',
)
porting = executable('porting', '../../../docs/porting.c', dependencies: edid_check_static_dep)

foreach name, settings : {
  'ddc': {'env': ddc_env, 'depends': ddc_depends},
  'porting': {'env': env + {'PORTING_EXAMPLE': porting.full_path()}, 'depends': [edid_check, porting]},
  'process': {'env': env + {'PROBE': probe.full_path()}, 'depends': [edid_check, probe]},
  'system': {'env': env, 'depends': edid_check},
}
  test(
    'cli-' + name,
    python,
    args: ['-B', '-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    kwargs: settings,
    suite: 'cli',
    timeout: 300,
  )
endforeach
