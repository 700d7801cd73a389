/* The CIE 1931 diagram. Its units are thousandths, with y negated; the page holds the backdrop. */
#include "report/gamut.h"
#include "output/names.h"
#include "report/html/html.h"

#define POINTS 4
#define WHOLE_PPM 1000000

static const char *const point_names[POINTS] = {"Red", "Green", "Blue", "White"};

struct boxes {
    struct edc_limit limits[POINTS][2];
    bool is_broken[POINTS];
    bool has_any;
};

static struct short_text units(int64_t ppm)
{
    return rounded(ppm, 3, 1);
}

static void collect_limit(const struct edc_comparison *comparison, void *context)
{
    struct boxes *boxes = context;
    unsigned coordinate = (unsigned)comparison->quantity - EDC_QUANTITY_RED_X;
    if (coordinate >= 2 * POINTS)
        return;
    boxes->limits[coordinate / 2][coordinate % 2] = comparison->limit;
    boxes->is_broken[coordinate / 2] |= comparison->outcome == EDC_NOT_MET;
    boxes->has_any = true;
}

/* A side with no limit is open, and a typical value alone is a box of no width. */
static struct edc_limit side_of(struct edc_limit limit)
{
    if (!limit.min && !limit.max && limit.typ)
        limit.min = limit.max = limit.typ;
    limit.max = limit.max ? limit.max : WHOLE_PPM;
    return limit;
}

static void print_box(const struct boxes *boxes, unsigned point)
{
    struct edc_limit x = side_of(boxes->limits[point][0]);
    struct edc_limit y = side_of(boxes->limits[point][1]);
    if (!x.min && !y.min && x.max == WHOLE_PPM && y.max == WHOLE_PPM)
        return;
    html("<path class=\"box%s\" d=\"M%s -%sH%sV-%sH%sZ\"/>",
         boxes->is_broken[point] ? " broken" : "", units(x.min).text, units(y.min).text,
         units(x.max).text, units(y.max).text, units(x.min).text);
}

static void print_triangle(const char *class, const struct edc_chromaticity *color)
{
    html("<polygon class=\"%s\" points=\"%s,-%s %s,-%s %s,-%s\"/>", class,
         units(color->red.x_ppm).text, units(color->red.y_ppm).text, units(color->green.x_ppm).text,
         units(color->green.y_ppm).text, units(color->blue.x_ppm).text,
         units(color->blue.y_ppm).text);
}

static void start_key(const char *class)
{
    html("<li><svg viewBox=\"0 0 70 30\" aria-hidden=\"true\"><path class=\"%s\" d=\"%s\"/></svg>",
         class, *class == 'b' ? "M22 3h24v24h-24z" : "M0 15h70");
}

static void print_legend(const struct edc_chromaticity *color, bool has_boxes)
{
    html("<ul class=\"legend\">");
    start_key("own");
    html("This EDID</li>");
    start_key("srgb");
    html("sRGB: <b>%s&nbsp;%%</b> covered</li>",
         rounded(coverage_permille(color, &gamut_srgb), 1, 0).text);
    start_key("p3");
    html("DCI-P3: <b>%s&nbsp;%%</b> covered</li>",
         rounded(coverage_permille(color, &gamut_dci_p3), 1, 0).text);
    if (has_boxes) {
        start_key("box");
        html("The datasheet&#39;s tolerance</li>");
    }
    html("</ul>");
}

void html_gamut(const struct report *report)
{
    const struct edc_chromaticity *color = &report->display.color.chromaticity;
    const struct edc_xy points[POINTS] = {color->red, color->green, color->blue, color->white};
    struct boxes boxes = {0};
    html("<section class=\"gamut\"><h2>Colour <small>CIE 1931 xy</small></h2>");
    if (report->display.color.chromaticity_source.kind == EDC_PART_NONE) {
        html("<p class=\"none\">The EDID states no chromaticity.</p></section>\n");
        return;
    }
    if (report->datasheet)
        edc_compare_profile(&report->edid, report->datasheet->profile, collect_limit, &boxes);

    html("<figure><svg class=\"cie\" viewBox=\"-70 -920 900 980\" role=\"img\" "
         "aria-label=\"Chromaticity diagram\"><use href=\"#cie\"/>");
    print_triangle("p3", &gamut_dci_p3);
    print_triangle("srgb", &gamut_srgb);
    print_triangle("own", color);
    for (unsigned i = 0; i < POINTS; i++) {
        print_box(&boxes, i);
        html("<circle cx=\"%s\" cy=\"-%s\" r=\"8\"/>", units(points[i].x_ppm).text,
             units(points[i].y_ppm).text);
    }
    html("</svg><figcaption>");
    print_legend(color, boxes.has_any);
    html("<table><thead><tr><td></td><th>x</th><th>y</th></tr></thead><tbody>");
    for (unsigned i = 0; i < POINTS; i++)
        html("<tr><th scope=\"row\">%s</th><td>%s</td><td>%s</td></tr>", point_names[i],
             rounded(points[i].x_ppm, 6, 4).text, rounded(points[i].y_ppm, 6, 4).text);
    html("</tbody></table></figcaption></figure></section>\n");
}
