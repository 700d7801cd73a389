/* Both sides of the limits of structure: how many blocks, and how many bytes in each. */
#include "edit/steps.h"

#include <string.h>

#define EDID_13 "@13 03 80; @18 0e; @64 00;"
#define DTDS_5 DTD_720P DTD_720P DTD_720P DTD_720P DTD_720P
#define DTDS_6 DTDS_5 DTD_720P
#define ZEROS_26 ZEROS_13 ZEROS_13

/* Blocks of so many bytes, with a reserved tag. */
#define BYTES_13 " 0c 00 00 00 00 00 00 00 00 00 00 00 00 "
#define BYTES_14 " 0d" ZEROS_13
#define BYTES_15 " 0e 00" ZEROS_13
#define BYTES_16 " 0f 00 00" ZEROS_13

/* An extension holds 123 bytes, and a DTD takes 18. VIC 16 at 100 MHz is no VIC. */
static const struct step_case cta_room[] = {
    DONE("cta" BYTES_15 "/" DTDS_5, "add 16 100000; blocks 2; @ed 10 27"),
    DONE("cta" BYTES_16 "/" DTDS_5, "add 16 100000; blocks 3; @104 10 27"),
    DONE("cta" BYTES_13 "/" DTDS_6, "add 19; blocks 2; @91 41 13"),
    DONE("cta" BYTES_14 "/" DTDS_6, "add 19; blocks 3; cta.video_block is absent"),
    DONE("cta" BYTES_13 "/" DTDS_6, "cta 01 77; blocks 2; omits moved"),
    DONE("cta" BYTES_14 "/" DTDS_6, "cta 01 77; blocks 3; @92 01 77; says moved"),

    /* What moves on goes into the next extension, or into a new one before it. */
    DONE("cta" BYTES_15 "/" DTDS_6 "; cta" BYTES_15 "/" DTDS_5, "cta 01 77; blocks 3"),
    DONE("cta" BYTES_15 "/" DTDS_6 "; cta" BYTES_16 "/" DTDS_5, "cta 01 77; blocks 4; @184 0f"),
    DONE("cta" BYTES_15 "/" DTDS_6 "; ext 02 02 04 c0", "cta 01 77; blocks 4; @181 02"),

    /* A data block holds 31 bytes after its header. */
    DONE("cta fe 0d 01 01 01" ZEROS_26, "prefer 16; @84 ff 0d 81 01"),
    REFUSED(NO_ROOM, "cta ff 0d 01 01 01 01" ZEROS_26, "prefer 16"),

    /* Revision 2 brought the flags, and 3 the data blocks. */
    DONE("cta; ext 02 02 04 00", "audio 2; @103 40"),
    DONE("cta; ext 02 01 04 00", "audio 2; @103 00"),
    DONE("ext 02 02 04 00", "add 19; @81 02 04; cta.dtd[0].v_active is 720 lines"),
    DONE("ext 02 02 04 00", "cta 01 77; @81 03 06"),
    REFUSED(MALFORMED, "ext 02 02 05 00", "cta 01 77"),
    DONE("cta", "cta 01 77; omits updated"),

    /* The offset is 0 for nothing at all, or else from 4 up to the checksum. */
    DONE("ext 02 03 00 00", "cta 01 77; @82 06"),
    REFUSED(MALFORMED, "ext 02 03 03 00", "cta 01 77"),
    DONE("cta 41 10; @82 7f", "remove 1920 1080 60; @82 7d"),
};

#define SECTION "ext 70 20 79 03 00 " /* of full length, so that zeros fill its last block */

/* A section holds 121 bytes. A timing takes 20, and the header of its block 3. */
static const struct step_case displayid_room[] = {
    DONE(SECTION "0b 00 5f", "add 118; blocks 2; @e7 22 00 14"),
    DONE(SECTION "0b 00 60", "add 118; blocks 3; @105 22 00 14"),
    DONE(SECTION TYPE7_60_HZ "0b 00 4b", "add 118; blocks 2; @85 22 00 28"),
    DONE(SECTION TYPE7_60_HZ "0b 00 4c", "add 118; blocks 3; @85 22 00 14"),
    DONE(SECTION "0b 00 72", "did 0a 00 01 31; blocks 2; @fa 0a 00 01 31"),
    DONE(SECTION "0b 00 73", "did 0a 00 01 31; blocks 3"),

    /* From revision 2 on, a Type VII timing cannot be preferred, so it gets a block of its own. */
    DONE("did2 22 01 14 13 44 02 04" TIMING_VIC_16, "add 118; @85 22 01 28"),
    DONE("did2 22 02 14 13 44 02 04" TIMING_VIC_16, "add 118; @85 22 02 14; @9c 22 00 14"),
    DONE("did2 22 01 14 13 44 02 04" TIMING_VIC_16, "prefer 16; @8b 84"),
    DONE("did2 22 02 14 13 44 02 04" TIMING_VIC_16, "prefer 16; @8b 04"),

    /* A section goes with its last block. */
    DONE("did2" TYPE7_60_HZ, "drop displayid.type7[0]; blocks 1"),
    DONE("did2" TYPE7_60_HZ "0a 00 01 31", "drop displayid.type7[0]; blocks 2; @85 0a"),
};

