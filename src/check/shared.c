/* The one copy of each of this folder's SHARED functions, in a build for size. */
#include "check/focus.h"
#include "check/report.h"
#include "check/survey.h"

#include "check/focus_shared.h"
#include "check/report_shared.h"
#include "check/survey_shared.h"
