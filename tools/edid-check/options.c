#include "options.h"

#include "commands/commands.h"
#include "output/names.h"
#include "output/output.h"
#include "platform/ddc.h"
#include "platform/system.h"
#include "report/topics.h"
#include "timing/forms.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DDC_PREFIX "ddc:"

enum color_choice {
    COLOR_AUTO,
    COLOR_ALWAYS,
    COLOR_NEVER,
};

/* A flag's choices are in the order of the enum that they set. */
const struct flag_info flag_table[FLAG_COUNT] = {
    [FLAG_PROFILE] = {"profile", 'p', "FILE", "Hold each EDID to a datasheet profile"},
    [FLAG_FORMAT] = {"format", 0, "json|text|html|csv|junit",
                     "Default: text on a terminal, else json"},
    [FLAG_FAIL_ON] = {"fail-on", 0, "note|warning|error", "The least that fails; default: error"},
    [FLAG_STRICT] = {"strict", 0, NULL, "Also fail what breaks a standard"},
    [FLAG_IGNORE] = {"ignore", 0, "CODE[,CODE]...", "Switch rules off; can be repeated"},
    [FLAG_ABOUT] = {"about", 0, TOPIC_CHOICES, "The findings on one topic, notes too"},
    [FLAG_VERBOSE] = {"verbose", 'v', NULL, "Show in text what is folded by default"},
    [FLAG_MODELINES] = {"modelines", 0, NULL, "Give only the modes, as X modelines"},
    [FLAG_AS] = {"as", 0, TIMING_FORM_CHOICES, "The form to write"},
    [FLAG_CHECKSUMS] = {"checksums", 0, NULL, "Also recompute checksums, after an edit"},
    [FLAG_FROM_DATASHEET] = {"from-datasheet", 0, NULL, "FILE is a datasheet, as PDF or text"},
    [FLAG_TO] = {"to", 0, "bin|hex|c|inf|plist|ihex|mem", "The form to write"},
    [FLAG_OUTPUT] = {"output", 'o', "OUT", "The file to write"},
    [FLAG_FORCE] = {"force", 'f', NULL, "Replace OUT if it exists"},
    [FLAG_DISPLAY] = {"display", 0, "NAME", "A display, by connector or number in a file"},
    [FLAG_SYSFS] = {"sysfs", 0, "DIR", "Check the displays in a /sys/class/drm"},
    [FLAG_DDC] = {"ddc", 0, "NAME", "In place of FILE: a connector's own EEPROM"},
    [FLAG_COLOR] = {"color", 0, "auto|always|never", "auto: on a terminal, unless NO_COLOR is set"},
    [FLAG_HELP] = {"help", 'h', NULL, "Show this help"},
    [FLAG_VERSION] = {"version", 0, NULL, "Show the version"},
    [FLAG_SET] = {"set", 0, "FIELD=VALUE", "Any field, as decode names and shows it"},
    [FLAG_ADD_MODE] = {"add-mode", 0, "MODE", "Such as 2560x1440@165, vic:97 or a modeline"},
    [FLAG_REMOVE_MODE] = {"remove-mode", 0, "WxH[@HZ]", "Every statement of the mode"},
    [FLAG_PREFER] = {"prefer", 0, "MODE", "The mode that sources start with"},
    [FLAG_VRR] = {"vrr", 0, "MIN-MAX", "Variable refresh in Hz, or off"},
    [FLAG_HDR] = {"hdr", 0, "PEAK[,AVERAGE[,BLACK]]", "HDR10 with luminance in nits, or off"},
    [FLAG_AUDIO] = {"audio", 0, "stereo|5.1|7.1|off", "PCM audio, and no format with more"},
    [FLAG_RGB_ONLY] = {"rgb-only", 0, NULL, "Withdraw every offer of YCbCr"},
    [FLAG_HDMI] = {"hdmi", 0, NULL, "Add the HDMI blocks that the modes need"},
    [FLAG_SIZE] = {"size", 0, "WxH", "The screen's size in mm, or as in 60x34cm"},
    [FLAG_NAME] = {"name", 0, "TEXT", "The product's name"},
    [FLAG_SERIAL] = {"serial", 0, "TEXT", "The serial string"},
    [FLAG_REMOVE] = {"remove", 0, "PART", "A descriptor, data block or extension"},
    [FLAG_ANONYMIZE] = {"anonymize", 0, NULL, "Replace serials, container IDs and the week"},
    [FLAG_MEND] = {"mend", 0, "CODE[,CODE]...", "Mend these findings, or all that can be"},
};

/* The words of the command line that are still to be read. */
struct words {
    char **next, **end;
};

