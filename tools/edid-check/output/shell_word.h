/* Text from outside, such as a file name, as one word of a command that is printed. */
#ifndef CLI_OUTPUT_SHELL_WORD_H
#define CLI_OUTPUT_SHELL_WORD_H

/* A shell reads it back as the same bytes, and it is safe to print. free() it. */
char *shell_word(const char *text);

/* The same for a path, which must not read as an option. "-" stays standard input. */
char *shell_path(const char *path);

#endif