#define EXTENSIONS_3 "ext ff 01; ext ff 02; ext ff 03"

static const struct step_case block_counts[] = {
    DONE("@18 07", "capacity 256; audio 2; blocks 2"),
    REFUSED(BUFFER_FULL, "@18 07", "capacity 255; audio 2"),

    /* The copy of up to four blocks is on the stack. */
    DONE(EXTENSIONS_3, "capacity 512; name Four"),
    DONE(EXTENSIONS_3 "; ext ff 04", "capacity 1280; name Five"),
    REFUSED(BUFFER_FULL, EXTENSIONS_3 "; ext ff 04", "capacity 1407; audio 2"),
    DONE(EXTENSIONS_3 "; ext ff 04", "capacity 1408; audio 2; blocks 6"),

    /* EDID 1.3 needs a block map from its second extension on, unless it has done without. */
    DONE(EDID_13, "audio 2; blocks 2"),
    DONE(EDID_13 "ext ff 01", "audio 2; blocks 4; @80 f0 02 ff 00"),
    DONE(EDID_13 "ext ff 01; ext ff 02", "audio 2; blocks 4; @80 02"),
    DONE("ext ff 01", "audio 2; blocks 3"),
    DONE(EDID_13 "ext f0 02 02 ff; cta; cta 41 10; ext ff 01",
         "drop cta; blocks 4; @80 f0 02 ff 00"),
    DONE(EDID_13 "ext f0 02 ff; cta; ext ff 01", "drop cta; blocks 2; @80 ff"),

    /* HF-EEODB goes once byte 126 says as much. */
    DONE("cta e2 78 03; cta 41 10; cta 41 04; @7e 01", "drop cta[2]; @7e 01; @84 e2 78 02"),
    DONE("cta e2 78 02; cta 41 10; @7e 01", "drop cta[1]; @7e 01; cta.eeodb is absent"),
};

#define VICS_17 " 51 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f 10 11 "
#define MASK_3D(bits) "6e 03 0c 00 10 00 00 3c 20 c0 04 00 01 " bits
#define ENTRIES_3D "6e 03 0c 00 10 00 00 3c 20 80 04 00 17 28 10"
#define TYPE10_TWO " ee 2a 00 02 7f 07 37 04 31 02 7f 07 37 04 4a " /* 1080p at 50 and 75 Hz */

/* References 0x81 to 0x90 name DTDs, and those from 0x91 the timings of data blocks. */
static const struct step_case indexes[] = {
    DONE("cta e4 0d 81 82 83 /" DTD_720P, "drop base.dtd[1]; @84 e3 0d 81 82"),
    DONE("cta e3 0d 81 82", "drop base.dtd[1]; @84 e2 0d 81"),
    DONE("cta e3 0d 90 91", "drop base.dtd[1]; @84 e3 0d 8f 91"),
    DONE("cta e3 0d 91 92" TYPE10_TWO, "remove 1920 1080 50; @84 e2 0d 91"),
    DONE("cta e3 0d 91 92" TYPE10_TWO, "remove 1920 1080 75; @84 e2 0d 91"),
    DONE("cta e3 0d a0 a1" TYPE10_TWO, "remove 1920 1080 50; @84 e3 0d 9f a1"),
    DONE("@6c" DUMMY_DESCRIPTOR "; cta e6 0d 82 83 8f 90 91 /" DTD_720P,
         "add 16 100000; @84 e5 0d 82 84 90 91"),

    /* The first so many DTDs are native. */
    DONE("cta /" DTD_720P "; @83 c2", "drop cta.dtd[0]; @83 c2"),
    DONE("cta /" DTD_720P "; @83 c3", "drop cta.dtd[0]; @83 c2"),
    DONE("@6c" DUMMY_DESCRIPTOR "; cta /" DTD_720P "; @83 c2", "add 16 100000; @5a 10 27"),
    DONE("@6c" DUMMY_DESCRIPTOR "; cta /" DTD_720P "; @83 c3", "add 16 100000; @96 10 27"),

    /* HDMI's mask is for the first 16 VICs, with its high byte first. */
    DONE("cta" MASK_3D("80 01") VICS_17, "drop cta.video[16]; @91 80 01"),
    DONE("cta" MASK_3D("80 01") VICS_17, "drop cta.video[15]; @91 00 01"),
    DONE("cta" MASK_3D("80 01") VICS_17, "drop cta.video[14]; @91 40 01"),
    DONE("cta" MASK_3D("80 01") VICS_17, "drop cta.video[0]; @91 40 00"),

    /* From structure 8 on, an entry has a second byte. */
    DONE("cta" ENTRIES_3D VICS_17, "drop cta.video[1]; @8e 03 00 18 10"),
    DONE("cta" ENTRIES_3D VICS_17, "drop cta.video[2]; @8e 02 00 17 50"),
    DONE("cta" ENTRIES_3D VICS_17, "drop cta.video[3]; omits HDMI block"),

    /* A map of all VICs is spelled out in as many bytes as they need. */
    DONE("cta e1 0f 48 01 02 03 04 05 06 07 08", "add 19; @84 e2 0f ff 49"),
    DONE("cta e1 0f 49 01 02 03 04 05 06 07 08 09", "add 19; @84 e3 0f ff 01 4a"),
    DONE("cta e2 0f 01 42 01 02", "add 19; @84 e2 0f 01 43"),

    DONE("cta e3 0d 81 82", "prefer 16; omits preference"),
    DONE("cta e3 0d 82 81", "prefer 16; @84 e3 0d 81 82; says preference"),
    DONE("cta e2 0d 82 81 00", "prefer 16; @84 e3 0d 81 82 81 00"),
};

