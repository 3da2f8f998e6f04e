! netstar for Fortran 2008. Compile this file with your program, and link the C library.
!
! Generated from src/ffi by `make generate`; do not edit.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each function is the one of netstar.h, which describes its arguments, with these differences:
! buffer sizes and leading dimensions come from the arrays; what C allows to be NULL is optional;
! `base` defaults to 1 and `layout` to column-major; and an array that the library keeps pointing at
! needs the TARGET attribute. docs/fortran.md has examples.
module netstar
  use, intrinsic :: iso_c_binding
  implicit none
  private

  ! The kinds that the arguments have.
  public :: c_int8_t, c_int32_t, c_int64_t, c_size_t, c_float, c_double

  ! Points the fields of an options struct at arrays and procedures.
  public :: netstar_set
  interface netstar_set
  end interface

  integer, parameter :: wide = c_int64_t

  ! As a length or assignment cost, no such arc; as a capacity, no limit; as a distance, unreachable.
  integer(c_int32_t), parameter, public :: NETSTAR_INF_I32 = huge(0_c_int32_t)
  integer(c_int64_t), parameter, public :: NETSTAR_INF_I64 = huge(0_c_int64_t)
  real(c_float), parameter, public :: NETSTAR_INF_F32 = transfer(shiftl(255_c_int32_t, 23), 0.0_c_float)
  real(c_double), parameter, public :: NETSTAR_INF_F64 = transfer(shiftl(2047_c_int64_t, 52), 0.0_c_double)

  ! version: Which release this is.

  integer(c_int32_t), parameter, public :: NETSTAR_VERSION_MAJOR = 0
  integer(c_int32_t), parameter, public :: NETSTAR_VERSION_MINOR = 1
  integer(c_int32_t), parameter, public :: NETSTAR_VERSION_PATCH = 0
  public :: netstar_version
  public :: netstar_version_text

  ! report: The report that every call fills, and its sentence.

  integer(c_int32_t), parameter, public :: NETSTAR_OPTIMAL = 0
  integer(c_int32_t), parameter, public :: NETSTAR_HEURISTIC = 1
  integer(c_int32_t), parameter, public :: NETSTAR_FEASIBLE = 2
  integer(c_int32_t), parameter, public :: NETSTAR_NO_PATH = 3
  integer(c_int32_t), parameter, public :: NETSTAR_NEGATIVE_CYCLE = 4
  integer(c_int32_t), parameter, public :: NETSTAR_INFEASIBLE = 5
  integer(c_int32_t), parameter, public :: NETSTAR_UNBALANCED = 6
  integer(c_int32_t), parameter, public :: NETSTAR_UNBOUNDED = 7
  integer(c_int32_t), parameter, public :: NETSTAR_OVERFLOW = 8
  integer(c_int32_t), parameter, public :: NETSTAR_LIMIT_REACHED = 9
  integer(c_int32_t), parameter, public :: NETSTAR_CANCELLED = 10
  integer(c_int32_t), parameter, public :: NETSTAR_WORKSPACE_TOO_SMALL = 11
  integer(c_int32_t), parameter, public :: NETSTAR_INVALID_ARGUMENT = 12
  integer(c_int32_t), parameter, public :: NETSTAR_NOT_ACYCLIC = 13
  integer(c_int32_t), parameter, public :: NETSTAR_OUTPUT_TOO_SMALL = 14
  integer(c_int32_t), parameter, public :: NETSTAR_UNSUPPORTED = 15
  integer(c_int32_t), parameter, public :: NETSTAR_INACCURATE = 16
  integer(c_int32_t), parameter, public :: NETSTAR_REFUTED = 17
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NONE = 0
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NULL = 1
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_MISALIGNED = 2
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_WRONG_SIZE = 3
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_RESERVED = 4
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_A_NODE = 5
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_AN_ARC = 6
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_OUT_OF_RANGE = 7
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_EQUAL = 8
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_ASCENDING = 9
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_A_NUMBER = 10
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_FINITE = 11
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_MINUS_INFINITY = 12
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NEGATIVE = 13
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_POSITIVE = 14
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_TOO_LARGE = 15
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_UNPREPARED = 16
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_MISMATCH = 17
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_STALE = 18
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_UNKNOWN_METHOD = 19
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NEEDS_INTEGERS = 20
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NEGATIVE_LENGTH = 21
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_SORTED = 22
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_REVERSED = 23
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_INCONSISTENT = 24
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_PERMUTATION = 25
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_REPEATED = 26
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_LEADING_DIMENSION = 27
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_CROSSED_BOUNDS = 28
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_CONVEX = 29
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_BREAKPOINT_ORDER = 30
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NO_SEGMENT = 31
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_BIPARTITE = 32
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_CONFLICT = 33
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_BUSY = 34
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_A_TREE = 35
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_A_PATH = 36
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_A_CYCLE = 37
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_IMPROVABLE = 38
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_TIGHT = 39
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_OUTSIDE_BOUNDS = 40
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_CONSERVED = 41
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NOT_BLOCKING = 42
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_WRONG_VALUE = 43
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_FORBIDDEN = 44
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_NEEDS_NO_NEGATIVE = 45
  integer(c_int32_t), parameter, public :: NETSTAR_FAULT_MISSING = 46
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_AUTO = 0
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_FORD = 1
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_BELLMAN = 2
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_FIFO = 3
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_PAPE = 4
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SUBTREE_FLAGS = 5
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SUBTREE_FIFO = 6
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SUBTREE_DEPTH = 7
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_DIJKSTRA = 8
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_HEAP = 9
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_DIAL = 10
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_DANTZIG = 11
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_DANTZIG_RADIX = 12
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_DANTZIG_TREE = 13
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_BUCKETS = 14
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_TWO_DIJKSTRA = 20
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_TWO_DIAL = 21
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_TWO_DANTZIG = 22
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_FIRST_LABEL = 23
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_FIRST_MEET = 24
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_BEST_MEET = 25
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_GUIDED = 26
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_INDEX = 27
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_NXN = 30
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_IHU = 31
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_FLOYD = 32
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SQUARING = 33
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_TREES = 34
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SSP_DIJKSTRA = 40
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SSP_DANTZIG = 41
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SSP_PAPE = 42
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SSP = 43
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_SIMPLEX = 50
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_PARTITION = 51
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_PRICE = 52
  integer(c_int32_t), parameter, public :: NETSTAR_METHOD_RESOURCE = 53
  type, bind(c), public :: netstar_report
    integer(c_int32_t) :: status = 0
    integer(c_int32_t) :: method = 0
    integer(c_int64_t) :: steps = 0
    integer(c_int64_t) :: count = 0
    integer(c_int64_t) :: needed = 0
    character(kind=c_char) :: argument(24) = c_null_char
    integer(c_int32_t) :: fault = 0
    integer(c_int32_t) :: element = 0
    integer(c_int32_t) :: column = 0
    integer(c_int32_t) :: value_kind = 0
    integer(c_int64_t) :: value = 0
    real(c_double) :: real_value = 0
    integer(c_int64_t) :: low = 0
    integer(c_int64_t) :: high = 0
    integer(c_int64_t) :: reserved(7) = 0
  end type
  public :: netstar_status_text
  public :: netstar_method_text
  public :: netstar_report_text

  ! control: The step limit and the progress callback, as C gives them.

  abstract interface
    function netstar_progress(context, steps) bind(c)
      import
      type(c_ptr), value :: context
      integer(c_int64_t), value :: steps
      integer(c_int32_t) :: netstar_progress
    end function
  end interface
  public :: netstar_progress
  type, bind(c), public :: netstar_control
    integer(c_int64_t) :: step_limit = 0
    type(c_funptr) :: progress = c_null_funptr
    type(c_ptr) :: context = c_null_ptr
    integer(c_int64_t) :: reserved(2) = 0
  end type
  interface netstar_set
    module procedure set_control
  end interface

  ! graph: Graph views and star builders.

  integer(c_int32_t), parameter, public :: NETSTAR_FORWARD = 0
  integer(c_int32_t), parameter, public :: NETSTAR_BACKWARD = 1
  integer(c_int32_t), parameter, public :: NETSTAR_ROW_MAJOR = 0
  integer(c_int32_t), parameter, public :: NETSTAR_COLUMN_MAJOR = 1
  type, bind(c), public :: netstar_graph_i32
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: length = c_null_ptr
    type(c_ptr) :: no_transit = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_graph_i64
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: length = c_null_ptr
    type(c_ptr) :: no_transit = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_graph_f32
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: length = c_null_ptr
    type(c_ptr) :: no_transit = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_graph_f64
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: length = c_null_ptr
    type(c_ptr) :: no_transit = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  interface netstar_graph_init
    module procedure netstar_graph_init_i32, netstar_graph_init_i64, netstar_graph_init_f32, netstar_graph_init_f64
  end interface
  public :: netstar_graph_init, netstar_graph_init_i32, netstar_graph_init_i64, netstar_graph_init_f32, &
        netstar_graph_init_f64
  interface netstar_graph_set_no_transit
    module procedure netstar_graph_set_no_transit_i32, netstar_graph_set_no_transit_i64, &
        netstar_graph_set_no_transit_f32, netstar_graph_set_no_transit_f64
  end interface
  public :: netstar_graph_set_no_transit, netstar_graph_set_no_transit_i32, netstar_graph_set_no_transit_i64, &
        netstar_graph_set_no_transit_f32, netstar_graph_set_no_transit_f64
  interface netstar_graph_set_lengths
    module procedure netstar_graph_set_lengths_i32, netstar_graph_set_lengths_i64, netstar_graph_set_lengths_f32, &
        netstar_graph_set_lengths_f64
  end interface
  public :: netstar_graph_set_lengths, netstar_graph_set_lengths_i32, netstar_graph_set_lengths_i64, &
        netstar_graph_set_lengths_f32, netstar_graph_set_lengths_f64
  interface netstar_graph_use_lengths
    module procedure netstar_graph_use_lengths_i32, netstar_graph_use_lengths_i64, netstar_graph_use_lengths_f32, &
        netstar_graph_use_lengths_f64
  end interface
  public :: netstar_graph_use_lengths, netstar_graph_use_lengths_i32, netstar_graph_use_lengths_i64, &
        netstar_graph_use_lengths_f32, netstar_graph_use_lengths_f64
  interface netstar_graph_build
    module procedure netstar_graph_build_i32, netstar_graph_build_i64, netstar_graph_build_f32, &
        netstar_graph_build_f64
  end interface
  public :: netstar_graph_build, netstar_graph_build_i32, netstar_graph_build_i64, netstar_graph_build_f32, &
        netstar_graph_build_f64
  interface netstar_graph_rebuild
    module procedure netstar_graph_rebuild_i32, netstar_graph_rebuild_i64, netstar_graph_rebuild_f32, &
        netstar_graph_rebuild_f64
  end interface
  public :: netstar_graph_rebuild, netstar_graph_rebuild_i32, netstar_graph_rebuild_i64, netstar_graph_rebuild_f32, &
        netstar_graph_rebuild_f64
  interface netstar_gather_lengths
    module procedure netstar_gather_lengths_i32, netstar_gather_lengths_i64, netstar_gather_lengths_f32, &
        netstar_gather_lengths_f64
  end interface
  public :: netstar_gather_lengths, netstar_gather_lengths_i32, netstar_gather_lengths_i64, &
        netstar_gather_lengths_f32, netstar_gather_lengths_f64

  ! tree: Shortest-path trees.

  type, bind(c), public :: netstar_tree_options_i32
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: sources = c_null_ptr
    type(c_ptr) :: offsets = c_null_ptr
    type(c_ptr) :: targets = c_null_ptr
    type(c_ptr) :: order = c_null_ptr
    type(c_ptr) :: cycle = c_null_ptr
    integer(c_int32_t) :: source_count = 0
    integer(c_int32_t) :: target_count = 0
    integer(c_int32_t) :: all_sources = 0
    integer(c_int32_t) :: limit_is_set = 0
    integer(c_int32_t) :: limit = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_tree_options_i32
  end interface
  type, bind(c), public :: netstar_tree_options_i64
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: sources = c_null_ptr
    type(c_ptr) :: offsets = c_null_ptr
    type(c_ptr) :: targets = c_null_ptr
    type(c_ptr) :: order = c_null_ptr
    type(c_ptr) :: cycle = c_null_ptr
    integer(c_int32_t) :: source_count = 0
    integer(c_int32_t) :: target_count = 0
    integer(c_int32_t) :: all_sources = 0
    integer(c_int32_t) :: limit_is_set = 0
    integer(c_int64_t) :: limit = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_tree_options_i64
  end interface
  type, bind(c), public :: netstar_tree_options_f32
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: sources = c_null_ptr
    type(c_ptr) :: offsets = c_null_ptr
    type(c_ptr) :: targets = c_null_ptr
    type(c_ptr) :: order = c_null_ptr
    type(c_ptr) :: cycle = c_null_ptr
    integer(c_int32_t) :: source_count = 0
    integer(c_int32_t) :: target_count = 0
    integer(c_int32_t) :: all_sources = 0
    integer(c_int32_t) :: limit_is_set = 0
    real(c_float) :: limit = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_tree_options_f32
  end interface
  type, bind(c), public :: netstar_tree_options_f64
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: sources = c_null_ptr
    type(c_ptr) :: offsets = c_null_ptr
    type(c_ptr) :: targets = c_null_ptr
    type(c_ptr) :: order = c_null_ptr
    type(c_ptr) :: cycle = c_null_ptr
    integer(c_int32_t) :: source_count = 0
    integer(c_int32_t) :: target_count = 0
    integer(c_int32_t) :: all_sources = 0
    integer(c_int32_t) :: limit_is_set = 0
    real(c_double) :: limit = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_tree_options_f64
  end interface
  interface netstar_tree_path
    module procedure netstar_tree_path_i32, netstar_tree_path_i64, netstar_tree_path_f32, netstar_tree_path_f64
  end interface
  public :: netstar_tree_path, netstar_tree_path_i32, netstar_tree_path_i64, netstar_tree_path_f32, &
        netstar_tree_path_f64
  interface netstar_tree_check
    module procedure netstar_tree_check_i32, netstar_tree_check_i64, netstar_tree_check_f32, netstar_tree_check_f64
  end interface
  public :: netstar_tree_check, netstar_tree_check_i32, netstar_tree_check_i64, netstar_tree_check_f32, &
        netstar_tree_check_f64
  interface netstar_tree_longest_check
    module procedure netstar_tree_longest_check_i32, netstar_tree_longest_check_i64, netstar_tree_longest_check_f32, &
        netstar_tree_longest_check_f64
  end interface
  public :: netstar_tree_longest_check, netstar_tree_longest_check_i32, netstar_tree_longest_check_i64, &
        netstar_tree_longest_check_f32, netstar_tree_longest_check_f64
  interface netstar_tree_check_workspace
    module procedure netstar_tree_check_workspace_i32, netstar_tree_check_workspace_i64, &
        netstar_tree_check_workspace_f32, netstar_tree_check_workspace_f64
  end interface
  public :: netstar_tree_check_workspace, netstar_tree_check_workspace_i32, netstar_tree_check_workspace_i64, &
        netstar_tree_check_workspace_f32, netstar_tree_check_workspace_f64
  interface netstar_tree_cycle_check
    module procedure netstar_tree_cycle_check_i32, netstar_tree_cycle_check_i64, netstar_tree_cycle_check_f32, &
        netstar_tree_cycle_check_f64
  end interface
  public :: netstar_tree_cycle_check, netstar_tree_cycle_check_i32, netstar_tree_cycle_check_i64, &
        netstar_tree_cycle_check_f32, netstar_tree_cycle_check_f64
  interface netstar_tree
    module procedure netstar_tree_i32, netstar_tree_i64, netstar_tree_f32, netstar_tree_f64
  end interface
  public :: netstar_tree, netstar_tree_i32, netstar_tree_i64, netstar_tree_f32, netstar_tree_f64
  interface netstar_tree_heap
    module procedure netstar_tree_heap_i32, netstar_tree_heap_i64, netstar_tree_heap_f32, netstar_tree_heap_f64
  end interface
  public :: netstar_tree_heap, netstar_tree_heap_i32, netstar_tree_heap_i64, netstar_tree_heap_f32, &
        netstar_tree_heap_f64
  interface netstar_tree_method
    module procedure netstar_tree_method_i32, netstar_tree_method_i64, netstar_tree_method_f32, &
        netstar_tree_method_f64
  end interface
  public :: netstar_tree_method, netstar_tree_method_i32, netstar_tree_method_i64, netstar_tree_method_f32, &
        netstar_tree_method_f64
  interface netstar_tree_workspace
    module procedure netstar_tree_workspace_i32, netstar_tree_workspace_i64, netstar_tree_workspace_f32, &
        netstar_tree_workspace_f64
  end interface
  public :: netstar_tree_workspace, netstar_tree_workspace_i32, netstar_tree_workspace_i64, &
        netstar_tree_workspace_f32, netstar_tree_workspace_f64
  interface netstar_tree_longest
    module procedure netstar_tree_longest_i32, netstar_tree_longest_i64, netstar_tree_longest_f32, &
        netstar_tree_longest_f64
  end interface
  public :: netstar_tree_longest, netstar_tree_longest_i32, netstar_tree_longest_i64, netstar_tree_longest_f32, &
        netstar_tree_longest_f64
  interface netstar_tree_longest_workspace
    module procedure netstar_tree_longest_workspace_i32, netstar_tree_longest_workspace_i64, &
        netstar_tree_longest_workspace_f32, netstar_tree_longest_workspace_f64
  end interface
  public :: netstar_tree_longest_workspace, netstar_tree_longest_workspace_i32, netstar_tree_longest_workspace_i64, &
        netstar_tree_longest_workspace_f32, netstar_tree_longest_workspace_f64
  interface netstar_tree_query_size
    module procedure netstar_tree_query_size_i32, netstar_tree_query_size_i64, netstar_tree_query_size_f32, &
        netstar_tree_query_size_f64
  end interface
  public :: netstar_tree_query_size, netstar_tree_query_size_i32, netstar_tree_query_size_i64, &
        netstar_tree_query_size_f32, netstar_tree_query_size_f64
  interface netstar_tree_query_init
    module procedure netstar_tree_query_init_i32, netstar_tree_query_init_i64, netstar_tree_query_init_f32, &
        netstar_tree_query_init_f64
  end interface
  public :: netstar_tree_query_init, netstar_tree_query_init_i32, netstar_tree_query_init_i64, &
        netstar_tree_query_init_f32, netstar_tree_query_init_f64
  interface netstar_tree_query
    module procedure netstar_tree_query_i32, netstar_tree_query_i64, netstar_tree_query_f32, netstar_tree_query_f64
  end interface
  public :: netstar_tree_query, netstar_tree_query_i32, netstar_tree_query_i64, netstar_tree_query_f32, &
        netstar_tree_query_f64

  ! worker: The second thread. A library built without `std` has these functions too, and they answer

  type, bind(c), public :: netstar_worker
    type(c_ptr) :: thread = c_null_ptr
    integer(c_int64_t) :: tag = 0
    integer(c_int64_t) :: reserved(2) = 0
  end type
  public :: netstar_worker_init
  public :: netstar_worker_free

  ! route: Routes from one node to another.

  type, bind(c), public :: netstar_route_guide_i32
    type(c_ptr) :: bounds = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(6) = 0
  end type
  type, bind(c), public :: netstar_route_guide_i64
    type(c_ptr) :: bounds = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(6) = 0
  end type
  type, bind(c), public :: netstar_route_guide_f32
    type(c_ptr) :: bounds = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(6) = 0
  end type
  type, bind(c), public :: netstar_route_guide_f64
    type(c_ptr) :: bounds = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(6) = 0
  end type
  type, bind(c), public :: netstar_route_options_i32
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: worker = c_null_ptr
    type(c_ptr) :: potential = c_null_ptr
    type(c_ptr) :: lower_bound = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_route_options_i32
  end interface
  type, bind(c), public :: netstar_route_options_i64
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: worker = c_null_ptr
    type(c_ptr) :: potential = c_null_ptr
    type(c_ptr) :: lower_bound = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_route_options_i64
  end interface
  type, bind(c), public :: netstar_route_options_f32
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: worker = c_null_ptr
    type(c_ptr) :: potential = c_null_ptr
    type(c_ptr) :: lower_bound = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_route_options_f32
  end interface
  type, bind(c), public :: netstar_route_options_f64
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: worker = c_null_ptr
    type(c_ptr) :: potential = c_null_ptr
    type(c_ptr) :: lower_bound = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_route_options_f64
  end interface
  interface netstar_route_query_size
    module procedure netstar_route_query_size_i32, netstar_route_query_size_i64, netstar_route_query_size_f32, &
        netstar_route_query_size_f64
  end interface
  public :: netstar_route_query_size, netstar_route_query_size_i32, netstar_route_query_size_i64, &
        netstar_route_query_size_f32, netstar_route_query_size_f64
  interface netstar_route_query_init
    module procedure netstar_route_query_init_i32, netstar_route_query_init_i64, netstar_route_query_init_f32, &
        netstar_route_query_init_f64
  end interface
  public :: netstar_route_query_init, netstar_route_query_init_i32, netstar_route_query_init_i64, &
        netstar_route_query_init_f32, netstar_route_query_init_f64
  interface netstar_route_guide_init
    module procedure netstar_route_guide_init_i32, netstar_route_guide_init_i64, netstar_route_guide_init_f32, &
        netstar_route_guide_init_f64
  end interface
  public :: netstar_route_guide_init, netstar_route_guide_init_i32, netstar_route_guide_init_i64, &
        netstar_route_guide_init_f32, netstar_route_guide_init_f64
  interface netstar_route_check
    module procedure netstar_route_check_i32, netstar_route_check_i64, netstar_route_check_f32, &
        netstar_route_check_f64
  end interface
  public :: netstar_route_check, netstar_route_check_i32, netstar_route_check_i64, netstar_route_check_f32, &
        netstar_route_check_f64
  interface netstar_route
    module procedure netstar_route_i32, netstar_route_i64, netstar_route_f32, netstar_route_f64
  end interface
  public :: netstar_route, netstar_route_i32, netstar_route_i64, netstar_route_f32, netstar_route_f64
  interface netstar_route_method
    module procedure netstar_route_method_i32, netstar_route_method_i64, netstar_route_method_f32, &
        netstar_route_method_f64
  end interface
  public :: netstar_route_method, netstar_route_method_i32, netstar_route_method_i64, netstar_route_method_f32, &
        netstar_route_method_f64
  interface netstar_route_guided
    module procedure netstar_route_guided_i32, netstar_route_guided_i64, netstar_route_guided_f32, &
        netstar_route_guided_f64
  end interface
  public :: netstar_route_guided, netstar_route_guided_i32, netstar_route_guided_i64, netstar_route_guided_f32, &
        netstar_route_guided_f64

  ! matrix: All pairs, tables and the route index.

  type, bind(c), public :: netstar_matrix_options
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: worker = c_null_ptr
    type(c_ptr) :: cycle = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_matrix_options
  end interface
  type, bind(c), public :: netstar_matrix_analysis
    integer(c_size_t) :: size = 0
    integer(c_size_t) :: minimum = 0
    integer(c_size_t) :: preferred = 0
    integer(c_size_t) :: height = 0
    integer(c_int64_t) :: connections = 0
    integer(c_int64_t) :: operations = 0
    integer(c_int64_t) :: reserved(4) = 0
  end type
  interface netstar_matrix
    module procedure netstar_matrix_i32, netstar_matrix_i64, netstar_matrix_f32, netstar_matrix_f64
  end interface
  public :: netstar_matrix, netstar_matrix_i32, netstar_matrix_i64, netstar_matrix_f32, netstar_matrix_f64
  interface netstar_matrix_method
    module procedure netstar_matrix_method_i32, netstar_matrix_method_i64, netstar_matrix_method_f32, &
        netstar_matrix_method_f64
  end interface
  public :: netstar_matrix_method, netstar_matrix_method_i32, netstar_matrix_method_i64, netstar_matrix_method_f32, &
        netstar_matrix_method_f64
  interface netstar_matrix_workspace
    module procedure netstar_matrix_workspace_i32, netstar_matrix_workspace_i64, netstar_matrix_workspace_f32, &
        netstar_matrix_workspace_f64
  end interface
  public :: netstar_matrix_workspace, netstar_matrix_workspace_i32, netstar_matrix_workspace_i64, &
        netstar_matrix_workspace_f32, netstar_matrix_workspace_f64
  interface netstar_matrix_check
    module procedure netstar_matrix_check_i32, netstar_matrix_check_i64, netstar_matrix_check_f32, &
        netstar_matrix_check_f64
  end interface
  public :: netstar_matrix_check, netstar_matrix_check_i32, netstar_matrix_check_i64, netstar_matrix_check_f32, &
        netstar_matrix_check_f64
  interface netstar_matrix_check_workspace
    module procedure netstar_matrix_check_workspace_i32, netstar_matrix_check_workspace_i64, &
        netstar_matrix_check_workspace_f32, netstar_matrix_check_workspace_f64
  end interface
  public :: netstar_matrix_check_workspace, netstar_matrix_check_workspace_i32, netstar_matrix_check_workspace_i64, &
        netstar_matrix_check_workspace_f32, netstar_matrix_check_workspace_f64
  interface netstar_matrix_floyd
    module procedure netstar_matrix_floyd_i32, netstar_matrix_floyd_i64, netstar_matrix_floyd_f32, &
        netstar_matrix_floyd_f64
  end interface
  public :: netstar_matrix_floyd, netstar_matrix_floyd_i32, netstar_matrix_floyd_i64, netstar_matrix_floyd_f32, &
        netstar_matrix_floyd_f64
  public :: netstar_matrix_floyd_workspace_i32, netstar_matrix_floyd_workspace_i64, &
        netstar_matrix_floyd_workspace_f32, netstar_matrix_floyd_workspace_f64
  interface netstar_index_order_workspace
    module procedure netstar_index_order_workspace_i32, netstar_index_order_workspace_i64, &
        netstar_index_order_workspace_f32, netstar_index_order_workspace_f64
  end interface
  public :: netstar_index_order_workspace, netstar_index_order_workspace_i32, netstar_index_order_workspace_i64, &
        netstar_index_order_workspace_f32, netstar_index_order_workspace_f64
  interface netstar_index_order
    module procedure netstar_index_order_i32, netstar_index_order_i64, netstar_index_order_f32, &
        netstar_index_order_f64
  end interface
  public :: netstar_index_order, netstar_index_order_i32, netstar_index_order_i64, netstar_index_order_f32, &
        netstar_index_order_f64
  interface netstar_index_workspace
    module procedure netstar_index_workspace_i32, netstar_index_workspace_i64, netstar_index_workspace_f32, &
        netstar_index_workspace_f64
  end interface
  public :: netstar_index_workspace, netstar_index_workspace_i32, netstar_index_workspace_i64, &
        netstar_index_workspace_f32, netstar_index_workspace_f64
  interface netstar_index_size
    module procedure netstar_index_size_i32, netstar_index_size_i64, netstar_index_size_f32, netstar_index_size_f64
  end interface
  public :: netstar_index_size, netstar_index_size_i32, netstar_index_size_i64, netstar_index_size_f32, &
        netstar_index_size_f64
  interface netstar_index_init
    module procedure netstar_index_init_i32, netstar_index_init_i64, netstar_index_init_f32, netstar_index_init_f64
  end interface
  public :: netstar_index_init, netstar_index_init_i32, netstar_index_init_i64, netstar_index_init_f32, &
        netstar_index_init_f64
  interface netstar_index_customize
    module procedure netstar_index_customize_i32, netstar_index_customize_i64, netstar_index_customize_f32, &
        netstar_index_customize_f64
  end interface
  public :: netstar_index_customize, netstar_index_customize_i32, netstar_index_customize_i64, &
        netstar_index_customize_f32, netstar_index_customize_f64
  interface netstar_index_route
    module procedure netstar_index_route_i32, netstar_index_route_i64, netstar_index_route_f32, &
        netstar_index_route_f64
  end interface
  public :: netstar_index_route, netstar_index_route_i32, netstar_index_route_i64, netstar_index_route_f32, &
        netstar_index_route_f64
  interface netstar_index_distances
    module procedure netstar_index_distances_i32, netstar_index_distances_i64, netstar_index_distances_f32, &
        netstar_index_distances_f64
  end interface
  public :: netstar_index_distances, netstar_index_distances_i32, netstar_index_distances_i64, &
        netstar_index_distances_f32, netstar_index_distances_f64
  interface netstar_index_table
    module procedure netstar_index_table_i32, netstar_index_table_i64, netstar_index_table_f32, &
        netstar_index_table_f64
  end interface
  public :: netstar_index_table, netstar_index_table_i32, netstar_index_table_i64, netstar_index_table_f32, &
        netstar_index_table_f64
  interface netstar_matrix_plan_workspace
    module procedure netstar_matrix_plan_workspace_i32, netstar_matrix_plan_workspace_i64, &
        netstar_matrix_plan_workspace_f32, netstar_matrix_plan_workspace_f64
  end interface
  public :: netstar_matrix_plan_workspace, netstar_matrix_plan_workspace_i32, netstar_matrix_plan_workspace_i64, &
        netstar_matrix_plan_workspace_f32, netstar_matrix_plan_workspace_f64
  interface netstar_matrix_plan_size
    module procedure netstar_matrix_plan_size_i32, netstar_matrix_plan_size_i64, netstar_matrix_plan_size_f32, &
        netstar_matrix_plan_size_f64
  end interface
  public :: netstar_matrix_plan_size, netstar_matrix_plan_size_i32, netstar_matrix_plan_size_i64, &
        netstar_matrix_plan_size_f32, netstar_matrix_plan_size_f64
  interface netstar_matrix_plan_init
    module procedure netstar_matrix_plan_init_i32, netstar_matrix_plan_init_i64, netstar_matrix_plan_init_f32, &
        netstar_matrix_plan_init_f64
  end interface
  public :: netstar_matrix_plan_init, netstar_matrix_plan_init_i32, netstar_matrix_plan_init_i64, &
        netstar_matrix_plan_init_f32, netstar_matrix_plan_init_f64
  interface netstar_matrix_plan_solve
    module procedure netstar_matrix_plan_solve_i32, netstar_matrix_plan_solve_i64, netstar_matrix_plan_solve_f32, &
        netstar_matrix_plan_solve_f64
  end interface
  public :: netstar_matrix_plan_solve, netstar_matrix_plan_solve_i32, netstar_matrix_plan_solve_i64, &
        netstar_matrix_plan_solve_f32, netstar_matrix_plan_solve_f64
  interface netstar_table
    module procedure netstar_table_i32, netstar_table_i64, netstar_table_f32, netstar_table_f64
  end interface
  public :: netstar_table, netstar_table_i32, netstar_table_i64, netstar_table_f32, netstar_table_f64
  interface netstar_table_workspace
    module procedure netstar_table_workspace_i32, netstar_table_workspace_i64, netstar_table_workspace_f32, &
        netstar_table_workspace_f64
  end interface
  public :: netstar_table_workspace, netstar_table_workspace_i32, netstar_table_workspace_i64, &
        netstar_table_workspace_f32, netstar_table_workspace_f64
  interface netstar_table_check
    module procedure netstar_table_check_i32, netstar_table_check_i64, netstar_table_check_f32, &
        netstar_table_check_f64
  end interface
  public :: netstar_table_check, netstar_table_check_i32, netstar_table_check_i64, netstar_table_check_f32, &
        netstar_table_check_f64
  interface netstar_table_check_workspace
    module procedure netstar_table_check_workspace_i32, netstar_table_check_workspace_i64, &
        netstar_table_check_workspace_f32, netstar_table_check_workspace_f64
  end interface
  public :: netstar_table_check_workspace, netstar_table_check_workspace_i32, netstar_table_check_workspace_i64, &
        netstar_table_check_workspace_f32, netstar_table_check_workspace_f64

  ! sensitivity: Next hops, alternates, repair, ranges and what-if.

  integer(c_int32_t), parameter, public :: NETSTAR_ALTERNATE_NODE_PROTECTING = 1
  integer(c_int32_t), parameter, public :: NETSTAR_ALTERNATE_DOWNSTREAM = 2
  integer(c_int32_t), parameter, public :: NETSTAR_ALTERNATE_EQUAL_COST = 4
  type, bind(c), public :: netstar_sensitivity_options
    type(netstar_control) :: control = netstar_control()
    real(c_double) :: tolerance = 0
    integer(c_int32_t) :: by_arc = 0
    integer(c_int32_t) :: below_zero = 0
    integer(c_int64_t) :: reserved(6) = 0
  end type
  interface netstar_alternates
    module procedure netstar_alternates_i32, netstar_alternates_i64, netstar_alternates_f32, netstar_alternates_f64
  end interface
  public :: netstar_alternates, netstar_alternates_i32, netstar_alternates_i64, netstar_alternates_f32, &
        netstar_alternates_f64
  interface netstar_alternates_check
    module procedure netstar_alternates_check_i32, netstar_alternates_check_i64, netstar_alternates_check_f32, &
        netstar_alternates_check_f64
  end interface
  public :: netstar_alternates_check, netstar_alternates_check_i32, netstar_alternates_check_i64, &
        netstar_alternates_check_f32, netstar_alternates_check_f64
  interface netstar_alternates_workspace
    module procedure netstar_alternates_workspace_i32, netstar_alternates_workspace_i64, &
        netstar_alternates_workspace_f32, netstar_alternates_workspace_f64
  end interface
  public :: netstar_alternates_workspace, netstar_alternates_workspace_i32, netstar_alternates_workspace_i64, &
        netstar_alternates_workspace_f32, netstar_alternates_workspace_f64
  interface netstar_hops
    module procedure netstar_hops_i32, netstar_hops_i64, netstar_hops_f32, netstar_hops_f64
  end interface
  public :: netstar_hops, netstar_hops_i32, netstar_hops_i64, netstar_hops_f32, netstar_hops_f64
  interface netstar_hops_check
    module procedure netstar_hops_check_i32, netstar_hops_check_i64, netstar_hops_check_f32, netstar_hops_check_f64
  end interface
  public :: netstar_hops_check, netstar_hops_check_i32, netstar_hops_check_i64, netstar_hops_check_f32, &
        netstar_hops_check_f64
  interface netstar_hops_workspace
    module procedure netstar_hops_workspace_i32, netstar_hops_workspace_i64, netstar_hops_workspace_f32, &
        netstar_hops_workspace_f64
  end interface
  public :: netstar_hops_workspace, netstar_hops_workspace_i32, netstar_hops_workspace_i64, &
        netstar_hops_workspace_f32, netstar_hops_workspace_f64
  interface netstar_ranges
    module procedure netstar_ranges_i32, netstar_ranges_i64, netstar_ranges_f32, netstar_ranges_f64
  end interface
  public :: netstar_ranges, netstar_ranges_i32, netstar_ranges_i64, netstar_ranges_f32, netstar_ranges_f64
  interface netstar_ranges_arc
    module procedure netstar_ranges_arc_i32, netstar_ranges_arc_i64, netstar_ranges_arc_f32, netstar_ranges_arc_f64
  end interface
  public :: netstar_ranges_arc, netstar_ranges_arc_i32, netstar_ranges_arc_i64, netstar_ranges_arc_f32, &
        netstar_ranges_arc_f64
  interface netstar_ranges_check
    module procedure netstar_ranges_check_i32, netstar_ranges_check_i64, netstar_ranges_check_f32, &
        netstar_ranges_check_f64
  end interface
  public :: netstar_ranges_check, netstar_ranges_check_i32, netstar_ranges_check_i64, netstar_ranges_check_f32, &
        netstar_ranges_check_f64
  interface netstar_ranges_workspace
    module procedure netstar_ranges_workspace_i32, netstar_ranges_workspace_i64, netstar_ranges_workspace_f32, &
        netstar_ranges_workspace_f64
  end interface
  public :: netstar_ranges_workspace, netstar_ranges_workspace_i32, netstar_ranges_workspace_i64, &
        netstar_ranges_workspace_f32, netstar_ranges_workspace_f64
  interface netstar_repair_init
    module procedure netstar_repair_init_i32, netstar_repair_init_i64, netstar_repair_init_f32, &
        netstar_repair_init_f64
  end interface
  public :: netstar_repair_init, netstar_repair_init_i32, netstar_repair_init_i64, netstar_repair_init_f32, &
        netstar_repair_init_f64
  interface netstar_repair
    module procedure netstar_repair_i32, netstar_repair_i64, netstar_repair_f32, netstar_repair_f64
  end interface
  public :: netstar_repair, netstar_repair_i32, netstar_repair_i64, netstar_repair_f32, netstar_repair_f64
  interface netstar_repair_heap
    module procedure netstar_repair_heap_i32, netstar_repair_heap_i64, netstar_repair_heap_f32, &
        netstar_repair_heap_f64
  end interface
  public :: netstar_repair_heap, netstar_repair_heap_i32, netstar_repair_heap_i64, netstar_repair_heap_f32, &
        netstar_repair_heap_f64
  interface netstar_repair_size
    module procedure netstar_repair_size_i32, netstar_repair_size_i64, netstar_repair_size_f32, &
        netstar_repair_size_f64
  end interface
  public :: netstar_repair_size, netstar_repair_size_i32, netstar_repair_size_i64, netstar_repair_size_f32, &
        netstar_repair_size_f64
  interface netstar_repair_workspace
    module procedure netstar_repair_workspace_i32, netstar_repair_workspace_i64, netstar_repair_workspace_f32, &
        netstar_repair_workspace_f64
  end interface
  public :: netstar_repair_workspace, netstar_repair_workspace_i32, netstar_repair_workspace_i64, &
        netstar_repair_workspace_f32, netstar_repair_workspace_f64
  interface netstar_what_if
    module procedure netstar_what_if_i32, netstar_what_if_i64, netstar_what_if_f32, netstar_what_if_f64
  end interface
  public :: netstar_what_if, netstar_what_if_i32, netstar_what_if_i64, netstar_what_if_f32, netstar_what_if_f64
  interface netstar_what_if_check
    module procedure netstar_what_if_check_i32, netstar_what_if_check_i64, netstar_what_if_check_f32, &
        netstar_what_if_check_f64
  end interface
  public :: netstar_what_if_check, netstar_what_if_check_i32, netstar_what_if_check_i64, netstar_what_if_check_f32, &
        netstar_what_if_check_f64
  interface netstar_what_if_tree
    module procedure netstar_what_if_tree_i32, netstar_what_if_tree_i64, netstar_what_if_tree_f32, &
        netstar_what_if_tree_f64
  end interface
  public :: netstar_what_if_tree, netstar_what_if_tree_i32, netstar_what_if_tree_i64, netstar_what_if_tree_f32, &
        netstar_what_if_tree_f64
  interface netstar_what_if_size
    module procedure netstar_what_if_size_i32, netstar_what_if_size_i64, netstar_what_if_size_f32, &
        netstar_what_if_size_f64
  end interface
  public :: netstar_what_if_size, netstar_what_if_size_i32, netstar_what_if_size_i64, netstar_what_if_size_f32, &
        netstar_what_if_size_f64
  interface netstar_what_if_workspace
    module procedure netstar_what_if_workspace_i32, netstar_what_if_workspace_i64, netstar_what_if_workspace_f32, &
        netstar_what_if_workspace_f64
  end interface
  public :: netstar_what_if_workspace, netstar_what_if_workspace_i32, netstar_what_if_workspace_i64, &
        netstar_what_if_workspace_f32, netstar_what_if_workspace_f64

  ! assignment: Assignment, semi-assignment and transportation, and the view of the costs that they share.

  type, bind(c), public :: netstar_costs_i32
    type(c_ptr) :: cost = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: column = c_null_ptr
    integer(c_size_t) :: extent = 0
    integer(c_int32_t) :: rows = 0
    integer(c_int32_t) :: columns = 0
    integer(c_int32_t) :: leading = 0
    integer(c_int32_t) :: layout = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  type, bind(c), public :: netstar_costs_i64
    type(c_ptr) :: cost = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: column = c_null_ptr
    integer(c_size_t) :: extent = 0
    integer(c_int32_t) :: rows = 0
    integer(c_int32_t) :: columns = 0
    integer(c_int32_t) :: leading = 0
    integer(c_int32_t) :: layout = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  type, bind(c), public :: netstar_costs_f32
    type(c_ptr) :: cost = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: column = c_null_ptr
    integer(c_size_t) :: extent = 0
    integer(c_int32_t) :: rows = 0
    integer(c_int32_t) :: columns = 0
    integer(c_int32_t) :: leading = 0
    integer(c_int32_t) :: layout = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  type, bind(c), public :: netstar_costs_f64
    type(c_ptr) :: cost = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: column = c_null_ptr
    integer(c_size_t) :: extent = 0
    integer(c_int32_t) :: rows = 0
    integer(c_int32_t) :: columns = 0
    integer(c_int32_t) :: leading = 0
    integer(c_int32_t) :: layout = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  type, bind(c), public :: netstar_assign_options_i32
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: blocking_rows = c_null_ptr
    integer(c_int32_t) :: maximize = 0
    integer(c_int32_t) :: warm_start = 0
    integer(c_int32_t) :: unassigned_cost = 0
    integer(c_int32_t) :: unassigned_cost_is_set = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_assign_options_i32
  end interface
  type, bind(c), public :: netstar_assign_options_i64
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: blocking_rows = c_null_ptr
    integer(c_int32_t) :: maximize = 0
    integer(c_int32_t) :: warm_start = 0
    integer(c_int64_t) :: unassigned_cost = 0
    integer(c_int32_t) :: unassigned_cost_is_set = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_assign_options_i64
  end interface
  type, bind(c), public :: netstar_assign_options_f32
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: blocking_rows = c_null_ptr
    integer(c_int32_t) :: maximize = 0
    integer(c_int32_t) :: warm_start = 0
    real(c_float) :: unassigned_cost = 0
    integer(c_int32_t) :: unassigned_cost_is_set = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_assign_options_f32
  end interface
  type, bind(c), public :: netstar_assign_options_f64
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: blocking_rows = c_null_ptr
    integer(c_int32_t) :: maximize = 0
    integer(c_int32_t) :: warm_start = 0
    real(c_double) :: unassigned_cost = 0
    integer(c_int32_t) :: unassigned_cost_is_set = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_assign_options_f64
  end interface
  type, bind(c), public :: netstar_transport_options
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: blocking_columns = c_null_ptr
    integer(c_int32_t) :: maximize = 0
    integer(c_int32_t) :: surplus = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_transport_options
  end interface
  interface netstar_assign
    module procedure netstar_assign_i32, netstar_assign_i64, netstar_assign_f32, netstar_assign_f64
  end interface
  public :: netstar_assign, netstar_assign_i32, netstar_assign_i64, netstar_assign_f32, netstar_assign_f64
  interface netstar_assign_method
    module procedure netstar_assign_method_i32, netstar_assign_method_i64, netstar_assign_method_f32, &
        netstar_assign_method_f64
  end interface
  public :: netstar_assign_method, netstar_assign_method_i32, netstar_assign_method_i64, netstar_assign_method_f32, &
        netstar_assign_method_f64
  interface netstar_assign_workspace
    module procedure netstar_assign_workspace_i32, netstar_assign_workspace_i64, netstar_assign_workspace_f32, &
        netstar_assign_workspace_f64
  end interface
  public :: netstar_assign_workspace, netstar_assign_workspace_i32, netstar_assign_workspace_i64, &
        netstar_assign_workspace_f32, netstar_assign_workspace_f64
  interface netstar_assign_check
    module procedure netstar_assign_check_i32, netstar_assign_check_i64, netstar_assign_check_f32, &
        netstar_assign_check_f64
  end interface
  public :: netstar_assign_check, netstar_assign_check_i32, netstar_assign_check_i64, netstar_assign_check_f32, &
        netstar_assign_check_f64
  interface netstar_assign_blocking_check
    module procedure netstar_assign_blocking_check_i32, netstar_assign_blocking_check_i64, &
        netstar_assign_blocking_check_f32, netstar_assign_blocking_check_f64
  end interface
  public :: netstar_assign_blocking_check, netstar_assign_blocking_check_i32, netstar_assign_blocking_check_i64, &
        netstar_assign_blocking_check_f32, netstar_assign_blocking_check_f64
  interface netstar_semi_assign
    module procedure netstar_semi_assign_i32, netstar_semi_assign_i64, netstar_semi_assign_f32, &
        netstar_semi_assign_f64
  end interface
  public :: netstar_semi_assign, netstar_semi_assign_i32, netstar_semi_assign_i64, netstar_semi_assign_f32, &
        netstar_semi_assign_f64
  interface netstar_semi_assign_method
    module procedure netstar_semi_assign_method_i32, netstar_semi_assign_method_i64, netstar_semi_assign_method_f32, &
        netstar_semi_assign_method_f64
  end interface
  public :: netstar_semi_assign_method, netstar_semi_assign_method_i32, netstar_semi_assign_method_i64, &
        netstar_semi_assign_method_f32, netstar_semi_assign_method_f64
  interface netstar_semi_assign_workspace
    module procedure netstar_semi_assign_workspace_i32, netstar_semi_assign_workspace_i64, &
        netstar_semi_assign_workspace_f32, netstar_semi_assign_workspace_f64
  end interface
  public :: netstar_semi_assign_workspace, netstar_semi_assign_workspace_i32, netstar_semi_assign_workspace_i64, &
        netstar_semi_assign_workspace_f32, netstar_semi_assign_workspace_f64
  interface netstar_semi_assign_check
    module procedure netstar_semi_assign_check_i32, netstar_semi_assign_check_i64, netstar_semi_assign_check_f32, &
        netstar_semi_assign_check_f64
  end interface
  public :: netstar_semi_assign_check, netstar_semi_assign_check_i32, netstar_semi_assign_check_i64, &
        netstar_semi_assign_check_f32, netstar_semi_assign_check_f64
  interface netstar_semi_assign_blocking_check
    module procedure netstar_semi_assign_blocking_check_i32, netstar_semi_assign_blocking_check_i64, &
        netstar_semi_assign_blocking_check_f32, netstar_semi_assign_blocking_check_f64
  end interface
  public :: netstar_semi_assign_blocking_check, netstar_semi_assign_blocking_check_i32, &
        netstar_semi_assign_blocking_check_i64, netstar_semi_assign_blocking_check_f32, &
        netstar_semi_assign_blocking_check_f64
  interface netstar_transport
    module procedure netstar_transport_i32, netstar_transport_i64, netstar_transport_f64, planar_transport_i32, &
        planar_transport_i64, planar_transport_f64
  end interface
  public :: netstar_transport, netstar_transport_i32, netstar_transport_i64, netstar_transport_f64
  interface netstar_transport_method
    module procedure netstar_transport_method_i32, netstar_transport_method_i64, netstar_transport_method_f64, &
        planar_transport_method_i32, planar_transport_method_i64, planar_transport_method_f64
  end interface
  public :: netstar_transport_method, netstar_transport_method_i32, netstar_transport_method_i64, &
        netstar_transport_method_f64
  interface netstar_transport_workspace
    module procedure netstar_transport_workspace_i32, netstar_transport_workspace_i64, &
        netstar_transport_workspace_f64
  end interface
  public :: netstar_transport_workspace, netstar_transport_workspace_i32, netstar_transport_workspace_i64, &
        netstar_transport_workspace_f64
  interface netstar_transport_check
    module procedure netstar_transport_check_i32, netstar_transport_check_i64, netstar_transport_check_f64, &
        planar_transport_check_i32, planar_transport_check_i64, planar_transport_check_f64
  end interface
  public :: netstar_transport_check, netstar_transport_check_i32, netstar_transport_check_i64, &
        netstar_transport_check_f64
  interface netstar_transport_blocking_check
    module procedure netstar_transport_blocking_check_i32, netstar_transport_blocking_check_i64, &
        netstar_transport_blocking_check_f64, planar_transport_blocking_check_i32, &
        planar_transport_blocking_check_i64, planar_transport_blocking_check_f64
  end interface
  public :: netstar_transport_blocking_check, netstar_transport_blocking_check_i32, &
        netstar_transport_blocking_check_i64, netstar_transport_blocking_check_f64
  interface netstar_costs_init_dense
    module procedure netstar_costs_init_dense_i32, netstar_costs_init_dense_i64, netstar_costs_init_dense_f32, &
        netstar_costs_init_dense_f64
  end interface
  public :: netstar_costs_init_dense, netstar_costs_init_dense_i32, netstar_costs_init_dense_i64, &
        netstar_costs_init_dense_f32, netstar_costs_init_dense_f64
  interface netstar_costs_init_sparse
    module procedure netstar_costs_init_sparse_i32, netstar_costs_init_sparse_i64, netstar_costs_init_sparse_f32, &
        netstar_costs_init_sparse_f64
  end interface
  public :: netstar_costs_init_sparse, netstar_costs_init_sparse_i32, netstar_costs_init_sparse_i64, &
        netstar_costs_init_sparse_f32, netstar_costs_init_sparse_f64

  ! flow: Minimum-cost flow.

  type, bind(c), public :: netstar_network_i32
    type(c_ptr) :: supply = c_null_ptr
    type(c_ptr) :: tail = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: lower = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: upper = c_null_ptr
    type(c_ptr) :: cost = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: segments = 0
    integer(c_int32_t) :: surplus = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_network_i64
    type(c_ptr) :: supply = c_null_ptr
    type(c_ptr) :: tail = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: lower = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: upper = c_null_ptr
    type(c_ptr) :: cost = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: segments = 0
    integer(c_int32_t) :: surplus = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_network_f64
    type(c_ptr) :: supply = c_null_ptr
    type(c_ptr) :: tail = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: lower = c_null_ptr
    type(c_ptr) :: first = c_null_ptr
    type(c_ptr) :: upper = c_null_ptr
    type(c_ptr) :: cost = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: segments = 0
    integer(c_int32_t) :: surplus = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_flow_options
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: blocking_nodes = c_null_ptr
    type(c_ptr) :: cycle = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_flow_options
  end interface
  interface netstar_flow_check
    module procedure netstar_flow_check_i32, netstar_flow_check_i64, netstar_flow_check_f64
  end interface
  public :: netstar_flow_check, netstar_flow_check_i32, netstar_flow_check_i64, netstar_flow_check_f64
  interface netstar_flow_blocking_check
    module procedure netstar_flow_blocking_check_i32, netstar_flow_blocking_check_i64, &
        netstar_flow_blocking_check_f64
  end interface
  public :: netstar_flow_blocking_check, netstar_flow_blocking_check_i32, netstar_flow_blocking_check_i64, &
        netstar_flow_blocking_check_f64
  interface netstar_flow_cycle_check
    module procedure netstar_flow_cycle_check_i32, netstar_flow_cycle_check_i64, netstar_flow_cycle_check_f64
  end interface
  public :: netstar_flow_cycle_check, netstar_flow_cycle_check_i32, netstar_flow_cycle_check_i64, &
        netstar_flow_cycle_check_f64
  interface netstar_flow_check_workspace
    module procedure netstar_flow_check_workspace_i32, netstar_flow_check_workspace_i64, &
        netstar_flow_check_workspace_f64
  end interface
  public :: netstar_flow_check_workspace, netstar_flow_check_workspace_i32, netstar_flow_check_workspace_i64, &
        netstar_flow_check_workspace_f64
  interface netstar_network_init
    module procedure netstar_network_init_i32, netstar_network_init_i64, netstar_network_init_f64
  end interface
  public :: netstar_network_init, netstar_network_init_i32, netstar_network_init_i64, netstar_network_init_f64
  interface netstar_network_init_piecewise
    module procedure netstar_network_init_piecewise_i32, netstar_network_init_piecewise_i64, &
        netstar_network_init_piecewise_f64
  end interface
  public :: netstar_network_init_piecewise, netstar_network_init_piecewise_i32, netstar_network_init_piecewise_i64, &
        netstar_network_init_piecewise_f64
  interface netstar_flow
    module procedure netstar_flow_i32, netstar_flow_i64, netstar_flow_f64
  end interface
  public :: netstar_flow, netstar_flow_i32, netstar_flow_i64, netstar_flow_f64
  interface netstar_flow_method
    module procedure netstar_flow_method_i32, netstar_flow_method_i64, netstar_flow_method_f64
  end interface
  public :: netstar_flow_method, netstar_flow_method_i32, netstar_flow_method_i64, netstar_flow_method_f64
  interface netstar_flow_workspace
    module procedure netstar_flow_workspace_i32, netstar_flow_workspace_i64, netstar_flow_workspace_f64
  end interface
  public :: netstar_flow_workspace, netstar_flow_workspace_i32, netstar_flow_workspace_i64, &
        netstar_flow_workspace_f64
  interface netstar_flow_basis_size
    module procedure netstar_flow_basis_size_i32, netstar_flow_basis_size_i64, netstar_flow_basis_size_f64
  end interface
  public :: netstar_flow_basis_size, netstar_flow_basis_size_i32, netstar_flow_basis_size_i64, &
        netstar_flow_basis_size_f64
  interface netstar_flow_basis_init
    module procedure netstar_flow_basis_init_i32, netstar_flow_basis_init_i64, netstar_flow_basis_init_f64
  end interface
  public :: netstar_flow_basis_init, netstar_flow_basis_init_i32, netstar_flow_basis_init_i64, &
        netstar_flow_basis_init_f64

  ! generalized: Generalized networks.

  type, bind(c), public :: netstar_generalized_network_f64
    type(c_ptr) :: supply = c_null_ptr
    type(c_ptr) :: tail = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: lower = c_null_ptr
    type(c_ptr) :: upper = c_null_ptr
    type(c_ptr) :: cost = c_null_ptr
    type(c_ptr) :: gain = c_null_ptr
    type(c_ptr) :: draw = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: surplus = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_generalized_options
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: ray = c_null_ptr
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_generalized_options
  end interface
  interface netstar_generalized_check
    module procedure netstar_generalized_check_f64
  end interface
  public :: netstar_generalized_check, netstar_generalized_check_f64
  interface netstar_generalized_blocking_check
    module procedure netstar_generalized_blocking_check_f64
  end interface
  public :: netstar_generalized_blocking_check, netstar_generalized_blocking_check_f64
  interface netstar_generalized_ray_check
    module procedure netstar_generalized_ray_check_f64
  end interface
  public :: netstar_generalized_ray_check, netstar_generalized_ray_check_f64
  interface netstar_generalized_check_workspace
    module procedure netstar_generalized_check_workspace_f64
  end interface
  public :: netstar_generalized_check_workspace, netstar_generalized_check_workspace_f64
  interface netstar_generalized_network_init
    module procedure netstar_generalized_network_init_f64
  end interface
  public :: netstar_generalized_network_init, netstar_generalized_network_init_f64
  interface netstar_generalized
    module procedure netstar_generalized_f64
  end interface
  public :: netstar_generalized, netstar_generalized_f64
  interface netstar_generalized_method
    module procedure netstar_generalized_method_f64
  end interface
  public :: netstar_generalized_method, netstar_generalized_method_f64
  interface netstar_generalized_workspace
    module procedure netstar_generalized_workspace_f64
  end interface
  public :: netstar_generalized_workspace, netstar_generalized_workspace_f64
  interface netstar_generalized_basis_size
    module procedure netstar_generalized_basis_size_f64
  end interface
  public :: netstar_generalized_basis_size, netstar_generalized_basis_size_f64
  interface netstar_generalized_basis_init
    module procedure netstar_generalized_basis_init_f64
  end interface
  public :: netstar_generalized_basis_init, netstar_generalized_basis_init_f64

  ! multiflow: Multicommodity flow.

  type, bind(c), public :: netstar_multiflow_network_f64
    type(c_ptr) :: tail = c_null_ptr
    type(c_ptr) :: head = c_null_ptr
    type(c_ptr) :: cost = c_null_ptr
    type(c_ptr) :: capacity = c_null_ptr
    type(c_ptr) :: origin = c_null_ptr
    type(c_ptr) :: destination = c_null_ptr
    type(c_ptr) :: demand = c_null_ptr
    type(c_ptr) :: supply = c_null_ptr
    type(c_ptr) :: own_cost = c_null_ptr
    type(c_ptr) :: lower = c_null_ptr
    type(c_ptr) :: upper = c_null_ptr
    type(c_ptr) :: weight = c_null_ptr
    integer(c_int32_t) :: nodes = 0
    integer(c_int32_t) :: arcs = 0
    integer(c_int32_t) :: commodities = 0
    integer(c_int32_t) :: base = 0
    integer(c_int32_t) :: has_supplies = 0
    integer(c_int32_t) :: tag = 0
    integer(c_int64_t) :: reserved(10) = 0
  end type
  type, bind(c), public :: netstar_multiflow_options
    type(netstar_control) :: control = netstar_control()
    type(c_ptr) :: cycle = c_null_ptr
    real(c_double) :: gap = 0
    integer(c_int64_t) :: reserved(8) = 0
  end type
  interface netstar_set
    module procedure set_multiflow_options
  end interface
  interface netstar_multiflow_check
    module procedure netstar_multiflow_check_f64
  end interface
  public :: netstar_multiflow_check, netstar_multiflow_check_f64
  interface netstar_multiflow_blocking_check
    module procedure netstar_multiflow_blocking_check_f64
  end interface
  public :: netstar_multiflow_blocking_check, netstar_multiflow_blocking_check_f64
  interface netstar_multiflow_cycle_check
    module procedure netstar_multiflow_cycle_check_f64
  end interface
  public :: netstar_multiflow_cycle_check, netstar_multiflow_cycle_check_f64
  interface netstar_multiflow_check_workspace
    module procedure netstar_multiflow_check_workspace_f64
  end interface
  public :: netstar_multiflow_check_workspace, netstar_multiflow_check_workspace_f64
  interface netstar_multiflow_network_init
    module procedure netstar_multiflow_network_init_f64
  end interface
  public :: netstar_multiflow_network_init, netstar_multiflow_network_init_f64
  interface netstar_multiflow_network_set_demands
    module procedure netstar_multiflow_network_set_demands_f64
  end interface
  public :: netstar_multiflow_network_set_demands, netstar_multiflow_network_set_demands_f64
  interface netstar_multiflow_network_set_supplies
    module procedure netstar_multiflow_network_set_supplies_f64
  end interface
  public :: netstar_multiflow_network_set_supplies, netstar_multiflow_network_set_supplies_f64
  interface netstar_multiflow
    module procedure netstar_multiflow_f64
  end interface
  public :: netstar_multiflow, netstar_multiflow_f64
  interface netstar_multiflow_method
    module procedure netstar_multiflow_method_f64
  end interface
  public :: netstar_multiflow_method, netstar_multiflow_method_f64
  interface netstar_multiflow_workspace
    module procedure netstar_multiflow_workspace_f64
  end interface
  public :: netstar_multiflow_workspace, netstar_multiflow_workspace_f64

