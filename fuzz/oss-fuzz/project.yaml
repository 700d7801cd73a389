# For projects/edid-check/ of OSS-Fuzz, with the two files beside this one. None has been run there.
# Whoever submits them fills in the first three keys.
homepage: ""
main_repo: ""
primary_contact: ""
language: c
fuzzing_engines:
  - libfuzzer
  - afl
  - honggfuzz
sanitizers:
  - address
  - undefined
  - memory
architectures:
  - x86_64