START_TEST(a_cta_extension_is_filled_to_its_last_byte)
{
    run_steps(&cta_room[_i]);
}
END_TEST

START_TEST(a_section_is_filled_to_its_last_byte)
{
    run_steps(&displayid_room[_i]);
}
END_TEST

START_TEST(blocks_are_counted_as_their_number_asks)
{
    run_steps(&block_counts[_i]);
}
END_TEST

START_TEST(only_the_indexes_from_a_change_on_follow_it)
{
    run_steps(&indexes[_i]);
}
END_TEST

START_TEST(a_buffer_of_just_the_size_is_enough)
{
    assert_done(edc_start_building(EDITOR, bench.buffer, EDC_BLOCK_SIZE, NULL, NULL));
    assert_done(edc_start_editing(EDITOR, bench.buffer, EDC_BLOCK_SIZE, EDC_BLOCK_SIZE));
    ck_assert_int_eq(edc_start_building(EDITOR, bench.buffer, EDC_BLOCK_SIZE - 1, NULL, NULL),
                     EDC_EDIT_BUFFER_FULL);
}
END_TEST

static const struct {
    unsigned blocks;
    bool has_map;
    enum edc_edit_status status;
} long_edids[] = {
    /* One byte counts the extensions, and a map lists the 126 blocks after it. */
    {255, false, EDC_EDIT_OK},
    {256, false, EDC_EDIT_TOO_MANY_BLOCKS},
    {127, true, EDC_EDIT_OK},
    {128, true, EDC_EDIT_TOO_MANY_BLOCKS},
};

START_TEST(an_edid_grows_as_far_as_its_blocks_are_counted)
{
    const uint8_t makers_own[EDC_BLOCK_SIZE] = {0xff};
    const size_t blocks = long_edids[_i].blocks;
    memcpy(bench.buffer, base_sample().bytes, EDC_BLOCK_SIZE);
    bench.buffer[126] = (uint8_t)(blocks - 1);
    for (size_t block = 1; block < blocks; block++)
        memcpy(bench.buffer + block * EDC_BLOCK_SIZE, makers_own, EDC_BLOCK_SIZE);
    bench.buffer[EDC_BLOCK_SIZE] = long_edids[_i].has_map ? 0xf0 : 0xff;
    start_on_buffer(blocks);
    ck_assert_int_eq(edc_add_part(EDITOR, EDC_PART_NONE, makers_own, sizeof makers_own),
                     long_edids[_i].status);
    size_t grown = blocks + (long_edids[_i].status == EDC_EDIT_OK);
    ck_assert_uint_eq(EDID->size, grown * EDC_BLOCK_SIZE);
    ck_assert_uint_eq(bench.buffer[126], grown - 1);
}
END_TEST

const char *add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_cta_extension_is_filled_to_its_last_byte, 0, LENGTH_OF(cta_room));
    tcase_add_loop_test(tests, a_section_is_filled_to_its_last_byte, 0, LENGTH_OF(displayid_room));
    tcase_add_loop_test(tests, blocks_are_counted_as_their_number_asks, 0, LENGTH_OF(block_counts));
    tcase_add_loop_test(tests, only_the_indexes_from_a_change_on_follow_it, 0, LENGTH_OF(indexes));
    tcase_add_test(tests, a_buffer_of_just_the_size_is_enough);
    tcase_add_loop_test(tests, an_edid_grows_as_far_as_its_blocks_are_counted, 0,
                        LENGTH_OF(long_edids));
    return "edit room limits";
}
