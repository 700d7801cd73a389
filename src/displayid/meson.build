library_sources += files('detailed.c', 'formulas.c', 'link.c', 'lists.c', 'modes.c', 'product.c')