bool usage_error(const struct options *options, const char *format, ...)
{
    char message[EDC_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    complain(NULL, "%s", message);
    bool is_main = options->command == commands;
    (void)fprintf(stderr, "Try 'edid-check %s%s--help'.\n", is_main ? "" : options->command->name,
                  is_main ? "" : " ");
    return false;
}

static bool is_same(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && memcmp(text, word, length) == 0;
}

/* The position of `word` in a list such as "bin|hex|c", or -1. */
static int find_choice(const char *choices, const char *word)
{
    for (int position = 0;; position++) {
        size_t length = strcspn(choices, "|");
        if (is_same(choices, length, word))
            return position;
        if (choices[length] == '\0')
            return -1;
        choices += length + 1;
    }
}

static bool ignore_rules(struct options *options, const char *codes)
{
    for (;;) {
        size_t length = strcspn(codes, ",");
        char code[EDC_MESSAGE_SIZE];
        (void)snprintf(code, sizeof code, "%.*s", (int)length, codes);
        uint16_t rule = 0;
        if (!edc_get_rule(code, &rule)) {
            complain("--ignore", "%s", word_unknown_code(code).text);
            return false;
        }
        options->ignored_rules =
            resize(options->ignored_rules, options->ignored_rule_count + 1, sizeof rule);
        options->ignored_rules[options->ignored_rule_count++] = rule;
        if (codes[length] == '\0')
            return true;
        codes += length + 1;
    }
}

static bool wants_color(enum color_choice choice)
{
    if (choice != COLOR_AUTO)
        return choice == COLOR_ALWAYS;
    const char *no_color = getenv("NO_COLOR");
    return takes_escapes(stdout) && !(no_color && *no_color);
}

static void add_ddc_operand(struct options *options, const char *name)
{
    size_t size = sizeof DDC_PREFIX + strlen(name);
    char *operand = resize(NULL, size, 1);
    (void)snprintf(operand, size, DDC_PREFIX "%s", name);
    options->ddc_operands =
        (char **)resize((void *)options->ddc_operands, options->ddc_count + 1, sizeof operand);
    options->ddc_operands[options->ddc_count++] = operand;
    options->operands[options->operand_count++] = operand;
}

const char *ddc_name(const struct options *options, const char *operand)
{
    for (size_t i = 0; i < options->ddc_count; i++) {
        if (options->ddc_operands[i] == operand)
            return operand + strlen(DDC_PREFIX);
    }
    return NULL;
}

/* A second value would silently replace the first. */
static bool set_once(struct options *options, enum flag flag, const char **slot, const char *value)
{
    if (options->given & FLAG_BIT(flag))
        return usage_error(options, "--%s is given twice", flag_table[flag].name);
    *slot = value;
    return true;
}

static bool set_value(struct options *options, enum flag flag, const char *value)
{
    const struct flag_info *info = &flag_table[flag];
    int choice = find_choice(info->value, value);
    if (choice < 0 && strchr(info->value, '|'))
        return usage_error(options, "--%s takes %s, not '%s'", info->name, info->value, value);

    if (flag >= FIRST_CHANGE)
        return true;
    switch (flag) {
    case FLAG_PROFILE:
        return set_once(options, flag, &options->profile_path, value);
    case FLAG_OUTPUT:
        return set_once(options, flag, &options->output_path, value);
    case FLAG_DISPLAY:
        return set_once(options, flag, &options->display, value);
    case FLAG_SYSFS:
        return set_once(options, flag, &options->sysfs, value);
    case FLAG_DDC:
        add_ddc_operand(options, value);
        return true;
    case FLAG_IGNORE:
        return ignore_rules(options, value);
    case FLAG_FORMAT:
        options->format = (enum format)choice;
        return true;
    case FLAG_FAIL_ON:
        options->fail_on = (enum edc_severity)choice;
        return true;
    case FLAG_ABOUT:
        options->topics |= 1U << choice;
        return true;
    case FLAG_AS:
        options->timing_form = (unsigned)choice;
        return true;
    case FLAG_TO:
        options->to = (enum edc_dump_form)choice;
        return true;
    default:
        options->color = wants_color((enum color_choice)choice);
        return true;
    }
}

/* `value` is what was attached to the flag, or NULL. */
static bool take_flag(struct options *options, enum flag flag, const char *value,
                      struct words *words)
{
    const struct flag_info *info = &flag_table[flag];
    if (!info->value && value)
        return usage_error(options, "--%s takes no value", info->name);
    if (info->value) {
        if (!value && words->next < words->end)
            value = *words->next++;
        if (!value || !*value)
            return usage_error(options, "--%s needs a value: %s", info->name, info->value);
        if (!set_value(options, flag, value))
            return false;
    }
    if (flag >= FIRST_CHANGE) {
        options->changes =
            resize(options->changes, options->change_count + 1, sizeof(struct change));
        options->changes[options->change_count++] = (struct change){flag, value};
    }
    options->given |= FLAG_BIT(flag);
    return true;
}

static bool take_long_flag(struct options *options, const char *name, struct words *words)
{
    size_t length = strcspn(name, "=");
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++) {
        if (is_same(name, length, flag_table[flag].name))
            return take_flag(options, flag, name[length] ? name + length + 1 : NULL, words);
    }
    return usage_error(options, "unknown option --%.*s", (int)length, name);
}

