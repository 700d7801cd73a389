library_sources += files('detailed.c', 'link.c', 'lists.c', 'modes.c', 'product.c')
