/* The iterator over an input's displays. */
#include "dump/forms/binary.h"
#include "dump/problem.h"
#include "dump/search.h"
#include "dump/text/code.h"
#include "repair/mirror.h"

enum {
    MEMORY = 64,         /* displays that are remembered, to merge their repeats */
    CONNECTOR_BITS = 16, /* of a display's hash; the others are of its bytes */
};

enum stage {
    STAGE_START,
    STAGE_TEXT,
    STAGE_PLIST,
    STAGE_END
};

/* Whether the text has source code with an EDID that is not disabled. */
enum live_code {
    LIVE_CODE_UNKNOWN,
    LIVE_CODE_PRESENT,
    LIVE_CODE_ABSENT,
};

/* The iterator's opaque words hold this, and after it the hashes. */
struct state {
    struct progress progress;
    struct code code; /* as far as it was followed, to tell what it disables */
    struct plist plist;
    const uint8_t *input;
    size_t size;
    const uint8_t *rest; /* further displays in the bytes of the last dump */
    size_t rest_size;
    uint32_t display_count;
    bool is_text;
    uint8_t live_code; /* enum live_code */
    uint8_t stage;     /* enum stage */
};

enum {
    FIRST_HASH = COUNT_OF(((struct edc_dump_iter *)0)->opaque) - MEMORY
};
_Static_assert(sizeof(struct state) <= FIRST_HASH * sizeof(uint64_t), "it must fit");

struct edc_dump_iter edc_dumps(const void *input, size_t size)
{
    struct edc_dump_iter iter; /* a hash is written before it is read, and clearing all is slow */
    struct state state = {.input = input, .size = size};
    memcpy(iter.opaque, &state, sizeof state);
    return iter;
}

static uint64_t hash_of(const void *bytes, size_t size)
{
    uint64_t hash = size;
    for (size_t at = 0; at < size; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        if (size - at >= sizeof word)
            memcpy(&word, (const uint8_t *)bytes + at, sizeof word);
        else
            memcpy(&word, (const uint8_t *)bytes + at, size - at);
        for (unsigned round = 0; round < 2; round++) {
            hash = (hash ^ (round ? 0 : word)) * UINT64_C(0x9e3779b97f4a7c15);
            hash ^= hash >> 32;
        }
    }
    return hash;
}

/* The same bytes on another connector are a second display of the same model. */
static bool is_repeat(struct state *state, uint64_t *hashes, const struct find *find,
                      bool is_joined)
{
    const uint64_t connector_mask = (UINT64_C(1) << CONNECTOR_BITS) - 1;
    const struct reading *reading = &find->reading;
    uint32_t size = is_joined ? reading->size : min_u32(reading->size, reading->declared);
    uint64_t bytes = hash_of(reading->bytes, size);
    uint64_t connector = 0;
    if (find->connector[0])
        connector = max_u32(1, hash_of(find->connector, sizeof find->connector) & connector_mask);
    uint64_t hash = (bytes & ~connector_mask) | connector;

    for (uint32_t i = 0; i < min_u32(state->display_count, MEMORY); i++) {
        if ((hashes[i] ^ hash) & ~connector_mask)
            continue;
        if ((hashes[i] & connector_mask) == 0)
            hashes[i] = hash;
        if (hashes[i] == hash || connector == 0)
            return true;
    }
    hashes[state->display_count++ % MEMORY] = hash;

    /* Where a base block stands in for an extension, a listing prints it again as an unknown one.
     */
    for (uint32_t at = EDC_BLOCK_SIZE; at + EDC_BLOCK_SIZE <= size; at += EDC_BLOCK_SIZE)
        if (memcmp(reading->bytes + at, reading->bytes, SIGNATURE_SIZE) == 0)
            hashes[state->display_count++ % MEMORY] =
                hash_of(reading->bytes + at, EDC_BLOCK_SIZE) & ~connector_mask;
    return false;
}

static void set_problem(struct edc_dump *dump, enum edc_dump_problem kind, struct problem problem)
{
    dump->problem = (uint8_t)kind;
    memcpy(dump->opaque, &problem, sizeof problem);
}

static void hand_over(const struct find *find, struct edc_dump *dump)
{
    const struct reading *reading = &find->reading;
    dump->line = reading->first_line;
    dump->was_word_swapped = reading->was_word_swapped;
    if (find->connector[0])
        memcpy(dump->connector, find->connector, sizeof dump->connector);

    if (reading->problem == EDC_DUMP_OK) {
        dump->bytes = reading->bytes;
        dump->size = reading->size;
        if (reading->is_partial)
            set_problem(dump, EDC_DUMP_OK,
                        (struct problem){.size = reading->size, .limit = reading->declared});
        return;
    }
    if (reading->problem != EDC_DUMP_TOO_LARGE) {
        dump->problem_line = reading->gap.line;
        dump->problem_address = reading->gap.address;
    }
    set_problem(dump, reading->problem,
                (struct problem){.table = find->table,
                                 .gap_kind = reading->gap.kind,
                                 .size = min_u32(reading->size, reading->declared),
                                 .limit = reading->capacity});
}

/* Dumps that were joined, as `cat` does, are handed over one by one. */
static void keep_back_rest(struct state *state, struct edc_dump *dump)
{
    if (!dump->bytes)
        return;
    size_t size = edc_find_next_display(dump->bytes, dump->size);
    state->rest = dump->bytes + size;
    state->rest_size = dump->size - size;
    state->is_text = dump->is_text;
    dump->size = size;
}

