rule_support = files('findings.c', 'script.c')

rule_cases = files(
  'cases_base.c',
  'cases_cta.c',
  'cases_display.c',
  'cases_displayid.c',
  'cases_dump.c',
  'cases_fields.c',
  'cases_hdmi.c',
  'cases_limits.c',
  'cases_linux.c',
  'cases_mode.c',
  'cases_profile.c',
  'cases_structure.c',
)

unit_tests += {'rule-cases': rule_support + rule_cases + files('cases.c')}
unit_tests += {'rule-causes': rule_support + files('causes.c')}
unit_tests += {'rule-misread': rule_support + files('misread.c')}
unit_tests += {'rule-fixtures': rule_support + files('fixtures.c')}
