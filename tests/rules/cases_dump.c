/* Reading a dump, and a bad read. */
#include "rules/case.h"

#define FF_8 "ff ff ff ff ff ff ff ff "
#define FF_32 FF_8 FF_8 FF_8 FF_8
#define FF_128 FF_32 FF_32 FF_32 FF_32
#define ZEROS_16 "00000000000000000000000000000000"
#define ZEROS_118 ZEROS_16 ZEROS_16 ZEROS_16 ZEROS_16 ZEROS_16 ZEROS_16 ZEROS_16 "000000000000"

const struct rule_case dump_cases[] = {
    CASE(DUMP_EMPTY, "text { \n|x}"),
    CASE(DUMP_NOT_EDID, "dump {no-edid.txt|plain.txt}"),
    CASE(DUMP_NOT_EDID, "!0 {89 50 4e 47 0d 0a 1a 0a 00|}", .has_no_span = true),
    CASE(DUMP_COMPRESSED, "text {BZh|Bzh}9", .says = "bzip2"),
    CASE(DUMP_ONLY_UUID, "text {EDID|Volume} UUID = 06AFB84A"),
    CASE(DUMP_PARTIAL_OVERRIDE, "text HKR,EDID_OVERRIDE,0,1,00ffffffffffff00" ZEROS_118 "{01|00}00",
         .says = "block 1 of the 2"),
    CASE(DUMP_GAP, "dump {row-missing.txt|xxd.txt}", .says = "a row is missing"),
    CASE(DUMP_GAP, "dump {bytes-masked.txt|plain.txt}", .says = "masked"),
    CASE(DUMP_UNSETTLED, "table {55 01000101 85|45 01000101 69}", .says = "byte 0x40"),
    CASE(DUMP_TOO_LARGE, "dump {xxd.txt|ddcutil.txt}", .buffer_size = 128, EXPECTED(128)),

    CASE(DUMP_BLANK, "size {0|8}; size 100", .has_no_span = true, .says = "256 bytes are 0x00"),
    CASE(DUMP_BLANK, "dump {blank.bin|padded.bin}", .says = "256 bytes are 0xff"),
    CASE(DUMP_TOO_SHORT, "size {70|80}", .has_no_span = true, ACTUAL(112), EXPECTED(128)),
    CASE(DUMP_SWAPPED, "!0 {ff 00 ff ff ff ff 00 ff|}", .says = "16-bit"),
    CASE(DUMP_SWAPPED, "!0 {ff ff ff 00 00 ff ff ff|}", .says = "32-bit"),
    CASE(DUMP_PREFIXED, "insert 0 {a1 a0 01|}", .says = "at byte 3"),
    CASE(DUMP_SHIFTED, "insert 20 {55|}", .says = "gained 1 byte "),
    CASE(DUMP_SHIFTED, "!50 ^..; drop 50 {2|0}; size 80", .says = "lost 2 "),
    CASE(DUMP_CUT_SHORT, "!70 {" FF_8 FF_8 "|" FF_8 "}", .says = "at byte 0x70"),
    CASE(DUMP_WRAPPED, "@7e {01|00}; mirror", .says = "block 1"),
    CASE(DUMP_SURPLUS, "{mirror|}", .has_no_span = true, .says = "a mirror", ACTUAL(256),
         EXPECTED(128)),
    CASE(DUMP_SURPLUS, "size {100|80}", .has_no_span = true, .says = "padding"),
    CASE(DUMP_SURPLUS, "!80 {0a|}", .has_no_span = true, .says = "other data"),
    /* Another serial number, and a byte that makes up for it in the checksum. */
    CASE(DUMP_SECOND_EDID, "@0c 10 20; mirror; !8c {11 1f|}", .has_no_span = true),
    CASE(DUMP_UNDECLARED_EXTENSION, "cta; @7e {00|01}", ACTUAL(0), EXPECTED(1)),

    CASE(LINUX_OVERRIDE_REFUSED, "@7e ^..; {mirror|}", .says = "size"),
    CASE(LINUX_OVERRIDE_REFUSED, "!0 {01|00}", .says = "header"),
    CASE(LINUX_OVERRIDE_REFUSED, "@12 {02|01}", .says = "version"),
    CASE(LINUX_OVERRIDE_REFUSED, "{did2|cta}; !fe 01 ^..", .says = "checksum"),
    CASE(EXTENSION_BLANK, "cta; !{80|90} ^" FF_128, .says = "block 1"),
    CASE(LINUX_DAMAGED_CTA_USED, "cta ^44 10 04 03 01; {!86|!c0} " FF_128),
    CASE(LINUX_EXTENSION_DROPPED, "{did2|cta}; !80 ^..; !e0 " FF_32, .says = "block 1"),
    END_OF_CASES,
};