contains

  pure function string_of(letters) result(string)
    character(kind=c_char), intent(in) :: letters(:)
    character(size(letters)) :: string
    string = transfer(letters, string)
  end function

  recursive function string_at(address) result(string)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: string
    character(kind=c_char), pointer :: letters(:)
    integer :: length
    length = 0
    do
      call c_f_pointer(address, letters, [length + 1])
      if (letters(length + 1) == c_null_char) exit
      length = length + 1
    end do
    string = string_of(letters(:length))
  end function

  ! The number of arcs that `first` promises.
  pure integer(wide) function star_arcs(first, stars, base)
    integer(c_int32_t), intent(in) :: first(:), base
    integer(wide), intent(in) :: stars
    star_arcs = 0
    if (stars >= 0 .and. stars < size(first, 1, wide)) star_arcs = int(first(stars + 1), wide) - base
  end function

  ! Reports a broken rule as the library would.
  pure subroutine refuse(argument, fault, found, bound, status, report)
    character(*), intent(in) :: argument
    integer(c_int32_t), intent(in) :: fault
    integer(wide), intent(in) :: found, bound
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(out), optional :: report
    integer :: place
    status = NETSTAR_INVALID_ARGUMENT
    if (.not. present(report)) return
    report = netstar_report(status=status, fault=fault, element=-1, column=-1, value_kind=1, value=found, high=bound)
    do place = 1, min(len(argument), size(report%argument) - 1)
      report%argument(place) = argument(place:place)
    end do
  end subroutine

  ! Whether an array has fewer than `least` entries.
  recursive logical function is_short(argument, extents, least, status, report)
    character(*), intent(in) :: argument
    integer(wide), intent(in) :: extents(:), least
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(inout), optional :: report
    status = NETSTAR_OPTIMAL
    is_short = product(extents) < least
    if (is_short) call refuse(argument, NETSTAR_FAULT_WRONG_SIZE, product(extents), least, status, report)
  end function

  ! Whether a matrix has too few lines for `rows` by `columns`. The library checks their length.
  recursive logical function is_small(argument, extents, rows, columns, layout, status, report)
    character(*), intent(in) :: argument
    integer(wide), intent(in) :: extents(2), rows, columns
    integer(c_int32_t), intent(in) :: layout
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(inout), optional :: report
    integer(wide) :: lines
    lines = merge(rows, columns, layout == NETSTAR_ROW_MAJOR)
    is_small = is_short(argument, extents, extents(1) * lines, status, report)
  end function

  ! Whether a matrix lacks the leading dimension that it shares with another.
  recursive logical function is_misshapen(argument, extents, leading, status, report)
    character(*), intent(in) :: argument
    integer(wide), intent(in) :: extents(2), leading
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(inout), optional :: report
    status = NETSTAR_OPTIMAL
    is_misshapen = extents(1) /= leading
    if (is_misshapen) call refuse('size(' // argument // ', 1)', NETSTAR_FAULT_NOT_EQUAL, extents(1), leading, &
                                  status, report)
  end function

  ! The `NETSTAR_VERSION` of the library that is linked: 10000 * major + 100 * minor + patch.
  recursive function netstar_version() result(result_)
    integer(c_int32_t) :: result_
    interface
      function c_function() bind(c, name='netstar_version')
        import
        integer(c_int32_t) :: c_function
      end function
    end interface
    result_ = c_function()
  end function

  ! The same as a constant string, such as "0.1.0".
  recursive function netstar_version_text() result(result_)
    character(:), allocatable :: result_
    interface
      function c_function() bind(c, name='netstar_version_text')
        import
        type(c_ptr) :: c_function
      end function
    end interface
    result_ = string_at(c_function())
  end function

  ! A status in words, as a constant string.
  recursive function netstar_status_text(status) result(result_)
    integer(c_int32_t), intent(in) :: status
    character(:), allocatable :: result_
    interface
      function c_function(status) bind(c, name='netstar_status_text')
        import
        integer(c_int32_t), value :: status
        type(c_ptr) :: c_function
      end function
    end interface
    result_ = string_at(c_function(status))
  end function

  ! A method's name on the command line, as a constant string.
  recursive function netstar_method_text(method) result(result_)
    integer(c_int32_t), intent(in) :: method
    character(:), allocatable :: result_
    interface
      function c_function(method) bind(c, name='netstar_method_text')
        import
        integer(c_int32_t), value :: method
        type(c_ptr) :: c_function
      end function
    end interface
    result_ = string_at(c_function(method))
  end function

  ! Writes a report as a sentence, such as "head[17] is 9, but the graph has nodes 1 to 8". Like
  ! `snprintf`, it cuts the text to fit, ends it with NUL, and returns its full length. 256 bytes
  ! always suffice.
  recursive function netstar_report_text(report) result(result_)
    type(netstar_report), target, intent(in) :: report
    character(kind=c_char), target :: text_(256)
    integer(c_size_t) :: length_
    character(:), allocatable :: result_
    interface
      function c_function(report, text, text_size) bind(c, name='netstar_report_text')
        import
        type(c_ptr), value :: report, text
        integer(c_size_t), value :: text_size
        integer(c_size_t) :: c_function
      end function
    end interface
    length_ = c_function(c_loc(report), c_loc(text_), size(text_, 1, c_size_t))
    result_ = string_of(text_(:min(length_, size(text_, 1, c_size_t) - 1)))
  end function

  subroutine set_control(self, progress, context)
    type(netstar_control), intent(inout) :: self
    procedure(netstar_progress), optional :: progress
    type(c_ptr), intent(in), optional :: context
    if (present(progress)) self%progress = c_funloc(progress)
    if (present(context)) self%context = context
  end subroutine

  ! Checks a star in linear time and makes a view of it. Nothing is copied.
  recursive function netstar_graph_init_i32(graph, nodes, first, head, length, base, report) result(result_)
    type(netstar_graph_i32), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), head(:), length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, nodes, first, head, length, base, report) bind(c, name='netstar_graph_init_i32')
        import
        type(c_ptr), value :: graph, first, head, length, report
        integer(c_int32_t), value :: nodes, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('head', shape(head, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, at_(1), at_(2), at_(3), base_, at_(4))
  end function
  recursive function netstar_graph_init_i64(graph, nodes, first, head, length, base, report) result(result_)
    type(netstar_graph_i64), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), head(:)
    integer(c_int64_t), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, nodes, first, head, length, base, report) bind(c, name='netstar_graph_init_i64')
        import
        type(c_ptr), value :: graph, first, head, length, report
        integer(c_int32_t), value :: nodes, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('head', shape(head, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, at_(1), at_(2), at_(3), base_, at_(4))
  end function
  recursive function netstar_graph_init_f32(graph, nodes, first, head, length, base, report) result(result_)
    type(netstar_graph_f32), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), head(:)
    real(c_float), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, nodes, first, head, length, base, report) bind(c, name='netstar_graph_init_f32')
        import
        type(c_ptr), value :: graph, first, head, length, report
        integer(c_int32_t), value :: nodes, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('head', shape(head, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, at_(1), at_(2), at_(3), base_, at_(4))
  end function
  recursive function netstar_graph_init_f64(graph, nodes, first, head, length, base, report) result(result_)
    type(netstar_graph_f64), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), head(:)
    real(c_double), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, nodes, first, head, length, base, report) bind(c, name='netstar_graph_init_f64')
        import
        type(c_ptr), value :: graph, first, head, length, report
        integer(c_int32_t), value :: nodes, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('head', shape(head, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), star_arcs(first, int(nodes, wide), base_), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, at_(1), at_(2), at_(3), base_, at_(4))
  end function

  ! Marks nodes where a path may start or end, but which it may not pass through.
  recursive function netstar_graph_set_no_transit_i32(graph, no_transit, report) result(result_)
    type(netstar_graph_i32), target, intent(inout) :: graph
    integer(c_int8_t), contiguous, pointer, intent(in), optional :: no_transit(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, no_transit, report) bind(c, name='netstar_graph_set_no_transit_i32')
        import
        type(c_ptr), value :: graph, no_transit, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(1) = c_loc(no_transit)
    end if
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function
  recursive function netstar_graph_set_no_transit_i64(graph, no_transit, report) result(result_)
    type(netstar_graph_i64), target, intent(inout) :: graph
    integer(c_int8_t), contiguous, pointer, intent(in), optional :: no_transit(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, no_transit, report) bind(c, name='netstar_graph_set_no_transit_i64')
        import
        type(c_ptr), value :: graph, no_transit, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(1) = c_loc(no_transit)
    end if
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function
  recursive function netstar_graph_set_no_transit_f32(graph, no_transit, report) result(result_)
    type(netstar_graph_f32), target, intent(inout) :: graph
    integer(c_int8_t), contiguous, pointer, intent(in), optional :: no_transit(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, no_transit, report) bind(c, name='netstar_graph_set_no_transit_f32')
        import
        type(c_ptr), value :: graph, no_transit, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(1) = c_loc(no_transit)
    end if
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function
  recursive function netstar_graph_set_no_transit_f64(graph, no_transit, report) result(result_)
    type(netstar_graph_f64), target, intent(inout) :: graph
    integer(c_int8_t), contiguous, pointer, intent(in), optional :: no_transit(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, no_transit, report) bind(c, name='netstar_graph_set_no_transit_f64')
        import
        type(c_ptr), value :: graph, no_transit, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(1) = c_loc(no_transit)
    end if
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function

  ! Changes some lengths, at the cost of a binary search each. After an error nothing has changed.
  ! Copies of the view, and other views of the same array, must be filled again before they are used.
  recursive function netstar_graph_set_lengths_i32(graph, length, count, arcs, values, report) result(result_)
    type(netstar_graph_i32), target, intent(inout) :: graph
    integer(c_int32_t), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:), values(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, length, count, arcs, values, report) bind(c, name='netstar_graph_set_lengths_i32')
        import
        type(c_ptr), value :: graph, length, arcs, values, report
        integer(c_int32_t), value :: count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('values', shape(values, wide), int(count, wide), result_, report)) return
    if (all(shape(values, wide) > 0)) at_(3) = c_loc(values)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), count, at_(2), at_(3), at_(4))
  end function
  recursive function netstar_graph_set_lengths_i64(graph, length, count, arcs, values, report) result(result_)
    type(netstar_graph_i64), target, intent(inout) :: graph
    integer(c_int64_t), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    integer(c_int64_t), contiguous, target, intent(in) :: values(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, length, count, arcs, values, report) bind(c, name='netstar_graph_set_lengths_i64')
        import
        type(c_ptr), value :: graph, length, arcs, values, report
        integer(c_int32_t), value :: count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('values', shape(values, wide), int(count, wide), result_, report)) return
    if (all(shape(values, wide) > 0)) at_(3) = c_loc(values)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), count, at_(2), at_(3), at_(4))
  end function
  recursive function netstar_graph_set_lengths_f32(graph, length, count, arcs, values, report) result(result_)
    type(netstar_graph_f32), target, intent(inout) :: graph
    real(c_float), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    real(c_float), contiguous, target, intent(in) :: values(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, length, count, arcs, values, report) bind(c, name='netstar_graph_set_lengths_f32')
        import
        type(c_ptr), value :: graph, length, arcs, values, report
        integer(c_int32_t), value :: count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('values', shape(values, wide), int(count, wide), result_, report)) return
    if (all(shape(values, wide) > 0)) at_(3) = c_loc(values)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), count, at_(2), at_(3), at_(4))
  end function
  recursive function netstar_graph_set_lengths_f64(graph, length, count, arcs, values, report) result(result_)
    type(netstar_graph_f64), target, intent(inout) :: graph
    real(c_double), contiguous, pointer, intent(in) :: length(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    real(c_double), contiguous, target, intent(in) :: values(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, length, count, arcs, values, report) bind(c, name='netstar_graph_set_lengths_f64')
        import
        type(c_ptr), value :: graph, length, arcs, values, report
        integer(c_int32_t), value :: count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('values', shape(values, wide), int(count, wide), result_, report)) return
    if (all(shape(values, wide) > 0)) at_(3) = c_loc(values)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), count, at_(2), at_(3), at_(4))
  end function

  ! Points a view at new lengths, or at its own array after the caller rewrote it, and checks
  ! them in linear time.
  recursive function netstar_graph_use_lengths_i32(graph, length, report) result(result_)
    type(netstar_graph_i32), target, intent(inout) :: graph
    integer(c_int32_t), contiguous, pointer, intent(in) :: length(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, length, report) bind(c, name='netstar_graph_use_lengths_i32')
        import
        type(c_ptr), value :: graph, length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function
  recursive function netstar_graph_use_lengths_i64(graph, length, report) result(result_)
    type(netstar_graph_i64), target, intent(inout) :: graph
    integer(c_int64_t), contiguous, pointer, intent(in) :: length(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, length, report) bind(c, name='netstar_graph_use_lengths_i64')
        import
        type(c_ptr), value :: graph, length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function
  recursive function netstar_graph_use_lengths_f32(graph, length, report) result(result_)
    type(netstar_graph_f32), target, intent(inout) :: graph
    real(c_float), contiguous, pointer, intent(in) :: length(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, length, report) bind(c, name='netstar_graph_use_lengths_f32')
        import
        type(c_ptr), value :: graph, length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function
  recursive function netstar_graph_use_lengths_f64(graph, length, report) result(result_)
    type(netstar_graph_f64), target, intent(inout) :: graph
    real(c_double), contiguous, pointer, intent(in) :: length(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, length, report) bind(c, name='netstar_graph_use_lengths_f64')
        import
        type(c_ptr), value :: graph, length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('length', shape(length, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(1) = c_loc(length)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2))
  end function

  ! Builds a star from arcs in any order, and makes a view of it.
  recursive function netstar_graph_build_i32(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, &
        star_head, star_length, permutation, report) result(result_)
    type(netstar_graph_i32), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes, arcs, direction, sorted
    integer(c_int32_t), contiguous, target, intent(in) :: tail(:), head(:), length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:), star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, star_head, &
        star_length, permutation, report) bind(c, name='netstar_graph_build_i32')
        import
        type(c_ptr), value :: graph, tail, head, length, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: nodes, arcs, base, direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(1) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(4) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(5) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(6) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(7) = c_loc(permutation)
    end if
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, arcs, at_(1), at_(2), at_(3), base_, direction, sorted, at_(4), at_(5), &
        at_(6), at_(7), at_(8))
  end function
  recursive function netstar_graph_build_i64(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, &
        star_head, star_length, permutation, report) result(result_)
    type(netstar_graph_i64), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes, arcs, direction, sorted
    integer(c_int32_t), contiguous, target, intent(in) :: tail(:), head(:)
    integer(c_int64_t), contiguous, target, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:)
    integer(c_int64_t), contiguous, pointer, intent(in) :: star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, star_head, &
        star_length, permutation, report) bind(c, name='netstar_graph_build_i64')
        import
        type(c_ptr), value :: graph, tail, head, length, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: nodes, arcs, base, direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(1) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(4) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(5) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(6) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(7) = c_loc(permutation)
    end if
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, arcs, at_(1), at_(2), at_(3), base_, direction, sorted, at_(4), at_(5), &
        at_(6), at_(7), at_(8))
  end function
  recursive function netstar_graph_build_f32(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, &
        star_head, star_length, permutation, report) result(result_)
    type(netstar_graph_f32), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes, arcs, direction, sorted
    integer(c_int32_t), contiguous, target, intent(in) :: tail(:), head(:)
    real(c_float), contiguous, target, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:)
    real(c_float), contiguous, pointer, intent(in) :: star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, star_head, &
        star_length, permutation, report) bind(c, name='netstar_graph_build_f32')
        import
        type(c_ptr), value :: graph, tail, head, length, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: nodes, arcs, base, direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(1) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(4) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(5) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(6) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(7) = c_loc(permutation)
    end if
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, arcs, at_(1), at_(2), at_(3), base_, direction, sorted, at_(4), at_(5), &
        at_(6), at_(7), at_(8))
  end function
  recursive function netstar_graph_build_f64(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, &
        star_head, star_length, permutation, report) result(result_)
    type(netstar_graph_f64), target, intent(inout) :: graph
    integer(c_int32_t), intent(in) :: nodes, arcs, direction, sorted
    integer(c_int32_t), contiguous, target, intent(in) :: tail(:), head(:)
    real(c_double), contiguous, target, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:)
    real(c_double), contiguous, pointer, intent(in) :: star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(graph, nodes, arcs, tail, head, length, base, direction, sorted, first, star_head, &
        star_length, permutation, report) bind(c, name='netstar_graph_build_f64')
        import
        type(c_ptr), value :: graph, tail, head, length, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: nodes, arcs, base, direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(1) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(3) = c_loc(length)
    if (is_short('first', shape(first, wide), int(nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(4) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(5) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(6) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(7) = c_loc(permutation)
    end if
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(graph), nodes, arcs, at_(1), at_(2), at_(3), base_, direction, sorted, at_(4), at_(5), &
        at_(6), at_(7), at_(8))
  end function

  ! Builds a copy or the reverse of another star, with the same `no_transit` flags.
  recursive function netstar_graph_rebuild_i32(graph, original, direction, sorted, first, star_head, star_length, &
        permutation, report) result(result_)
    type(netstar_graph_i32), target, intent(inout) :: graph
    type(netstar_graph_i32), target, intent(in) :: original
    integer(c_int32_t), intent(in) :: direction, sorted
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:), star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, original, direction, sorted, first, star_head, star_length, permutation, &
        report) bind(c, name='netstar_graph_rebuild_i32')
        import
        type(c_ptr), value :: graph, original, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(original%nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(2) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(original%arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(4) = c_loc(permutation)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), c_loc(original), direction, sorted, at_(1), at_(2), at_(3), at_(4), at_(5))
  end function
  recursive function netstar_graph_rebuild_i64(graph, original, direction, sorted, first, star_head, star_length, &
        permutation, report) result(result_)
    type(netstar_graph_i64), target, intent(inout) :: graph
    type(netstar_graph_i64), target, intent(in) :: original
    integer(c_int32_t), intent(in) :: direction, sorted
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:)
    integer(c_int64_t), contiguous, pointer, intent(in) :: star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, original, direction, sorted, first, star_head, star_length, permutation, &
        report) bind(c, name='netstar_graph_rebuild_i64')
        import
        type(c_ptr), value :: graph, original, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(original%nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(2) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(original%arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(4) = c_loc(permutation)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), c_loc(original), direction, sorted, at_(1), at_(2), at_(3), at_(4), at_(5))
  end function
  recursive function netstar_graph_rebuild_f32(graph, original, direction, sorted, first, star_head, star_length, &
        permutation, report) result(result_)
    type(netstar_graph_f32), target, intent(inout) :: graph
    type(netstar_graph_f32), target, intent(in) :: original
    integer(c_int32_t), intent(in) :: direction, sorted
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:)
    real(c_float), contiguous, pointer, intent(in) :: star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, original, direction, sorted, first, star_head, star_length, permutation, &
        report) bind(c, name='netstar_graph_rebuild_f32')
        import
        type(c_ptr), value :: graph, original, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(original%nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(2) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(original%arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(4) = c_loc(permutation)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), c_loc(original), direction, sorted, at_(1), at_(2), at_(3), at_(4), at_(5))
  end function
  recursive function netstar_graph_rebuild_f64(graph, original, direction, sorted, first, star_head, star_length, &
        permutation, report) result(result_)
    type(netstar_graph_f64), target, intent(inout) :: graph
    type(netstar_graph_f64), target, intent(in) :: original
    integer(c_int32_t), intent(in) :: direction, sorted
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), star_head(:)
    real(c_double), contiguous, pointer, intent(in) :: star_length(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: permutation(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, original, direction, sorted, first, star_head, star_length, permutation, &
        report) bind(c, name='netstar_graph_rebuild_f64')
        import
        type(c_ptr), value :: graph, original, first, star_head, star_length, permutation, report
        integer(c_int32_t), value :: direction, sorted
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(original%nodes, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('star_head', shape(star_head, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_head, wide) > 0)) at_(2) = c_loc(star_head)
    if (is_short('star_length', shape(star_length, wide), int(original%arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(permutation)) then
      if (is_short('permutation', shape(permutation, wide), int(original%arcs, wide), result_, report)) return
      if (all(shape(permutation, wide) > 0)) at_(4) = c_loc(permutation)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), c_loc(original), direction, sorted, at_(1), at_(2), at_(3), at_(4), at_(5))
  end function

  ! Puts lengths that are in the list's order into the order of a star built from it. Follow it
  ! with `netstar_graph_use_lengths_*`.
  recursive function netstar_gather_lengths_i32(arcs, permutation, length, base, star_length, report) result(result_)
    integer(c_int32_t), intent(in) :: arcs
    integer(c_int32_t), contiguous, target, intent(in) :: permutation(:), length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    integer(c_int32_t), contiguous, target, intent(inout) :: star_length(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(arcs, permutation, length, base, star_length, report) bind(c, &
        name='netstar_gather_lengths_i32')
        import
        integer(c_int32_t), value :: arcs, base
        type(c_ptr), value :: permutation, length, star_length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
    if (all(shape(permutation, wide) > 0)) at_(1) = c_loc(permutation)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(2) = c_loc(length)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(arcs, at_(1), at_(2), base_, at_(3), at_(4))
  end function
  recursive function netstar_gather_lengths_i64(arcs, permutation, length, base, star_length, report) result(result_)
    integer(c_int32_t), intent(in) :: arcs
    integer(c_int32_t), contiguous, target, intent(in) :: permutation(:)
    integer(c_int64_t), contiguous, target, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    integer(c_int64_t), contiguous, target, intent(inout) :: star_length(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(arcs, permutation, length, base, star_length, report) bind(c, &
        name='netstar_gather_lengths_i64')
        import
        integer(c_int32_t), value :: arcs, base
        type(c_ptr), value :: permutation, length, star_length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
    if (all(shape(permutation, wide) > 0)) at_(1) = c_loc(permutation)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(2) = c_loc(length)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(arcs, at_(1), at_(2), base_, at_(3), at_(4))
  end function
  recursive function netstar_gather_lengths_f32(arcs, permutation, length, base, star_length, report) result(result_)
    integer(c_int32_t), intent(in) :: arcs
    integer(c_int32_t), contiguous, target, intent(in) :: permutation(:)
    real(c_float), contiguous, target, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    real(c_float), contiguous, target, intent(inout) :: star_length(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(arcs, permutation, length, base, star_length, report) bind(c, &
        name='netstar_gather_lengths_f32')
        import
        integer(c_int32_t), value :: arcs, base
        type(c_ptr), value :: permutation, length, star_length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
    if (all(shape(permutation, wide) > 0)) at_(1) = c_loc(permutation)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(2) = c_loc(length)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(arcs, at_(1), at_(2), base_, at_(3), at_(4))
  end function
  recursive function netstar_gather_lengths_f64(arcs, permutation, length, base, star_length, report) result(result_)
    integer(c_int32_t), intent(in) :: arcs
    integer(c_int32_t), contiguous, target, intent(in) :: permutation(:)
    real(c_double), contiguous, target, intent(in) :: length(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    real(c_double), contiguous, target, intent(inout) :: star_length(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(arcs, permutation, length, base, star_length, report) bind(c, &
        name='netstar_gather_lengths_f64')
        import
        integer(c_int32_t), value :: arcs, base
        type(c_ptr), value :: permutation, length, star_length, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('permutation', shape(permutation, wide), int(arcs, wide), result_, report)) return
    if (all(shape(permutation, wide) > 0)) at_(1) = c_loc(permutation)
    if (is_short('length', shape(length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(length, wide) > 0)) at_(2) = c_loc(length)
    if (is_short('star_length', shape(star_length, wide), int(arcs, wide), result_, report)) return
    if (all(shape(star_length, wide) > 0)) at_(3) = c_loc(star_length)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(arcs, at_(1), at_(2), base_, at_(3), at_(4))
  end function

  subroutine set_tree_options_i32(self, sources, offsets, targets, order, cycle)
    type(netstar_tree_options_i32), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: sources(:), offsets(:), targets(:), order(:), &
        cycle(:)
    if (present(sources)) then
      self%sources = c_null_ptr
      if (size(sources) > 0) self%sources = c_loc(sources)
      self%source_count = size(sources, 1, c_int32_t)
    end if
    if (present(offsets)) then
      self%offsets = c_null_ptr
      if (size(offsets) > 0) self%offsets = c_loc(offsets)
      if (size(offsets, 1, c_int32_t) < self%source_count) self%source_count = -1
    end if
    if (present(targets)) then
      self%targets = c_null_ptr
      if (size(targets) > 0) self%targets = c_loc(targets)
      self%target_count = size(targets, 1, c_int32_t)
    end if
    if (present(order)) then
      self%order = c_null_ptr
      if (size(order) > 0) self%order = c_loc(order)
    end if
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  subroutine set_tree_options_i64(self, sources, offsets, targets, order, cycle)
    type(netstar_tree_options_i64), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: sources(:), targets(:), order(:), cycle(:)
    integer(c_int64_t), pointer, contiguous, intent(in), optional :: offsets(:)
    if (present(sources)) then
      self%sources = c_null_ptr
      if (size(sources) > 0) self%sources = c_loc(sources)
      self%source_count = size(sources, 1, c_int32_t)
    end if
    if (present(offsets)) then
      self%offsets = c_null_ptr
      if (size(offsets) > 0) self%offsets = c_loc(offsets)
      if (size(offsets, 1, c_int32_t) < self%source_count) self%source_count = -1
    end if
    if (present(targets)) then
      self%targets = c_null_ptr
      if (size(targets) > 0) self%targets = c_loc(targets)
      self%target_count = size(targets, 1, c_int32_t)
    end if
    if (present(order)) then
      self%order = c_null_ptr
      if (size(order) > 0) self%order = c_loc(order)
    end if
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  subroutine set_tree_options_f32(self, sources, offsets, targets, order, cycle)
    type(netstar_tree_options_f32), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: sources(:), targets(:), order(:), cycle(:)
    real(c_float), pointer, contiguous, intent(in), optional :: offsets(:)
    if (present(sources)) then
      self%sources = c_null_ptr
      if (size(sources) > 0) self%sources = c_loc(sources)
      self%source_count = size(sources, 1, c_int32_t)
    end if
    if (present(offsets)) then
      self%offsets = c_null_ptr
      if (size(offsets) > 0) self%offsets = c_loc(offsets)
      if (size(offsets, 1, c_int32_t) < self%source_count) self%source_count = -1
    end if
    if (present(targets)) then
      self%targets = c_null_ptr
      if (size(targets) > 0) self%targets = c_loc(targets)
      self%target_count = size(targets, 1, c_int32_t)
    end if
    if (present(order)) then
      self%order = c_null_ptr
      if (size(order) > 0) self%order = c_loc(order)
    end if
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  subroutine set_tree_options_f64(self, sources, offsets, targets, order, cycle)
    type(netstar_tree_options_f64), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: sources(:), targets(:), order(:), cycle(:)
    real(c_double), pointer, contiguous, intent(in), optional :: offsets(:)
    if (present(sources)) then
      self%sources = c_null_ptr
      if (size(sources) > 0) self%sources = c_loc(sources)
      self%source_count = size(sources, 1, c_int32_t)
    end if
    if (present(offsets)) then
      self%offsets = c_null_ptr
      if (size(offsets) > 0) self%offsets = c_loc(offsets)
      if (size(offsets, 1, c_int32_t) < self%source_count) self%source_count = -1
    end if
    if (present(targets)) then
      self%targets = c_null_ptr
      if (size(targets) > 0) self%targets = c_loc(targets)
      self%target_count = size(targets, 1, c_int32_t)
    end if
    if (present(order)) then
      self%order = c_null_ptr
      if (size(order) > 0) self%order = c_loc(order)
    end if
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  ! Lists the path from its source to a node. Arcs need `pred_arc`; nodes need either array.
  recursive function netstar_tree_path_i32(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int32_t), intent(in) :: target
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, path_size, &
        report) bind(c, name='netstar_tree_path_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, path_nodes, path_arcs, report
        integer(c_int32_t), value :: target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(4) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(5) = c_loc(path_arcs)
    end if
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), target, at_(4), at_(5), path_size_, at_(6))
  end function
  recursive function netstar_tree_path_i64(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int32_t), intent(in) :: target
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, path_size, &
        report) bind(c, name='netstar_tree_path_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, path_nodes, path_arcs, report
        integer(c_int32_t), value :: target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(4) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(5) = c_loc(path_arcs)
    end if
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), target, at_(4), at_(5), path_size_, at_(6))
  end function
  recursive function netstar_tree_path_f32(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int32_t), intent(in) :: target
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, path_size, &
        report) bind(c, name='netstar_tree_path_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, path_nodes, path_arcs, report
        integer(c_int32_t), value :: target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(4) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(5) = c_loc(path_arcs)
    end if
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), target, at_(4), at_(5), path_size_, at_(6))
  end function
  recursive function netstar_tree_path_f64(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int32_t), intent(in) :: target
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, distance, pred_node, pred_arc, target, path_nodes, path_arcs, path_size, &
        report) bind(c, name='netstar_tree_path_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, path_nodes, path_arcs, report
        integer(c_int32_t), value :: target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(4) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(5) = c_loc(path_arcs)
    end if
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), target, at_(4), at_(5), path_size_, at_(6))
  end function

  ! Proves a tree right for this root and these options, or gives `NETSTAR_REFUTED`.
  recursive function netstar_tree_check_i32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_check_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_check_i64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_check_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_check_f32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_check_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_check_f64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_check_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! `netstar_tree_check_*` for longest paths.
  recursive function netstar_tree_longest_check_i32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_check_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_longest_check_i64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_check_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_longest_check_f32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_check_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_longest_check_f64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_check_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! The workspace of `netstar_tree_check_*` and `netstar_tree_longest_check_*`.
  recursive function netstar_tree_check_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_check_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_check_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_check_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_check_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_check_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_check_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_check_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Proves that arcs form a cycle, or gives `NETSTAR_REFUTED`.
  recursive function netstar_tree_cycle_check_i32(graph, count, cycle, negative, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: count, negative
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, count, cycle, negative, report) bind(c, name='netstar_tree_cycle_check_i32')
        import
        type(c_ptr), value :: graph, cycle, report
        integer(c_int32_t), value :: count, negative
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(1) = c_loc(cycle)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), count, at_(1), negative, at_(2))
  end function
  recursive function netstar_tree_cycle_check_i64(graph, count, cycle, negative, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: count, negative
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, count, cycle, negative, report) bind(c, name='netstar_tree_cycle_check_i64')
        import
        type(c_ptr), value :: graph, cycle, report
        integer(c_int32_t), value :: count, negative
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(1) = c_loc(cycle)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), count, at_(1), negative, at_(2))
  end function
  recursive function netstar_tree_cycle_check_f32(graph, count, cycle, negative, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: count, negative
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, count, cycle, negative, report) bind(c, name='netstar_tree_cycle_check_f32')
        import
        type(c_ptr), value :: graph, cycle, report
        integer(c_int32_t), value :: count, negative
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(1) = c_loc(cycle)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), count, at_(1), negative, at_(2))
  end function
  recursive function netstar_tree_cycle_check_f64(graph, count, cycle, negative, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: count, negative
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(graph, count, cycle, negative, report) bind(c, name='netstar_tree_cycle_check_f64')
        import
        type(c_ptr), value :: graph, cycle, report
        integer(c_int32_t), value :: count, negative
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(1) = c_loc(cycle)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(graph), count, at_(1), negative, at_(2))
  end function

  ! Shortest paths from a root by the default method, which takes negative lengths too. On a
  ! backward star the paths lead to the root. A refused argument leaves the outputs untouched;
  ! after any other failure no node is reached.
  recursive function netstar_tree_i32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_i64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_f32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_f64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! The least code that grows a tree: a heap, from one root, for lengths that are not negative.
  ! A firmware that calls nothing else links nothing else. For the same method with all the
  ! options, give `NETSTAR_METHOD_HEAP` to `netstar_tree_method_*`.
  recursive function netstar_tree_heap_i32(graph, root, distance, pred_node, pred_arc, control, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_control), target, intent(in), optional :: control
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, control, work, work_size, report) bind(c, &
        name='netstar_tree_heap_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, control, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(control)) at_(4) = c_loc(control)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_heap_i64(graph, root, distance, pred_node, pred_arc, control, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_control), target, intent(in), optional :: control
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, control, work, work_size, report) bind(c, &
        name='netstar_tree_heap_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, control, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(control)) at_(4) = c_loc(control)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_heap_f32(graph, root, distance, pred_node, pred_arc, control, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_control), target, intent(in), optional :: control
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, control, work, work_size, report) bind(c, &
        name='netstar_tree_heap_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, control, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(control)) at_(4) = c_loc(control)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_heap_f64(graph, root, distance, pred_node, pred_arc, control, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_control), target, intent(in), optional :: control
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, control, work, work_size, report) bind(c, &
        name='netstar_tree_heap_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, control, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(control)) at_(4) = c_loc(control)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! `netstar_tree_*` by a named method.
  recursive function netstar_tree_method_i32(method, graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method, root
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(method, graph, root, distance, pred_node, pred_arc, options, work, work_size, &
        report) bind(c, name='netstar_tree_method_i32')
        import
        integer(c_int32_t), value :: method, root
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(method, c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), &
        at_(6))
  end function
  recursive function netstar_tree_method_i64(method, graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method, root
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(method, graph, root, distance, pred_node, pred_arc, options, work, work_size, &
        report) bind(c, name='netstar_tree_method_i64')
        import
        integer(c_int32_t), value :: method, root
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(method, c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), &
        at_(6))
  end function
  recursive function netstar_tree_method_f32(method, graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method, root
    type(netstar_graph_f32), target, intent(in) :: graph
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(method, graph, root, distance, pred_node, pred_arc, options, work, work_size, &
        report) bind(c, name='netstar_tree_method_f32')
        import
        integer(c_int32_t), value :: method, root
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(method, c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), &
        at_(6))
  end function
  recursive function netstar_tree_method_f64(method, graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method, root
    type(netstar_graph_f64), target, intent(in) :: graph
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(method, graph, root, distance, pred_node, pred_arc, options, work, work_size, &
        report) bind(c, name='netstar_tree_method_f64')
        import
        integer(c_int32_t), value :: method, root
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(method, c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), &
        at_(6))
  end function

  ! The workspace of a tree by one method. The default's preferred size does not depend on the
  ! lengths, and also covers negative offsets and the checker.
  recursive function netstar_tree_workspace_i32(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_tree_workspace_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_workspace_i64(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_tree_workspace_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_workspace_f32(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_tree_workspace_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_workspace_f64(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_tree_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Longest paths on an acyclic network. A cycle that the sources can reach gives
  ! `NETSTAR_NOT_ACYCLIC` and its arcs. The options may set no limit and no targets.
  recursive function netstar_tree_longest_i32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_longest_i64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_longest_f32(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_tree_longest_f64(graph, root, distance, pred_node, pred_arc, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, work, work_size, report) bind(c, &
        name='netstar_tree_longest_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! The workspace of `netstar_tree_longest_*`.
  recursive function netstar_tree_longest_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_longest_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_longest_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_longest_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_longest_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_longest_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_longest_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_longest_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! The size of a query object.
  recursive function netstar_tree_query_size_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_query_size_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_query_size_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_query_size_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_query_size_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_query_size_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_tree_query_size_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_tree_query_size_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Prepares a query object for many searches into the same arrays, and clears them once.
  recursive function netstar_tree_query_init_i32(graph, distance, pred_node, pred_arc, query, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, pred_node, pred_arc, query, query_size, report) bind(c, &
        name='netstar_tree_query_init_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (all(shape(query, wide) > 0)) at_(4) = c_loc(query)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), at_(4), size(query, 1, c_size_t), at_(5))
  end function
  recursive function netstar_tree_query_init_i64(graph, distance, pred_node, pred_arc, query, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int64_t), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, pred_node, pred_arc, query, query_size, report) bind(c, &
        name='netstar_tree_query_init_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (all(shape(query, wide) > 0)) at_(4) = c_loc(query)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), at_(4), size(query, 1, c_size_t), at_(5))
  end function
  recursive function netstar_tree_query_init_f32(graph, distance, pred_node, pred_arc, query, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    real(c_float), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, pred_node, pred_arc, query, query_size, report) bind(c, &
        name='netstar_tree_query_init_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (all(shape(query, wide) > 0)) at_(4) = c_loc(query)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), at_(4), size(query, 1, c_size_t), at_(5))
  end function
  recursive function netstar_tree_query_init_f64(graph, distance, pred_node, pred_arc, query, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    real(c_double), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, pred_node, pred_arc, query, query_size, report) bind(c, &
        name='netstar_tree_query_init_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (all(shape(query, wide) > 0)) at_(4) = c_loc(query)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), at_(4), size(query, 1, c_size_t), at_(5))
  end function

  ! `netstar_tree_*` at the cost of what this search and the last one touch. The arrays are those
  ! given to `netstar_tree_query_init_*`.
  recursive function netstar_tree_query_i32(graph, root, distance, pred_node, pred_arc, options, query, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, query, query_size, report) bind(c, &
        name='netstar_tree_query_i32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, query, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(query, 1, c_size_t), &
        at_(6))
  end function
  recursive function netstar_tree_query_i64(graph, root, distance, pred_node, pred_arc, options, query, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, query, query_size, report) bind(c, &
        name='netstar_tree_query_i64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, query, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(query, 1, c_size_t), &
        at_(6))
  end function
  recursive function netstar_tree_query_f32(graph, root, distance, pred_node, pred_arc, options, query, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, query, query_size, report) bind(c, &
        name='netstar_tree_query_f32')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, query, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(query, 1, c_size_t), &
        at_(6))
  end function
  recursive function netstar_tree_query_f64(graph, root, distance, pred_node, pred_arc, options, query, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, pointer, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: pred_node(:), pred_arc(:)
    type(netstar_tree_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, root, distance, pred_node, pred_arc, options, query, query_size, report) bind(c, &
        name='netstar_tree_query_f64')
        import
        type(c_ptr), value :: graph, distance, pred_node, pred_arc, options, query, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(2) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(3) = c_loc(pred_arc)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), size(query, 1, c_size_t), &
        at_(6))
  end function

  ! Starts a thread for the solvers that can use a second one. No other call allocates. The status
  ! is `NETSTAR_UNSUPPORTED` in a library built without `std`, or if the system refuses a thread.
  recursive function netstar_worker_init(worker, report) result(result_)
    type(netstar_worker), target, intent(inout) :: worker
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(1)
    interface
      function c_function(worker, report) bind(c, name='netstar_worker_init')
        import
        type(c_ptr), value :: worker, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(report)) at_(1) = c_loc(report)
    result_ = c_function(c_loc(worker), at_(1))
  end function

  ! Ends a worker's thread and frees its memory. A worker that is stopped, or all zero, stays so.
  recursive function netstar_worker_free(worker, report) result(result_)
    type(netstar_worker), target, intent(inout) :: worker
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(1)
    interface
      function c_function(worker, report) bind(c, name='netstar_worker_free')
        import
        type(c_ptr), value :: worker, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(report)) at_(1) = c_loc(report)
    result_ = c_function(c_loc(worker), at_(1))
  end function

  subroutine set_route_options_i32(self, worker, potential, lower_bound)
    type(netstar_route_options_i32), intent(inout) :: self
    type(netstar_worker), pointer, intent(in), optional :: worker
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: potential(:)
    integer(c_int32_t), pointer, intent(in), optional :: lower_bound
    if (present(worker)) self%worker = c_loc(worker)
    if (present(potential)) then
      self%potential = c_null_ptr
      if (size(potential) > 0) self%potential = c_loc(potential)
    end if
    if (present(lower_bound)) self%lower_bound = c_loc(lower_bound)
  end subroutine

  subroutine set_route_options_i64(self, worker, potential, lower_bound)
    type(netstar_route_options_i64), intent(inout) :: self
    type(netstar_worker), pointer, intent(in), optional :: worker
    integer(c_int64_t), pointer, contiguous, intent(in), optional :: potential(:)
    integer(c_int64_t), pointer, intent(in), optional :: lower_bound
    if (present(worker)) self%worker = c_loc(worker)
    if (present(potential)) then
      self%potential = c_null_ptr
      if (size(potential) > 0) self%potential = c_loc(potential)
    end if
    if (present(lower_bound)) self%lower_bound = c_loc(lower_bound)
  end subroutine

  subroutine set_route_options_f32(self, worker, potential, lower_bound)
    type(netstar_route_options_f32), intent(inout) :: self
    type(netstar_worker), pointer, intent(in), optional :: worker
    real(c_float), pointer, contiguous, intent(in), optional :: potential(:)
    real(c_float), pointer, intent(in), optional :: lower_bound
    if (present(worker)) self%worker = c_loc(worker)
    if (present(potential)) then
      self%potential = c_null_ptr
      if (size(potential) > 0) self%potential = c_loc(potential)
    end if
    if (present(lower_bound)) self%lower_bound = c_loc(lower_bound)
  end subroutine

  subroutine set_route_options_f64(self, worker, potential, lower_bound)
    type(netstar_route_options_f64), intent(inout) :: self
    type(netstar_worker), pointer, intent(in), optional :: worker
    real(c_double), pointer, contiguous, intent(in), optional :: potential(:)
    real(c_double), pointer, intent(in), optional :: lower_bound
    if (present(worker)) self%worker = c_loc(worker)
    if (present(potential)) then
      self%potential = c_null_ptr
      if (size(potential) > 0) self%potential = c_loc(potential)
    end if
    if (present(lower_bound)) self%lower_bound = c_loc(lower_bound)
  end subroutine

  ! The size of a query object for a method. It also serves every method that needs no more.
  recursive function netstar_route_query_size_i32(method, forward, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i32), target, intent(in) :: forward
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, forward, minimum, preferred, report) bind(c, name='netstar_route_query_size_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: forward, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_route_query_size_i64(method, forward, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i64), target, intent(in) :: forward
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, forward, minimum, preferred, report) bind(c, name='netstar_route_query_size_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: forward, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_route_query_size_f32(method, forward, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f32), target, intent(in) :: forward
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, forward, minimum, preferred, report) bind(c, name='netstar_route_query_size_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: forward, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_route_query_size_f64(method, forward, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f64), target, intent(in) :: forward
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, forward, minimum, preferred, report) bind(c, name='netstar_route_query_size_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: forward, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), at_(2), at_(3))
  end function

  ! Prepares a query object in linear time, and checks that one star is the other reversed. It serves
  ! one call at a time. Lengths may change between calls, in both stars alike.
  recursive function netstar_route_query_init_i32(forward, backward, query, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: forward
    type(netstar_graph_i32), target, intent(in), optional :: backward
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, backward, query, query_size, report) bind(c, name='netstar_route_query_init_i32')
        import
        type(c_ptr), value :: forward, backward, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (all(shape(query, wide) > 0)) at_(2) = c_loc(query)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), at_(1), at_(2), size(query, 1, c_size_t), at_(3))
  end function
  recursive function netstar_route_query_init_i64(forward, backward, query, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: forward
    type(netstar_graph_i64), target, intent(in), optional :: backward
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, backward, query, query_size, report) bind(c, name='netstar_route_query_init_i64')
        import
        type(c_ptr), value :: forward, backward, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (all(shape(query, wide) > 0)) at_(2) = c_loc(query)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), at_(1), at_(2), size(query, 1, c_size_t), at_(3))
  end function
  recursive function netstar_route_query_init_f32(forward, backward, query, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: forward
    type(netstar_graph_f32), target, intent(in), optional :: backward
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, backward, query, query_size, report) bind(c, name='netstar_route_query_init_f32')
        import
        type(c_ptr), value :: forward, backward, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (all(shape(query, wide) > 0)) at_(2) = c_loc(query)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), at_(1), at_(2), size(query, 1, c_size_t), at_(3))
  end function
  recursive function netstar_route_query_init_f64(forward, backward, query, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: forward
    type(netstar_graph_f64), target, intent(in), optional :: backward
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, backward, query, query_size, report) bind(c, name='netstar_route_query_init_f64')
        import
        type(c_ptr), value :: forward, backward, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (all(shape(query, wide) > 0)) at_(2) = c_loc(query)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), at_(1), at_(2), size(query, 1, c_size_t), at_(3))
  end function

  ! Checks in linear time that lower bounds are consistent: none is negative, or more than an arc's
  ! length above the bound at the arc's head. The view serves every target whose bound is zero, until
  ! a length or a `no_transit` flag changes.
  recursive function netstar_route_guide_init_i32(guide, forward, bounds, report) result(result_)
    type(netstar_route_guide_i32), target, intent(inout) :: guide
    type(netstar_graph_i32), target, intent(in) :: forward
    integer(c_int32_t), contiguous, pointer, intent(in) :: bounds(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(guide, forward, bounds, report) bind(c, name='netstar_route_guide_init_i32')
        import
        type(c_ptr), value :: guide, forward, bounds, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('bounds', shape(bounds, wide), int(forward%nodes, wide), result_, report)) return
    if (all(shape(bounds, wide) > 0)) at_(1) = c_loc(bounds)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(guide), c_loc(forward), at_(1), at_(2))
  end function
  recursive function netstar_route_guide_init_i64(guide, forward, bounds, report) result(result_)
    type(netstar_route_guide_i64), target, intent(inout) :: guide
    type(netstar_graph_i64), target, intent(in) :: forward
    integer(c_int64_t), contiguous, pointer, intent(in) :: bounds(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(guide, forward, bounds, report) bind(c, name='netstar_route_guide_init_i64')
        import
        type(c_ptr), value :: guide, forward, bounds, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('bounds', shape(bounds, wide), int(forward%nodes, wide), result_, report)) return
    if (all(shape(bounds, wide) > 0)) at_(1) = c_loc(bounds)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(guide), c_loc(forward), at_(1), at_(2))
  end function
  recursive function netstar_route_guide_init_f32(guide, forward, bounds, report) result(result_)
    type(netstar_route_guide_f32), target, intent(inout) :: guide
    type(netstar_graph_f32), target, intent(in) :: forward
    real(c_float), contiguous, pointer, intent(in) :: bounds(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(guide, forward, bounds, report) bind(c, name='netstar_route_guide_init_f32')
        import
        type(c_ptr), value :: guide, forward, bounds, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('bounds', shape(bounds, wide), int(forward%nodes, wide), result_, report)) return
    if (all(shape(bounds, wide) > 0)) at_(1) = c_loc(bounds)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(guide), c_loc(forward), at_(1), at_(2))
  end function
  recursive function netstar_route_guide_init_f64(guide, forward, bounds, report) result(result_)
    type(netstar_route_guide_f64), target, intent(inout) :: guide
    type(netstar_graph_f64), target, intent(in) :: forward
    real(c_double), contiguous, pointer, intent(in) :: bounds(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(guide, forward, bounds, report) bind(c, name='netstar_route_guide_init_f64')
        import
        type(c_ptr), value :: guide, forward, bounds, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('bounds', shape(bounds, wide), int(forward%nodes, wide), result_, report)) return
    if (all(shape(bounds, wide) > 0)) at_(1) = c_loc(bounds)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(guide), c_loc(forward), at_(1), at_(2))
  end function

  ! Proves that a route exists, and with `potential` that none is shorter, or gives `NETSTAR_REFUTED`.
  recursive function netstar_route_check_i32(forward, source, target, distance, count, path_arcs, potential, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: forward
    integer(c_int32_t), intent(in) :: source, target, distance, count
    integer(c_int32_t), contiguous, target, intent(in) :: path_arcs(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: potential(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, source, target, distance, count, path_arcs, potential, report) bind(c, &
        name='netstar_route_check_i32')
        import
        type(c_ptr), value :: forward, path_arcs, potential, report
        integer(c_int32_t), value :: source, target, distance, count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('path_arcs', shape(path_arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(path_arcs, wide) > 0)) at_(1) = c_loc(path_arcs)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(forward%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), source, target, distance, count, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_route_check_i64(forward, source, target, distance, count, path_arcs, potential, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: forward
    integer(c_int32_t), intent(in) :: source, target, count
    integer(c_int64_t), intent(in) :: distance
    integer(c_int32_t), contiguous, target, intent(in) :: path_arcs(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: potential(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, source, target, distance, count, path_arcs, potential, report) bind(c, &
        name='netstar_route_check_i64')
        import
        type(c_ptr), value :: forward, path_arcs, potential, report
        integer(c_int32_t), value :: source, target, count
        integer(c_int64_t), value :: distance
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('path_arcs', shape(path_arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(path_arcs, wide) > 0)) at_(1) = c_loc(path_arcs)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(forward%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), source, target, distance, count, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_route_check_f32(forward, source, target, distance, count, path_arcs, potential, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: forward
    integer(c_int32_t), intent(in) :: source, target, count
    real(c_float), intent(in) :: distance
    integer(c_int32_t), contiguous, target, intent(in) :: path_arcs(:)
    real(c_float), contiguous, target, intent(in), optional :: potential(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, source, target, distance, count, path_arcs, potential, report) bind(c, &
        name='netstar_route_check_f32')
        import
        type(c_ptr), value :: forward, path_arcs, potential, report
        integer(c_int32_t), value :: source, target, count
        real(c_float), value :: distance
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('path_arcs', shape(path_arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(path_arcs, wide) > 0)) at_(1) = c_loc(path_arcs)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(forward%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), source, target, distance, count, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_route_check_f64(forward, source, target, distance, count, path_arcs, potential, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: forward
    integer(c_int32_t), intent(in) :: source, target, count
    real(c_double), intent(in) :: distance
    integer(c_int32_t), contiguous, target, intent(in) :: path_arcs(:)
    real(c_double), contiguous, target, intent(in), optional :: potential(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(forward, source, target, distance, count, path_arcs, potential, report) bind(c, &
        name='netstar_route_check_f64')
        import
        type(c_ptr), value :: forward, path_arcs, potential, report
        integer(c_int32_t), value :: source, target, count
        real(c_double), value :: distance
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('path_arcs', shape(path_arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(path_arcs, wide) > 0)) at_(1) = c_loc(path_arcs)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(forward%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(forward), source, target, distance, count, at_(1), at_(2), at_(3))
  end function

  ! Finds a shortest route by the default method, at the cost of what its search touches. It is
  ! fastest when both stars are sorted.
  recursive function netstar_route_i32(forward, backward, source, target, distance, path_nodes, path_arcs, options, &
        query, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: forward, backward
    integer(c_int32_t), intent(in) :: source, target
    integer(c_int32_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, backward, source, target, distance, path_nodes, path_arcs, path_size, options, &
        query, query_size, report) bind(c, name='netstar_route_i32')
        import
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(backward), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function
  recursive function netstar_route_i64(forward, backward, source, target, distance, path_nodes, path_arcs, options, &
        query, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: forward, backward
    integer(c_int32_t), intent(in) :: source, target
    integer(c_int64_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, backward, source, target, distance, path_nodes, path_arcs, path_size, options, &
        query, query_size, report) bind(c, name='netstar_route_i64')
        import
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(backward), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function
  recursive function netstar_route_f32(forward, backward, source, target, distance, path_nodes, path_arcs, options, &
        query, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: forward, backward
    integer(c_int32_t), intent(in) :: source, target
    real(c_float), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, backward, source, target, distance, path_nodes, path_arcs, path_size, options, &
        query, query_size, report) bind(c, name='netstar_route_f32')
        import
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(backward), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function
  recursive function netstar_route_f64(forward, backward, source, target, distance, path_nodes, path_arcs, options, &
        query, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: forward, backward
    integer(c_int32_t), intent(in) :: source, target
    real(c_double), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, backward, source, target, distance, path_nodes, path_arcs, path_size, options, &
        query, query_size, report) bind(c, name='netstar_route_f64')
        import
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(backward), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function

  ! Finds a route by a named method. The three heuristics return `NETSTAR_HEURISTIC`, and their bound
  ! through the options.
  recursive function netstar_route_method_i32(method, forward, backward, source, target, distance, path_nodes, &
        path_arcs, options, query, report) result(result_)
    integer(c_int32_t), intent(in) :: method, source, target
    type(netstar_graph_i32), target, intent(in) :: forward
    type(netstar_graph_i32), target, intent(in), optional :: backward
    integer(c_int32_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(method, forward, backward, source, target, distance, path_nodes, path_arcs, path_size, &
        options, query, query_size, report) bind(c, name='netstar_route_method_i32')
        import
        integer(c_int32_t), value :: method, source, target, path_size
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(6) = c_loc(query)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), source, target, at_(2), at_(3), at_(4), path_size_, at_(5), &
        at_(6), size(query, 1, c_size_t), at_(7))
  end function
  recursive function netstar_route_method_i64(method, forward, backward, source, target, distance, path_nodes, &
        path_arcs, options, query, report) result(result_)
    integer(c_int32_t), intent(in) :: method, source, target
    type(netstar_graph_i64), target, intent(in) :: forward
    type(netstar_graph_i64), target, intent(in), optional :: backward
    integer(c_int64_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(method, forward, backward, source, target, distance, path_nodes, path_arcs, path_size, &
        options, query, query_size, report) bind(c, name='netstar_route_method_i64')
        import
        integer(c_int32_t), value :: method, source, target, path_size
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(6) = c_loc(query)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), source, target, at_(2), at_(3), at_(4), path_size_, at_(5), &
        at_(6), size(query, 1, c_size_t), at_(7))
  end function
  recursive function netstar_route_method_f32(method, forward, backward, source, target, distance, path_nodes, &
        path_arcs, options, query, report) result(result_)
    integer(c_int32_t), intent(in) :: method, source, target
    type(netstar_graph_f32), target, intent(in) :: forward
    type(netstar_graph_f32), target, intent(in), optional :: backward
    real(c_float), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(method, forward, backward, source, target, distance, path_nodes, path_arcs, path_size, &
        options, query, query_size, report) bind(c, name='netstar_route_method_f32')
        import
        integer(c_int32_t), value :: method, source, target, path_size
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(6) = c_loc(query)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), source, target, at_(2), at_(3), at_(4), path_size_, at_(5), &
        at_(6), size(query, 1, c_size_t), at_(7))
  end function
  recursive function netstar_route_method_f64(method, forward, backward, source, target, distance, path_nodes, &
        path_arcs, options, query, report) result(result_)
    integer(c_int32_t), intent(in) :: method, source, target
    type(netstar_graph_f64), target, intent(in) :: forward
    type(netstar_graph_f64), target, intent(in), optional :: backward
    real(c_double), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(method, forward, backward, source, target, distance, path_nodes, path_arcs, path_size, &
        options, query, query_size, report) bind(c, name='netstar_route_method_f64')
        import
        integer(c_int32_t), value :: method, source, target, path_size
        type(c_ptr), value :: forward, backward, distance, path_nodes, path_arcs, options, query, report
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(backward)) at_(1) = c_loc(backward)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(6) = c_loc(query)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(method, c_loc(forward), at_(1), source, target, at_(2), at_(3), at_(4), path_size_, at_(5), &
        at_(6), size(query, 1, c_size_t), at_(7))
  end function

  ! Finds a shortest route by one tree that the caller's lower bounds draw towards the target (A*).
  recursive function netstar_route_guided_i32(forward, guide, source, target, distance, path_nodes, path_arcs, &
        options, query, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: forward
    type(netstar_route_guide_i32), target, intent(in) :: guide
    integer(c_int32_t), intent(in) :: source, target
    integer(c_int32_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, guide, source, target, distance, path_nodes, path_arcs, path_size, options, query, &
        query_size, report) bind(c, name='netstar_route_guided_i32')
        import
        type(c_ptr), value :: forward, guide, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(guide), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function
  recursive function netstar_route_guided_i64(forward, guide, source, target, distance, path_nodes, path_arcs, &
        options, query, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: forward
    type(netstar_route_guide_i64), target, intent(in) :: guide
    integer(c_int32_t), intent(in) :: source, target
    integer(c_int64_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, guide, source, target, distance, path_nodes, path_arcs, path_size, options, query, &
        query_size, report) bind(c, name='netstar_route_guided_i64')
        import
        type(c_ptr), value :: forward, guide, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(guide), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function
  recursive function netstar_route_guided_f32(forward, guide, source, target, distance, path_nodes, path_arcs, &
        options, query, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: forward
    type(netstar_route_guide_f32), target, intent(in) :: guide
    integer(c_int32_t), intent(in) :: source, target
    real(c_float), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, guide, source, target, distance, path_nodes, path_arcs, path_size, options, query, &
        query_size, report) bind(c, name='netstar_route_guided_f32')
        import
        type(c_ptr), value :: forward, guide, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(guide), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function
  recursive function netstar_route_guided_f64(forward, guide, source, target, distance, path_nodes, path_arcs, &
        options, query, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: forward
    type(netstar_route_guide_f64), target, intent(in) :: guide
    integer(c_int32_t), intent(in) :: source, target
    real(c_double), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_route_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: query(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(forward, guide, source, target, distance, path_nodes, path_arcs, path_size, options, query, &
        query_size, report) bind(c, name='netstar_route_guided_f64')
        import
        type(c_ptr), value :: forward, guide, distance, path_nodes, path_arcs, options, query, report
        integer(c_int32_t), value :: source, target, path_size
        integer(c_size_t), value :: query_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (present(distance)) at_(1) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(2) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(3) = c_loc(path_arcs)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(query, wide) > 0)) at_(5) = c_loc(query)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(forward), c_loc(guide), source, target, at_(1), at_(2), at_(3), path_size_, at_(4), &
        at_(5), size(query, 1, c_size_t), at_(6))
  end function

  subroutine set_matrix_options(self, worker, cycle)
    type(netstar_matrix_options), intent(inout) :: self
    type(netstar_worker), pointer, intent(in), optional :: worker
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: cycle(:)
    if (present(worker)) self%worker = c_loc(worker)
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  ! Finds the distances between all pairs of nodes, by whichever of NXN, Floyd's method and trees it
  ! expects to be fastest. Unless an argument is refused, a failure leaves no pair reached.
  recursive function netstar_matrix_i32(graph, distance, next_node, layout, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, next_node, leading, layout, options, work, work_size, report) bind(c, &
        name='netstar_matrix_i32')
        import
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, c_size_t), &
        at_(5))
  end function
  recursive function netstar_matrix_i64(graph, distance, next_node, layout, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, next_node, leading, layout, options, work, work_size, report) bind(c, &
        name='netstar_matrix_i64')
        import
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, c_size_t), &
        at_(5))
  end function
  recursive function netstar_matrix_f32(graph, distance, next_node, layout, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    real(c_float), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, next_node, leading, layout, options, work, work_size, report) bind(c, &
        name='netstar_matrix_f32')
        import
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, c_size_t), &
        at_(5))
  end function
  recursive function netstar_matrix_f64(graph, distance, next_node, layout, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    real(c_double), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, distance, next_node, leading, layout, options, work, work_size, report) bind(c, &
        name='netstar_matrix_f64')
        import
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, c_size_t), &
        at_(5))
  end function

  ! `netstar_matrix_*` by a named method.
  recursive function netstar_matrix_method_i32(method, graph, distance, next_node, layout, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(method, graph, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_method_i32')
        import
        integer(c_int32_t), value :: method, leading, layout
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_matrix_method_i64(method, graph, distance, next_node, layout, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(method, graph, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_method_i64')
        import
        integer(c_int32_t), value :: method, leading, layout
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_matrix_method_f32(method, graph, distance, next_node, layout, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f32), target, intent(in) :: graph
    real(c_float), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(method, graph, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_method_f32')
        import
        integer(c_int32_t), value :: method, leading, layout
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_matrix_method_f64(method, graph, distance, next_node, layout, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f64), target, intent(in) :: graph
    real(c_double), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(method, graph, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_method_f64')
        import
        integer(c_int32_t), value :: method, leading, layout
        type(c_ptr), value :: graph, distance, next_node, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function

  ! The workspace for all pairs. NXN's need depends on the topology, so it may answer either size
  ! with a larger one; the default then uses another method.
  recursive function netstar_matrix_workspace_i32(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_matrix_workspace_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_workspace_i64(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_matrix_workspace_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_workspace_f32(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_matrix_workspace_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_workspace_f64(method, graph, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, graph, minimum, preferred, report) bind(c, name='netstar_matrix_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Checks the distances between all pairs, and the next nodes if given, in linear time for each row.
  ! A wrong answer gives `NETSTAR_REFUTED`.
  recursive function netstar_matrix_check_i32(graph, distance, next_node, layout, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, distance, next_node, leading, layout, work, work_size, report) bind(c, &
        name='netstar_matrix_check_i32')
        import
        type(c_ptr), value :: graph, distance, next_node, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_matrix_check_i64(graph, distance, next_node, layout, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, distance, next_node, leading, layout, work, work_size, report) bind(c, &
        name='netstar_matrix_check_i64')
        import
        type(c_ptr), value :: graph, distance, next_node, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_matrix_check_f32(graph, distance, next_node, layout, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    real(c_float), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, distance, next_node, leading, layout, work, work_size, report) bind(c, &
        name='netstar_matrix_check_f32')
        import
        type(c_ptr), value :: graph, distance, next_node, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_matrix_check_f64(graph, distance, next_node, layout, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    real(c_double), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, distance, next_node, leading, layout, work, work_size, report) bind(c, &
        name='netstar_matrix_check_f64')
        import
        type(c_ptr), value :: graph, distance, next_node, work, report
        integer(c_int32_t), value :: leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), leading_, layout_, at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! The workspace for `netstar_matrix_check_*`.
  recursive function netstar_matrix_check_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_check_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_check_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_check_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_check_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_check_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_check_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_check_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Floyd's method on a dense matrix, in place. A negative cycle leaves the lengths as they were, and
  ! is given as a list of nodes.
  recursive function netstar_matrix_floyd_i32(nodes, distance, next_node, layout, no_transit, base, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, base_, result_
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int8_t), contiguous, target, intent(in), optional :: no_transit(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(nodes, distance, next_node, leading, layout, no_transit, base, options, work, work_size, &
        report) bind(c, name='netstar_matrix_floyd_i32')
        import
        integer(c_int32_t), value :: nodes, leading, layout, base
        type(c_ptr), value :: distance, next_node, no_transit, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(3) = c_loc(no_transit)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), leading_, layout_, at_(3), base_, at_(4), at_(5), size(work, 1, &
        c_size_t), at_(6))
  end function
  recursive function netstar_matrix_floyd_i64(nodes, distance, next_node, layout, no_transit, base, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, base_, result_
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int8_t), contiguous, target, intent(in), optional :: no_transit(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(nodes, distance, next_node, leading, layout, no_transit, base, options, work, work_size, &
        report) bind(c, name='netstar_matrix_floyd_i64')
        import
        integer(c_int32_t), value :: nodes, leading, layout, base
        type(c_ptr), value :: distance, next_node, no_transit, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(3) = c_loc(no_transit)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), leading_, layout_, at_(3), base_, at_(4), at_(5), size(work, 1, &
        c_size_t), at_(6))
  end function
  recursive function netstar_matrix_floyd_f32(nodes, distance, next_node, layout, no_transit, base, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    real(c_float), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, base_, result_
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int8_t), contiguous, target, intent(in), optional :: no_transit(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(nodes, distance, next_node, leading, layout, no_transit, base, options, work, work_size, &
        report) bind(c, name='netstar_matrix_floyd_f32')
        import
        integer(c_int32_t), value :: nodes, leading, layout, base
        type(c_ptr), value :: distance, next_node, no_transit, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(3) = c_loc(no_transit)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), leading_, layout_, at_(3), base_, at_(4), at_(5), size(work, 1, &
        c_size_t), at_(6))
  end function
  recursive function netstar_matrix_floyd_f64(nodes, distance, next_node, layout, no_transit, base, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    real(c_double), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, base_, result_
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int8_t), contiguous, target, intent(in), optional :: no_transit(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(nodes, distance, next_node, leading, layout, no_transit, base, options, work, work_size, &
        report) bind(c, name='netstar_matrix_floyd_f64')
        import
        integer(c_int32_t), value :: nodes, leading, layout, base
        type(c_ptr), value :: distance, next_node, no_transit, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(nodes, wide), int(nodes, wide), layout_, result_, &
        report)) return
      if (all(shape(next_node, wide) > 0)) at_(2) = c_loc(next_node)
    end if
    if (present(no_transit)) then
      if (is_short('no_transit', shape(no_transit, wide), int(nodes, wide), result_, report)) return
      if (all(shape(no_transit, wide) > 0)) at_(3) = c_loc(no_transit)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), leading_, layout_, at_(3), base_, at_(4), at_(5), size(work, 1, &
        c_size_t), at_(6))
  end function

  ! The workspace for `netstar_matrix_floyd_*`.
  recursive function netstar_matrix_floyd_workspace_i32(nodes, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(nodes, minimum, preferred, report) bind(c, name='netstar_matrix_floyd_workspace_i32')
        import
        integer(c_int32_t), value :: nodes
        type(c_ptr), value :: minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_floyd_workspace_i64(nodes, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(nodes, minimum, preferred, report) bind(c, name='netstar_matrix_floyd_workspace_i64')
        import
        integer(c_int32_t), value :: nodes
        type(c_ptr), value :: minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_floyd_workspace_f32(nodes, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(nodes, minimum, preferred, report) bind(c, name='netstar_matrix_floyd_workspace_f32')
        import
        integer(c_int32_t), value :: nodes
        type(c_ptr), value :: minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_floyd_workspace_f64(nodes, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: nodes
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(nodes, minimum, preferred, report) bind(c, name='netstar_matrix_floyd_workspace_f64')
        import
        integer(c_int32_t), value :: nodes
        type(c_ptr), value :: minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(nodes, at_(1), at_(2), at_(3))
  end function

  ! The workspace for `netstar_index_order_*`.
  recursive function netstar_index_order_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_order_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_index_order_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_order_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_index_order_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_order_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_index_order_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_order_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Lists the nodes in a nested-dissection order, from the topology alone. The list is plain data,
  ! which may be stored or sent to another machine.
  recursive function netstar_index_order_i32(graph, order, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: order(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, order, options, work, work_size, report) bind(c, name='netstar_index_order_i32')
        import
        type(c_ptr), value :: graph, order, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_index_order_i64(graph, order, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: order(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, order, options, work, work_size, report) bind(c, name='netstar_index_order_i64')
        import
        type(c_ptr), value :: graph, order, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_index_order_f32(graph, order, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: order(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, order, options, work, work_size, report) bind(c, name='netstar_index_order_f32')
        import
        type(c_ptr), value :: graph, order, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_index_order_f64(graph, order, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout) :: order(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, order, options, work, work_size, report) bind(c, name='netstar_index_order_f64')
        import
        type(c_ptr), value :: graph, order, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! The workspace for `netstar_index_size_*` and `netstar_index_init_*`.
  recursive function netstar_index_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_index_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_index_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_index_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_index_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Tells, in near-linear time, the size of an index on this order and the workspace of its queries
  ! and numeric passes. That covers tables with no more sources or targets than there are nodes.
  recursive function netstar_index_size_i32(graph, order, analysis, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, order, analysis, work, work_size, report) bind(c, name='netstar_index_size_i32')
        import
        type(c_ptr), value :: graph, order, analysis, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(work, wide) > 0)) at_(2) = c_loc(work)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), c_loc(analysis), at_(2), size(work, 1, c_size_t), at_(3))
  end function
  recursive function netstar_index_size_i64(graph, order, analysis, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, order, analysis, work, work_size, report) bind(c, name='netstar_index_size_i64')
        import
        type(c_ptr), value :: graph, order, analysis, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(work, wide) > 0)) at_(2) = c_loc(work)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), c_loc(analysis), at_(2), size(work, 1, c_size_t), at_(3))
  end function
  recursive function netstar_index_size_f32(graph, order, analysis, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, order, analysis, work, work_size, report) bind(c, name='netstar_index_size_f32')
        import
        type(c_ptr), value :: graph, order, analysis, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(work, wide) > 0)) at_(2) = c_loc(work)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), c_loc(analysis), at_(2), size(work, 1, c_size_t), at_(3))
  end function
  recursive function netstar_index_size_f64(graph, order, analysis, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, order, analysis, work, work_size, report) bind(c, name='netstar_index_size_f64')
        import
        type(c_ptr), value :: graph, order, analysis, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(work, wide) > 0)) at_(2) = c_loc(work)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), c_loc(analysis), at_(2), size(work, 1, c_size_t), at_(3))
  end function

  ! Builds an index for the topology, with its `no_transit` nodes, and runs the numeric pass.
  recursive function netstar_index_init_i32(graph, order, index, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, order, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_init_i32')
        import
        type(c_ptr), value :: graph, order, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(index, wide) > 0)) at_(2) = c_loc(index)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), size(index, 1, c_size_t), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_index_init_i64(graph, order, index, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, order, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_init_i64')
        import
        type(c_ptr), value :: graph, order, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(index, wide) > 0)) at_(2) = c_loc(index)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), size(index, 1, c_size_t), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_index_init_f32(graph, order, index, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, order, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_init_f32')
        import
        type(c_ptr), value :: graph, order, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(index, wide) > 0)) at_(2) = c_loc(index)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), size(index, 1, c_size_t), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_index_init_f64(graph, order, index, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(in) :: order(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, order, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_init_f64')
        import
        type(c_ptr), value :: graph, order, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    if (all(shape(index, wide) > 0)) at_(2) = c_loc(index)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), size(index, 1, c_size_t), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function

  ! Runs the numeric pass for the lengths that `graph` now has. If it ends in a negative cycle, an
  ! overflow or a stop, queries are refused until a later pass succeeds.
  recursive function netstar_index_customize_i32(graph, index, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_customize_i32')
        import
        type(c_ptr), value :: graph, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function
  recursive function netstar_index_customize_i64(graph, index, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_customize_i64')
        import
        type(c_ptr), value :: graph, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function
  recursive function netstar_index_customize_f32(graph, index, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_customize_f32')
        import
        type(c_ptr), value :: graph, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function
  recursive function netstar_index_customize_f64(graph, index, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: index(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(graph, index, index_size, options, work, work_size, report) bind(c, &
        name='netstar_index_customize_f64')
        import
        type(c_ptr), value :: graph, index, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function

  ! Finds a shortest route. Like the other queries it only reads the index, which threads may share.
  recursive function netstar_index_route_i32(graph, index, source, target, distance, path_nodes, path_arcs, options, &
        work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source, target
    integer(c_int32_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source, target, distance, path_nodes, path_arcs, path_size, &
        options, work, work_size, report) bind(c, name='netstar_index_route_i32')
        import
        type(c_ptr), value :: graph, index, distance, path_nodes, path_arcs, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source, target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source, target, at_(2), at_(3), at_(4), &
        path_size_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_index_route_i64(graph, index, source, target, distance, path_nodes, path_arcs, options, &
        work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source, target
    integer(c_int64_t), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source, target, distance, path_nodes, path_arcs, path_size, &
        options, work, work_size, report) bind(c, name='netstar_index_route_i64')
        import
        type(c_ptr), value :: graph, index, distance, path_nodes, path_arcs, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source, target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source, target, at_(2), at_(3), at_(4), &
        path_size_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_index_route_f32(graph, index, source, target, distance, path_nodes, path_arcs, options, &
        work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source, target
    real(c_float), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source, target, distance, path_nodes, path_arcs, path_size, &
        options, work, work_size, report) bind(c, name='netstar_index_route_f32')
        import
        type(c_ptr), value :: graph, index, distance, path_nodes, path_arcs, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source, target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source, target, at_(2), at_(3), at_(4), &
        path_size_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_index_route_f64(graph, index, source, target, distance, path_nodes, path_arcs, options, &
        work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source, target
    real(c_double), target, intent(out), optional :: distance
    integer(c_int32_t), contiguous, target, intent(inout), optional :: path_nodes(:), path_arcs(:)
    integer(c_int32_t) :: path_size_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source, target, distance, path_nodes, path_arcs, path_size, &
        options, work, work_size, report) bind(c, name='netstar_index_route_f64')
        import
        type(c_ptr), value :: graph, index, distance, path_nodes, path_arcs, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source, target, path_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    path_size_ = 0
    if (present(path_arcs)) path_size_ = size(path_arcs, 1, c_int32_t)
    if (present(path_nodes)) path_size_ = size(path_nodes, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(distance)) at_(2) = c_loc(distance)
    if (present(path_nodes)) then
      if (is_short('path_nodes', shape(path_nodes, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_nodes, wide) > 0)) at_(3) = c_loc(path_nodes)
    end if
    if (present(path_arcs)) then
      if (is_short('path_arcs', shape(path_arcs, wide), int(path_size_, wide), result_, report)) return
      if (all(shape(path_arcs, wide) > 0)) at_(4) = c_loc(path_arcs)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source, target, at_(2), at_(3), at_(4), &
        path_size_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function

  ! Finds the distance from one node to all.
  recursive function netstar_index_distances_i32(graph, index, root, distance, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, index, index_size, root, distance, options, work, work_size, report) bind(c, &
        name='netstar_index_distances_i32')
        import
        type(c_ptr), value :: graph, index, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: root
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), root, at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_index_distances_i64(graph, index, root, distance, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, index, index_size, root, distance, options, work, work_size, report) bind(c, &
        name='netstar_index_distances_i64')
        import
        type(c_ptr), value :: graph, index, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: root
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), root, at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_index_distances_f32(graph, index, root, distance, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, index, index_size, root, distance, options, work, work_size, report) bind(c, &
        name='netstar_index_distances_f32')
        import
        type(c_ptr), value :: graph, index, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: root
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), root, at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_index_distances_f64(graph, index, root, distance, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, index, index_size, root, distance, options, work, work_size, report) bind(c, &
        name='netstar_index_distances_f64')
        import
        type(c_ptr), value :: graph, index, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: root
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), root, at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function

  ! `netstar_table_*` from the index.
  recursive function netstar_index_table_i32(graph, index, source_count, sources, target_count, targets, distance, &
        layout, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source_count, sources, target_count, targets, distance, leading, &
        layout, options, work, work_size, report) bind(c, name='netstar_index_table_i32')
        import
        type(c_ptr), value :: graph, index, sources, targets, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(2) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(3) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(4) = c_loc(distance)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source_count, at_(2), target_count, at_(3), &
        at_(4), size(distance, 1, c_int32_t), layout_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_index_table_i64(graph, index, source_count, sources, target_count, targets, distance, &
        layout, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source_count, sources, target_count, targets, distance, leading, &
        layout, options, work, work_size, report) bind(c, name='netstar_index_table_i64')
        import
        type(c_ptr), value :: graph, index, sources, targets, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(2) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(3) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(4) = c_loc(distance)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source_count, at_(2), target_count, at_(3), &
        at_(4), size(distance, 1, c_int32_t), layout_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_index_table_f32(graph, index, source_count, sources, target_count, targets, distance, &
        layout, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    real(c_float), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source_count, sources, target_count, targets, distance, leading, &
        layout, options, work, work_size, report) bind(c, name='netstar_index_table_f32')
        import
        type(c_ptr), value :: graph, index, sources, targets, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(2) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(3) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(4) = c_loc(distance)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source_count, at_(2), target_count, at_(3), &
        at_(4), size(distance, 1, c_int32_t), layout_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_index_table_f64(graph, index, source_count, sources, target_count, targets, distance, &
        layout, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: index(:)
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    real(c_double), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, index, index_size, source_count, sources, target_count, targets, distance, leading, &
        layout, options, work, work_size, report) bind(c, name='netstar_index_table_f64')
        import
        type(c_ptr), value :: graph, index, sources, targets, distance, options, work, report
        integer(c_size_t), value :: index_size, work_size
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(index, wide) > 0)) at_(1) = c_loc(index)
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(2) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(3) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(4) = c_loc(distance)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(index, 1, c_size_t), source_count, at_(2), target_count, at_(3), &
        at_(4), size(distance, 1, c_int32_t), layout_, at_(5), at_(6), size(work, 1, c_size_t), at_(7))
  end function

  ! The workspace for `netstar_matrix_plan_size_*` and `netstar_matrix_plan_init_*`.
  recursive function netstar_matrix_plan_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_plan_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_plan_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_plan_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_plan_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_plan_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_matrix_plan_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_matrix_plan_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Analyses the topology for NXN or IHU, and tells what a plan and each solve with it will take.
  recursive function netstar_matrix_plan_size_i32(method, graph, order, analysis, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout), optional :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, order, analysis, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_size_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, order, analysis, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(order)) then
      if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    end if
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), c_loc(analysis), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function
  recursive function netstar_matrix_plan_size_i64(method, graph, order, analysis, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout), optional :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, order, analysis, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_size_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, order, analysis, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(order)) then
      if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    end if
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), c_loc(analysis), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function
  recursive function netstar_matrix_plan_size_f32(method, graph, order, analysis, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout), optional :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, order, analysis, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_size_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, order, analysis, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(order)) then
      if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    end if
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), c_loc(analysis), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function
  recursive function netstar_matrix_plan_size_f64(method, graph, order, analysis, options, work, &
        report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), contiguous, target, intent(inout), optional :: order(:)
    type(netstar_matrix_analysis), target, intent(inout) :: analysis
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, order, analysis, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_size_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, order, analysis, options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(order)) then
      if (is_short('order', shape(order, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(order, wide) > 0)) at_(1) = c_loc(order)
    end if
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), c_loc(analysis), at_(2), at_(3), size(work, 1, c_size_t), &
        at_(4))
  end function

  ! Analyses the topology, with its `no_transit` nodes, into a plan that serves any lengths.
  recursive function netstar_matrix_plan_init_i32(method, graph, plan, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: plan(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, plan, plan_size, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_init_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, plan, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), size(work, 1, &
        c_size_t), at_(4))
  end function
  recursive function netstar_matrix_plan_init_i64(method, graph, plan, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: plan(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, plan, plan_size, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_init_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, plan, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), size(work, 1, &
        c_size_t), at_(4))
  end function
  recursive function netstar_matrix_plan_init_f32(method, graph, plan, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: plan(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, plan, plan_size, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_init_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, plan, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), size(work, 1, &
        c_size_t), at_(4))
  end function
  recursive function netstar_matrix_plan_init_f64(method, graph, plan, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: plan(:), work(:)
    type(netstar_matrix_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(method, graph, plan, plan_size, options, work, work_size, report) bind(c, &
        name='netstar_matrix_plan_init_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: graph, plan, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (present(options)) at_(2) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(method, c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), size(work, 1, &
        c_size_t), at_(4))
  end function

  ! `netstar_matrix_*` by a plan, which threads may share. The analysis gives the workspace.
  recursive function netstar_matrix_plan_solve_i32(graph, plan, distance, next_node, layout, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: plan(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, plan, plan_size, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_plan_solve_i32')
        import
        type(c_ptr), value :: graph, plan, distance, next_node, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t), value :: leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(3) = c_loc(next_node)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), leading_, layout_, at_(4), &
        at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_matrix_plan_solve_i64(graph, plan, distance, next_node, layout, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: plan(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, plan, plan_size, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_plan_solve_i64')
        import
        type(c_ptr), value :: graph, plan, distance, next_node, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t), value :: leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(3) = c_loc(next_node)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), leading_, layout_, at_(4), &
        at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_matrix_plan_solve_f32(graph, plan, distance, next_node, layout, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: plan(:)
    real(c_float), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, plan, plan_size, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_plan_solve_f32')
        import
        type(c_ptr), value :: graph, plan, distance, next_node, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t), value :: leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(3) = c_loc(next_node)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), leading_, layout_, at_(4), &
        at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_matrix_plan_solve_f64(graph, plan, distance, next_node, layout, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(in) :: plan(:)
    real(c_double), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: next_node(:, :)
    integer(c_int32_t) :: leading_, layout_, result_
    integer(c_int32_t), intent(in), optional :: layout
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, plan, plan_size, distance, next_node, leading, layout, options, work, work_size, &
        report) bind(c, name='netstar_matrix_plan_solve_f64')
        import
        type(c_ptr), value :: graph, plan, distance, next_node, options, work, report
        integer(c_size_t), value :: plan_size, work_size
        integer(c_int32_t), value :: leading, layout
        integer(c_int32_t) :: c_function
      end function
    end interface
    leading_ = 0
    if (present(next_node)) leading_ = size(next_node, 1, c_int32_t)
    leading_ = size(distance, 1, c_int32_t)
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (all(shape(plan, wide) > 0)) at_(1) = c_loc(plan)
    if (is_misshapen('distance', shape(distance, wide), int(leading_, wide), result_, report)) return
    if (is_small('distance', shape(distance, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, result_, &
        report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(next_node)) then
      if (is_misshapen('next_node', shape(next_node, wide), int(leading_, wide), result_, report)) return
      if (is_small('next_node', shape(next_node, wide), int(graph%nodes, wide), int(graph%nodes, wide), layout_, &
        result_, report)) return
      if (all(shape(next_node, wide) > 0)) at_(3) = c_loc(next_node)
    end if
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(plan, 1, c_size_t), at_(2), at_(3), leading_, layout_, at_(4), &
        at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! Finds the distance from each source to each target, with no n by n matrix.
  recursive function netstar_table_i32(graph, source_count, sources, target_count, targets, distance, layout, options, &
        work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, options, &
        work, work_size, report) bind(c, name='netstar_table_i32')
        import
        type(c_ptr), value :: graph, sources, targets, distance, options, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_table_i64(graph, source_count, sources, target_count, targets, distance, layout, options, &
        work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, options, &
        work, work_size, report) bind(c, name='netstar_table_i64')
        import
        type(c_ptr), value :: graph, sources, targets, distance, options, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_table_f32(graph, source_count, sources, target_count, targets, distance, layout, options, &
        work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    real(c_float), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, options, &
        work, work_size, report) bind(c, name='netstar_table_f32')
        import
        type(c_ptr), value :: graph, sources, targets, distance, options, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function
  recursive function netstar_table_f64(graph, source_count, sources, target_count, targets, distance, layout, options, &
        work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    real(c_double), contiguous, target, intent(inout) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    type(netstar_matrix_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(6)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, options, &
        work, work_size, report) bind(c, name='netstar_table_f64')
        import
        type(c_ptr), value :: graph, sources, targets, distance, options, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(options)) at_(4) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(5) = c_loc(work)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), at_(5), size(work, 1, c_size_t), at_(6))
  end function

  ! The workspace for `netstar_table_*`, on one thread or two.
  recursive function netstar_table_workspace_i32(graph, source_count, target_count, minimum, preferred, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, source_count, target_count, minimum, preferred, report) bind(c, &
        name='netstar_table_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t), value :: source_count, target_count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, target_count, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_table_workspace_i64(graph, source_count, target_count, minimum, preferred, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, source_count, target_count, minimum, preferred, report) bind(c, &
        name='netstar_table_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t), value :: source_count, target_count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, target_count, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_table_workspace_f32(graph, source_count, target_count, minimum, preferred, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, source_count, target_count, minimum, preferred, report) bind(c, &
        name='netstar_table_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t), value :: source_count, target_count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, target_count, at_(1), at_(2), at_(3))
  end function
  recursive function netstar_table_workspace_f64(graph, source_count, target_count, minimum, preferred, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, source_count, target_count, minimum, preferred, report) bind(c, &
        name='netstar_table_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t), value :: source_count, target_count
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, target_count, at_(1), at_(2), at_(3))
  end function

  ! Checks the answer of `netstar_table_*` or `netstar_index_table_*`, or that of
  ! `netstar_index_distances_*` as a table of one row. It takes about a tree for each row. A wrong
  ! entry gives `NETSTAR_REFUTED`.
  recursive function netstar_table_check_i32(graph, source_count, sources, target_count, targets, distance, layout, &
        work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, work, &
        work_size, report) bind(c, name='netstar_table_check_i32')
        import
        type(c_ptr), value :: graph, sources, targets, distance, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_table_check_i64(graph, source_count, sources, target_count, targets, distance, layout, &
        work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, work, &
        work_size, report) bind(c, name='netstar_table_check_i64')
        import
        type(c_ptr), value :: graph, sources, targets, distance, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_table_check_f32(graph, source_count, sources, target_count, targets, distance, layout, &
        work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    real(c_float), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, work, &
        work_size, report) bind(c, name='netstar_table_check_f32')
        import
        type(c_ptr), value :: graph, sources, targets, distance, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_table_check_f64(graph, source_count, sources, target_count, targets, distance, layout, &
        work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: source_count, target_count
    integer(c_int32_t), contiguous, target, intent(in), optional :: sources(:), targets(:)
    real(c_double), contiguous, target, intent(in) :: distance(:, :)
    integer(c_int32_t), intent(in), optional :: layout
    integer(c_int32_t) :: layout_, result_
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, source_count, sources, target_count, targets, distance, leading, layout, work, &
        work_size, report) bind(c, name='netstar_table_check_f64')
        import
        type(c_ptr), value :: graph, sources, targets, distance, work, report
        integer(c_int32_t), value :: source_count, target_count, leading, layout
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    at_ = c_null_ptr
    if (present(sources)) then
      if (is_short('sources', shape(sources, wide), int(source_count, wide), result_, report)) return
      if (all(shape(sources, wide) > 0)) at_(1) = c_loc(sources)
    end if
    if (present(targets)) then
      if (is_short('targets', shape(targets, wide), int(target_count, wide), result_, report)) return
      if (all(shape(targets, wide) > 0)) at_(2) = c_loc(targets)
    end if
    if (is_small('distance', shape(distance, wide), int(source_count, wide), int(target_count, wide), layout_, &
        result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), source_count, at_(1), target_count, at_(2), at_(3), size(distance, 1, &
        c_int32_t), layout_, at_(4), size(work, 1, c_size_t), at_(5))
  end function

  ! The workspace for `netstar_table_check_*`.
  recursive function netstar_table_check_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_table_check_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_table_check_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_table_check_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_table_check_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_table_check_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_table_check_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_table_check_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Finds the loop-free alternates of RFC 5286 for each node, at the cost of a tree for each
  ! neighbour. After `NETSTAR_OUTPUT_TOO_SMALL`, `report.needed` is the width that holds them all.
  recursive function netstar_alternates_i32(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), hop(:, :)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(inout) :: alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_i32')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_alternates_i64(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :)
    integer(c_int32_t), contiguous, target, intent(inout) :: alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_i64')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_alternates_f32(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :)
    integer(c_int32_t), contiguous, target, intent(inout) :: alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_f32')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_alternates_f64(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :)
    integer(c_int32_t), contiguous, target, intent(inout) :: alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_f64')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function

  ! Checks the distances, the next hops, and that `alternate` holds exactly their alternates, or gives
  ! `NETSTAR_REFUTED` with the node as `element` and the place in its row as `column`. It makes and
  ! proves a tree for each neighbour.
  recursive function netstar_alternates_check_i32(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), hop(:, :), alternate(:, :)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_check_i32')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_alternates_check_i64(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :), alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_check_i64')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_alternates_check_f32(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :), alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_check_f32')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_alternates_check_f64(graph, root, distance, hop, alternate, kind, options, work, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t) :: width_, result_
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :), alternate(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: kind(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, width, hop, alternate, kind, options, work, work_size, &
        report) bind(c, name='netstar_alternates_check_f64')
        import
        type(c_ptr), value :: graph, distance, hop, alternate, kind, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(kind)) width_ = size(kind, 1, c_int32_t)
    width_ = size(alternate, 1, c_int32_t)
    width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_misshapen('hop', shape(hop, wide), int(width_, wide), result_, report)) return
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (is_misshapen('alternate', shape(alternate, wide), int(width_, wide), result_, report)) return
    if (is_small('alternate', shape(alternate, wide), int(graph%nodes, wide), int(graph%nodes, wide), &
        NETSTAR_COLUMN_MAJOR, result_, report)) return
    if (all(shape(alternate, wide) > 0)) at_(3) = c_loc(alternate)
    if (present(kind)) then
      if (is_misshapen('kind', shape(kind, wide), int(width_, wide), result_, report)) return
      if (is_small('kind', shape(kind, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(kind, wide) > 0)) at_(4) = c_loc(kind)
    end if
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), width_, at_(2), at_(3), at_(4), at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function

  ! The workspace for `netstar_alternates_*` and its check.
  recursive function netstar_alternates_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_alternates_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_alternates_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_alternates_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_alternates_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_alternates_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_alternates_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_alternates_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Finds every first hop of a shortest path to each node, from the distances alone. After
  ! `NETSTAR_OUTPUT_TOO_SMALL`, `report.needed` is the width that holds them all.
  recursive function netstar_hops_i32(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_i32')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_hops_i64(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_i64')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_hops_f32(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_f32')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_hops_f64(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_f64')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function

  ! Checks that the distances are shortest and that `hop` holds exactly their next hops.
  recursive function netstar_hops_check_i32(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_check_i32')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_hops_check_i64(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_check_i64')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_hops_check_f32(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_check_f32')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function
  recursive function netstar_hops_check_f64(graph, root, distance, hop, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: hop(:, :)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, width, hop, options, work, work_size, report) bind(c, &
        name='netstar_hops_check_f64')
        import
        type(c_ptr), value :: graph, distance, hop, options, work, report
        integer(c_int32_t), value :: root, width
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
    if (all(shape(hop, wide) > 0)) at_(2) = c_loc(hop)
    if (present(options)) at_(3) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), size(hop, 1, c_int32_t), at_(2), at_(3), at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function

  ! The workspace for `netstar_hops_*` and its check.
  recursive function netstar_hops_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_hops_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_hops_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_hops_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_hops_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_hops_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_hops_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_hops_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Finds, for every arc, the lengths at which the tree is still a shortest-path tree.
  recursive function netstar_ranges_i32(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, &
        work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_i32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (present(lower_arc)) then
      if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    end if
    if (present(upper_arc)) then
      if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    end if
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_i64(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, &
        work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_i64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (present(lower_arc)) then
      if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    end if
    if (present(upper_arc)) then
      if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    end if
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_f32(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, &
        work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    real(c_float), contiguous, target, intent(inout) :: lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_f32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (present(lower_arc)) then
      if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    end if
    if (present(upper_arc)) then
      if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    end if
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_f64(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, &
        work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    real(c_double), contiguous, target, intent(inout) :: lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_f64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (present(lower_arc)) then
      if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    end if
    if (present(upper_arc)) then
      if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
      if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    end if
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function

  ! Finds the range of one arc, as `netstar_ranges_*` would, in one sweep of the graph.
  recursive function netstar_ranges_arc_i32(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), pred_arc(:)
    integer(c_int32_t), target, intent(out), optional :: lower, upper, lower_arc, upper_arc
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_arc_i32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root, arc
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (present(lower)) at_(3) = c_loc(lower)
    if (present(upper)) at_(4) = c_loc(upper)
    if (present(lower_arc)) at_(5) = c_loc(lower_arc)
    if (present(upper_arc)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_arc_i64(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int64_t), target, intent(out), optional :: lower, upper
    integer(c_int32_t), target, intent(out), optional :: lower_arc, upper_arc
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_arc_i64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root, arc
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (present(lower)) at_(3) = c_loc(lower)
    if (present(upper)) at_(4) = c_loc(upper)
    if (present(lower_arc)) at_(5) = c_loc(lower_arc)
    if (present(upper_arc)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_arc_f32(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    real(c_float), target, intent(out), optional :: lower, upper
    integer(c_int32_t), target, intent(out), optional :: lower_arc, upper_arc
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_arc_f32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root, arc
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (present(lower)) at_(3) = c_loc(lower)
    if (present(upper)) at_(4) = c_loc(upper)
    if (present(lower_arc)) at_(5) = c_loc(lower_arc)
    if (present(upper_arc)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_arc_f64(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    real(c_double), target, intent(out), optional :: lower, upper
    integer(c_int32_t), target, intent(out), optional :: lower_arc, upper_arc
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_arc_f64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root, arc
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (present(lower)) at_(3) = c_loc(lower)
    if (present(upper)) at_(4) = c_loc(upper)
    if (present(lower_arc)) at_(5) = c_loc(lower_arc)
    if (present(upper_arc)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function

  ! Checks the tree and the range of every arc, by another method than the one that finds them.
  recursive function netstar_ranges_check_i32(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), pred_arc(:), lower(:), upper(:), lower_arc(:), &
        upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_check_i32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_check_i64(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:), lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:), lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_check_i64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_check_f32(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:), lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:), lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_check_f32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_ranges_check_f64(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, &
        options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:), lower(:), upper(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:), lower_arc(:), upper_arc(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, &
        work_size, report) bind(c, name='netstar_ranges_check_f64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, lower, upper, lower_arc, upper_arc, options, work, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('lower', shape(lower, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    if (is_short('upper', shape(upper, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    if (is_short('lower_arc', shape(lower_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(lower_arc, wide) > 0)) at_(5) = c_loc(lower_arc)
    if (is_short('upper_arc', shape(upper_arc, wide), int(graph%arcs, wide), result_, report)) return
    if (all(shape(upper_arc, wide) > 0)) at_(6) = c_loc(upper_arc)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function

  ! The workspace for `netstar_ranges_*`. It also serves one arc and the check.
  recursive function netstar_ranges_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_ranges_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_ranges_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_ranges_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_ranges_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_ranges_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_ranges_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_ranges_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Proves a tree optimal and prepares `repair` for it, in linear time. Call it again after the
  ! `no_transit` flags change.
  recursive function netstar_repair_init_i32(graph, root, distance, pred_arc, repair, options, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, pred_arc, repair, repair_size, options, report) bind(c, &
        name='netstar_repair_init_i32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, repair, options, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: repair_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (all(shape(repair, wide) > 0)) at_(3) = c_loc(repair)
    if (present(options)) at_(4) = c_loc(options)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), size(repair, 1, c_size_t), at_(4), at_(5))
  end function
  recursive function netstar_repair_init_i64(graph, root, distance, pred_arc, repair, options, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, pred_arc, repair, repair_size, options, report) bind(c, &
        name='netstar_repair_init_i64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, repair, options, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: repair_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (all(shape(repair, wide) > 0)) at_(3) = c_loc(repair)
    if (present(options)) at_(4) = c_loc(options)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), size(repair, 1, c_size_t), at_(4), at_(5))
  end function
  recursive function netstar_repair_init_f32(graph, root, distance, pred_arc, repair, options, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, pred_arc, repair, repair_size, options, report) bind(c, &
        name='netstar_repair_init_f32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, repair, options, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: repair_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (all(shape(repair, wide) > 0)) at_(3) = c_loc(repair)
    if (present(options)) at_(4) = c_loc(options)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), size(repair, 1, c_size_t), at_(4), at_(5))
  end function
  recursive function netstar_repair_init_f64(graph, root, distance, pred_arc, repair, options, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, root, distance, pred_arc, repair, repair_size, options, report) bind(c, &
        name='netstar_repair_init_f64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, repair, options, report
        integer(c_int32_t), value :: root
        integer(c_size_t), value :: repair_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (all(shape(repair, wide) > 0)) at_(3) = c_loc(repair)
    if (present(options)) at_(4) = c_loc(options)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), at_(3), size(repair, 1, c_size_t), at_(4), at_(5))
  end function

  ! Updates a tree and its next hops in place, after `netstar_graph_set_lengths_*` changed some
  ! arcs. `NETSTAR_OUTPUT_TOO_SMALL` leaves the tree repaired and the table to be made anew. Any
  ! other error leaves both as they were, and the next repair catches up.
  recursive function netstar_repair_i32(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:), work(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:), pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(10)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, work, work_size, report) bind(c, name='netstar_repair_i32')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, work, report
        integer(c_size_t), value :: repair_size, work_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9), size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_repair_i64(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:), work(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: pred_arc(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(10)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, work, work_size, report) bind(c, name='netstar_repair_i64')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, work, report
        integer(c_size_t), value :: repair_size, work_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9), size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_repair_f32(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:), work(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: pred_arc(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(10)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, work, work_size, report) bind(c, name='netstar_repair_f32')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, work, report
        integer(c_size_t), value :: repair_size, work_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9), size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_repair_f64(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:), work(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: pred_arc(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(10)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, work, work_size, report) bind(c, name='netstar_repair_f64')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, work, report
        integer(c_size_t), value :: repair_size, work_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9), size(work, 1, c_size_t), at_(10))
  end function

  ! `netstar_repair_*` for firmware: it links no tree solver and needs no workspace, but refuses
  ! negative lengths.
  recursive function netstar_repair_heap_i32(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:), pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, report) bind(c, name='netstar_repair_heap_i32')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, report
        integer(c_size_t), value :: repair_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9))
  end function
  recursive function netstar_repair_heap_i64(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: pred_arc(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, report) bind(c, name='netstar_repair_heap_i64')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, report
        integer(c_size_t), value :: repair_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9))
  end function
  recursive function netstar_repair_heap_f32(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: pred_arc(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, report) bind(c, name='netstar_repair_heap_f32')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, report
        integer(c_size_t), value :: repair_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9))
  end function
  recursive function netstar_repair_heap_f64(graph, repair, count, arcs, distance, pred_node, pred_arc, hop, changed, &
        options, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: repair(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: arcs(:)
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), hop(:, :), changed(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: pred_arc(:)
    integer(c_int32_t) :: width_, result_
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, repair, repair_size, count, arcs, distance, pred_node, pred_arc, width, hop, changed, &
        options, report) bind(c, name='netstar_repair_heap_f64')
        import
        type(c_ptr), value :: graph, repair, arcs, distance, pred_node, pred_arc, hop, changed, options, report
        integer(c_size_t), value :: repair_size
        integer(c_int32_t), value :: count, width
        integer(c_int32_t) :: c_function
      end function
    end interface
    width_ = 0
    if (present(hop)) width_ = size(hop, 1, c_int32_t)
    at_ = c_null_ptr
    if (all(shape(repair, wide) > 0)) at_(1) = c_loc(repair)
    if (is_short('arcs', shape(arcs, wide), int(count, wide), result_, report)) return
    if (all(shape(arcs, wide) > 0)) at_(2) = c_loc(arcs)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(3) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(4) = c_loc(pred_node)
    end if
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(5) = c_loc(pred_arc)
    if (present(hop)) then
      if (is_small('hop', shape(hop, wide), int(graph%nodes, wide), int(graph%nodes, wide), NETSTAR_COLUMN_MAJOR, &
        result_, report)) return
      if (all(shape(hop, wide) > 0)) at_(6) = c_loc(hop)
    end if
    if (present(changed)) then
      if (is_short('changed', shape(changed, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(changed, wide) > 0)) at_(7) = c_loc(changed)
    end if
    if (present(options)) at_(8) = c_loc(options)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(repair, 1, c_size_t), count, at_(2), at_(3), at_(4), at_(5), &
        width_, at_(6), at_(7), at_(8), at_(9))
  end function

  ! The bytes of the buffer that lasts between repairs.
  recursive function netstar_repair_size_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_size_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_repair_size_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_size_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_repair_size_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_size_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_repair_size_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_size_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! The workspace for `netstar_repair_*`.
  recursive function netstar_repair_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_repair_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_repair_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_repair_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_repair_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! Lists the nodes that change route as one arc's length varies, with the critical value below
  ! which each uses the arc, and prepares `what_if` for `netstar_what_if_tree_*`.
  recursive function netstar_what_if_i32(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, &
        what_if, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: node(:), value(:)
    integer(c_int32_t), target, intent(out), optional :: lowest
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:), work(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, what_if, &
        what_if_size, options, work, work_size, report) bind(c, name='netstar_what_if_i32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, lowest, what_if, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head
        integer(c_size_t), value :: what_if_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(lowest)) at_(5) = c_loc(lowest)
    if (all(shape(what_if, wide) > 0)) at_(6) = c_loc(what_if)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, at_(3), at_(4), at_(5), at_(6), &
        size(what_if, 1, c_size_t), at_(7), at_(8), size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_what_if_i64(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, &
        what_if, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: node(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: value(:)
    integer(c_int64_t), target, intent(out), optional :: lowest
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:), work(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, what_if, &
        what_if_size, options, work, work_size, report) bind(c, name='netstar_what_if_i64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, lowest, what_if, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head
        integer(c_size_t), value :: what_if_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(lowest)) at_(5) = c_loc(lowest)
    if (all(shape(what_if, wide) > 0)) at_(6) = c_loc(what_if)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, at_(3), at_(4), at_(5), at_(6), &
        size(what_if, 1, c_size_t), at_(7), at_(8), size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_what_if_f32(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, &
        what_if, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head
    real(c_float), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: node(:)
    real(c_float), contiguous, target, intent(inout) :: value(:)
    real(c_float), target, intent(out), optional :: lowest
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:), work(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, what_if, &
        what_if_size, options, work, work_size, report) bind(c, name='netstar_what_if_f32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, lowest, what_if, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head
        integer(c_size_t), value :: what_if_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(lowest)) at_(5) = c_loc(lowest)
    if (all(shape(what_if, wide) > 0)) at_(6) = c_loc(what_if)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, at_(3), at_(4), at_(5), at_(6), &
        size(what_if, 1, c_size_t), at_(7), at_(8), size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_what_if_f64(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, &
        what_if, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head
    real(c_double), contiguous, target, intent(in) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: node(:)
    real(c_double), contiguous, target, intent(inout) :: value(:)
    real(c_double), target, intent(out), optional :: lowest
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:), work(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, node, value, lowest, what_if, &
        what_if_size, options, work, work_size, report) bind(c, name='netstar_what_if_f64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, lowest, what_if, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head
        integer(c_size_t), value :: what_if_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(lowest)) at_(5) = c_loc(lowest)
    if (all(shape(what_if, wide) > 0)) at_(6) = c_loc(what_if)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, at_(3), at_(4), at_(5), at_(6), &
        size(what_if, 1, c_size_t), at_(7), at_(8), size(work, 1, c_size_t), at_(9))
  end function

  ! Checks the tree, `lowest`, and that the list holds exactly the critical values in their order, or
  ! gives `NETSTAR_REFUTED`. It takes linear time, plus one tree if no path leads to the arc's head.
  recursive function netstar_what_if_check_i32(graph, root, distance, pred_arc, arc, tail, head, count, node, value, &
        lowest, options, work, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head, count, lowest
    integer(c_int32_t), contiguous, target, intent(in) :: distance(:), pred_arc(:), node(:), value(:)
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, count, node, value, lowest, options, work, &
        work_size, report) bind(c, name='netstar_what_if_check_i32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head, count, lowest
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(count, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(count, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, count, at_(3), at_(4), lowest, at_(5), &
        at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_what_if_check_i64(graph, root, distance, pred_arc, arc, tail, head, count, node, value, &
        lowest, options, work, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head, count
    integer(c_int64_t), contiguous, target, intent(in) :: distance(:), value(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:), node(:)
    integer(c_int64_t), intent(in) :: lowest
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, count, node, value, lowest, options, work, &
        work_size, report) bind(c, name='netstar_what_if_check_i64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head, count
        integer(c_int64_t), value :: lowest
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(count, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(count, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, count, at_(3), at_(4), lowest, at_(5), &
        at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_what_if_check_f32(graph, root, distance, pred_arc, arc, tail, head, count, node, value, &
        lowest, options, work, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head, count
    real(c_float), contiguous, target, intent(in) :: distance(:), value(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:), node(:)
    real(c_float), intent(in) :: lowest
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, count, node, value, lowest, options, work, &
        work_size, report) bind(c, name='netstar_what_if_check_f32')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head, count
        real(c_float), value :: lowest
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(count, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(count, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, count, at_(3), at_(4), lowest, at_(5), &
        at_(6), size(work, 1, c_size_t), at_(7))
  end function
  recursive function netstar_what_if_check_f64(graph, root, distance, pred_arc, arc, tail, head, count, node, value, &
        lowest, options, work, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int32_t), intent(in) :: root, arc, tail, head, count
    real(c_double), contiguous, target, intent(in) :: distance(:), value(:)
    integer(c_int32_t), contiguous, target, intent(in) :: pred_arc(:), node(:)
    real(c_double), intent(in) :: lowest
    type(netstar_sensitivity_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(graph, root, distance, pred_arc, arc, tail, head, count, node, value, lowest, options, work, &
        work_size, report) bind(c, name='netstar_what_if_check_f64')
        import
        type(c_ptr), value :: graph, distance, pred_arc, node, value, options, work, report
        integer(c_int32_t), value :: root, arc, tail, head, count
        real(c_double), value :: lowest
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(1) = c_loc(distance)
    if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(pred_arc, wide) > 0)) at_(2) = c_loc(pred_arc)
    if (is_short('node', shape(node, wide), int(count, wide), result_, report)) return
    if (all(shape(node, wide) > 0)) at_(3) = c_loc(node)
    if (is_short('value', shape(value, wide), int(count, wide), result_, report)) return
    if (all(shape(value, wide) > 0)) at_(4) = c_loc(value)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(graph), root, at_(1), at_(2), arc, tail, head, count, at_(3), at_(4), lowest, at_(5), &
        at_(6), size(work, 1, c_size_t), at_(7))
  end function

  ! Gives the whole tree at one length of the analysed arc, with no search. A new arc has the
  ! number after the graph's last.
  recursive function netstar_what_if_tree_i32(graph, what_if, length, distance, pred_node, pred_arc, &
        report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:)
    integer(c_int32_t), intent(in) :: length
    integer(c_int32_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, what_if, what_if_size, length, distance, pred_node, pred_arc, report) bind(c, &
        name='netstar_what_if_tree_i32')
        import
        type(c_ptr), value :: graph, what_if, distance, pred_node, pred_arc, report
        integer(c_size_t), value :: what_if_size
        integer(c_int32_t), value :: length
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(what_if, wide) > 0)) at_(1) = c_loc(what_if)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(3) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(4) = c_loc(pred_arc)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(what_if, 1, c_size_t), length, at_(2), at_(3), at_(4), at_(5))
  end function
  recursive function netstar_what_if_tree_i64(graph, what_if, length, distance, pred_node, pred_arc, &
        report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:)
    integer(c_int64_t), intent(in) :: length
    integer(c_int64_t), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, what_if, what_if_size, length, distance, pred_node, pred_arc, report) bind(c, &
        name='netstar_what_if_tree_i64')
        import
        type(c_ptr), value :: graph, what_if, distance, pred_node, pred_arc, report
        integer(c_size_t), value :: what_if_size
        integer(c_int64_t), value :: length
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(what_if, wide) > 0)) at_(1) = c_loc(what_if)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(3) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(4) = c_loc(pred_arc)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(what_if, 1, c_size_t), length, at_(2), at_(3), at_(4), at_(5))
  end function
  recursive function netstar_what_if_tree_f32(graph, what_if, length, distance, pred_node, pred_arc, &
        report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:)
    real(c_float), intent(in) :: length
    real(c_float), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, what_if, what_if_size, length, distance, pred_node, pred_arc, report) bind(c, &
        name='netstar_what_if_tree_f32')
        import
        type(c_ptr), value :: graph, what_if, distance, pred_node, pred_arc, report
        integer(c_size_t), value :: what_if_size
        real(c_float), value :: length
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(what_if, wide) > 0)) at_(1) = c_loc(what_if)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(3) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(4) = c_loc(pred_arc)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(what_if, 1, c_size_t), length, at_(2), at_(3), at_(4), at_(5))
  end function
  recursive function netstar_what_if_tree_f64(graph, what_if, length, distance, pred_node, pred_arc, &
        report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_int8_t), contiguous, target, intent(inout) :: what_if(:)
    real(c_double), intent(in) :: length
    real(c_double), contiguous, target, intent(inout) :: distance(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: pred_node(:), pred_arc(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(graph, what_if, what_if_size, length, distance, pred_node, pred_arc, report) bind(c, &
        name='netstar_what_if_tree_f64')
        import
        type(c_ptr), value :: graph, what_if, distance, pred_node, pred_arc, report
        integer(c_size_t), value :: what_if_size
        real(c_double), value :: length
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(what_if, wide) > 0)) at_(1) = c_loc(what_if)
    if (is_short('distance', shape(distance, wide), int(graph%nodes, wide), result_, report)) return
    if (all(shape(distance, wide) > 0)) at_(2) = c_loc(distance)
    if (present(pred_node)) then
      if (is_short('pred_node', shape(pred_node, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_node, wide) > 0)) at_(3) = c_loc(pred_node)
    end if
    if (present(pred_arc)) then
      if (is_short('pred_arc', shape(pred_arc, wide), int(graph%nodes, wide), result_, report)) return
      if (all(shape(pred_arc, wide) > 0)) at_(4) = c_loc(pred_arc)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), size(what_if, 1, c_size_t), length, at_(2), at_(3), at_(4), at_(5))
  end function

  ! The bytes of an analysis.
  recursive function netstar_what_if_size_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_size_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_what_if_size_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_size_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_what_if_size_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_size_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_what_if_size_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_size_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  ! The workspace for `netstar_what_if_*` and its check.
  recursive function netstar_what_if_workspace_i32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_workspace_i32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_what_if_workspace_i64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_i64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_workspace_i64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_what_if_workspace_f32(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f32), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_workspace_f32')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_what_if_workspace_f64(graph, minimum, preferred, report) result(result_)
    type(netstar_graph_f64), target, intent(in) :: graph
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(graph, minimum, preferred, report) bind(c, name='netstar_what_if_workspace_f64')
        import
        type(c_ptr), value :: graph, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(graph), at_(1), at_(2), at_(3))
  end function

  subroutine set_assign_options_i32(self, blocking_rows)
    type(netstar_assign_options_i32), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: blocking_rows(:)
    if (present(blocking_rows)) then
      self%blocking_rows = c_null_ptr
      if (size(blocking_rows) > 0) self%blocking_rows = c_loc(blocking_rows)
    end if
  end subroutine

  subroutine set_assign_options_i64(self, blocking_rows)
    type(netstar_assign_options_i64), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: blocking_rows(:)
    if (present(blocking_rows)) then
      self%blocking_rows = c_null_ptr
      if (size(blocking_rows) > 0) self%blocking_rows = c_loc(blocking_rows)
    end if
  end subroutine

  subroutine set_assign_options_f32(self, blocking_rows)
    type(netstar_assign_options_f32), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: blocking_rows(:)
    if (present(blocking_rows)) then
      self%blocking_rows = c_null_ptr
      if (size(blocking_rows) > 0) self%blocking_rows = c_loc(blocking_rows)
    end if
  end subroutine

  subroutine set_assign_options_f64(self, blocking_rows)
    type(netstar_assign_options_f64), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: blocking_rows(:)
    if (present(blocking_rows)) then
      self%blocking_rows = c_null_ptr
      if (size(blocking_rows) > 0) self%blocking_rows = c_loc(blocking_rows)
    end if
  end subroutine

  subroutine set_transport_options(self, blocking_columns)
    type(netstar_transport_options), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: blocking_columns(:)
    if (present(blocking_columns)) then
      self%blocking_columns = c_null_ptr
      if (size(blocking_columns) > 0) self%blocking_columns = c_loc(blocking_columns)
    end if
  end subroutine

  ! Pairs rows with columns at the least total cost. Every member of the smaller side gets a partner,
  ! unless the options price an unassigned row. After `NETSTAR_INFEASIBLE` the maps hold a largest
  ! matching; after a stop they hold none.
  recursive function netstar_assign_i32(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_assign_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_assign_i32')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_assign_i64(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_assign_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_assign_i64')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_assign_f32(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_assign_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_assign_f32')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_assign_f64(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_assign_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_assign_f64')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function

  ! `netstar_assign_*` by a named method.
  recursive function netstar_assign_method_i32(method, costs, column_of_row, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_assign_options_i32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_assign_method_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_assign_method_i64(method, costs, column_of_row, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_assign_options_i64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_assign_method_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_assign_method_f32(method, costs, column_of_row, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_assign_options_f32), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_assign_method_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_assign_method_f64(method, costs, column_of_row, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(inout) :: column_of_row(:)
    integer(c_int32_t), contiguous, target, intent(inout), optional :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_assign_options_f64), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_assign_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (present(row_of_column)) then
      if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
      if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    end if
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function

  ! The workspace of an assignment and its blocking check, which depends only on the shape of the costs.
  recursive function netstar_assign_workspace_i32(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_assign_workspace_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_assign_workspace_i64(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_assign_workspace_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_assign_workspace_f32(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_assign_workspace_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_assign_workspace_f64(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_assign_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function

  ! Proves an assignment optimal by its potentials, or gives `NETSTAR_REFUTED`.
  recursive function netstar_assign_check_i32(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_assign_options_i32), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        report) bind(c, name='netstar_assign_check_i32')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, options, report
        integer(c_int64_t), value :: objective
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6))
  end function
  recursive function netstar_assign_check_i64(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_assign_options_i64), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        report) bind(c, name='netstar_assign_check_i64')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, options, report
        integer(c_int64_t), value :: objective
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6))
  end function
  recursive function netstar_assign_check_f32(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, report) result(result_)
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:)
    real(c_double), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    real(c_double), intent(in) :: objective
    type(netstar_assign_options_f32), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        report) bind(c, name='netstar_assign_check_f32')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, options, report
        real(c_double), value :: objective
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6))
  end function
  recursive function netstar_assign_check_f64(costs, column_of_row, row_of_column, row_potential, column_potential, &
        objective, options, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:)
    real(c_double), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    real(c_double), intent(in) :: objective
    type(netstar_assign_options_f64), target, intent(in), optional :: options
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(costs, column_of_row, row_of_column, row_potential, column_potential, objective, options, &
        report) bind(c, name='netstar_assign_check_f64')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, row_potential, column_potential, options, report
        real(c_double), value :: objective
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6))
  end function

  ! Proves that there is no full assignment and that a matching is largest, or gives `NETSTAR_REFUTED`.
  recursive function netstar_assign_blocking_check_i32(costs, column_of_row, row_of_column, count, blocking_rows, &
        work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:), blocking_rows(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, column_of_row, row_of_column, count, blocking_rows, work, work_size, report) bind(c, &
        name='netstar_assign_blocking_check_i32')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, blocking_rows, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_rows', shape(blocking_rows, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_rows, wide) > 0)) at_(3) = c_loc(blocking_rows)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_assign_blocking_check_i64(costs, column_of_row, row_of_column, count, blocking_rows, &
        work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:), blocking_rows(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, column_of_row, row_of_column, count, blocking_rows, work, work_size, report) bind(c, &
        name='netstar_assign_blocking_check_i64')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, blocking_rows, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_rows', shape(blocking_rows, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_rows, wide) > 0)) at_(3) = c_loc(blocking_rows)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_assign_blocking_check_f32(costs, column_of_row, row_of_column, count, blocking_rows, &
        work, report) result(result_)
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:), blocking_rows(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, column_of_row, row_of_column, count, blocking_rows, work, work_size, report) bind(c, &
        name='netstar_assign_blocking_check_f32')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, blocking_rows, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_rows', shape(blocking_rows, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_rows, wide) > 0)) at_(3) = c_loc(blocking_rows)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_assign_blocking_check_f64(costs, column_of_row, row_of_column, count, blocking_rows, &
        work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: column_of_row(:), row_of_column(:), blocking_rows(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, column_of_row, row_of_column, count, blocking_rows, work, work_size, report) bind(c, &
        name='netstar_assign_blocking_check_f64')
        import
        type(c_ptr), value :: costs, column_of_row, row_of_column, blocking_rows, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('column_of_row', shape(column_of_row, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(column_of_row, wide) > 0)) at_(1) = c_loc(column_of_row)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_rows', shape(blocking_rows, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_rows, wide) > 0)) at_(3) = c_loc(blocking_rows)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function

  ! Gives each column one row, and each row its supply of columns, at the least cost. After
  ! `NETSTAR_INFEASIBLE` as many columns as possible have a row; after `NETSTAR_UNBALANCED` or a stop none has.
  recursive function netstar_semi_assign_i32(costs, supply, row_of_column, row_potential, column_potential, objective, &
        options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_i32')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_semi_assign_i64(costs, supply, row_of_column, row_potential, column_potential, objective, &
        options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_i64')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_semi_assign_f32(costs, supply, row_of_column, row_potential, column_potential, objective, &
        options, work, report) result(result_)
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_f32')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_semi_assign_f64(costs, supply, row_of_column, row_potential, column_potential, objective, &
        options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_f64')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function

  ! `netstar_semi_assign_*` by a named method.
  recursive function netstar_semi_assign_method_i32(method, costs, supply, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, supply, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_semi_assign_method_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_semi_assign_method_i64(method, costs, supply, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, supply, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_semi_assign_method_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_semi_assign_method_f32(method, costs, supply, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, supply, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_semi_assign_method_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function
  recursive function netstar_semi_assign_method_f64(method, costs, supply, row_of_column, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: row_of_column(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, costs, supply, row_of_column, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_semi_assign_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), size(work, 1, &
        c_size_t), at_(8))
  end function

  ! The workspace of a semi-assignment and its checkers, which depends only on the shape of the costs.
  recursive function netstar_semi_assign_workspace_i32(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, &
        name='netstar_semi_assign_workspace_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_semi_assign_workspace_i64(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, &
        name='netstar_semi_assign_workspace_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_semi_assign_workspace_f32(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, &
        name='netstar_semi_assign_workspace_f32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_semi_assign_workspace_f64(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, &
        name='netstar_semi_assign_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function

  ! Proves a semi-assignment optimal by its potentials, or gives `NETSTAR_REFUTED`.
  recursive function netstar_semi_assign_check_i32(costs, supply, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_check_i32')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, options, work, report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_semi_assign_check_i64(costs, supply, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:)
    integer(c_int64_t), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_check_i64')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, options, work, report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_semi_assign_check_f32(costs, supply, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:)
    real(c_double), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    real(c_double), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_check_f32')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, options, work, report
        real(c_double), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function
  recursive function netstar_semi_assign_check_f64(costs, supply, row_of_column, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:)
    real(c_double), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    real(c_double), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, row_of_column, row_potential, column_potential, objective, options, work, &
        work_size, report) bind(c, name='netstar_semi_assign_check_f64')
        import
        type(c_ptr), value :: costs, supply, row_of_column, row_potential, column_potential, options, work, report
        real(c_double), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(3) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(4) = c_loc(column_potential)
    if (present(options)) at_(5) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), objective, at_(5), at_(6), size(work, 1, &
        c_size_t), at_(7))
  end function

  ! Proves that some columns cannot be served and that no more can be sent, or gives `NETSTAR_REFUTED`.
  recursive function netstar_semi_assign_blocking_check_i32(costs, supply, row_of_column, count, blocking_columns, &
        work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:), blocking_columns(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, supply, row_of_column, count, blocking_columns, work, work_size, report) bind(c, &
        name='netstar_semi_assign_blocking_check_i32')
        import
        type(c_ptr), value :: costs, supply, row_of_column, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(3) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_semi_assign_blocking_check_i64(costs, supply, row_of_column, count, blocking_columns, &
        work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:), blocking_columns(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, supply, row_of_column, count, blocking_columns, work, work_size, report) bind(c, &
        name='netstar_semi_assign_blocking_check_i64')
        import
        type(c_ptr), value :: costs, supply, row_of_column, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(3) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_semi_assign_blocking_check_f32(costs, supply, row_of_column, count, blocking_columns, &
        work, report) result(result_)
    type(netstar_costs_f32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:), blocking_columns(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, supply, row_of_column, count, blocking_columns, work, work_size, report) bind(c, &
        name='netstar_semi_assign_blocking_check_f32')
        import
        type(c_ptr), value :: costs, supply, row_of_column, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(3) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function
  recursive function netstar_semi_assign_blocking_check_f64(costs, supply, row_of_column, count, blocking_columns, &
        work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), row_of_column(:), blocking_columns(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(costs, supply, row_of_column, count, blocking_columns, work, work_size, report) bind(c, &
        name='netstar_semi_assign_blocking_check_f64')
        import
        type(c_ptr), value :: costs, supply, row_of_column, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('row_of_column', shape(row_of_column, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(row_of_column, wide) > 0)) at_(2) = c_loc(row_of_column)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(3) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), count, at_(3), at_(4), size(work, 1, c_size_t), at_(5))
  end function

  ! Meets each column's demand from the rows' supplies at the least cost. After `NETSTAR_INFEASIBLE` the
  ! flow is a largest one; after `NETSTAR_UNBALANCED` or a stop it is zero.
  recursive function netstar_transport_i32(costs, supply, demand, capacity, flow, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_i32')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function planar_transport_i32(costs, supply, demand, capacity, flow, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int32_t), contiguous, target, intent(inout) :: flow(:, :)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_i32')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_transport_i64(costs, supply, demand, capacity, flow, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_i64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function planar_transport_i64(costs, supply, demand, capacity, flow, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int64_t), contiguous, target, intent(inout) :: flow(:, :)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_i64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_transport_f64(costs, supply, demand, capacity, flow, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:)
    real(c_double), contiguous, target, intent(inout) :: flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_f64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function planar_transport_f64(costs, supply, demand, capacity, flow, row_potential, column_potential, &
        objective, options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:, :)
    real(c_double), contiguous, target, intent(inout) :: flow(:, :)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_f64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function

  ! `netstar_transport_*` by a named method.
  recursive function netstar_transport_method_i32(method, costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int32_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(method, costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_transport_method_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function planar_transport_method_i32(method, costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int32_t), contiguous, target, intent(inout) :: flow(:, :)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(method, costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_transport_method_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_transport_method_i64(method, costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int64_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(method, costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_transport_method_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function planar_transport_method_i64(method, costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int64_t), contiguous, target, intent(inout) :: flow(:, :)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(method, costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_transport_method_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function netstar_transport_method_f64(method, costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:)
    real(c_double), contiguous, target, intent(inout) :: flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(method, costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_transport_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function
  recursive function planar_transport_method_f64(method, costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:, :)
    real(c_double), contiguous, target, intent(inout) :: flow(:, :)
    real(c_double), contiguous, target, intent(inout), optional :: row_potential(:), column_potential(:)
    real(c_double), target, intent(out), optional :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(10)
    interface
      function c_function(method, costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, work_size, report) bind(c, name='netstar_transport_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, objective, &
        options, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (present(row_potential)) then
      if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
      if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    end if
    if (present(column_potential)) then
      if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
      if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    end if
    if (present(objective)) at_(7) = c_loc(objective)
    if (present(options)) at_(8) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(9) = c_loc(work)
    if (present(report)) at_(10) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), at_(9), &
        size(work, 1, c_size_t), at_(10))
  end function

  ! The workspace of a transportation plan and its checkers, which depends only on the shape of the costs.
  recursive function netstar_transport_workspace_i32(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_transport_workspace_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_transport_workspace_i64(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_transport_workspace_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_transport_workspace_f64(method, costs, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_costs_f64), target, intent(in) :: costs
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, costs, minimum, preferred, report) bind(c, name='netstar_transport_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: costs, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(costs), at_(1), at_(2), at_(3))
  end function

  ! Proves a transportation plan optimal by its potentials, or gives `NETSTAR_REFUTED`.
  recursive function netstar_transport_check_i32(costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int64_t), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_check_i32')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, options, work, &
        report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), objective, at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function planar_transport_check_i32(costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:, :)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int64_t), contiguous, target, intent(in) :: row_potential(:), column_potential(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_check_i32')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, options, work, &
        report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), objective, at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_transport_check_i64(costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:), row_potential(:), &
        column_potential(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_check_i64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, options, work, &
        report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), objective, at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function planar_transport_check_i64(costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:, :), row_potential(:), &
        column_potential(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int64_t), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_check_i64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, options, work, &
        report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), objective, at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function netstar_transport_check_f64(costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:), flow(:), row_potential(:), &
        column_potential(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:)
    real(c_double), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_check_f64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, options, work, &
        report
        real(c_double), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), objective, at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function
  recursive function planar_transport_check_f64(costs, supply, demand, capacity, flow, row_potential, &
        column_potential, objective, options, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:), flow(:, :), row_potential(:), &
        column_potential(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:, :)
    real(c_double), intent(in) :: objective
    type(netstar_transport_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(costs, supply, demand, capacity, flow, row_potential, column_potential, objective, options, &
        work, work_size, report) bind(c, name='netstar_transport_check_f64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, row_potential, column_potential, options, work, &
        report
        real(c_double), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('row_potential', shape(row_potential, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(row_potential, wide) > 0)) at_(5) = c_loc(row_potential)
    if (is_short('column_potential', shape(column_potential, wide), int(costs%columns, wide), result_, &
        report)) return
    if (all(shape(column_potential, wide) > 0)) at_(6) = c_loc(column_potential)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), objective, at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function

  ! Proves that some columns cannot be served and that no more can be sent, or gives `NETSTAR_REFUTED`.
  recursive function netstar_transport_blocking_check_i32(costs, supply, demand, capacity, flow, count, &
        blocking_columns, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:), blocking_columns(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, demand, capacity, flow, count, blocking_columns, work, work_size, &
        report) bind(c, name='netstar_transport_blocking_check_i32')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(5) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), count, at_(5), at_(6), size(work, 1, c_size_t), &
        at_(7))
  end function
  recursive function planar_transport_blocking_check_i32(costs, supply, demand, capacity, flow, count, &
        blocking_columns, work, report) result(result_)
    type(netstar_costs_i32), target, intent(in) :: costs
    integer(c_int32_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:, :), blocking_columns(:)
    integer(c_int32_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, demand, capacity, flow, count, blocking_columns, work, work_size, &
        report) bind(c, name='netstar_transport_blocking_check_i32')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(5) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), count, at_(5), at_(6), size(work, 1, c_size_t), &
        at_(7))
  end function
  recursive function netstar_transport_blocking_check_i64(costs, supply, demand, capacity, flow, count, &
        blocking_columns, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: blocking_columns(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, demand, capacity, flow, count, blocking_columns, work, work_size, &
        report) bind(c, name='netstar_transport_blocking_check_i64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(5) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), count, at_(5), at_(6), size(work, 1, c_size_t), &
        at_(7))
  end function
  recursive function planar_transport_blocking_check_i64(costs, supply, demand, capacity, flow, count, &
        blocking_columns, work, report) result(result_)
    type(netstar_costs_i64), target, intent(in) :: costs
    integer(c_int64_t), contiguous, target, intent(in) :: supply(:), demand(:), flow(:, :)
    integer(c_int64_t), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: blocking_columns(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, demand, capacity, flow, count, blocking_columns, work, work_size, &
        report) bind(c, name='netstar_transport_blocking_check_i64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(5) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), count, at_(5), at_(6), size(work, 1, c_size_t), &
        at_(7))
  end function
  recursive function netstar_transport_blocking_check_f64(costs, supply, demand, capacity, flow, count, &
        blocking_columns, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:), flow(:)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: blocking_columns(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, demand, capacity, flow, count, blocking_columns, work, work_size, &
        report) bind(c, name='netstar_transport_blocking_check_f64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(5) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), count, at_(5), at_(6), size(work, 1, c_size_t), &
        at_(7))
  end function
  recursive function planar_transport_blocking_check_f64(costs, supply, demand, capacity, flow, count, &
        blocking_columns, work, report) result(result_)
    type(netstar_costs_f64), target, intent(in) :: costs
    real(c_double), contiguous, target, intent(in) :: supply(:), demand(:), flow(:, :)
    real(c_double), contiguous, target, intent(in), optional :: capacity(:, :)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: blocking_columns(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(7)
    interface
      function c_function(costs, supply, demand, capacity, flow, count, blocking_columns, work, work_size, &
        report) bind(c, name='netstar_transport_blocking_check_f64')
        import
        type(c_ptr), value :: costs, supply, demand, capacity, flow, blocking_columns, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(costs%rows, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('demand', shape(demand, wide), int(costs%columns, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(2) = c_loc(demand)
    if (present(capacity)) then
      if (is_misshapen('capacity', shape(capacity, wide), int(costs%leading, wide), result_, report)) return
      if (is_short('capacity', shape(capacity, wide), int(costs%extent, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(3) = c_loc(capacity)
    end if
    if (is_misshapen('flow', shape(flow, wide), int(costs%leading, wide), result_, report)) return
    if (is_short('flow', shape(flow, wide), int(costs%extent, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(4) = c_loc(flow)
    if (is_short('blocking_columns', shape(blocking_columns, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_columns, wide) > 0)) at_(5) = c_loc(blocking_columns)
    if (all(shape(work, wide) > 0)) at_(6) = c_loc(work)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(costs), at_(1), at_(2), at_(3), at_(4), count, at_(5), at_(6), size(work, 1, c_size_t), &
        at_(7))
  end function

  ! Checks a matrix of costs in one pass and makes a view of it. Nothing is copied.
  recursive function netstar_costs_init_dense_i32(costs, rows, columns, cost, layout, base, report) result(result_)
    type(netstar_costs_i32), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    integer(c_int32_t), contiguous, pointer, intent(in) :: cost(:, :)
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int32_t) :: layout_, base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(2)
    interface
      function c_function(costs, rows, columns, cost, leading, layout, base, report) bind(c, &
        name='netstar_costs_init_dense_i32')
        import
        type(c_ptr), value :: costs, cost, report
        integer(c_int32_t), value :: rows, columns, leading, layout, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_small('cost', shape(cost, wide), int(rows, wide), int(columns, wide), layout_, result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(1) = c_loc(cost)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), size(cost, 1, c_int32_t), layout_, base_, at_(2))
  end function
  recursive function netstar_costs_init_dense_i64(costs, rows, columns, cost, layout, base, report) result(result_)
    type(netstar_costs_i64), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    integer(c_int64_t), contiguous, pointer, intent(in) :: cost(:, :)
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int32_t) :: layout_, base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(2)
    interface
      function c_function(costs, rows, columns, cost, leading, layout, base, report) bind(c, &
        name='netstar_costs_init_dense_i64')
        import
        type(c_ptr), value :: costs, cost, report
        integer(c_int32_t), value :: rows, columns, leading, layout, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_small('cost', shape(cost, wide), int(rows, wide), int(columns, wide), layout_, result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(1) = c_loc(cost)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), size(cost, 1, c_int32_t), layout_, base_, at_(2))
  end function
  recursive function netstar_costs_init_dense_f32(costs, rows, columns, cost, layout, base, report) result(result_)
    type(netstar_costs_f32), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    real(c_float), contiguous, pointer, intent(in) :: cost(:, :)
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int32_t) :: layout_, base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(2)
    interface
      function c_function(costs, rows, columns, cost, leading, layout, base, report) bind(c, &
        name='netstar_costs_init_dense_f32')
        import
        type(c_ptr), value :: costs, cost, report
        integer(c_int32_t), value :: rows, columns, leading, layout, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_small('cost', shape(cost, wide), int(rows, wide), int(columns, wide), layout_, result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(1) = c_loc(cost)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), size(cost, 1, c_int32_t), layout_, base_, at_(2))
  end function
  recursive function netstar_costs_init_dense_f64(costs, rows, columns, cost, layout, base, report) result(result_)
    type(netstar_costs_f64), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    real(c_double), contiguous, pointer, intent(in) :: cost(:, :)
    integer(c_int32_t), intent(in), optional :: layout, base
    integer(c_int32_t) :: layout_, base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(2)
    interface
      function c_function(costs, rows, columns, cost, leading, layout, base, report) bind(c, &
        name='netstar_costs_init_dense_f64')
        import
        type(c_ptr), value :: costs, cost, report
        integer(c_int32_t), value :: rows, columns, leading, layout, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    layout_ = NETSTAR_COLUMN_MAJOR
    if (present(layout)) layout_ = layout
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_small('cost', shape(cost, wide), int(rows, wide), int(columns, wide), layout_, result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(1) = c_loc(cost)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), size(cost, 1, c_int32_t), layout_, base_, at_(2))
  end function

  ! Checks a sparse star of costs in linear time and makes a view of it. Nothing is copied.
  recursive function netstar_costs_init_sparse_i32(costs, rows, columns, first, column, cost, base, &
        report) result(result_)
    type(netstar_costs_i32), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), column(:), cost(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(costs, rows, columns, first, column, cost, base, report) bind(c, &
        name='netstar_costs_init_sparse_i32')
        import
        type(c_ptr), value :: costs, first, column, cost, report
        integer(c_int32_t), value :: rows, columns, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(rows, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('column', shape(column, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(column, wide) > 0)) at_(2) = c_loc(column)
    if (is_short('cost', shape(cost, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(3) = c_loc(cost)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), at_(2), at_(3), base_, at_(4))
  end function
  recursive function netstar_costs_init_sparse_i64(costs, rows, columns, first, column, cost, base, &
        report) result(result_)
    type(netstar_costs_i64), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), column(:)
    integer(c_int64_t), contiguous, pointer, intent(in) :: cost(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(costs, rows, columns, first, column, cost, base, report) bind(c, &
        name='netstar_costs_init_sparse_i64')
        import
        type(c_ptr), value :: costs, first, column, cost, report
        integer(c_int32_t), value :: rows, columns, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(rows, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('column', shape(column, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(column, wide) > 0)) at_(2) = c_loc(column)
    if (is_short('cost', shape(cost, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(3) = c_loc(cost)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), at_(2), at_(3), base_, at_(4))
  end function
  recursive function netstar_costs_init_sparse_f32(costs, rows, columns, first, column, cost, base, &
        report) result(result_)
    type(netstar_costs_f32), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), column(:)
    real(c_float), contiguous, pointer, intent(in) :: cost(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(costs, rows, columns, first, column, cost, base, report) bind(c, &
        name='netstar_costs_init_sparse_f32')
        import
        type(c_ptr), value :: costs, first, column, cost, report
        integer(c_int32_t), value :: rows, columns, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(rows, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('column', shape(column, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(column, wide) > 0)) at_(2) = c_loc(column)
    if (is_short('cost', shape(cost, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(3) = c_loc(cost)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), at_(2), at_(3), base_, at_(4))
  end function
  recursive function netstar_costs_init_sparse_f64(costs, rows, columns, first, column, cost, base, &
        report) result(result_)
    type(netstar_costs_f64), target, intent(inout) :: costs
    integer(c_int32_t), intent(in) :: rows, columns
    integer(c_int32_t), contiguous, pointer, intent(in) :: first(:), column(:)
    real(c_double), contiguous, pointer, intent(in) :: cost(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(4)
    interface
      function c_function(costs, rows, columns, first, column, cost, base, report) bind(c, &
        name='netstar_costs_init_sparse_f64')
        import
        type(c_ptr), value :: costs, first, column, cost, report
        integer(c_int32_t), value :: rows, columns, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('first', shape(first, wide), int(rows, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(1) = c_loc(first)
    if (is_short('column', shape(column, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(column, wide) > 0)) at_(2) = c_loc(column)
    if (is_short('cost', shape(cost, wide), star_arcs(first, int(rows, wide), base_), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(3) = c_loc(cost)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(costs), rows, columns, at_(1), at_(2), at_(3), base_, at_(4))
  end function

  subroutine set_flow_options(self, blocking_nodes, cycle)
    type(netstar_flow_options), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: blocking_nodes(:), cycle(:)
    if (present(blocking_nodes)) then
      self%blocking_nodes = c_null_ptr
      if (size(blocking_nodes) > 0) self%blocking_nodes = c_loc(blocking_nodes)
    end if
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  ! Proves a flow optimal, or gives `NETSTAR_REFUTED`.
  recursive function netstar_flow_check_i32(network, flow, potential, objective, work, report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_int32_t), contiguous, target, intent(in) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(in) :: potential(:)
    integer(c_int64_t), intent(in) :: objective
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, potential, objective, work, work_size, report) bind(c, &
        name='netstar_flow_check_i32')
        import
        type(c_ptr), value :: network, flow, potential, work, report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), objective, at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_flow_check_i64(network, flow, potential, objective, work, report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_int64_t), contiguous, target, intent(in) :: flow(:), potential(:)
    integer(c_int64_t), intent(in) :: objective
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, potential, objective, work, work_size, report) bind(c, &
        name='netstar_flow_check_i64')
        import
        type(c_ptr), value :: network, flow, potential, work, report
        integer(c_int64_t), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), objective, at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_flow_check_f64(network, flow, potential, objective, work, report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:), potential(:)
    real(c_double), intent(in) :: objective
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, potential, objective, work, work_size, report) bind(c, &
        name='netstar_flow_check_f64')
        import
        type(c_ptr), value :: network, flow, potential, work, report
        real(c_double), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), objective, at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! Proves a problem infeasible and a flow a largest one, or gives `NETSTAR_REFUTED`.
  recursive function netstar_flow_blocking_check_i32(network, flow, count, blocking_nodes, work, &
        report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_int32_t), contiguous, target, intent(in) :: flow(:), blocking_nodes(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, count, blocking_nodes, work, work_size, report) bind(c, &
        name='netstar_flow_blocking_check_i32')
        import
        type(c_ptr), value :: network, flow, blocking_nodes, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('blocking_nodes', shape(blocking_nodes, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_nodes, wide) > 0)) at_(2) = c_loc(blocking_nodes)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_flow_blocking_check_i64(network, flow, count, blocking_nodes, work, &
        report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_int64_t), contiguous, target, intent(in) :: flow(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: blocking_nodes(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, count, blocking_nodes, work, work_size, report) bind(c, &
        name='netstar_flow_blocking_check_i64')
        import
        type(c_ptr), value :: network, flow, blocking_nodes, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('blocking_nodes', shape(blocking_nodes, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_nodes, wide) > 0)) at_(2) = c_loc(blocking_nodes)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_flow_blocking_check_f64(network, flow, count, blocking_nodes, work, &
        report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: blocking_nodes(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, count, blocking_nodes, work, work_size, report) bind(c, &
        name='netstar_flow_blocking_check_f64')
        import
        type(c_ptr), value :: network, flow, blocking_nodes, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('blocking_nodes', shape(blocking_nodes, wide), int(count, wide), result_, report)) return
    if (all(shape(blocking_nodes, wide) > 0)) at_(2) = c_loc(blocking_nodes)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! Proves a problem unbounded, or gives `NETSTAR_REFUTED`.
  recursive function netstar_flow_cycle_check_i32(network, flow, count, cycle, work, report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_int32_t), contiguous, target, intent(in) :: flow(:), cycle(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, count, cycle, work, work_size, report) bind(c, &
        name='netstar_flow_cycle_check_i32')
        import
        type(c_ptr), value :: network, flow, cycle, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(2) = c_loc(cycle)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_flow_cycle_check_i64(network, flow, count, cycle, work, report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_int64_t), contiguous, target, intent(in) :: flow(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, count, cycle, work, work_size, report) bind(c, &
        name='netstar_flow_cycle_check_i64')
        import
        type(c_ptr), value :: network, flow, cycle, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(2) = c_loc(cycle)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function
  recursive function netstar_flow_cycle_check_f64(network, flow, count, cycle, work, report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:)
    integer(c_int32_t), intent(in) :: count
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, count, cycle, work, work_size, report) bind(c, &
        name='netstar_flow_cycle_check_f64')
        import
        type(c_ptr), value :: network, flow, cycle, work, report
        integer(c_int32_t), value :: count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(2) = c_loc(cycle)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! The workspace of the three checkers.
  recursive function netstar_flow_check_workspace_i32(network, minimum, preferred, report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_flow_check_workspace_i32')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_flow_check_workspace_i64(network, minimum, preferred, report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_flow_check_workspace_i64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_flow_check_workspace_f64(network, minimum, preferred, report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_flow_check_workspace_f64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! Checks a flow problem with linear costs in linear time, and makes a view of it. Nothing is copied.
  recursive function netstar_network_init_i32(network, nodes, arcs, supply, tail, head, lower, upper, cost, surplus, &
        base, report) result(result_)
    type(netstar_network_i32), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, surplus
    integer(c_int32_t), contiguous, pointer, intent(in) :: supply(:), tail(:), head(:), cost(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: lower(:), upper(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(network, nodes, arcs, supply, tail, head, lower, upper, cost, surplus, base, report) bind(c, &
        name='netstar_network_init_i32')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, upper, cost, report
        integer(c_int32_t), value :: nodes, arcs, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (present(upper)) then
      if (is_short('upper', shape(upper, wide), int(arcs, wide), result_, report)) return
      if (all(shape(upper, wide) > 0)) at_(5) = c_loc(upper)
    end if
    if (is_short('cost', shape(cost, wide), int(arcs, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(6) = c_loc(cost)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), surplus, base_, &
        at_(7))
  end function
  recursive function netstar_network_init_i64(network, nodes, arcs, supply, tail, head, lower, upper, cost, surplus, &
        base, report) result(result_)
    type(netstar_network_i64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, surplus
    integer(c_int64_t), contiguous, pointer, intent(in) :: supply(:), cost(:)
    integer(c_int32_t), contiguous, pointer, intent(in) :: tail(:), head(:)
    integer(c_int64_t), contiguous, pointer, intent(in), optional :: lower(:), upper(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(network, nodes, arcs, supply, tail, head, lower, upper, cost, surplus, base, report) bind(c, &
        name='netstar_network_init_i64')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, upper, cost, report
        integer(c_int32_t), value :: nodes, arcs, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (present(upper)) then
      if (is_short('upper', shape(upper, wide), int(arcs, wide), result_, report)) return
      if (all(shape(upper, wide) > 0)) at_(5) = c_loc(upper)
    end if
    if (is_short('cost', shape(cost, wide), int(arcs, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(6) = c_loc(cost)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), surplus, base_, &
        at_(7))
  end function
  recursive function netstar_network_init_f64(network, nodes, arcs, supply, tail, head, lower, upper, cost, surplus, &
        base, report) result(result_)
    type(netstar_network_f64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, surplus
    real(c_double), contiguous, pointer, intent(in) :: supply(:), cost(:)
    integer(c_int32_t), contiguous, pointer, intent(in) :: tail(:), head(:)
    real(c_double), contiguous, pointer, intent(in), optional :: lower(:), upper(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(7)
    interface
      function c_function(network, nodes, arcs, supply, tail, head, lower, upper, cost, surplus, base, report) bind(c, &
        name='netstar_network_init_f64')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, upper, cost, report
        integer(c_int32_t), value :: nodes, arcs, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (present(upper)) then
      if (is_short('upper', shape(upper, wide), int(arcs, wide), result_, report)) return
      if (all(shape(upper, wide) > 0)) at_(5) = c_loc(upper)
    end if
    if (is_short('cost', shape(cost, wide), int(arcs, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(6) = c_loc(cost)
    if (present(report)) at_(7) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), surplus, base_, &
        at_(7))
  end function

  ! The same with convex piecewise-linear costs. A fault in `upper` or `cost` is reported with the
  ! number of its arc.
  recursive function netstar_network_init_piecewise_i32(network, nodes, arcs, segments, supply, tail, head, lower, &
        first, upper, cost, surplus, base, report) result(result_)
    type(netstar_network_i32), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, segments, surplus
    integer(c_int32_t), contiguous, pointer, intent(in) :: supply(:), tail(:), head(:), first(:), upper(:), cost(:)
    integer(c_int32_t), contiguous, pointer, intent(in), optional :: lower(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, nodes, arcs, segments, supply, tail, head, lower, first, upper, cost, surplus, &
        base, report) bind(c, name='netstar_network_init_piecewise_i32')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, first, upper, cost, report
        integer(c_int32_t), value :: nodes, arcs, segments, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (is_short('first', shape(first, wide), int(arcs, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(5) = c_loc(first)
    if (is_short('upper', shape(upper, wide), int(segments, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(6) = c_loc(upper)
    if (is_short('cost', shape(cost, wide), int(segments, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(7) = c_loc(cost)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, segments, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), &
        at_(7), surplus, base_, at_(8))
  end function
  recursive function netstar_network_init_piecewise_i64(network, nodes, arcs, segments, supply, tail, head, lower, &
        first, upper, cost, surplus, base, report) result(result_)
    type(netstar_network_i64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, segments, surplus
    integer(c_int64_t), contiguous, pointer, intent(in) :: supply(:), upper(:), cost(:)
    integer(c_int32_t), contiguous, pointer, intent(in) :: tail(:), head(:), first(:)
    integer(c_int64_t), contiguous, pointer, intent(in), optional :: lower(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, nodes, arcs, segments, supply, tail, head, lower, first, upper, cost, surplus, &
        base, report) bind(c, name='netstar_network_init_piecewise_i64')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, first, upper, cost, report
        integer(c_int32_t), value :: nodes, arcs, segments, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (is_short('first', shape(first, wide), int(arcs, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(5) = c_loc(first)
    if (is_short('upper', shape(upper, wide), int(segments, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(6) = c_loc(upper)
    if (is_short('cost', shape(cost, wide), int(segments, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(7) = c_loc(cost)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, segments, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), &
        at_(7), surplus, base_, at_(8))
  end function
  recursive function netstar_network_init_piecewise_f64(network, nodes, arcs, segments, supply, tail, head, lower, &
        first, upper, cost, surplus, base, report) result(result_)
    type(netstar_network_f64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, segments, surplus
    real(c_double), contiguous, pointer, intent(in) :: supply(:), upper(:), cost(:)
    integer(c_int32_t), contiguous, pointer, intent(in) :: tail(:), head(:), first(:)
    real(c_double), contiguous, pointer, intent(in), optional :: lower(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, nodes, arcs, segments, supply, tail, head, lower, first, upper, cost, surplus, &
        base, report) bind(c, name='netstar_network_init_piecewise_f64')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, first, upper, cost, report
        integer(c_int32_t), value :: nodes, arcs, segments, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (is_short('first', shape(first, wide), int(arcs, wide) + 1_wide, result_, report)) return
    if (all(shape(first, wide) > 0)) at_(5) = c_loc(first)
    if (is_short('upper', shape(upper, wide), int(segments, wide), result_, report)) return
    if (all(shape(upper, wide) > 0)) at_(6) = c_loc(upper)
    if (is_short('cost', shape(cost, wide), int(segments, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(7) = c_loc(cost)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, segments, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), &
        at_(7), surplus, base_, at_(8))
  end function

  ! A flow of least cost. With a basis, the run starts where the last one ended or was stopped, whatever
  ! has changed in the costs, bounds, segments and supplies. A refused argument leaves the outputs
  ! untouched; otherwise arrays that a status does not define hold zero, or none.
  recursive function netstar_flow_i32(network, flow, potential, objective, shortfall, basis, options, work, &
        report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_int32_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_flow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, flow, potential, objective, shortfall, basis, basis_size, options, work, work_size, &
        report) bind(c, name='netstar_flow_i32')
        import
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function
  recursive function netstar_flow_i64(network, flow, potential, objective, shortfall, basis, options, work, &
        report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_int64_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_flow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, flow, potential, objective, shortfall, basis, basis_size, options, work, work_size, &
        report) bind(c, name='netstar_flow_i64')
        import
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function
  recursive function netstar_flow_f64(network, flow, potential, objective, shortfall, basis, options, work, &
        report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(inout) :: flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: potential(:)
    real(c_double), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_flow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, flow, potential, objective, shortfall, basis, basis_size, options, work, work_size, &
        report) bind(c, name='netstar_flow_f64')
        import
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function

  ! `netstar_flow_*` by a named method.
  recursive function netstar_flow_method_i32(method, network, flow, potential, objective, shortfall, basis, options, &
        work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_int32_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_flow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, network, flow, potential, objective, shortfall, basis, basis_size, options, work, &
        work_size, report) bind(c, name='netstar_flow_method_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function
  recursive function netstar_flow_method_i64(method, network, flow, potential, objective, shortfall, basis, options, &
        work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_int64_t), contiguous, target, intent(inout) :: flow(:)
    integer(c_int64_t), contiguous, target, intent(inout), optional :: potential(:)
    integer(c_int64_t), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_flow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, network, flow, potential, objective, shortfall, basis, basis_size, options, work, &
        work_size, report) bind(c, name='netstar_flow_method_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function
  recursive function netstar_flow_method_f64(method, network, flow, potential, objective, shortfall, basis, options, &
        work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(inout) :: flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: potential(:)
    real(c_double), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_flow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, network, flow, potential, objective, shortfall, basis, basis_size, options, work, &
        work_size, report) bind(c, name='netstar_flow_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function

  ! The workspace of a flow. It does not depend on the costs, bounds, segments or supplies, and also
  ! covers the checker.
  recursive function netstar_flow_workspace_i32(method, network, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, network, minimum, preferred, report) bind(c, name='netstar_flow_workspace_i32')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_flow_workspace_i64(method, network, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, network, minimum, preferred, report) bind(c, name='netstar_flow_workspace_i64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_flow_workspace_f64(method, network, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, network, minimum, preferred, report) bind(c, name='netstar_flow_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! The size of a basis.
  recursive function netstar_flow_basis_size_i32(network, minimum, preferred, report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_flow_basis_size_i32')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_flow_basis_size_i64(network, minimum, preferred, report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_flow_basis_size_i64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function
  recursive function netstar_flow_basis_size_f64(network, minimum, preferred, report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_flow_basis_size_f64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! Prepares an empty basis for problems with these tails and heads. The first solve with it starts
  ! cold. A basis may be copied with `memcpy`.
  recursive function netstar_flow_basis_init_i32(network, basis, report) result(result_)
    type(netstar_network_i32), target, intent(in) :: network
    integer(c_int8_t), contiguous, target, intent(inout) :: basis(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(network, basis, basis_size, report) bind(c, name='netstar_flow_basis_init_i32')
        import
        type(c_ptr), value :: network, basis, report
        integer(c_size_t), value :: basis_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(basis, wide) > 0)) at_(1) = c_loc(basis)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), size(basis, 1, c_size_t), at_(2))
  end function
  recursive function netstar_flow_basis_init_i64(network, basis, report) result(result_)
    type(netstar_network_i64), target, intent(in) :: network
    integer(c_int8_t), contiguous, target, intent(inout) :: basis(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(network, basis, basis_size, report) bind(c, name='netstar_flow_basis_init_i64')
        import
        type(c_ptr), value :: network, basis, report
        integer(c_size_t), value :: basis_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(basis, wide) > 0)) at_(1) = c_loc(basis)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), size(basis, 1, c_size_t), at_(2))
  end function
  recursive function netstar_flow_basis_init_f64(network, basis, report) result(result_)
    type(netstar_network_f64), target, intent(in) :: network
    integer(c_int8_t), contiguous, target, intent(inout) :: basis(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(network, basis, basis_size, report) bind(c, name='netstar_flow_basis_init_f64')
        import
        type(c_ptr), value :: network, basis, report
        integer(c_size_t), value :: basis_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(basis, wide) > 0)) at_(1) = c_loc(basis)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), size(basis, 1, c_size_t), at_(2))
  end function

  subroutine set_generalized_options(self, ray)
    type(netstar_generalized_options), intent(inout) :: self
    real(c_double), pointer, contiguous, intent(in), optional :: ray(:)
    if (present(ray)) then
      self%ray = c_null_ptr
      if (size(ray) > 0) self%ray = c_loc(ray)
    end if
  end subroutine

  ! Proves a flow optimal, or gives `NETSTAR_REFUTED`.
  recursive function netstar_generalized_check_f64(network, flow, potential, objective, work, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:), potential(:)
    real(c_double), intent(in) :: objective
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, potential, objective, work, work_size, report) bind(c, &
        name='netstar_generalized_check_f64')
        import
        type(c_ptr), value :: network, flow, potential, work, report
        real(c_double), value :: objective
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), objective, at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! Proves a problem infeasible, or gives `NETSTAR_REFUTED`.
  recursive function netstar_generalized_blocking_check_f64(network, potential, work, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: potential(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, potential, work, work_size, report) bind(c, &
        name='netstar_generalized_blocking_check_f64')
        import
        type(c_ptr), value :: network, potential, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(1) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(2) = c_loc(work)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), size(work, 1, c_size_t), at_(3))
  end function

  ! Proves a problem unbounded, or gives `NETSTAR_REFUTED`.
  recursive function netstar_generalized_ray_check_f64(network, flow, ray, work, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:), ray(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, ray, work, work_size, report) bind(c, &
        name='netstar_generalized_ray_check_f64')
        import
        type(c_ptr), value :: network, flow, ray, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('ray', shape(ray, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(ray, wide) > 0)) at_(2) = c_loc(ray)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! The workspace of the three checkers.
  recursive function netstar_generalized_check_workspace_f64(network, minimum, preferred, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, &
        name='netstar_generalized_check_workspace_f64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! Checks a generalized network in linear time, and makes a view of it. At each node, `draw * flow`
  ! over the arcs out, less `gain * flow` over the arcs in, is the supply.
  recursive function netstar_generalized_network_init_f64(network, nodes, arcs, supply, tail, head, lower, upper, &
        cost, gain, draw, surplus, base, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs, surplus
    real(c_double), contiguous, pointer, intent(in) :: supply(:), cost(:), gain(:)
    integer(c_int32_t), contiguous, pointer, intent(in) :: tail(:), head(:)
    real(c_double), contiguous, pointer, intent(in), optional :: lower(:), upper(:), draw(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(9)
    interface
      function c_function(network, nodes, arcs, supply, tail, head, lower, upper, cost, gain, draw, surplus, base, &
        report) bind(c, name='netstar_generalized_network_init_f64')
        import
        type(c_ptr), value :: network, supply, tail, head, lower, upper, cost, gain, draw, report
        integer(c_int32_t), value :: nodes, arcs, surplus, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(nodes, wide), result_, report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(2) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(3) = c_loc(head)
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(arcs, wide), result_, report)) return
      if (all(shape(lower, wide) > 0)) at_(4) = c_loc(lower)
    end if
    if (present(upper)) then
      if (is_short('upper', shape(upper, wide), int(arcs, wide), result_, report)) return
      if (all(shape(upper, wide) > 0)) at_(5) = c_loc(upper)
    end if
    if (is_short('cost', shape(cost, wide), int(arcs, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(6) = c_loc(cost)
    if (is_short('gain', shape(gain, wide), int(arcs, wide), result_, report)) return
    if (all(shape(gain, wide) > 0)) at_(7) = c_loc(gain)
    if (present(draw)) then
      if (is_short('draw', shape(draw, wide), int(arcs, wide), result_, report)) return
      if (all(shape(draw, wide) > 0)) at_(8) = c_loc(draw)
    end if
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        surplus, base_, at_(9))
  end function

  ! A flow of least cost in a generalized network. With a basis, the run starts where the last one
  ! ended or was stopped, whatever has changed. A refused argument leaves the outputs untouched;
  ! otherwise arrays that a status does not define hold zero.
  recursive function netstar_generalized_f64(network, flow, potential, objective, shortfall, basis, options, work, &
        report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(inout) :: flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: potential(:)
    real(c_double), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_generalized_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(network, flow, potential, objective, shortfall, basis, basis_size, options, work, work_size, &
        report) bind(c, name='netstar_generalized_f64')
        import
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function

  ! `netstar_generalized_f64` by a named method.
  recursive function netstar_generalized_method_f64(method, network, flow, potential, objective, shortfall, basis, &
        options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_generalized_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(inout) :: flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: potential(:)
    real(c_double), target, intent(out), optional :: objective, shortfall
    integer(c_int8_t), contiguous, target, intent(inout), optional :: basis(:)
    integer(c_size_t) :: basis_size_
    type(netstar_generalized_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(8)
    interface
      function c_function(method, network, flow, potential, objective, shortfall, basis, basis_size, options, work, &
        work_size, report) bind(c, name='netstar_generalized_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, flow, potential, objective, shortfall, basis, options, work, report
        integer(c_size_t), value :: basis_size, work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    basis_size_ = 0
    if (present(basis)) basis_size_ = size(basis, 1, c_size_t)
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%nodes, wide), result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    end if
    if (present(objective)) at_(3) = c_loc(objective)
    if (present(shortfall)) at_(4) = c_loc(shortfall)
    if (present(basis)) then
      if (all(shape(basis, wide) > 0)) at_(5) = c_loc(basis)
    end if
    if (present(options)) at_(6) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(7) = c_loc(work)
    if (present(report)) at_(8) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), basis_size_, at_(6), at_(7), &
        size(work, 1, c_size_t), at_(8))
  end function

  ! The workspace of a generalized flow. It depends on the sizes alone, and also covers the checkers.
  recursive function netstar_generalized_workspace_f64(method, network, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_generalized_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, network, minimum, preferred, report) bind(c, &
        name='netstar_generalized_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! The size of a basis.
  recursive function netstar_generalized_basis_size_f64(network, minimum, preferred, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_generalized_basis_size_f64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! Prepares an empty basis for problems of this size.
  recursive function netstar_generalized_basis_init_f64(network, basis, report) result(result_)
    type(netstar_generalized_network_f64), target, intent(in) :: network
    integer(c_int8_t), contiguous, target, intent(inout) :: basis(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(2)
    interface
      function c_function(network, basis, basis_size, report) bind(c, name='netstar_generalized_basis_init_f64')
        import
        type(c_ptr), value :: network, basis, report
        integer(c_size_t), value :: basis_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (all(shape(basis, wide) > 0)) at_(1) = c_loc(basis)
    if (present(report)) at_(2) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), size(basis, 1, c_size_t), at_(2))
  end function

  subroutine set_multiflow_options(self, cycle)
    type(netstar_multiflow_options), intent(inout) :: self
    integer(c_int32_t), pointer, contiguous, intent(in), optional :: cycle(:)
    if (present(cycle)) then
      self%cycle = c_null_ptr
      if (size(cycle) > 0) self%cycle = c_loc(cycle)
    end if
  end subroutine

  ! Verifies, in linear time, that a flow is feasible and costs `objective`, and that no feasible flow
  ! costs less than `lower_bound`.
  recursive function netstar_multiflow_check_f64(network, flow, price, potential, objective, lower_bound, work, &
        report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:), price(:), potential(:)
    real(c_double), intent(in) :: objective, lower_bound
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(network, flow, price, potential, objective, lower_bound, work, work_size, report) bind(c, &
        name='netstar_multiflow_check_f64')
        import
        type(c_ptr), value :: network, flow, price, potential, work, report
        real(c_double), value :: objective, lower_bound
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('price', shape(price, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(price, wide) > 0)) at_(2) = c_loc(price)
    if (is_short('potential', shape(potential, wide), int(network%commodities, wide) * int(network%nodes, wide), &
        result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(3) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(4) = c_loc(work)
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), objective, lower_bound, at_(4), size(work, 1, &
        c_size_t), at_(5))
  end function

  ! Verifies that prices prove the problem infeasible.
  recursive function netstar_multiflow_blocking_check_f64(network, price, potential, work, report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: price(:), potential(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, price, potential, work, work_size, report) bind(c, &
        name='netstar_multiflow_blocking_check_f64')
        import
        type(c_ptr), value :: network, price, potential, work, report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('price', shape(price, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(price, wide) > 0)) at_(1) = c_loc(price)
    if (is_short('potential', shape(potential, wide), int(network%commodities, wide) * int(network%nodes, wide), &
        result_, report)) return
    if (all(shape(potential, wide) > 0)) at_(2) = c_loc(potential)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! Verifies that a feasible flow and a cycle prove the problem unbounded.
  recursive function netstar_multiflow_cycle_check_f64(network, flow, commodity, count, cycle, work, &
        report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(in) :: flow(:)
    integer(c_int32_t), intent(in) :: commodity, count
    integer(c_int32_t), contiguous, target, intent(in) :: cycle(:)
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(4)
    interface
      function c_function(network, flow, commodity, count, cycle, work, work_size, report) bind(c, &
        name='netstar_multiflow_cycle_check_f64')
        import
        type(c_ptr), value :: network, flow, cycle, work, report
        integer(c_int32_t), value :: commodity, count
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('flow', shape(flow, wide), int(network%commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
    if (all(shape(flow, wide) > 0)) at_(1) = c_loc(flow)
    if (is_short('cycle', shape(cycle, wide), int(count, wide), result_, report)) return
    if (all(shape(cycle, wide) > 0)) at_(2) = c_loc(cycle)
    if (all(shape(work, wide) > 0)) at_(3) = c_loc(work)
    if (present(report)) at_(4) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), commodity, count, at_(2), at_(3), size(work, 1, c_size_t), at_(4))
  end function

  ! The workspace of the checkers.
  recursive function netstar_multiflow_check_workspace_f64(network, minimum, preferred, report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(network, minimum, preferred, report) bind(c, name='netstar_multiflow_check_workspace_f64')
        import
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3))
  end function

  ! Checks the arcs of a multicommodity problem in linear time, and makes a view with no commodity yet.
  ! Nothing is copied.
  recursive function netstar_multiflow_network_init_f64(network, nodes, arcs, tail, head, cost, capacity, base, &
        report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: nodes, arcs
    integer(c_int32_t), contiguous, pointer, intent(in) :: tail(:), head(:)
    real(c_double), contiguous, pointer, intent(in) :: cost(:)
    real(c_double), contiguous, pointer, intent(in), optional :: capacity(:)
    integer(c_int32_t), intent(in), optional :: base
    integer(c_int32_t) :: base_, result_
    type(netstar_report), target, intent(inout), optional :: report
    type(c_ptr) :: at_(5)
    interface
      function c_function(network, nodes, arcs, tail, head, cost, capacity, base, report) bind(c, &
        name='netstar_multiflow_network_init_f64')
        import
        type(c_ptr), value :: network, tail, head, cost, capacity, report
        integer(c_int32_t), value :: nodes, arcs, base
        integer(c_int32_t) :: c_function
      end function
    end interface
    base_ = 1
    if (present(base)) base_ = base
    at_ = c_null_ptr
    if (is_short('tail', shape(tail, wide), int(arcs, wide), result_, report)) return
    if (all(shape(tail, wide) > 0)) at_(1) = c_loc(tail)
    if (is_short('head', shape(head, wide), int(arcs, wide), result_, report)) return
    if (all(shape(head, wide) > 0)) at_(2) = c_loc(head)
    if (is_short('cost', shape(cost, wide), int(arcs, wide), result_, report)) return
    if (all(shape(cost, wide) > 0)) at_(3) = c_loc(cost)
    if (present(capacity)) then
      if (is_short('capacity', shape(capacity, wide), int(arcs, wide), result_, report)) return
      if (all(shape(capacity, wide) > 0)) at_(4) = c_loc(capacity)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(network), nodes, arcs, at_(1), at_(2), at_(3), at_(4), base_, at_(5))
  end function

  ! Gives the commodities as origin-destination demands, in place of any given before.
  recursive function netstar_multiflow_network_set_demands_f64(network, commodities, origin, destination, demand, &
        weight, report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: commodities
    integer(c_int32_t), contiguous, pointer, intent(in) :: origin(:), destination(:)
    real(c_double), contiguous, pointer, intent(in) :: demand(:)
    real(c_double), contiguous, pointer, intent(in), optional :: weight(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(5)
    interface
      function c_function(network, commodities, origin, destination, demand, weight, report) bind(c, &
        name='netstar_multiflow_network_set_demands_f64')
        import
        type(c_ptr), value :: network, origin, destination, demand, weight, report
        integer(c_int32_t), value :: commodities
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('origin', shape(origin, wide), int(commodities, wide), result_, report)) return
    if (all(shape(origin, wide) > 0)) at_(1) = c_loc(origin)
    if (is_short('destination', shape(destination, wide), int(commodities, wide), result_, report)) return
    if (all(shape(destination, wide) > 0)) at_(2) = c_loc(destination)
    if (is_short('demand', shape(demand, wide), int(commodities, wide), result_, report)) return
    if (all(shape(demand, wide) > 0)) at_(3) = c_loc(demand)
    if (present(weight)) then
      if (is_short('weight', shape(weight, wide), int(commodities, wide), result_, report)) return
      if (all(shape(weight, wide) > 0)) at_(4) = c_loc(weight)
    end if
    if (present(report)) at_(5) = c_loc(report)
    result_ = c_function(c_loc(network), commodities, at_(1), at_(2), at_(3), at_(4), at_(5))
  end function

  ! Gives the commodities as supply vectors, in place of any given before. Each table holds the entries
  ! of one commodity after another; a report names an entry by its commodity and then its node or arc.
  recursive function netstar_multiflow_network_set_supplies_f64(network, commodities, supply, own_cost, lower, upper, &
        weight, report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(inout) :: network
    integer(c_int32_t), intent(in) :: commodities
    real(c_double), contiguous, pointer, intent(in) :: supply(:)
    real(c_double), contiguous, pointer, intent(in), optional :: own_cost(:), lower(:), upper(:), weight(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(6)
    interface
      function c_function(network, commodities, supply, own_cost, lower, upper, weight, report) bind(c, &
        name='netstar_multiflow_network_set_supplies_f64')
        import
        type(c_ptr), value :: network, supply, own_cost, lower, upper, weight, report
        integer(c_int32_t), value :: commodities
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('supply', shape(supply, wide), int(commodities, wide) * int(network%nodes, wide), result_, &
        report)) return
    if (all(shape(supply, wide) > 0)) at_(1) = c_loc(supply)
    if (present(own_cost)) then
      if (is_short('own_cost', shape(own_cost, wide), int(commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
      if (all(shape(own_cost, wide) > 0)) at_(2) = c_loc(own_cost)
    end if
    if (present(lower)) then
      if (is_short('lower', shape(lower, wide), int(commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
      if (all(shape(lower, wide) > 0)) at_(3) = c_loc(lower)
    end if
    if (present(upper)) then
      if (is_short('upper', shape(upper, wide), int(commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
      if (all(shape(upper, wide) > 0)) at_(4) = c_loc(upper)
    end if
    if (present(weight)) then
      if (is_short('weight', shape(weight, wide), int(commodities, wide), result_, report)) return
      if (all(shape(weight, wide) > 0)) at_(5) = c_loc(weight)
    end if
    if (present(report)) at_(6) = c_loc(report)
    result_ = c_function(c_loc(network), commodities, at_(1), at_(2), at_(3), at_(4), at_(5), at_(6))
  end function

  ! A multicommodity flow of least cost. A refused argument leaves the outputs untouched; otherwise
  ! arrays that a status does not define hold zero, or none. If the workspace proves too small during the
  ! run, `report.needed` is the size to try next.
  recursive function netstar_multiflow_f64(network, arc_flow, flow, price, potential, objective, lower_bound, options, &
        work, report) result(result_)
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(inout) :: arc_flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: flow(:), price(:), potential(:)
    real(c_double), target, intent(out), optional :: objective, lower_bound
    type(netstar_multiflow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(network, arc_flow, flow, price, potential, objective, lower_bound, options, work, work_size, &
        report) bind(c, name='netstar_multiflow_f64')
        import
        type(c_ptr), value :: network, arc_flow, flow, price, potential, objective, lower_bound, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('arc_flow', shape(arc_flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(arc_flow, wide) > 0)) at_(1) = c_loc(arc_flow)
    if (present(flow)) then
      if (is_short('flow', shape(flow, wide), int(network%commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
      if (all(shape(flow, wide) > 0)) at_(2) = c_loc(flow)
    end if
    if (present(price)) then
      if (is_short('price', shape(price, wide), int(network%arcs, wide), result_, report)) return
      if (all(shape(price, wide) > 0)) at_(3) = c_loc(price)
    end if
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%commodities, wide) * int(network%nodes, wide), &
        result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(4) = c_loc(potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(lower_bound)) at_(6) = c_loc(lower_bound)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), size(work, 1, &
        c_size_t), at_(9))
  end function

  ! `netstar_multiflow_f64` by a named method.
  recursive function netstar_multiflow_method_f64(method, network, arc_flow, flow, price, potential, objective, &
        lower_bound, options, work, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    real(c_double), contiguous, target, intent(inout) :: arc_flow(:)
    real(c_double), contiguous, target, intent(inout), optional :: flow(:), price(:), potential(:)
    real(c_double), target, intent(out), optional :: objective, lower_bound
    type(netstar_multiflow_options), target, intent(in), optional :: options
    integer(c_int8_t), contiguous, target, intent(inout) :: work(:)
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(9)
    interface
      function c_function(method, network, arc_flow, flow, price, potential, objective, lower_bound, options, work, &
        work_size, report) bind(c, name='netstar_multiflow_method_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, arc_flow, flow, price, potential, objective, lower_bound, options, work, &
        report
        integer(c_size_t), value :: work_size
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (is_short('arc_flow', shape(arc_flow, wide), int(network%arcs, wide), result_, report)) return
    if (all(shape(arc_flow, wide) > 0)) at_(1) = c_loc(arc_flow)
    if (present(flow)) then
      if (is_short('flow', shape(flow, wide), int(network%commodities, wide) * int(network%arcs, wide), result_, &
        report)) return
      if (all(shape(flow, wide) > 0)) at_(2) = c_loc(flow)
    end if
    if (present(price)) then
      if (is_short('price', shape(price, wide), int(network%arcs, wide), result_, report)) return
      if (all(shape(price, wide) > 0)) at_(3) = c_loc(price)
    end if
    if (present(potential)) then
      if (is_short('potential', shape(potential, wide), int(network%commodities, wide) * int(network%nodes, wide), &
        result_, report)) return
      if (all(shape(potential, wide) > 0)) at_(4) = c_loc(potential)
    end if
    if (present(objective)) at_(5) = c_loc(objective)
    if (present(lower_bound)) at_(6) = c_loc(lower_bound)
    if (present(options)) at_(7) = c_loc(options)
    if (all(shape(work, wide) > 0)) at_(8) = c_loc(work)
    if (present(report)) at_(9) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3), at_(4), at_(5), at_(6), at_(7), at_(8), &
        size(work, 1, c_size_t), at_(9))
  end function

  ! The workspace of a method. The minimum lets 64 capacities bind, and the preferred size up to 1,448.
  ! Both serve the checkers.
  recursive function netstar_multiflow_workspace_f64(method, network, minimum, preferred, report) result(result_)
    integer(c_int32_t), intent(in) :: method
    type(netstar_multiflow_network_f64), target, intent(in) :: network
    integer(c_size_t), target, intent(out), optional :: minimum, preferred
    type(netstar_report), target, intent(inout), optional :: report
    integer(c_int32_t) :: result_
    type(c_ptr) :: at_(3)
    interface
      function c_function(method, network, minimum, preferred, report) bind(c, &
        name='netstar_multiflow_workspace_f64')
        import
        integer(c_int32_t), value :: method
        type(c_ptr), value :: network, minimum, preferred, report
        integer(c_int32_t) :: c_function
      end function
    end interface
    at_ = c_null_ptr
    if (present(minimum)) at_(1) = c_loc(minimum)
    if (present(preferred)) at_(2) = c_loc(preferred)
    if (present(report)) at_(3) = c_loc(report)
    result_ = c_function(method, c_loc(network), at_(1), at_(2), at_(3))
  end function
end module
