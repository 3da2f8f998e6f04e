! Arrays of rank 2: the leading dimension comes from the array, and a wrong shape is refused.
program shapes_test
  use netstar
  use checks
  implicit none
  integer, target :: cost(3, 2) = reshape([1, 4, 99, 3, 2, 99], [3, 2])
  integer, target :: first(4) = [1, 2, 3, 3], head(2) = [2, 3], length(2) = [5, 1]
  integer :: flow(3, 2), narrow(2, 2), distance(4, 3), status
  integer(c_int8_t), allocatable :: work(:)
  type(netstar_costs_i32) :: costs
  type(netstar_graph_i32) :: graph
  type(netstar_report) :: report
  allocate (work(1000000))

  status = netstar_costs_init_dense(costs, 2, 2, cost)
  flow = -1
  status = netstar_transport(costs, [3, 2], [1, 4], flow=flow, work=work)
  call check(status == NETSTAR_OPTIMAL .and. all(flow == reshape([1, 0, -1, 2, 2, -1], [3, 2])), 'a flow matrix')
  status = netstar_transport(costs, [3, 2], [1, 4], flow=narrow, work=work, report=report)
  call check(netstar_report_text(report) == 'size(flow, 1) is 2, but must be 3', netstar_report_text(report))
  status = netstar_transport(costs, [3, 2], [1, 4], flow=flow(:, 1), work=work, report=report)
  call check(report%fault == NETSTAR_FAULT_WRONG_SIZE, 'a short flow')

  status = netstar_graph_init(graph, 3, first, head, length)
  status = netstar_matrix(graph, distance, work=work)
  call check(status == NETSTAR_OPTIMAL .and. distance(1, 3) == 6 .and. distance(3, 1) == NETSTAR_INF_I32, 'by columns')
  status = netstar_matrix(graph, distance(:, :2), work=work, report=report)
  call check(report%fault == NETSTAR_FAULT_WRONG_SIZE, 'too few columns')
  status = netstar_matrix(graph, distance, narrow, work=work, report=report)
  call check(status == NETSTAR_INVALID_ARGUMENT, 'two matrices of different shapes')
  deallocate (work)
end program
