/* Names of values that the layouts of several standards share. */
#ifndef EDC_CORE_NAMES_H
#define EDC_CORE_NAMES_H

#define CORNER_NAMES "top left", "top right", "bottom left", "bottom right"
#define SCAN_AXIS_NAMES "not stated", "fast along the long side", "fast along the short side"
#define PROTECTION_NAMES "none", "HDCP", "DTCP", "DPCP"
#define RESPONSE_NAMES "black to white", "white to black"

#endif
