! The shortest-path tree of seven nodes, and then the distances from the nearer of two depots.
program tree
  use netstar
  implicit none
  integer, target :: first(8) = [1, 4, 7, 8, 10, 13, 14, 14]
  integer, target :: head(13) = [2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7]
  real(c_double), target :: length(13) = [3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6]
  integer, target :: depots(2) = [1, 5]
  real(c_double) :: distance(7)
  integer :: pred(7)
  integer(c_size_t) :: bytes
  integer(c_int8_t), allocatable :: work(:)
  type(netstar_graph_f64) :: graph
  type(netstar_tree_options_f64) :: options
  type(netstar_report) :: report

  call require(netstar_graph_init(graph, 7, first, head, length, report=report))
  call require(netstar_tree_workspace(NETSTAR_METHOD_AUTO, graph, preferred=bytes, report=report))
  allocate (work(bytes))

  call require(netstar_tree(graph, 1, distance, pred, work=work, report=report))
  print '(a, 7f5.1, /, a, 7i5)', 'distance', distance, 'pred    ', pred

  call netstar_set(options, sources=depots)
  call require(netstar_tree(graph, 0, distance, options=options, work=work, report=report))
  print '(a, 7f5.1)', 'depots  ', distance
  deallocate (work)

contains

  subroutine require(status)
    integer, intent(in) :: status
    if (status == NETSTAR_OPTIMAL) return
    print '(a)', netstar_report_text(report)
    error stop
  end subroutine
end program
