/* netstar: shortest paths, assignment and network flows on the caller's arrays, with no allocator.
 *
 * Generated from src/ffi by `make generate`; do not edit. For C99 and C++11 or later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * A call returns its status and fills the optional report. Each parameter is described as
 *
 *     `name` in|out|inout[length], optional, kept
 *
 * where "optional" allows NULL, and "kept" means that netstar goes on pointing at the array after the
 * call. No output may overlap another argument. One comment covers a function's variants for all
 * number types. docs/conventions.md has the rules that every solver shares.
 *
 * No input makes netstar panic. If a defect does, the freestanding static library calls the program's
 * `void netstar_panic(void)`, where one is defined, and then traps; see docs/embedded.md.
 */
#ifndef NETSTAR_H
#define NETSTAR_H

#include <stddef.h>
#include <stdint.h>

/* As a length or assignment cost, no such arc; as a capacity, no limit; as a distance, unreachable. */
#define NETSTAR_INF_I32 INT32_MAX
#define NETSTAR_INF_I64 INT64_MAX
#if defined(__GNUC__) || defined(__clang__)
#define NETSTAR_INF_F32 __builtin_inff()
#define NETSTAR_INF_F64 __builtin_inf()
#else
#include <math.h>
#define NETSTAR_INF_F32 ((float)INFINITY)
#define NETSTAR_INF_F64 ((double)INFINITY)
#endif

/* The version of this header as one number, to compare with netstar_version(). */
#define NETSTAR_VERSION (NETSTAR_VERSION_MAJOR * 10000 + NETSTAR_VERSION_MINOR * 100 + NETSTAR_VERSION_PATCH)

#ifdef __cplusplus
extern "C" {
#endif

@SECTIONS@
#ifdef __cplusplus
}
#endif

#endif /* NETSTAR_H */
