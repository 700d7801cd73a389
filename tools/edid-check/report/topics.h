/* What a finding is about, as an owner would ask it with --about. */
#ifndef CLI_REPORT_TOPICS_H
#define CLI_REPORT_TOPICS_H

#include "output/phrase.h"
#include "report/report.h"

/* Sets of topics are masks. Bit n is the n-th choice of --about. */
#define TOPIC_CHOICES "modes|vrr|hdr|color|size|audio|identity"
#define TOPIC_COUNT 7
#define ALL_TOPICS ((1U << TOPIC_COUNT) - 1)

/* NULL past the last. */
const char *topic_name(unsigned bit);

/* 0 for a rule, such as one on reserved bits, whose topic is that of the place where it fires. */
unsigned topics_of_rule(const struct edc_rule_info *rule);

/* Its rule's, or else those of its field. 0 for one that concerns none, such as padding. */
unsigned topics_of_finding(const struct report *report, const struct finding *finding);

/* Such as "modes, vrr and hdr". */
struct phrase topic_words(unsigned topics);

#endif
