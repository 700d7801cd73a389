/*
 * Pieces that many cases share. The base block that a script starts from is EDID 1.4, DisplayPort,
 * sRGB, 53 x 30 cm. It has 1920x1080 at 60 Hz at 0x36 and at 144 Hz at 0x48, range limits of
 * 48-144 Hz, 30-170 kHz and 330 MHz at 0x5a, and the name "Clean" at 0x6c.
 */
#ifndef TESTS_RULES_BLOCKS_H
#define TESTS_RULES_BLOCKS_H

#include "rules/case.h"

#define ZEROS_13 " 00 00 00 00 00 00 00 00 00 00 00 00 00 "
#define SPACES_7 " 20 20 20 20 20 20 20 "
#define DUMMY_DESCRIPTOR " 00 00 00 10 00" ZEROS_13

/* VIC 4, 1280x720 at 60 Hz. */
#define DTD_720P " 01 1d 00 72 51 d0 1e 20 6e 28 55 00 0f 28 21 00 00 1e "

/* Reads as 1077x132 at over 1,300 Hz, with no sync pulses. */
#define DTD_OF_JUNK " 40 80 35 00 40 84 63 00 00 00 00 00 00 00 00 00 00 00 "

/* With no optional bytes, and with a limit of 340 MHz. */
#define HDMI_BLOCK " 65 03 0c 00 10 00 "
#define HDMI_340_MHZ " 67 03 0c 00 10 00 00 44 "

/* Version 1 with FreeSync on; the range and a VCP code follow. */
#define AMD_1 " 68 1a 00 00 01 01 "

/* DisplayID timings of 1920x1080, from byte 4: VIC 16's, and 2000x1125 in all. */
#define TIMING_VIC_16 " 7f 07 17 01 57 80 2b 00 37 04 2c 00 03 80 04 00 "
#define TIMING_REDUCED " 7f 07 4f 00 07 80 1f 00 37 04 2c 00 1e 00 07 00 "
#define TYPE7_60_HZ " 22 00 14 13 44 02 84" TIMING_VIC_16

/* Adaptive-Sync; the minimum, the maximum less one, and two zeros follow. */
#define ADAPTIVE_SYNC " 2b 00 06 27 00 "

/* Display Parameters that agree with the base block: 300 nits, black at 0.3, 8 bits, gamma 2.2. */
#define PARAMETERS                                                                       \
    " 21 00 1d 96 14 90 0b 80 07 38 04 00 3d 8a 54 cd a4 99 66 62 0f 01 45 54 b0 5c b0 " \
    "5c cd 34 12 78 "

#endif