static void explain_absence(struct cursor cursor, const struct find *find, struct edc_dump *dump)
{
    edc_text_skip(&cursor, is_space);
    if (peek(&cursor) == TEXT_END)
        dump->problem = EDC_DUMP_EMPTY;
    else
        set_problem(dump, EDC_DUMP_NO_EDID,
                    (struct problem){.absence = find->has_uuid ? ABSENCE_UUID : ABSENCE_PLAIN});
}

static bool is_disabled(struct code *code, const struct find *find)
{
    return find->reading.is_code && edc_code_hides(code, find->start);
}

static bool has_live_code_ahead(const struct state *state, struct find *find)
{
    struct progress progress = state->progress;
    struct code code = state->code;
    while (edc_search(&progress, SEARCH_EDIDS, find))
        if (find->reading.is_code && !is_disabled(&code, find))
            return true;
    return false;
}

/* An array in a comment or under #if 0 counts only in a text that has no other. */
static bool find_next(struct state *state, struct find *find)
{
    for (;;) {
        struct progress before = state->progress;
        if (!edc_search(&state->progress, SEARCH_EDIDS, find))
            return false;
        if (state->live_code == LIVE_CODE_ABSENT || !find->reading.is_code)
            return true;
        if (!is_disabled(&state->code, find)) {
            state->live_code = LIVE_CODE_PRESENT;
            return true;
        }
        if (state->live_code == LIVE_CODE_UNKNOWN)
            state->live_code =
                has_live_code_ahead(state, find) ? LIVE_CODE_PRESENT : LIVE_CODE_ABSENT;
        if (state->live_code == LIVE_CODE_ABSENT)
            state->progress = before;
    }
}

/* Not inlined, so that a caller with binary input needs none of its stack. */
NO_INLINE static bool next_in_text(struct state *state, uint64_t *hashes, void *buffer,
                                   size_t capacity, struct edc_dump *dump)
{
    struct find find = {
        .reading.bytes = buffer,
        .reading.capacity =
            (uint32_t)(capacity < EDC_MAX_INPUT_SIZE ? capacity : EDC_MAX_INPUT_SIZE),
    };
    bool is_first = state->stage == STAGE_START;
    state->stage = STAGE_TEXT;
    dump->is_text = true;

    while (find_next(state, &find)) {
        hand_over(&find, dump);
        keep_back_rest(state, dump);
        if (!dump->bytes || !is_repeat(state, hashes, &find, state->rest_size > 0))
            return true;
        *dump = (struct edc_dump){.is_text = true};
        state->rest_size = 0;
    }
    state->stage = STAGE_END;
    if (!is_first)
        return false;
    state->progress.parsed = state->progress.cursor.end;
    if (find.may_have_scrap && edc_search(&state->progress, SEARCH_ANYTHING, &find)) {
        hand_over(&find, dump);
        keep_back_rest(state, dump);
    } else {
        explain_absence(state->progress.cursor, &find, dump);
    }
    return true;
}

static bool next_in_plist(struct state *state, struct edc_dump *dump)
{
    bool is_first = state->stage == STAGE_START;
    size_t size;
    const uint8_t *bytes = edc_plist_next_edid(&state->plist, &size);
    state->stage = bytes ? STAGE_PLIST : STAGE_END;
    if (!bytes) {
        dump->problem = EDC_DUMP_NO_EDID;
        return is_first;
    }
    dump->bytes = bytes;
    dump->size = size;
    keep_back_rest(state, dump);
    return true;
}

/* Returns whether the input is text, which is yet to be searched. Else `dump` is its first. */
static bool open_input(struct state *state, struct edc_dump *dump)
{
    struct cursor cursor;
    enum compression compression = edc_find_compression(state->input, state->size);
    if (state->size == 0) {
        dump->problem = EDC_DUMP_EMPTY;
    } else if (state->size > EDC_MAX_INPUT_SIZE) {
        uint32_t size = (uint32_t)(state->size < INT32_MAX ? state->size : INT32_MAX);
        set_problem(dump, EDC_DUMP_TOO_LARGE,
                    (struct problem){.size = size, .limit = EDC_MAX_INPUT_SIZE});
    } else if (compression != COMPRESSION_NONE) {
        set_problem(
            dump, EDC_DUMP_NO_EDID,
            (struct problem){.absence = ABSENCE_COMPRESSED, .compression = (uint8_t)compression});
    } else if (edc_plist_open(&state->plist, state->input, state->size)) {
        next_in_plist(state, dump);
        return false;
    } else if (edc_text_open(&cursor, state->input, state->size)) {
        state->progress = (struct progress){cursor, cursor.at};
        state->code = (struct code){
            .cursor = cursor, .syntax = SYNTAX_HASH | SYNTAX_DIRECTIVES, .starts_line = true};
        return true;
    } else {
        dump->bytes = state->input;
        dump->size = state->size;
        keep_back_rest(state, dump);
    }
    state->stage = STAGE_END;
    return false;
}

bool edc_next_dump(struct edc_dump_iter *iter, void *buffer, size_t capacity, struct edc_dump *dump)
{
    struct state state;
    memcpy(&state, iter->opaque, sizeof state);
    if (state.stage == STAGE_END && state.rest_size == 0)
        return false;

    *dump = (struct edc_dump){0};
    bool has_result = true;
    if (state.rest_size > 0) {
        *dump = (struct edc_dump){
            .bytes = state.rest, .size = state.rest_size, .is_text = state.is_text};
        keep_back_rest(&state, dump);
    } else if (state.stage == STAGE_PLIST) {
        has_result = next_in_plist(&state, dump);
    } else if (state.stage == STAGE_TEXT || open_input(&state, dump)) {
        has_result = next_in_text(&state, iter->opaque + FIRST_HASH, buffer, capacity, dump);
    }
    memcpy(iter->opaque, &state, sizeof state);
    return has_result;
}
