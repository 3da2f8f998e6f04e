/* Statuses, reports and the version, in words. */
#include "check.h"

static void codes_have_texts(void) {
    CHECK(!strcmp(netstar_status_text(NETSTAR_OPTIMAL), "optimal"));
    CHECK(!strcmp(netstar_status_text(-1), "unknown status"));
    CHECK(!strcmp(netstar_method_text(NETSTAR_METHOD_DANTZIG_RADIX), "dantzig-radix"));
    CHECK(!strcmp(netstar_method_text(INT32_MAX), "unknown method"));
    for (int32_t status = NETSTAR_OPTIMAL; status <= NETSTAR_REFUTED; status++)
        for (int32_t other = -1; other < status; other++)
            CHECK(strcmp(netstar_status_text(status), netstar_status_text(other)));
}

static void sentence_is_cut_like_snprintf(void) {
    static const char sentence[] = "head[0] is 9, but the graph has nodes 0 to 1";
    const int32_t first[] = {0, 1, 1}, head[] = {9}, length[] = {4};
    netstar_graph_i32 graph;
    netstar_report report;
    memset(&report, 0xa5, sizeof report);
    netstar_graph_init_i32(&graph, 2, first, head, length, 0, &report);
    CHECK(report.status == NETSTAR_INVALID_ARGUMENT && report.value == 9 && report.reserved[6] == 0);
    CHECK_EQUAL(netstar_report_text(&report, NULL, 0), strlen(sentence));
    for (size_t size = 1; size <= sizeof sentence; size++) {
        char text[sizeof sentence + 1];
        memset(text, '#', sizeof text);
        CHECK_EQUAL(netstar_report_text(&report, text, size), strlen(sentence));
        CHECK(!strncmp(text, sentence, size - 1) && text[size - 1] == 0 && text[size] == '#');
    }
    memset(&report, 0xa5, sizeof report);
    CHECK_TEXT(&report, "not a report");
    CHECK_TEXT(NULL, "not a report");
}

static void library_and_header_are_one_release(void) {
    char text[32];
    snprintf(text, sizeof text, "%d.%d.%d", NETSTAR_VERSION_MAJOR, NETSTAR_VERSION_MINOR, NETSTAR_VERSION_PATCH);
    CHECK(!strcmp(netstar_version_text(), text));
    CHECK_EQUAL(netstar_version(), NETSTAR_VERSION);
}

int main(void) {
    codes_have_texts();
    sentence_is_cut_like_snprintf();
    library_and_header_are_one_release();
    return 0;
}
