/* Tabatabai's seven nodes as a forward star, counted from 1. */
#ifndef SEVEN_NODES_H
#define SEVEN_NODES_H

#include <stdint.h>

#define SEVEN_LENGTHS 3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6
#define SEVEN_DISTANCES 0, 3, 8, 9, 7, 14, 13
#define SEVEN_PREDECESSORS 0, 1, 1, 2, 2, 5, 4

static const int32_t seven_first[] = {1, 4, 7, 8, 10, 13, 14, 14};
static const int32_t seven_head[] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};

#endif
