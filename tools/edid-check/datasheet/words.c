#include "datasheet/words.h"

#include <string.h>

#define LARGEST_NUMBER UINT64_C(9999999999) /* the colours of 10 bits fit */
#define BYTE_BITS 8

static const char *skip_spaces(const char *at)
{
    while (*at == ' ')
        at++;
    return at;
}

static size_t count_digits(const char *at)
{
    size_t count = 0;
    while (is_digit(at[count]))
        count++;
    return count;
}

/* The x of "RGBx768" or "x3" is a sign of its own. */
static bool is_times(const char *at, const char *word)
{
    return to_lower(*at) == 'x' && count_digits(at + 1) >= (at == word ? 1U : 3U);
}

/* "Free-Sync" and "C/R" are one word each. */
static bool goes_on_after_mark(const char *start, const char *at)
{
    if (*at == '/')
        return strcmp(start, "c") == 0 && to_lower(at[1]) == 'r';
    return (*at == '-' || *at == ' ') && strcmp(start, "free") == 0 && is_letter(at[1]);
}

static const char *take_text(const char *at, struct word *word)
{
    const char *start = at;
    size_t length = 0;
    do {
        if (length < WORD_SIZE - 1)
            word->text[length++] = to_lower(*at);
        at++;
        at += goes_on_after_mark(word->text, at);
    } while (!is_times(start, start) && (is_letter(*at) || is_digit(*at)) && !is_times(at, start));
    word->terms = terms_of(word->text);

    bool is_formula = word->text[0] == 't' && (word->terms & (TERM(H_SYMBOL) | TERM(V_SYMBOL))) &&
                      (*at == '-' || *at == '+') && to_lower(at[1]) == 't';
    if (is_formula || (word->terms & TERM(UNSTATED))) {
        word->kind = WORD_BLANK;
        word->terms = 0;
        for (at += is_formula; is_letter(*at);)
            at++;
    }
    return at;
}

static const char *take_digits(const char *at, struct word *word)
{
    uint64_t whole = 0;
    for (; is_digit(*at) || (*at == ',' && whole > 0 && count_digits(at + 1) == 3); at++)
        if (*at != ',' && whole <= LARGEST_NUMBER)
            whole = whole * 10 + (uint64_t)(*at - '0');
    word->value = whole * ONE;

    /* A comma between single digits parts two notes. */
    if ((*at == '.' || (*at == ',' && (whole == 0 || whole >= 10))) && is_digit(at[1])) {
        uint64_t step = ONE / 10;
        for (at++; is_digit(*at); at++, step /= 10) {
            word->value += (uint64_t)(*at - '0') * step;
            word->decimals += step > 0;
        }
    }
    return at;
}

/* What follows a number may show that it is none of a table's values. */
static const char *take_number(const char *at, struct word *word)
{
    at = take_digits(at, word);
    const char *next = skip_spaces(at);
    bool is_near = next - at <= 1;
    bool is_small = word->decimals == 0 && word->value < 10 * ONE;

    if (is_near && *next == ':' && *skip_spaces(next + 1) == '1' &&
        count_digits(skip_spaces(next + 1)) == 1)
        return skip_spaces(next + 1) + 1; /* a ratio */
    if (is_near && *next == '+' && is_letter(*skip_spaces(next + 1))) {
        word->kind = WORD_BLANK; /* 1080+A */
        for (at = skip_spaces(next + 1); is_letter(*at);)
            at++;
    } else if ((is_near && (*next == '/' || *next == '%' || *next == '~')) ||
               (is_small && (*at == ')' || *at == ',')) ||
               ((*at == ',' || *at == '.' || *at == '-') && is_digit(at[1]))) {
        word->kind = WORD_ASIDE;
    }
    return at;
}

/* The kind of a number, by what comes before it. `sign` is the last mark since the word before. */
static enum word_kind kind_after(const struct word *before, char sign)
{
    if (sign == '+' || sign == '-')
        return WORD_DEVIATION;
    if (sign && strchr("=<>@/~#", sign))
        return WORD_ASIDE;
    return before && (before->terms & TERM(NOTE)) ? WORD_ASIDE : WORD_NUMBER;
}

