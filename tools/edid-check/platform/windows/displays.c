#include "platform/displays.h"

#include "platform/windows/win32.h"

/* It has a key for each model, and in that one for each place where the model was plugged in. */
#define DISPLAYS_KEY "SYSTEM\\CurrentControlSet\\Enum\\DISPLAY"
#define DISPLAYS_PLACE "HKLM\\" DISPLAYS_KEY
#define PARAMETERS_KEY "Device Parameters"
#define KEY_NAME_LENGTH 256
#define VALUE_LIMIT 32768

struct search {
    stored_display_fn *visit;
    void *context;
    char model[NAME_CAPACITY];
    char instance[NAME_CAPACITY]; /* empty above the instances, as `model` is above the models */
    uint8_t bytes[VALUE_LIMIT];
};

/* A display that gave no EDID has no such value, and a machine with no display no such key. */
static void deliver(const struct search *search, LSTATUS status, size_t size)
{
    if (status == ERROR_FILE_NOT_FOUND)
        return;
    char place[PATH_CAPACITY];
    (void)snprintf(place, sizeof place, DISPLAYS_PLACE "%s%s%s%s", *search->model ? "\\" : "",
                   search->model, *search->instance ? "\\" : "", search->instance);
    const struct stored_display display = {
        .place = place,
        .name = search->model,
        .bytes = search->bytes,
        .size = status == ERROR_SUCCESS ? size : 0,
        .error = errno_of((DWORD)status),
    };
    search->visit(search->context, &display);
}

typedef void key_fn(struct search *search, HKEY parent, const wchar_t *name);

/* Calls `take` for each key below parent\name, with that key's name in `label`. */
static void for_each_key(struct search *search, HKEY parent, const wchar_t *name, char *label,
                         key_fn *take)
{
    HKEY key = NULL;
    LSTATUS status = RegOpenKeyExW(parent, name, 0, KEY_ENUMERATE_SUB_KEYS, &key);
    for (DWORD index = 0; status == ERROR_SUCCESS; index++) {
        wchar_t child[KEY_NAME_LENGTH];
        DWORD length = KEY_NAME_LENGTH;
        status = RegEnumKeyExW(key, index, child, &length, NULL, NULL, NULL, NULL);
        if (status == ERROR_SUCCESS) {
            WideCharToMultiByte(CP_UTF8, 0, child, -1, label, NAME_CAPACITY, NULL, NULL);
            take(search, key, child);
        }
    }
    label[0] = '\0';
    if (status != ERROR_NO_MORE_ITEMS)
        deliver(search, status, 0);
    if (key)
        RegCloseKey(key);
}

static void take_instance(struct search *search, HKEY model, const wchar_t *name)
{
    HKEY instance = NULL;
    DWORD size = sizeof search->bytes;
    LSTATUS status = RegOpenKeyExW(model, name, 0, KEY_QUERY_VALUE, &instance);
    if (status == ERROR_SUCCESS) {
        status = RegGetValueW(instance, L"" PARAMETERS_KEY, L"EDID", RRF_RT_ANY, NULL,
                              search->bytes, &size);
        RegCloseKey(instance);
    }
    deliver(search, status, size);
}

static void take_model(struct search *search, HKEY displays, const wchar_t *name)
{
    for_each_key(search, displays, name, search->instance, take_instance);
}

const char *visit_stored_displays(stored_display_fn *visit, void *context)
{
    struct search search = {.visit = visit, .context = context};
    for_each_key(&search, HKEY_LOCAL_MACHINE, L"" DISPLAYS_KEY, search.model, take_model);
    return DISPLAYS_PLACE;
}
