/*
 * The rule table. Define RULE, include this file, and it expands once for each rule:
 *
 *     RULE(ID, "topic.what-is-wrong", severity, kind, "reference",
 *          "Summary.", "message", "Why it matters.", "How to mend it.")
 *
 * The severity is NOTE, WARNING or ERROR. The kind is REQUIRED for a requirement of a standard,
 * and ADVISED otherwise. After a change, run tools/generate-rules.py: it gives a new rule the next
 * number in include/edid-check/rules.h, and rewrites docs/rules.md.
 *
 * A message gives both values and the consequence. It may name {mode}, and the numbers {actual},
 * {expected} and the details {0}, {1} and {2}, each with an optional format after a colon:
 *
 *     {actual:3 MHz}        divided by 10^3, in a unit; the unit is optional
 *     {actual:xy}           a coordinate in millionths, shown with four decimals
 *     {actual:hex}          0x0a
 *     {actual:flag no|yes}  one of two words; a flag in JSON
 *     {0:pick a|b|c}        the word with that index
 *     {0:pair}  {0:range}   the halves of edc_pair(), as 1920x1080 or 48-144
 *     {0:part}              the title of a kind of part, as it stands inside a sentence
 *     {0:columns a|b|c}     a word, then a table's hex, decimal and binary cell. From bit 0 on,
 * each cell has 9 bits for its value plus 1, or 0; the word's index follows {0:letters} three ASCII
 * letters, the first in bits 23 to 16 {0:oui}               00-0C-03
 */
/* clang-format off */
#include "dump/rules.def"
#include "check/rules/file.def"
#include "repair/rules.def"
#include "check/rules/structure.def"
#include "check/rules/base.def"
#include "check/rules/mode.def"
#include "check/rules/cta.def"
#include "check/rules/hdmi.def"
#include "check/rules/displayid.def"
#include "check/rules/rare.def"
#include "check/rules/display.def"
#include "check/rules/linux.def"
#include "profile/rules.def"
/* clang-format on */

#undef RULE
