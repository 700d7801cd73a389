/*
 * The rules, by the file that has them. An edc_check_ function starts with the focus on its part
 * and may leave it anywhere. An edc_close_ function runs after the last part.
 */
#ifndef EDC_CHECK_TOPICS_H
#define EDC_CHECK_TOPICS_H

#include "check/constraints.h"

/* structure.c, data_block.c */
void edc_check_extent(struct checker *checker);
void edc_check_block(struct checker *checker);
void edc_check_padding(struct checker *checker);
/* False when the part is too short for its own rules. */
bool edc_check_data_block(struct checker *checker);
/* Of a list of equal entries that runs from `start` to the part's end. */
void edc_check_remainder(struct checker *checker, unsigned start, unsigned entry_size);
/* Each holds the focus to a size that its fields call for. */
void edc_check_least_size(struct checker *checker, unsigned size);
void edc_check_stated_size(struct checker *checker, unsigned size);
/* That the last entry of a list ends where the part does. */
void edc_check_list_end(struct checker *checker, unsigned end);

/* base.c, descriptors.c, strings.c, ranges.c, limits.c */
void edc_check_base(struct checker *checker);
void edc_close_base(struct checker *checker);
void edc_check_descriptor(struct checker *checker);
void edc_check_string(struct checker *checker);
void edc_check_range_limits(struct checker *checker);
void edc_start_survey(struct checker *checker);
void edc_close_survey(struct checker *checker);

/* coded_modes.c, detailed_modes.c, twins.c, dtd.c, native.c */
void edc_check_established(struct checker *checker);
void edc_check_standard_timings(struct checker *checker);
void edc_check_cvt_codes(struct checker *checker);
void edc_check_modes(struct checker *checker);
void edc_check_detailed(struct checker *checker, const struct edc_mode *mode);
void edc_check_twins(struct checker *checker, const struct edc_mode *mode);
void edc_check_dtd(struct checker *checker);
void edc_check_misread(struct checker *checker);
void edc_note_native(struct checker *checker, const struct sighting *mode);
void edc_note_preferred(struct checker *checker, const struct sighting *mode);
void edc_close_native(struct checker *checker);

/* cta*.c */
void edc_check_cta(struct checker *checker);
void edc_check_cta_offset(struct checker *checker);
void edc_check_cta_overrun(struct checker *checker);
void edc_close_cta(struct checker *checker);
void edc_check_cta_block(struct checker *checker);
void edc_note_eotfs(struct checker *checker, uint32_t eotfs);
void edc_check_svds(struct checker *checker);
void edc_check_420_rate(struct checker *checker, const struct sighting *mode);
void edc_check_video_formats(struct checker *checker);
void edc_check_references(struct checker *checker);
void edc_close_vics(struct checker *checker);
void edc_check_audio(struct checker *checker);
void edc_check_room(struct checker *checker);
void edc_check_locations(struct checker *checker);

/* hdmi*.c, vendor.c */
void edc_check_hdmi(struct checker *checker);
void edc_close_hdmi(struct checker *checker);
void edc_check_forum(struct checker *checker);
void edc_check_eeodb(struct checker *checker);
void edc_check_displayid_vendor(struct checker *checker);
void edc_check_vendor_block(struct checker *checker);

/* displayid*.c */
void edc_check_section(struct checker *checker);
void edc_check_displayid_header(struct checker *checker);
void edc_close_displayid(struct checker *checker);
void edc_check_displayid_block(struct checker *checker);
void edc_check_timing_list(struct checker *checker);
/* Whether a size is one above a round number, as when a field's minus-one is forgotten. */
void edc_check_minus_one(struct checker *checker, place_t field);

/* size.c, color.c, luminance.c, vrr.c, linux.c. These leave the focus where it is. */
void edc_check_base_size(struct checker *checker);
void edc_check_dtd_size(struct checker *checker, const struct edc_mode *mode);
void edc_check_block_size(struct checker *checker);
void edc_check_color(struct checker *checker);
void edc_check_luminance(struct checker *checker);
void edc_check_vrr(struct checker *checker);
void edc_close_vrr(struct checker *checker);
/* Those that only DisplayID states, from the section that has the focus up to `end`. */
void edc_name_dropped_modes(struct checker *checker, unsigned end);
void edc_close_linux(struct checker *checker);

/* rare_*.c: blocks that few displays carry, and that no getter decodes. */
void edc_check_rare_extension(struct checker *checker);
void edc_check_rare_cta(struct checker *checker);
void edc_check_rare_displayid(struct checker *checker);

#endif
