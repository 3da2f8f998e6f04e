! Next hops, ranges, what-if and repair through the module, on the seven-node network.
program sensitivity_test
  use, intrinsic :: iso_c_binding, only: c_double, c_int8_t, c_size_t
  use netstar
  use checks
  implicit none
  integer, parameter :: nodes = 7, arcs = 13, width = 3
  integer, target :: first(nodes + 1) = [1, 4, 7, 8, 10, 13, 14, 14]
  integer, target :: head(arcs) = [2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7]
  real(c_double), target :: length(arcs) = [3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6]
  real(c_double) :: distance(nodes), at(nodes), critical(nodes), lower(arcs), upper(arcs), lowest
  integer :: status, pred_arc(nodes), node(nodes), hop(width, nodes), alternate(width, nodes)
  integer(c_int8_t) :: work(4096), state(4096)
  integer(c_size_t) :: bytes
  type(netstar_graph_f64) :: graph
  type(netstar_report) :: report

  status = netstar_graph_init(graph, nodes, first, head, length)
  status = netstar_tree(graph, 1, distance, pred_arc=pred_arc, work=work)
  call check(status == NETSTAR_OPTIMAL, 'the tree')

  status = netstar_hops(graph, 1, distance, hop, work=work)
  call check(status == NETSTAR_OPTIMAL .and. all(hop(1, :) == [0, 2, 3, 2, 2, 2, 2]), 'next hops')
  status = netstar_alternates(graph, 1, distance, hop, alternate, work=work)
  call check(status == NETSTAR_OPTIMAL .and. all(alternate(:, 6) == [3, 5, 0]), 'alternates')
  status = netstar_alternates_check(graph, 1, distance, hop, alternate, work=work)
  call check(status == NETSTAR_OPTIMAL, 'their check')
  alternate(2, 6) = 0
  status = netstar_alternates_check(graph, 1, distance, hop, alternate, work=work, report=report)
  call check(status == NETSTAR_REFUTED .and. report%element == 6 .and. report%column == 2, 'a missing alternate')
  status = netstar_hops(graph, 1, distance, alternate(:, :2), work=work)
  call check(status == NETSTAR_INVALID_ARGUMENT, 'a table with too few nodes')

  status = netstar_ranges(graph, 1, distance, pred_arc, lower, upper, work=work)
  call check(status == NETSTAR_OPTIMAL .and. all(lower == [2, 5, 7, 5, 3, 3, 6, 0, 0, 1, 0, 6, 0]), 'lower limits')
  call check(upper(6) == 6 .and. upper(7) == NETSTAR_INF_F64, 'upper limits')

  status = netstar_what_if(graph, 1, distance, pred_arc, 6, 0, 0, node, critical, lowest, what_if=state, work=work, &
                           report=report)
  call check(status == NETSTAR_OPTIMAL .and. report%count == 4 .and. lowest == 0, 'four nodes change route')
  call check(all(node(:4) == [5, 6, 3, 7]) .and. all(critical(:4) == [6, 6, 3, 1]), 'their critical values')
  status = netstar_what_if_check(graph, 1, distance, pred_arc, 6, 0, 0, 4, node, critical, lowest, work=work)
  call check(status == NETSTAR_OPTIMAL, 'their check')
  critical(3) = 2.5d0
  status = netstar_what_if_check(graph, 1, distance, pred_arc, 6, 0, 0, 4, node, critical, lowest, work=work, &
                                 report=report)
  call check(status == NETSTAR_REFUTED .and. report%element == 3, 'a wrong value')
  status = netstar_what_if_tree(graph, state, 0.5d0, at)
  call check(status == NETSTAR_OPTIMAL .and. at(7) == 12.5d0, 'the tree at another length')

  status = netstar_repair_size(graph, bytes)
  call check(status == NETSTAR_OPTIMAL .and. bytes <= size(state), 'the size of a repair')
  status = netstar_repair_init(graph, 1, distance, pred_arc, repair=state)
  status = netstar_graph_set_lengths(graph, length, 1, [6], [0.5d0])
  status = netstar_repair(graph, state, 1, [6], distance, pred_arc=pred_arc, hop=hop, work=work)
  call check(status == NETSTAR_OPTIMAL .and. all(distance == at) .and. hop(1, 3) == 2, 'a repair agrees with it')
end program sensitivity_test
