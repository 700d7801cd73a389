unit_tests += {
  'decode-kinds': files(
    'kinds.c',
    'kinds_base.c',
    'kinds_cta.c',
    'kinds_displayid.c',
    'kinds_vendor.c',
    'listed.c',
  ),
  'decode-limits': files('limits.c', '../rules/script.c'),
  'decode-lookalikes': files('lookalikes.c'),
  'decode-text': files('text.c'),
}

test(
  'decode-listing',
  executable(
    'test-decode-listing',
    'listed.c',
    'listing.c',
    dependencies: [test_support_dep, cc.find_library('m', required: false)],
  ),
  timeout: 300,
)
