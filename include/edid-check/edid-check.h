/* All of libedid-check. edid.h states the conventions. */
#ifndef EDID_CHECK_H
#define EDID_CHECK_H

#include <edid-check/base.h>
#include <edid-check/check.h>
#include <edid-check/cta.h>
#include <edid-check/describe.h>
#include <edid-check/display.h>
#include <edid-check/displayid.h>
#include <edid-check/dump.h>
#include <edid-check/edid.h>
#include <edid-check/edit.h>
#include <edid-check/link.h>
#include <edid-check/mode.h>
#include <edid-check/part.h>
#include <edid-check/profile.h>
#include <edid-check/repair.h>
#include <edid-check/rules.h>
#include <edid-check/vendor.h>

#endif
