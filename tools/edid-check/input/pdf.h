/* A PDF's text, as poppler's pdftotext gives it. */
#ifndef CLI_INPUT_PDF_H
#define CLI_INPUT_PDF_H

#include "input/eeprom.h"
#include "input/file.h"

bool is_pdf(const struct file *file);

/* Puts the text in the place of the PDF. False if it has none, with cause and remedy in `reason`.
 */
bool turn_pdf_into_text(struct file *file, char reason[REASON_SIZE]);

/* For the text of a PDF. False, with the same kind of reason, if no EDID is in it. */
bool pdf_text_has_edid(const struct file *file, char reason[REASON_SIZE]);

#endif
