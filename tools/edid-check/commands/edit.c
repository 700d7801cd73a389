#include "edit/session.h"
#include "input/damage.h"
#include "input/input.h"
#include "output/output.h"

#include <string.h>

static enum exit_status edit(struct session *session, const struct edc_dump *dump)
{
    const struct options *options = session->options;
    const struct edc_content content = complain_of_damage(session->input_path, dump);
    size_t size = content.edid.size;
    if (size > 0)
        memcpy(session->buffer, content.edid.bytes, size);
    if (edc_start_editing(&session->editor, session->buffer, size, sizeof session->buffer) !=
        EDC_EDIT_OK) {
        complain(session->input_path, "nothing was written: an edit would seal the damage in; "
                                      "read the display again, or see `edid-check fix`");
        return content.size > 0 ? STATUS_FAIL : STATUS_TROUBLE;
    }
    session->original = content.edid;
    session->outcome.before = &session->original;
    if (content.size > size && content.size <= EDC_MAX_SIZE) {
        session->surplus = content.edid.bytes + size;
        session->surplus_size = content.size - size;
    }
    enum exit_status status = STATUS_PASS;
    for (size_t i = 0; i < options->change_count && status == STATUS_PASS; i++)
        status = make_change(session, &options->changes[i]);
    return status == STATUS_PASS ? finish_session(session) : status;
}

static enum exit_status edit_file(struct session *session)
{
    struct input input = {0};
    bool is_read = read_one_dump(session->options, session->input_path, &input);
    enum exit_status status = is_read ? edit(session, &input.dump) : STATUS_TROUBLE;
    free_input(&input);
    return status;
}

enum exit_status run_edit(const struct options *options)
{
    if (options->change_count > 0)
        return run_session(options, options->operands[0], edit_file);
    usage_error(options, "edit needs a change, such as --add-mode 1920x1080@75");
    return STATUS_TROUBLE;
}
