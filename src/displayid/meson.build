library_sources += files('detailed.c', 'link.c', 'modes.c', 'product.c')
