/* Both sides of the limits of structure: how many blocks, and how many bytes in each. */
#include "edit/script.h"

#include <string.h>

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
    tcase_add_loop_test(tests, an_edid_grows_as_far_as_its_blocks_are_counted, 0,
                        LENGTH_OF(long_edids));
    return "edit limits";
}
