/* Assignment, semi-assignment and transportation through the header. */
#include <math.h>

#include "check.h"

#define X NETSTAR_INF_I32

static char work[1 << 14];
static netstar_report report;
static netstar_costs_i32 costs;
static int32_t column_of_row[3], row_of_column[3], blocking[3], flow[6];
static int64_t u[3], v[3], total;

static void both_layouts(void) {
    static const int32_t cost[] = {X, 6, 2, -1, 3, X, 1};
    netstar_assign_options_i32 options = {0};
    CHECK_OK(netstar_costs_init_dense_i32(&costs, 2, 3, cost, 4, NETSTAR_ROW_MAJOR, 1, NULL));
    CHECK_OK(netstar_assign_i32(&costs, column_of_row, row_of_column, u, v, &total, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, row_of_column, 2, 0, 1);
    CHECK_OK(netstar_assign_check_i32(&costs, column_of_row, row_of_column, u, v, 5, NULL, NULL));
    CHECK_STATUS(netstar_assign_check_i32(&costs, column_of_row, row_of_column, u, v, 4, NULL, NULL), NETSTAR_REFUTED);

    CHECK_OK(netstar_costs_init_dense_i32(&costs, 3, 2, cost, 4, NETSTAR_COLUMN_MAJOR, 0, NULL));
    options.maximize = options.unassigned_cost_is_set = 1;
    for (int32_t method = NETSTAR_METHOD_SSP_DIJKSTRA; method <= NETSTAR_METHOD_SSP_PAPE; method++) {
        CHECK_OK(netstar_assign_method_i32(method, &costs, column_of_row, NULL, u, v, &total, &options, work,
                                           sizeof work, &report));
        CHECK_ARRAY(int32_t, column_of_row, 1, 0, -1);
        CHECK(total == 9 && report.method == method);
        options.warm_start = 1;
    }
}

static void blocked_rows(void) {
    static const int32_t first[] = {1, 2, 3, 6}, column[] = {1, 1, 1, 2, 3}, cost[] = {1, 2, 3, 4, 5};
    netstar_assign_options_i32 options = {0};
    options.blocking_rows = blocking;
    CHECK_OK(netstar_costs_init_sparse_i32(&costs, 3, 3, first, column, cost, 1, NULL));
    CHECK_STATUS(netstar_assign_i32(&costs, column_of_row, row_of_column, NULL, NULL, &total, &options, work,
                                    sizeof work, &report),
                 NETSTAR_INFEASIBLE);
    CHECK(report.count == 2 && total == NETSTAR_INF_I64);
    CHECK_ARRAY(int32_t, blocking, 1, 2);
    CHECK_OK(netstar_assign_blocking_check_i32(&costs, column_of_row, row_of_column, 2, blocking, work, 64, NULL));
}

static void shipping(void) {
    static const int32_t cost[] = {4, 6, 9, 5, 3, 2}, supply[] = {5, 4}, demand[] = {3, 3, 3}, seats[] = {2, 1};
    static const int32_t capacity[] = {X, X, 1, X, X, 1};
    const size_t size = sizeof work;
    netstar_transport_options options = {0};
    options.blocking_columns = blocking;
    CHECK_OK(netstar_costs_init_dense_i32(&costs, 2, 3, cost, 3, NETSTAR_ROW_MAJOR, 1, NULL));
    CHECK_OK(netstar_transport_method_i32(NETSTAR_METHOD_SSP, &costs, supply, demand, NULL, flow, u, v, &total, NULL,
                                          work, size, NULL));
    CHECK_OK(netstar_transport_check_i32(&costs, supply, demand, NULL, flow, u, v, 33, NULL, work, size, NULL));
    CHECK_STATUS(
        netstar_transport_i32(&costs, supply, demand, capacity, flow, NULL, NULL, NULL, &options, work, size, &report),
        NETSTAR_INFEASIBLE);
    CHECK(report.count == 1 && blocking[0] == 3);
    CHECK_OK(netstar_transport_blocking_check_i32(&costs, supply, demand, capacity, flow, 1, blocking, work, size, NULL));

    CHECK_OK(netstar_semi_assign_i32(&costs, seats, row_of_column, u, v, &total, NULL, work, size, NULL));
    CHECK_ARRAY(int32_t, row_of_column, 1, 1, 2);
    CHECK_OK(netstar_semi_assign_check_i32(&costs, seats, row_of_column, u, v, 12, NULL, work, size, NULL));
    CHECK_STATUS(netstar_semi_assign_blocking_check_i32(&costs, seats, row_of_column, 1, blocking, work, size, NULL),
                 NETSTAR_REFUTED);
    netstar_semi_assign_i32(&costs, supply, row_of_column, u, v, &total, NULL, work, size, &report);
    CHECK_TEXT(&report, "supplies and demands do not balance: the supplies sum to 6");
}

static void refusals(void) {
    const double cost[] = {1, NAN, 2, 3};
    netstar_costs_f64 view;
    double objective = 7;
    netstar_costs_init_dense_f64(&view, 2, 2, cost, 2, NETSTAR_COLUMN_MAJOR, 0, &report);
    CHECK_TEXT(&report, "cost[1, 0] is NaN, but must be a number");
    netstar_assign_f64(&view, column_of_row, NULL, NULL, NULL, &objective, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "costs must first be prepared by its init call");
    netstar_costs_init_dense_f64(&view, 2, 2, cost, 1, NETSTAR_ROW_MAJOR, 0, &report);
    CHECK_TEXT(&report, "leading is 1, but the leading dimension must be at least 2");
    CHECK_OK(netstar_costs_init_dense_f64(&view, 1, 1, cost, 1, NETSTAR_ROW_MAJOR, 0, NULL));
    CHECK_STATUS(netstar_assign_f64(&view, column_of_row, NULL, NULL, NULL, &objective, NULL, NULL, 0, &report),
                 NETSTAR_WORKSPACE_TOO_SMALL);
    CHECK(report.needed > 0 && objective == 7);
    view.rows = 2;
    CHECK_STATUS(netstar_assign_f64(&view, column_of_row, NULL, NULL, NULL, NULL, NULL, work, sizeof work, NULL),
                 NETSTAR_INVALID_ARGUMENT);
}

#define COVERS(job, JOB, t, T)                                                                       \
    CHECK_OK(netstar_##job##_workspace_##t(NETSTAR_METHOD_AUTO, &view_##t, &minimum, NULL, NULL)); \
    CHECK(minimum <= NETSTAR_##JOB##_WORKSPACE_##T(rows, columns, entries))

#define TYPE_COVERS(type, t, T)                                                                                     \
    static type cost_##t[401 * 401];                                                                                \
    netstar_costs_##t view_##t;                                                                                     \
    CHECK_OK(entries ? netstar_costs_init_sparse_##t(&view_##t, rows, columns, first, zeros, cost_##t, 0, NULL)     \
                     : netstar_costs_init_dense_##t(&view_##t, rows, columns, cost_##t, columns, 0, 0, NULL));      \
    COVERS(assign, ASSIGN, t, T);                                                                                   \
    COVERS(semi_assign, SEMI_ASSIGN, t, T)

static void macros_cover(int32_t rows, int32_t columns, int32_t degree) {
    static int32_t first[402], zeros[401 * 401];
    const int32_t entries = columns ? rows * degree : 0;
    size_t minimum;
    for (int32_t row = 0; row <= rows; row++) first[row] = row * degree;
    TYPE_COVERS(int32_t, i32, I32);
    TYPE_COVERS(int64_t, i64, I64);
    TYPE_COVERS(float, f32, F32);
    TYPE_COVERS(double, f64, F64);
    COVERS(transport, TRANSPORT, i32, I32);
    COVERS(transport, TRANSPORT, i64, I64);
    COVERS(transport, TRANSPORT, f64, F64);
}

int main(void) {
    static const int32_t sizes[] = {0, 1, 2, 5, 400, 401};
    both_layouts();
    blocked_rows();
    shipping();
    refusals();
    for (int shape = 0; shape < 36; shape++)
        for (int32_t degree = 0; degree < 40; degree += 13) macros_cover(sizes[shape / 6], sizes[shape % 6], degree);
    return 0;
}
