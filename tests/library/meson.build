test(
  'vendor-name',
  executable('test-vendor-name', 'vendor_name.c', dependencies: test_support_dep),
  env: hwdata.found() ? {'PNP_IDS': hwdata.get_variable('pkgdatadir') / 'pnp.ids'} : {},
)

# The script reads ELF, and with link-time optimization there is no machine code yet.
nm = find_program('nm', required: false)
if nm.found() and cc.get_define('__ELF__') != '' and not get_option('b_lto')
  test('symbols', python, args: [files('symbols.py'), nm.full_path(), static_edid_check])
endif

test('rule-reference', python, args: [files('../../tools/generate-rules.py'), '--check'])

test(
  'version',
  executable(
    'test-version',
    'version.c',
    c_args: '-DPROJECT_VERSION="@0@"'.format(meson.project_version()),
    dependencies: test_support_dep,
  ),
)
test('shape', python, args: files('shape.py'))