static bool take_letters(struct options *options, const char *letters, struct words *words)
{
    for (; *letters; letters++) {
        enum flag flag = 0;
        while (flag < FLAG_COUNT && flag_table[flag].letter != *letters)
            flag++;
        if (flag == FLAG_COUNT)
            return usage_error(options, "unknown option -%c", *letters);
        if (flag_table[flag].value)
            return take_flag(options, flag, letters[1] ? letters + 1 : NULL, words);
        options->given |= FLAG_BIT(flag);
    }
    return true;
}

static bool take_command(struct options *options, const char *word)
{
    for (const struct command *command = commands; command->name; command++) {
        if (strcmp(word, command->name) == 0) {
            options->command = command;
            return true;
        }
    }
    return false;
}

static bool take_words(struct options *options, struct words *words)
{
    bool may_be_command = true;
    bool may_be_flag = true;
    while (words->next < words->end) {
        char *word = *words->next++;
        if (!may_be_flag || word[0] != '-' || word[1] == '\0') {
            if (!may_be_command || !may_be_flag || !take_command(options, word))
                options->operands[options->operand_count++] = word;
            may_be_command = false;
        } else if (strcmp(word, "--") == 0) {
            may_be_flag = false;
        } else if (!(word[1] == '-' ? take_long_flag(options, word + 2, words)
                                    : take_letters(options, word + 1, words))) {
            return false;
        }
    }
    return true;
}

/* Every flag has one. */
static const struct command *first_to_take(enum flag flag)
{
    const struct command *command = commands;
    while (!(command->flags & FLAG_BIT(flag)))
        command++;
    return command;
}

static bool check_flags(const struct options *options)
{
    const struct command *command = options->command;
    for (enum flag flag = 0; flag < FLAG_COUNT; flag++) {
        const struct flag_info *info = &flag_table[flag];
        if (options->given & ~command->flags & FLAG_BIT(flag))
            return usage_error(options, "%s does not take --%s; %s does", command->name, info->name,
                               first_to_take(flag)->name);
        if (~options->given & command->required_flags & FLAG_BIT(flag))
            return usage_error(options, "%s needs --%s %s", command->name, info->name, info->value);
    }
    if (options->ddc_count > 0 && (options->given & FLAG_BIT(FLAG_SYSFS)))
        return usage_error(
            options,
            "--ddc does not go with --sysfs: a copy's bus numbers may mean other devices here");
    if (options->format > FORMAT_TEXT && command != commands)
        return usage_error(options, "%s writes json or text, not html, csv or junit",
                           command->name);
    return true;
}

static bool check_operands(struct options *options)
{
    static char standard_input[] = "-";
    const struct command *command = options->command;
    bool reads_files = command->flags & FLAG_BIT(FLAG_DISPLAY);
    if (options->operand_count == 0 && command->min_operands == 1 && reads_files &&
        has_standard_input())
        options->operands[options->operand_count++] = standard_input;

    if (options->operand_count < command->min_operands)
        return usage_error(options, "%s is missing: edid-check %s %s",
                           reads_files ? "a file" : "an argument", command->name, command->usage);
    if (options->operand_count > command->max_operands)
        return usage_error(options, "'%s' is one argument too many: edid-check %s %s",
                           options->operands[command->max_operands], command->name, command->usage);
    return true;
}

bool parse_options(int argc, char **argv, struct options *options)
{
    *options = (struct options){
        .command = commands,
        .operands = argv,
        .format = is_terminal(stdout) ? FORMAT_TEXT : FORMAT_JSON,
        .color = wants_color(COLOR_AUTO),
        .fail_on = EDC_ERROR,
        .sysfs = DRM_FOLDER,
    };
    struct words words = {argv + 1, argv + argc};
    if (!take_words(options, &words))
        return false;

    options->strict = options->given & FLAG_BIT(FLAG_STRICT);
    options->verbose = options->given & FLAG_BIT(FLAG_VERBOSE);
    options->modelines = options->given & FLAG_BIT(FLAG_MODELINES);
    options->checksums = options->given & FLAG_BIT(FLAG_CHECKSUMS);
    options->force = options->given & FLAG_BIT(FLAG_FORCE);

    if (options->given & (FLAG_BIT(FLAG_HELP) | FLAG_BIT(FLAG_VERSION)))
        return true;
    return check_flags(options) && check_operands(options);
}

bool asks_for_json(const struct options *options)
{
    return (options->given & FLAG_BIT(FLAG_FORMAT)) && options->format == FORMAT_JSON;
}

void free_options(struct options *options)
{
    free(options->ignored_rules);
    free(options->changes);
    for (size_t i = 0; i < options->ddc_count; i++)
        free(options->ddc_operands[i]);
    free((void *)options->ddc_operands);
}
