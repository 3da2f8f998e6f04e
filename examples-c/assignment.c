/* A tracker: match three tracks to the detections of two frames, leaving far ones unmatched. */
#include <netstar.h>
#include <stdio.h>

int main(void) {
    static const float distance[2][3][3] = {{{1.0f, 7.0f, 30.0f}, {2.0f, 3.5f, 28.0f}, {25.0f, 20.0f, 40.0f}},
                                            {{1.5f, 6.0f, 22.0f}, {2.5f, 3.0f, 19.0f}, {24.0f, 21.0f, 4.0f}}};
    static char work[NETSTAR_ASSIGN_WORKSPACE_F32(3, 3, 0)];
    int32_t detection[3];
    double track_potential[3], detection_potential[3], total;
    netstar_assign_options_f32 options = {0};
    netstar_costs_f32 costs;
    netstar_report report;

    options.unassigned_cost = 10.0f; /* the gate */
    for (int frame = 0; frame < 2; frame++) {
        if (netstar_costs_init_dense_f32(&costs, 3, 3, &distance[frame][0][0], 3, NETSTAR_ROW_MAJOR, 0, &report) ||
            netstar_assign_f32(&costs, detection, NULL, track_potential, detection_potential, &total, &options, work,
                               sizeof work, &report)) {
            char text[256];
            netstar_report_text(&report, text, sizeof text);
            fprintf(stderr, "%s\n", text);
            return 1;
        }
        printf("detections %d %d %d, total %g\n", (int)detection[0], (int)detection[1], (int)detection[2], total);
        options.warm_start = 1; /* the next frame starts from this answer */
    }
    return 0;
}
