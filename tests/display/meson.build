display_questions = files('answers.c', 'color.c', 'identity.c', 'link.c', 'modes.c', 'picture.c')

unit_tests += {
  'display-answers': display_questions + files('../rules/script.c'),
  'display-panels': files('panels.c'),
}
