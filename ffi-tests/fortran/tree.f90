! Trees through the module: generic names, optional arguments, options, callbacks and short arrays.
module watcher
  use, intrinsic :: iso_c_binding
  implicit none
contains
  integer(c_int32_t) function cancel(context, steps) bind(c)
    type(c_ptr), value :: context
    integer(c_int64_t), value :: steps
    integer, pointer :: calls
    call c_f_pointer(context, calls)
    calls = calls + 1
    cancel = merge(1, 0, steps >= 0)
  end function
end module

program tree_test
  use, intrinsic :: iso_c_binding, only: c_loc
  use netstar
  use checks
  use watcher, only: cancel
  implicit none
  integer, parameter :: expected(7) = [0, 3, 8, 9, 7, 14, 13], inf = NETSTAR_INF_I32
  integer, parameter :: lengths(13) = [3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6]
  integer, target :: first(8) = [1, 4, 7, 8, 10, 13, 14, 14], head(13) = [2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7]
  integer, target :: length(13) = lengths, distance(7), pred(7)
  integer(c_int8_t) :: work(2000)
  integer :: status
  type(netstar_graph_i32) :: graph
  type(netstar_report) :: report

  call check(netstar_graph_init(graph, 7, first, head, length) == NETSTAR_OPTIMAL, 'the view')
  call solves_and_traces()
  call other_types()
  call options_take_arrays()
  call short_arrays_are_refused()

contains

  subroutine solves_and_traces()
    integer :: path(7), table(2, 7)
    status = netstar_tree(graph, 1, distance, pred, work=work)
    call check(status == NETSTAR_OPTIMAL .and. all(distance == expected), 'distances')
    call check(all(pred == [0, 1, 1, 2, 2, 5, 4]), 'predecessors, with 0 for none')
    call check(netstar_tree_check(graph, 1, distance, pred, work=work) == NETSTAR_OPTIMAL, 'the checker')
    status = netstar_tree_path(graph, distance, pred, target=7, path_nodes=path, report=report)
    call check(report%count == 3 .and. all(path(:4) == [1, 2, 4, 7]), 'a path')

    table = 0
    status = netstar_tree_method(NETSTAR_METHOD_PAPE, graph, 1, table(2, :), work=work, report=report)
    call check(all(table(2, :) == expected) .and. all(table(1, :) == 0), 'a strided output')
    call check(netstar_method_text(report%method) == 'pape', 'the named method')

    call check(netstar_tree_query_init(graph, distance, query=work) == NETSTAR_OPTIMAL, 'a query object')
    status = netstar_tree_query(graph, 6, distance, query=work)
    call check(status == NETSTAR_OPTIMAL .and. all(distance == [inf, inf, inf, inf, inf, 0, 6]), 'a query')
  end subroutine

  subroutine other_types()
    integer(c_int64_t), target :: long_length(13), long_distance(7)
    real(c_float), target :: real_length(13), real_distance(7)
    type(netstar_graph_i64) :: long_graph
    type(netstar_graph_f32) :: real_graph
    long_length = lengths * 2_c_int64_t**40
    status = netstar_graph_init(long_graph, 7, first, head, long_length)
    status = netstar_tree(long_graph, 1, long_distance, work=work)
    call check(all(long_distance == expected * 2_c_int64_t**40), 'i64')
    real_length = lengths / 4.0
    status = netstar_graph_init(real_graph, 7, first, head, real_length)
    status = netstar_tree_heap(real_graph, 6, real_distance, work=work)
    call check(real_distance(7) == 1.5 .and. real_distance(1) == NETSTAR_INF_F32, 'f32')
  end subroutine

  subroutine options_take_arrays()
    integer, target :: sources(2), offsets(2), order(7), calls
    type(netstar_tree_options_i32) :: options
    sources = [3, 4]
    offsets = [0, 10]
    call netstar_set(options, sources=sources, offsets=offsets, order=order)
    status = netstar_tree(graph, 0, distance, options=options, work=work, report=report)
    call check(all(distance == [inf, inf, 0, 10, 11, 9, 14]) .and. report%count == 5, 'two sources')
    call check(sum(order(:5)) == 3 + 4 + 5 + 6 + 7, 'the order')

    calls = 0
    call netstar_set(options%control, progress=cancel, context=c_loc(calls))
    status = netstar_tree(graph, 0, distance, options=options, work=work)
    call check(status == NETSTAR_CANCELLED .and. calls == 1, 'the callback cancels')

    call netstar_set(options, offsets=offsets(:1))
    status = netstar_tree(graph, 0, distance, options=options, work=work)
    call check(status == NETSTAR_INVALID_ARGUMENT, 'fewer offsets than sources')
  end subroutine

  subroutine short_arrays_are_refused()
    status = netstar_tree(graph, 1, distance, pred(:6), work=work, report=report)
    call check(netstar_report_text(report) == 'pred_node has 6 entries, but must have 7', 'a short output')
    status = netstar_tree(graph, 1, distance, work=work(:8), report=report)
    call check(status == NETSTAR_WORKSPACE_TOO_SMALL .and. report%needed > 8, 'a short workspace')
  end subroutine
end program
