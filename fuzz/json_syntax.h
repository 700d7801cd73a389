/* The grammar of RFC 8259. It is stricter than cJSON's parser, and builds no tree. */
#ifndef FUZZ_JSON_SYNTAX_H
#define FUZZ_JSON_SYNTAX_H

/* The text is one object, with no white space between its tokens. */
void require_json_object(const char *text);

#endif
