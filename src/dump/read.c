/* The iterator over an input's displays. */
#include "dump/problem.h"
#include "dump/search.h"
#include "repair/mirror.h"

enum {
    MEMORY = 64,         /* displays that are remembered, to merge their repeats */
    CONNECTOR_BITS = 16, /* of a display's hash; the others are of its bytes */
};

enum stage {
    STAGE_START,
    STAGE_TEXT,
    STAGE_END
};

/* The iterator's opaque words hold this, and after it the hashes. */
struct state {
    struct cursor cursor;
    const uint8_t *input;
    size_t size;
    const uint8_t *rest; /* further displays in the bytes of the last dump */
    size_t rest_size;
    uint32_t display_count;
    bool is_text;
    uint8_t stage; /* enum stage */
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
        return;
    }
    if (reading->problem != EDC_DUMP_TOO_LARGE) {
        dump->problem_line = reading->gap.line;
        dump->problem_address = reading->gap.address;
    }
    set_problem(dump, reading->problem,
                (struct problem){find->table, reading->gap.kind,
                                 min_u32(reading->size, reading->declared), reading->capacity});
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

static bool is_white_space(struct cursor cursor)
{
    char c;
    do
        c = take(&cursor);
    while (is_blank(c) || c == '\n');
    return c == TEXT_END;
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

    while (edc_search(&state->cursor, SEARCH_EDIDS, &find)) {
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
    if (edc_search(&state->cursor, SEARCH_ANYTHING, &find)) {
        hand_over(&find, dump);
        keep_back_rest(state, dump);
    } else {
        dump->problem = is_white_space(state->cursor) ? EDC_DUMP_EMPTY : EDC_DUMP_NO_EDID;
    }
    return true;
}

/* Returns whether the input is text, which is yet to be searched. */
static bool open_input(struct state *state, struct edc_dump *dump)
{
    if (state->size == 0) {
        dump->problem = EDC_DUMP_EMPTY;
    } else if (state->size > EDC_MAX_INPUT_SIZE) {
        uint32_t size = (uint32_t)(state->size < INT32_MAX ? state->size : INT32_MAX);
        set_problem(dump, EDC_DUMP_TOO_LARGE,
                    (struct problem){.size = size, .limit = EDC_MAX_INPUT_SIZE});
    } else if (edc_text_open(&state->cursor, state->input, state->size)) {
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
    } else if (state.stage == STAGE_TEXT || open_input(&state, dump)) {
        has_result = next_in_text(&state, iter->opaque + FIRST_HASH, buffer, capacity, dump);
    }
    memcpy(iter->opaque, &state, sizeof state);
    return has_result;
}
