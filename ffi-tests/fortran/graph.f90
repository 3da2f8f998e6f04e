! Views, builders and reports through the module.
program graph_test
  use, intrinsic :: iso_c_binding, only: c_associated, c_loc
  use netstar
  use checks
  implicit none
  integer, target :: first(4) = [1, 3, 4, 4], head(3) = [2, 3, 3]
  real(c_double), target :: length(3) = [5d0, 9d0, NETSTAR_INF_F64]
  integer, allocatable, target :: built_first(:), built_head(:), built_length(:)
  integer :: status, permutation(3)
  type(netstar_graph_f64) :: graph
  type(netstar_graph_i32) :: built
  type(netstar_report) :: report

  status = netstar_graph_init(graph, 3, first, head, length)
  call check(status == NETSTAR_OPTIMAL .and. graph%arcs == 3 .and. graph%base == 1, 'a view counts from 1')
  call check(c_associated(graph%head, c_loc(head)) .and. c_associated(graph%length, c_loc(length)), 'no copy')
  call check(length(3) > huge(length), 'NETSTAR_INF_F64 is infinite')

  status = netstar_graph_set_lengths(graph, length, 1, [2], [4d0])
  call check(status == NETSTAR_OPTIMAL .and. length(2) == 4, 'a length changes in place')

  head(2) = 9
  status = netstar_graph_init_f64(graph, 3, first, head, length, report=report)
  call check(status == NETSTAR_INVALID_ARGUMENT .and. report%element == 2, 'a stray head is refused')
  call check(netstar_report_text(report) == 'head[2] is 9, but the graph has nodes 1 to 3', 'its sentence')

  status = netstar_graph_init(graph, 3, first, head(:2), length, report=report)
  call check(netstar_report_text(report) == 'head has 2 entries, but must have 3', netstar_report_text(report))
  call check(netstar_graph_init(graph, 4, first, head, length) == NETSTAR_INVALID_ARGUMENT, 'first is short')

  allocate (built_first(0:3), built_head(3), built_length(3))
  status = netstar_graph_build(built, 3, 3, [1, 0, 0], [2, 2, 1], [1, 9, 5], 0, NETSTAR_FORWARD, 1, &
                               built_first, built_head, built_length, permutation)
  call check(status == NETSTAR_OPTIMAL .and. all(built_first == [0, 2, 3, 3]), 'a star from 0')
  call check(all(built_length == [5, 9, 1]) .and. all(permutation == [2, 1, 0]), 'sorted by length')
  deallocate (built_first, built_head, built_length)

  call check(netstar_status_text(NETSTAR_OPTIMAL) // '.' == 'optimal.', 'a status in words')
  call check(netstar_version() == 10000 * NETSTAR_VERSION_MAJOR + 100 * NETSTAR_VERSION_MINOR + NETSTAR_VERSION_PATCH, &
             'the version')
end program
