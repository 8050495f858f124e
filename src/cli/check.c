/* sphbary check: the paper's claims, tested on one polygon. */
#include "command.h"

#include "core/measure/claims.h"
#include "core/scene/decimal.h"
#include "core/scene/words.h"

#include <stdio.h>

static void print_json(const Finding *findings) {
    for (const Finding *finding = findings; finding < findings + FINDING_COUNT; finding++) {
        Vertex at = vertex_from_direction(finding->worst.at);
        printf("%s\n  {\"claim\": \"%s\", \"family\": \"%s\", \"verdict\": \"%s\", ",
               finding == findings ? "[" : ",", claim_name(finding->claim),
               family_key(finding->family).text, verdict_name(finding->verdict));
        if (finding->verdict == VERDICT_NOT_APPLICABLE) printf("\"worst\": null, \"at\": null");
        else
            printf("\"worst\": %s, \"at\": [%s, %s]", decimal(finding->worst.value).text,
                   decimal(at.lon).text, decimal(at.lat).text);
        printf(", \"paper\": \"%s\"}", stance_name(finding->paper));
    }
    puts("\n]");
}

static const char *remark_on(const Finding *finding) {
    if (finding->verdict != VERDICT_FAILS) return "";
    return contradicts_paper(finding)      ? "  # against the paper"
           : finding->paper == PAPER_FAILS ? "  # as the paper says"
                                           : "  # the paper does not claim it";
}

static void print_table(const Finding *findings, const Shape *shape) {
    int decimals = (int)CLAMP(ceil(2 - log10(shape->radius)), 3, 12);
    printf("%-20s%-8s%-16s%11s  %s\n", "claim", "family", "verdict", "worst", "at lon, lat");
    for (const Finding *finding = findings; finding < findings + FINDING_COUNT; finding++) {
        Vertex at = vertex_from_direction(finding->worst.at);
        if (finding == findings || finding->claim != finding[-1].claim)
            printf("\n# worst: %s\n", claim_measure(finding->claim));
        printf("%-20s%-8s", claim_name(finding->claim), family_key(finding->family).text);
        if (finding->verdict == VERDICT_NOT_APPLICABLE) puts(verdict_name(finding->verdict));
        else
            printf("%-16s%11.3g  %.*f, %.*f%s\n", verdict_name(finding->verdict),
                   finding->worst.value + 0.0, decimals, at.lon, decimals, at.lat,
                   remark_on(finding));
    }
    if (!shape_is_convex(shape))
        puts("\nWachspress weights do not apply, because the polygon is not strictly convex.");
}

int run_check(char **arguments) {
    gboolean json = FALSE;
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print an array of objects, not a table", NULL},
        G_OPTION_ENTRY_NULL};
    const Usage usage = {"check",
                         "[POLYGON]",
                         "Test the claims of Aitelhad, arXiv:2204.12923, on a polygon, in all six "
                         "families.\nA claim that fails is a finding: the exit status is still 0.",
                         "Example:\n  sphbary check --preset wide\n",
                         0,
                         SETTINGS_FAMILY,
                         entries};
    g_auto(Command) command = {0};
    int status = command_parse(&command, &usage, arguments);
    if (status || (status = command_load(&command, HEADER_LONLAT, true))) return status;
    Finding findings[FINDING_COUNT];
    for (int row = 0; row < FINDING_COUNT; row++) {
        show_progress(word("testing claim %d of %d", row + 1, FINDING_COUNT).text);
        findings[row] = claim_test(command.scene.shape, row);
    }
    show_progress(NULL);
    if (json) print_json(findings);
    else print_table(findings, command.scene.shape);
    return finish_output();
}
