! All pairs, a table and the route index through the module.
program matrix_test
  use, intrinsic :: iso_c_binding, only: c_int8_t
  use netstar
  use checks
  implicit none
  integer, target :: first(8) = [1, 4, 7, 8, 10, 13, 14, 14], head(13) = [2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7]
  real(c_double), target :: length(13) = [3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6]
  real(c_double) :: distance(7, 7), skim(2, 3), column(7, 1), found
  integer :: next(7, 7), order(7), path(7)
  integer(c_int8_t) :: work(16384)
  integer(c_int8_t), allocatable :: state(:)
  type(netstar_graph_f64) :: graph
  type(netstar_matrix_analysis) :: analysis
  type(netstar_report) :: report

  call check(netstar_graph_init(graph, 7, first, head, length) == NETSTAR_OPTIMAL, 'the view')
  call check(netstar_matrix(graph, distance, next, work=work) == NETSTAR_OPTIMAL, 'all pairs')
  call check(all(distance(1, :) == [0, 3, 8, 9, 7, 14, 13]) .and. next(1, 7) == 2 .and. next(7, 1) == 0, 'row 1')
  call check(netstar_matrix_check(graph, distance, next, work=work) == NETSTAR_OPTIMAL, 'its proof')
  call check(netstar_matrix(graph, skim, work=work) == NETSTAR_INVALID_ARGUMENT, 'a small matrix is refused')

  call check(netstar_table(graph, 2, [1, 2], 3, [7, 6, 3], skim, work=work) == NETSTAR_OPTIMAL, 'a table')
  call check(all(skim == distance([1, 2], [7, 6, 3])), 'its entries')
  call check(netstar_table_check(graph, 2, [1, 2], 3, [7, 6, 3], skim, work=work) == NETSTAR_OPTIMAL, 'their proof')
  skim(2, 3) = 5
  call check(netstar_table_check(graph, 2, [1, 2], 3, [7, 6, 3], skim, work=work, report=report) == NETSTAR_REFUTED, &
             'a wrong entry')
  call check(report%element == 2 .and. report%column == 3, 'is named')

  call check(netstar_index_order(graph, order, work=work) == NETSTAR_OPTIMAL, 'an order')
  call check(netstar_index_size(graph, order, analysis, work) == NETSTAR_OPTIMAL, 'the size of the index')
  allocate (state(analysis%size))
  call check(netstar_index_init(graph, order, state, work=work) == NETSTAR_OPTIMAL, 'the index')
  call check(netstar_index_route(graph, state, 1, 7, found, path, work=work, report=report) == NETSTAR_OPTIMAL, 'route')
  call check(found == 13 .and. report%count == 3 .and. all(path(:4) == [1, 2, 4, 7]), 'its path')
  call check(netstar_index_distances(graph, state, 2, column(:, 1), work=work) == NETSTAR_OPTIMAL, 'one to all')
  call check(netstar_table_check(graph, 1, [2], 7, distance=column, layout=NETSTAR_ROW_MAJOR, work=work) &
             == NETSTAR_OPTIMAL, 'its proof')
  deallocate (state)
end program
