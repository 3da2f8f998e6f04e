/* Assertions for the C tests and the device cases. The first that fails ends the program. */
#ifndef CHECK_H
#define CHECK_H

#include <netstar.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int32_t)(sizeof(array) / sizeof *(array)))

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))

/* Two integers are equal. */
#define CHECK_EQUAL(found, expected) check_equal(__FILE__, __LINE__, #found, (int64_t)(found), (int64_t)(expected))

/* Two floats agree to within `tolerance`. */
#define CHECK_NEAR(found, expected, tolerance) \
    CHECK((found) - (expected) <= (tolerance) && (expected) - (found) <= (tolerance))

/* An array starts with these values: CHECK_ARRAY(int32_t, distance, 0, 3, 8). */
#define CHECK_ARRAY(type, array, ...)                                                                     \
    do {                                                                                                  \
        static const type expected_[] = {__VA_ARGS__};                                                    \
        for (int32_t place_ = 0; place_ < COUNT(expected_); place_++)                                     \
            if ((array)[place_] != expected_[place_])                                                     \
                check_differs(__FILE__, __LINE__, #array, place_, (array)[place_], expected_[place_]);    \
    } while (0)

/* A call returns this status. */
#define CHECK_STATUS(call, status) check_status(__FILE__, __LINE__, #call, (call), (status))
#define CHECK_OK(call) CHECK_STATUS(call, NETSTAR_OPTIMAL)

/* A report reads as this sentence. */
#define CHECK_TEXT(report, sentence) check_text(__FILE__, __LINE__, (report), (sentence))

/* What each file of ffi-tests/device defines. Its stack is measured, so its arrays should be static. */
void device_case(void);

static inline void check_failed(const char *file, int line, const char *what) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, what);
    exit(1);
}

static inline void check_equal(const char *file, int line, const char *what, int64_t found, int64_t expected) {
    if (found == expected) return;
    fprintf(stderr, "found %.0f, expected %.0f\n", (double)found, (double)expected);
    check_failed(file, line, what);
}

static inline void check_differs(const char *file, int line, const char *what, int place, double found, double wanted) {
    fprintf(stderr, "[%d] is %.17g, expected %.17g\n", place, found, wanted);
    check_failed(file, line, what);
}

static inline void check_status(const char *file, int line, const char *call, int32_t found, int32_t expected) {
    if (found == expected) return;
    fprintf(stderr, "found \"%s\", expected \"%s\"\n", netstar_status_text(found), netstar_status_text(expected));
    check_failed(file, line, call);
}

static inline void check_text(const char *file, int line, const netstar_report *report, const char *sentence) {
    static char text[256];
    netstar_report_text(report, text, sizeof text);
    if (strcmp(text, sentence) == 0) return;
    fprintf(stderr, "the report reads \"%s\"\n", text);
    check_failed(file, line, sentence);
}

#endif
