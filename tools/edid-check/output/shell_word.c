#include "output/shell_word.h"

#include "output/output.h"
#include "output/safe_text.h"

#include <stdio.h>
#include <string.h>

#define PLAIN_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+,-./:@_"
#define LONGEST_ESCAPE (sizeof "\\377" - 1)

static bool is_printable(const char *text)
{
    char safe[SAFE_TEXT_SIZE];
    return strcmp(text, safe_text(text, safe, sizeof safe)) == 0;
}

/* What a terminal cannot show goes in octal, within $'...'. */
static char *quote(const char *prefix, const char *text)
{
    size_t size = strlen(prefix) + LONGEST_ESCAPE * strlen(text) + sizeof "$''";
    char *word = resize(NULL, size, 1);
    if (*text && text[strspn(text, PLAIN_CHARACTERS)] == '\0') {
        (void)snprintf(word, size, "%s%s", prefix, text);
        return word;
    }
    bool is_escaped = !is_printable(text);
    size_t used = (size_t)snprintf(word, size, "%s%s'", prefix, is_escaped ? "$" : "");
    for (; *text; text++) {
        if (is_escaped && !strchr(PLAIN_CHARACTERS, *text))
            used += (size_t)snprintf(word + used, size - used, "\\%03o", (unsigned char)*text);
        else if (*text == '\'')
            used += (size_t)snprintf(word + used, size - used, "'\\''");
        else
            word[used++] = *text;
    }
    (void)snprintf(word + used, size - used, "'");
    return word;
}

char *shell_word(const char *text)
{
    return quote("", text);
}

char *shell_path(const char *path)
{
    return quote(path[0] == '-' && path[1] ? "./" : "", path);
}
