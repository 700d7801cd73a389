#include "modes/modes.h"
#include "report/json/display.h"

static void add_link(cJSON *links, const struct edc_link *link)
{
    cJSON *object = json_add_object(links, NULL);
    json_add_string(object, "link", link_name(link));
    if (link->kind != EDC_LINK_HDMI)
        return;
    json_add_nonzero(object, "max_tmds_khz", link->max_tmds_khz);
    json_add_nonzero(object, "frl_gbps", link->frl_gbps);
    json_add_nonzero(object, "dsc_frl_gbps", link->dsc.frl_gbps);
}

static void add_rate(cJSON *parent, const char *key, const struct edc_link *link,
                     struct edc_link_rate rate)
{
    if (rate.least_mbps == 0) {
        json_add_null(parent, key);
        return;
    }
    cJSON *object = json_add_object(parent, key);
    json_add_decimal(object, "gbps", rate.least_mbps, 3);
    if (link->kind == EDC_LINK_DISPLAYPORT)
        json_add_string(object, "name", displayport_rate_name(rate.least_mbps));
    json_add_bool(object, "marginal", rate.sure_mbps != rate.least_mbps);
}

static void add_need(cJSON *object, const struct edc_link *link, const struct edc_link_need *need)
{
    static const char *const fits[] = {
        [EDC_FIT_NO] = "no",
        [EDC_FIT_MARGINAL] = "marginal",
        [EDC_FIT_YES] = "yes",
        [EDC_FIT_UNSTATED] = NULL,
    };
    static const char *const transports[] = {
        [EDC_TRANSPORT_TMDS] = "tmds",
        [EDC_TRANSPORT_FRL] = "frl",
        [EDC_TRANSPORT_FRL_DSC] = "frl-dsc",
    };
    json_add_string(object, "fits", fits[need->fit]);
    json_add_string(object, "transport", transports[need->transport]);
    json_add_decimal(object, "data_gbps", need->data_mbps, 3);
    json_add_nonzero(object, "tmds_khz", need->tmds_khz);
    add_rate(object, "rate", link, need->rate);
    add_rate(object, "dsc_rate", link, need->dsc_rate);
}

static void add_needs(cJSON *needs, const struct edc_link *link, const struct edc_mode *mode)
{
    for (enum edc_color_format format = 0; format < COLOR_FORMAT_COUNT; format++) {
        for (unsigned bits = LEAST_BITS; bits <= MOST_BITS; bits += 2) {
            struct edc_link_need need;
            if (!edc_get_link_need(link, mode, format, bits, &need))
                continue;
            cJSON *object = json_add_object(needs, NULL);
            json_add_string(object, "link", link_name(link));
            json_add_string(object, "format", color_format_name(format));
            json_add_integer(object, "bits_per_color", bits);
            add_need(object, link, &need);
        }
    }
}

static void add_statement(cJSON *statements, const struct edc_mode *mode)
{
    cJSON *object = json_add_object(statements, NULL);
    json_add_string(object, "origin", origin_name(mode->origin));
    json_add_nonzero(object, "code", mode->code);
    json_add_string(object, "part", edc_part_name(mode->source.kind));
    json_add_integer(object, "offset", mode->span.offset);
}

void json_add_modes_and_needs(cJSON *root, const struct mode_list *list, const struct links *links)
{
    cJSON *link_array = json_add_array(root, "links");
    for (size_t i = 0; i < links->count; i++)
        add_link(link_array, &links->list[i]);

    cJSON *modes = json_add_array(root, "modes");
    for (size_t at = 0; at < list->count; at++) {
        const struct listed_mode *listed = &list->modes[at];
        cJSON *object = json_add_object(modes, NULL);
        json_fill_mode(object, &listed->mode);
        cJSON *statements = json_add_array(object, "stated");
        for (size_t i = 0; i < listed->statement_count; i++)
            add_statement(statements, &listed->statements[i]);
        cJSON *needs = json_add_array(object, "needs");
        for (size_t i = 0; i < links->count; i++)
            add_needs(needs, &links->list[i], &listed->mode);
    }
}
