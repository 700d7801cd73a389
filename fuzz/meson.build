# Each target becomes an archive. build.sh links it to an engine, and the tests to replay.c.
fuzz_args = ['-D_DEFAULT_SOURCE', '-D_FILE_OFFSET_BITS=64']

# The engine should follow the product's branches, not those of the properties.
fuzz_args += cc.get_supported_arguments('-fno-sanitize=fuzzer-no-link')

program_without_main = []
foreach source : cli_sources
  if import('fs').name(source) != 'main.c'
    program_without_main += source
  endif
endforeach

library_targets = ['parts', 'modes', 'summary', 'link', 'rules', 'describe', 'repair', 'dump', 'edit']
program_targets = ['profile', 'datasheet']

# The mutator calls the engine, so it is an archive of its own.
static_library('fuzz-mutator', 'mutator.c', c_args: fuzz_args, include_directories: public_include)

foreach name : library_targets + program_targets
  runs_program = name in program_targets
  target = static_library(
    'fuzz-' + name,
    [name + '.c', 'properties.c'] + (runs_program ? ['json_syntax.c', 'scratch.c'] : []),
    objects: runs_program ? edid_check.extract_objects(program_without_main) : [],
    c_args: fuzz_args,
    include_directories: include_directories('../tools/edid-check'),
    dependencies: [cjson, edid_check_static_dep],
  )
  replay = executable(
    'replay-' + name,
    'replay.c',
    link_with: target,
    include_directories: public_include,
  )
  test('replay-' + name, python, args: [files('seeds.py'), name, '--replay', replay], timeout: 300)
endforeach