/* Else it is a hyphen, or the sign of a number. */
static bool is_blank_dash(const char *at, const char *text, const struct word *before)
{
    const char *end = at + strspn(at, "-");
    bool starts_word = at == text || at[-1] == ' ' || at[-1] == '\t' || at[-1] == '(';
    bool follows_typ = before && (before->terms & TERM(TYP)) && at - text <= before->end + 2;
    return starts_word && !follows_typ && !is_digit(*end) && !is_letter(*end);
}

static void append_quote(struct quote *quote, const char *text)
{
    size_t length = strlen(quote->text);
    bool is_apart = true;
    for (; *text && length < QUOTE_SIZE - 2; text++) {
        bool is_space = *text == ' ' || *text == '\t';
        if (!is_space && is_apart && length > 0)
            quote->text[length++] = ' ';
        if (!is_space)
            quote->text[length++] = *text;
        is_apart = is_space;
    }
    quote->text[length] = '\0';
}

static void add_word(struct line *line, const struct word *word)
{
    if (line->count == MOST_WORDS) {
        line->terms |= TERM(PROSE);
        return;
    }
    struct word *before = line->count > 0 ? &line->words[line->count - 1] : NULL;
    if (before && before->kind == WORD_NUMBER && (word->terms & TERM(CONDITION)) &&
        are_in_one_cell(before, word)) {
        before->kind = WORD_ASIDE;
        line->number_count--;
    }
    line->words[line->count++] = *word;
    line->number_count += word->kind == WORD_NUMBER;
    line->terms |= word->terms;
}

void cut_into_words(const char *text, struct position position, struct line *line)
{
    line->count = line->number_count = 0;
    line->terms = 0;
    line->has_binary = false;
    line->quote = (struct quote){.position = position};
    append_quote(&line->quote, text);

    uint16_t tabs = 0;
    char sign = 0;
    for (const char *at = text; *at;) {
        const struct word *before = line->count > 0 ? &line->words[line->count - 1] : NULL;
        struct word word = {.start = (uint16_t)(at - text), .tabs = tabs};
        if (is_letter(*at)) {
            at = take_text(at, &word);
        } else if (is_digit(*at)) {
            line->has_binary |= count_digits(at) == BYTE_BITS && strspn(at, "01") == BYTE_BITS;
            word.kind = (uint8_t)kind_after(before, sign);
            at = take_number(at, &word);
        } else if (*at == '-' && is_blank_dash(at, text, before)) {
            word.kind = WORD_BLANK;
            at += strspn(at, "-");
        } else {
            tabs += *at == '\t';
            /* A mark does not reach into the next cell. */
            if (*at != ' ' || at[1] == ' ' || sign == '/')
                sign = *at;
            at++;
            continue;
        }
        word.end = (uint16_t)(at - text);
        add_word(line, &word);
        sign = 0;
    }
    line->has_tabs = tabs > 0;
    line->has_gaps = tabs == 0 && strstr(text, GAP);
}

void join_lines(struct line *line, const struct line *next)
{
    for (unsigned i = 0; i < next->count; i++) {
        struct word word = next->words[i];
        word.tabs = (uint16_t)(line->words[line->count - 1].tabs + (i == 0));
        add_word(line, &word);
    }
    line->has_binary |= next->has_binary;
    append_quote(&line->quote, next->quote.text);
}

uint64_t terms_between(const struct line *line, unsigned first, unsigned end)
{
    uint64_t terms = 0;
    for (unsigned i = first; i < end && i < line->count; i++)
        terms |= line->words[i].terms;
    return terms;
}

uint64_t label_of(const struct line *line)
{
    unsigned end =
        line->count > 1 && line->words[0].value < MOST_ROW_NUMBER && line->words[1].terms;
    while (end < line->count && line->words[end].kind != WORD_NUMBER)
        end++;
    return terms_between(line, 0, end);
}

uint32_t value_in(const struct word *word, uint32_t per_one)
{
    uint64_t step = ONE / per_one;
    uint64_t value = (word->value + step / 2) / step;
    return value <= INT32_MAX ? (uint32_t)value : 0;
}
