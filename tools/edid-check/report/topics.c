#include "report/topics.h"

#include <ctype.h>
#include <string.h>

#define REMEMBERED_RULES 1024

enum {
    MODES = 1 << 0,
    VRR = 1 << 1,
    HDR = 1 << 2,
    COLOR = 1 << 3,
    SIZE = 1 << 4,
    AUDIO = 1 << 5,
    IDENTITY = 1 << 6,
};

/*
 * The first row with a keyword in the text decides, so a rule that is named for its subject needs
 * no entry. A keyword is one or more whole words, and matches its plural too.
 */
static const struct {
    unsigned topics;
    const char *keywords;
} vocabulary[] = {
    /* Names whose words would mislead. */
    {0, "block.size-conflict oui vendor.id"},
    {MODES, "size-off-by-one"},
    {VRR, "rate-off-by-one profile.range dynamic-range"},
    {COLOR, "rgb-range ycc-range curve-unpaired"},
    /* Faults that can lose anything. */
    {ALL_TOPICS,
     "checksum eeodb-misplaced eeodb-base-count overruns offset truncated "
     "blocks-ignored damaged-cta extension-dropped cta-not-first behind-eeodb partial-override"},
    /* What belongs to two topics. */
    {MODES | VRR, "range.missing range.reversed excludes-refresh"},
    {MODES | COLOR, "420 ycbcr420 capability"},
    {COLOR | AUDIO, "cta.flags-conflict"},
    {COLOR | SIZE, "parameters-missing"},
    {MODES | SIZE, "overscan underscan underscanned bezel"},
    {MODES | IDENTITY, "tile.no-serial"},
    {HDR | COLOR, "bt2020 colorimetry"},

    {AUDIO, "audio speaker room latency sad"},
    {VRR, "vrr freesync amd adaptive-sync nvidia"},
    {HDR, "hdr hdr10 luminance dolby brightness contrast"},
    {COLOR, "color colour srgb gamma chromaticity depth ycbcr white"},
    {SIZE, "size"},
    {IDENTITY, "serial name text string character vendor company product week year address headset "
               "container type-in-later-section"},
    {MODES,
     "mode timing dtd vic rid range native preferred preference resolution rate clock blanking "
     "tile scan video porch hdmi dvi di vtb type7 ce-unsupported reference-dangling"},
};

const char *topic_name(unsigned bit)
{
    static const char *const names[TOPIC_COUNT] = {"modes", "vrr",   "hdr",     "color",
                                                   "size",  "audio", "identity"};
    return bit < TOPIC_COUNT ? names[bit] : NULL;
}

static bool is_in_word(char c)
{
    return isalnum((unsigned char)c);
}

/* Codes, fields and messages part their words differently, so all such marks count alike. */
static bool starts_with(const char *text, const char *keyword)
{
    size_t length = strcspn(keyword, " ");
    for (size_t i = 0; i < length; i++) {
        bool is_same = is_in_word(keyword[i]) ? tolower((unsigned char)text[i]) == keyword[i]
                                              : text[i] != '\0' && !is_in_word(text[i]);
        if (!is_same)
            return false;
    }
    return !is_in_word(text[length + (text[length] == 's')]);
}

static bool starts_with_any(const char *word, const char *keywords)
{
    int initial = tolower((unsigned char)*word);
    for (const char *at = strchr(keywords, initial); at; at = strchr(at + 1, initial)) {
        if ((at == keywords || at[-1] == ' ') && starts_with(word, at))
            return true;
    }
    return false;
}

static unsigned topics_of_words(const char *text)
{
    size_t first = COUNT_OF(vocabulary);
    for (const char *word = text; *word; word++) {
        if (!is_in_word(*word) || (word > text && is_in_word(word[-1])))
            continue;
        for (size_t row = 0; row < first; row++) {
            if (starts_with_any(word, vocabulary[row].keywords))
                first = row;
        }
    }
    return first < COUNT_OF(vocabulary) ? vocabulary[first].topics : 0;
}

unsigned topics_of_rule(const struct edc_rule_info *rule)
{
    unsigned topics = topics_of_words(rule->code);
    /* Damage that names no subject may have taken any. */
    return topics == 0 && rule->severity == EDC_ERROR ? ALL_TOPICS : topics;
}

/* The same rules fire all through a folder, so the vocabulary is searched once for each. */
static unsigned remembered_topics(const struct finding *finding)
{
    static struct {
        const char *code;
        unsigned topics;
    } rules[REMEMBERED_RULES];
    size_t slot = finding->diagnostic.rule % REMEMBERED_RULES;
    if (rules[slot].code != finding->rule.code) {
        rules[slot].code = finding->rule.code;
        rules[slot].topics = topics_of_rule(&finding->rule);
    }
    return rules[slot].topics;
}

unsigned topics_of_finding(const struct report *report, const struct finding *finding)
{
    unsigned topics = remembered_topics(finding);
    if (topics != 0)
        return topics;
    struct wording field = field_at(report, finding->diagnostic.span);
    return topics_of_words(*field.text ? field.text : message_of(report, finding).text);
}

struct phrase topic_words(unsigned topics)
{
    struct phrase words = {""};
    for (unsigned bit = 0; topics != 0; bit++, topics >>= 1) {
        if (!(topics & 1))
            continue;
        if (*words.text)
            append_text(&words, topics == 1 ? " and " : ", ");
        append_text(&words, topic_name(bit));
    }
    return words;
}
