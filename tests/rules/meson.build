rule_support = files('findings.c', 'script.c')

rule_cases = files(
  'cases_dump.c',
  'cases_rare.c',
  'cases_profile.c',
  'cases_structure.c',
)

unit_tests += {'rule-cases': rule_support + rule_cases + files('cases.c')}
