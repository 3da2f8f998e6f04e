/* Every assignment engine, the sums that are wider than the processor, and both transportation methods. */
#include "check.h"

enum { SIZE = 24 };
static char work[1 << 15];
static int32_t column_of_row[SIZE], row_of_column[SIZE], first[SIZE + 1], column[SIZE * SIZE];

/* Products of the row's and the column's numbers are cheapest in opposite orders. */
static void products(void) {
    static const int32_t methods[] = {NETSTAR_METHOD_AUTO, NETSTAR_METHOD_SSP_DIJKSTRA, NETSTAR_METHOD_SSP_DANTZIG,
                                      NETSTAR_METHOD_SSP_PAPE};
    static float cost[SIZE * SIZE];
    static double u[SIZE], v[SIZE], total;
    static netstar_costs_f32 views[2];
    for (int32_t entry = 0; entry < SIZE * SIZE; entry++) {
        column[entry] = entry % SIZE;
        cost[entry] = (float)(entry / SIZE * column[entry]);
        first[entry / SIZE + 1] = entry + 1;
    }
    CHECK_OK(netstar_costs_init_dense_f32(&views[0], SIZE, SIZE, cost, SIZE, NETSTAR_ROW_MAJOR, 0, NULL));
    CHECK_OK(netstar_costs_init_sparse_f32(&views[1], SIZE, SIZE, first, column, cost, 0, NULL));
    for (int run = 0; run < 8; run++) {
        CHECK_OK(netstar_assign_method_f32(methods[run / 2], &views[run % 2], column_of_row, row_of_column, u, v,
                                           &total, NULL, work + 1, sizeof work - 1, NULL));
        CHECK_EQUAL(total, SIZE * (SIZE - 1) * (SIZE - 2) / 6);
        CHECK_OK(netstar_assign_check_f32(&views[run % 2], column_of_row, row_of_column, u, v, total, NULL, NULL));
    }
}

static void wide(void) {
    static const int64_t cost[] = {INT64_MAX - 1, INT64_MAX - 2, INT64_MIN + 9, INT64_MIN + 7};
    static int64_t total;
    static netstar_costs_i64 costs;
    CHECK_OK(netstar_costs_init_dense_i64(&costs, 2, 2, cost, 2, NETSTAR_ROW_MAJOR, 0, NULL));
    CHECK_OK(netstar_assign_i64(&costs, column_of_row, NULL, NULL, NULL, &total, NULL, work,
                                NETSTAR_ASSIGN_WORKSPACE_I64(2, 2, 0), NULL));
    CHECK_EQUAL(total, 5);
}

static void shipping(void) {
    static const int32_t cost[] = {4, 6, 9, 5, 3, 2}, supply[] = {5, 4}, demand[] = {3, 3, 3}, seats[] = {2, 1};
    static int32_t flow[6];
    static int64_t u[2], v[3], total;
    static netstar_costs_i32 costs;
    const size_t size = NETSTAR_TRANSPORT_WORKSPACE_I32(2, 3, 0);
    CHECK_OK(netstar_costs_init_dense_i32(&costs, 2, 3, cost, 3, NETSTAR_ROW_MAJOR, 0, NULL));
    for (int32_t method = NETSTAR_METHOD_AUTO; method <= NETSTAR_METHOD_SSP; method += NETSTAR_METHOD_SSP) {
        CHECK_OK(netstar_transport_method_i32(method, &costs, supply, demand, NULL, flow, u, v, &total, NULL, work,
                                              size, NULL));
        CHECK_OK(netstar_transport_check_i32(&costs, supply, demand, NULL, flow, u, v, 33, NULL, work, size, NULL));
        CHECK_OK(netstar_semi_assign_method_i32(method, &costs, seats, row_of_column, u, v, &total, NULL, work, size,
                                                NULL));
        CHECK_EQUAL(total, 12);
    }
}

void device_case(void) {
    products();
    wide();
    shipping();
}
