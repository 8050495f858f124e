/* sphbary check: the paper's claims, tested on one polygon. */
#include "command_line.h"

#include "core/base/decimal.h"
#include "core/measure/claims.h"
#include "core/scene/family_text.h"

#include <stdio.h>
#include <string.h>

enum { MOST_TESTED = 32 };

static bool names_negative(const Finding *finding) {
    return finding->claim == CLAIM_NON_NEGATIVE && finding->verdict == VERDICT_FAILS;
}

static void print_json(const Finding *findings, int count) {
    for (const Finding *finding = findings; finding < findings + count; finding++) {
        Vertex at = vertex_from_direction(finding->worst.at);
        printf("%s\n  {\"claim\": \"%s\", \"family\": \"%s\", \"verdict\": \"%s\", ",
               finding == findings ? "[" : ",", claim_name(finding->claim),
               family_key(finding->family).text, verdict_name(finding->verdict));
        if (finding->verdict == VERDICT_NOT_APPLICABLE) printf("\"worst\": null, \"at\": null");
        else
            printf("\"worst\": %s, \"at\": [%s, %s]", decimal(finding->worst.value).text,
                   decimal(at.lon).text, decimal(at.lat).text);
        printf(", \"paper\": \"%s\"", stance_name(finding->paper));
        if (names_negative(finding)) printf(", \"vertex\": %d", finding->vertex + 1);
        printf("%s}", finding->is_proved ? ", \"proved\": true" : "");
    }
    puts("\n]");
}

static Word remark_on(const Finding *finding) {
    if (finding->verdict != VERDICT_FAILS)
        return word("%s", finding->is_proved ? "  # proved" : "");
    const char *stance = contradicts_paper(finding)      ? "against the paper"
                         : finding->paper == PAPER_FAILS ? "as the paper says"
                                                         : "the paper does not claim it";
    return word("  # %s%s%s", stance,
                names_negative(finding) ? word("; psi_%d", finding->vertex + 1).text : "",
                finding->is_proved ? "; proved" : "");
}

static void print_table(const Finding *findings, int count, const Shape *shape) {
    int decimals = (int)CLAMP(ceil(2 - log10(shape->radius)), 3, 12);
    int width = 8;
    const Finding *unsuited = NULL;
    for (const Finding *finding = findings; finding < findings + count; finding++) {
        width = MAX(width, (int)strlen(family_key(finding->family).text) + 2);
        if (!unsuited && !family_applies(finding->family, shape)) unsuited = finding;
    }
    printf("%-20s%-*s%-16s%11s  %s\n", "claim", width, "family", "verdict", "worst", "at lon, lat");
    for (const Finding *finding = findings; finding < findings + count; finding++) {
        Vertex at = vertex_from_direction(finding->worst.at);
        if (finding == findings || finding->claim != finding[-1].claim)
            printf("\n# worst: %s\n", claim_measure(finding->claim));
        printf("%-20s%-*s", claim_name(finding->claim), width, family_key(finding->family).text);
        if (finding->verdict == VERDICT_NOT_APPLICABLE) puts(verdict_name(finding->verdict));
        else
            printf("%-16s%11.3g  %.*f, %.*f%s\n", verdict_name(finding->verdict),
                   finding->worst.value + 0.0, decimals, at.lon, decimals, at.lat,
                   remark_on(finding).text);
    }
    const char *name = unsuited ? family_facts(unsuited->family)->weights_name : NULL;
    if (name)
        printf("\n%c%s weights do not apply, because the polygon is not strictly convex.\n",
               g_ascii_toupper(*name), name + 1);
}

static void warn_of_unused(const CommandLine *command) {
    for (int i = 0; i < SETTING_COUNT; i++)
        if (command->settings[i])
            print_message("check: warning: --%s was not used; --families chooses what is tested",
                          SETTINGS[i].name);
}

static void warn_of_unsolved(const Finding *findings, int count) {
    for (const Finding *finding = findings; finding < findings + count; finding++)
        if (finding->has_unsolved)
            print_message(
                "check: warning: %s could not be computed at some points, which were left "
                "out; that is a limit of this program, and the family has values there",
                family_key(finding->family).text);
}

int run_check(char **arguments) {
    gboolean json = FALSE;
    g_autofree char *list = NULL;
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print an array of objects, not a table", NULL},
        {"families", 0, 0, G_OPTION_ARG_FILENAME, &list,
         "Test these, such as nc-dh,cc-me,nc-p=3,c=t^2", "LIST"},
        G_OPTION_ENTRY_NULL};
    const Usage usage = {"check", "[POLYGON]",
                         "Test the claims of Aitelhad, arXiv:2204.12923, on a polygon, in all six "
                         "families.\nA claim that fails is a finding: the exit status is still 0.",
                         "Example:\n  sphbary check --preset wide\n", .entries = entries};
    g_auto(CommandLine) command = {0};
    int status = command_parse(&command, &usage, arguments);
    if (status) return status;
    Family families[MOST_TESTED];
    AUTO_TEXT reason = {0};
    int listed = list ? families_read(list, families, MOST_TESTED, &reason) : 0;
    if (reason.chars)
        return bad_usage(&command, "--families \"%s\": %s", excerpt(list).text, reason.chars);
    if ((status = command_load(&command, HEADER_LONLAT, true))) return status;
    warn_of_unused(&command);
    int count = listed ? FAMILY_CLAIMS * listed : FINDING_COUNT;
    g_autofree Finding *findings = g_new(Finding, count);
    for (int row = 0; row < count; row++) {
        expect_work_on(command.scene.shape);
        show_progress(word("testing claim %d of %d", row + 1, count).text);
        findings[row] =
            listed ? claim_test_family(command.scene.shape, row / listed, families[row % listed])
                   : claim_test(command.scene.shape, row);
    }
    show_progress(NULL);
    warn_of_unsolved(findings, count);
    if (json) print_json(findings, count);
    else print_table(findings, count, command.scene.shape);
    return finish_output();
}
