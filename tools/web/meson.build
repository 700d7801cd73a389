# The program, which Emscripten has made into glue and WebAssembly, as a page and as an npm package.
bundle = [
  find_program('esbuild'),
  '@INPUT0@',
  '--outfile=@OUTPUT@',
  '--bundle',
  '--format=esm',
  '--target=es2020',
  '--log-level=warning',
  '--alias:program-glue=' + edid_check.full_path(),
  '--alias:program-code=' + import('fs').replace_suffix(edid_check.full_path(), '.wasm'),
  '--loader:.wasm=binary',
  '--loader:.hex=text',
]
commands = files('package/commands.js', 'package/program.js')
version = meson.project_version()

page_script = custom_target(
  input: [
    'page/main.js',
    'page/bytes.js',
    'page/changes.js',
    'page/dom.js',
    'page/download.js',
    'page/fields.js',
    'page/history.js',
    'page/intake.js',
    'page/message.js',
    'page/report.js',
    'page/state.js',
    '../../fixtures/auo-b173hanaa0.hex',
    '../../fixtures/auo-b173hanaa0.profile.json',
    commands,
  ],
  output: 'page.js',
  command: bundle,
  depends: edid_check,
)
web_page = custom_target(
  input: ['make_page.py', 'page/page.html', page_script, '../edid-check/report/html/page.css', 'page/page.css'],
  output: 'edid-check.html',
  command: [python, '-B', '@INPUT@', version, '@OUTPUT@'],
  env: {'PYTHONPATH': meson.current_source_dir() / '../edid-check/report/html'},
  build_by_default: true,
)

package_module = custom_target(
  input: ['package/index.js', commands],
  output: 'index.js',
  command: bundle,
  depends: edid_check,
)
npm_package = custom_target(
  input: [
    'make_package.py',
    'package/package.json',
    package_module,
    'package/index.d.ts',
    '../../docs/report.schema.json',
    'package/README.md',
    '../../LICENSE',
  ],
  output: 'edid-check-@0@.tgz'.format(version),
  command: [python, '-B', '@INPUT@', version, '@OUTPUT@'],
  depend_files: 'report_types.py',
  build_by_default: true,
)
