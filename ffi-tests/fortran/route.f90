! Routes through the module: the default, a heuristic, a guide, the proof and a second thread.
program route_test
  use netstar
  use checks
  implicit none
  integer, target :: first(6) = [1, 3, 4, 5, 6, 6], head(5) = [3, 2, 5, 4, 5], length(5) = [2, 5, 5, 5, 2]
  integer, target :: back_first(6) = [1, 1, 2, 3, 4, 6], back_head(5) = [1, 1, 3, 4, 2], back_length(5) = [5, 2, 5, 2, 5]
  integer, target :: bounds(5) = [9, 5, 7, 2, 0], potential(5), bound
  integer :: distance, path(5), arcs(5), status
  integer(c_int8_t) :: query(4096)
  type(netstar_graph_i32) :: forward, backward
  type(netstar_route_guide_i32) :: guide
  type(netstar_route_options_i32) :: options, bounded
  type(netstar_worker), target :: worker
  type(netstar_report) :: report

  call check(netstar_graph_init(forward, 5, first, head, length) == NETSTAR_OPTIMAL, 'the forward star')
  call check(netstar_graph_init(backward, 5, back_first, back_head, back_length) == NETSTAR_OPTIMAL, 'its reverse')
  call check(netstar_route_query_init(forward, backward, query) == NETSTAR_OPTIMAL, 'the query object')

  call check(netstar_worker_init(worker) == NETSTAR_OPTIMAL, 'a worker starts')
  call netstar_set(options, worker=worker, potential=potential)
  status = netstar_route(forward, backward, 1, 5, distance, path, arcs, options, query, report)
  call check(status == NETSTAR_OPTIMAL .and. distance == 9 .and. report%count == 3, 'the length')
  call check(all(path(:4) == [1, 3, 4, 5]), 'the nodes')
  call check(netstar_route_check(forward, 1, 5, distance, 3, arcs, potential) == NETSTAR_OPTIMAL, 'the proof')
  call check(netstar_worker_free(worker) == NETSTAR_OPTIMAL, 'the worker ends')

  call netstar_set(bounded, lower_bound=bound)
  status = netstar_route_method(NETSTAR_METHOD_FIRST_MEET, forward, backward, 1, 5, distance, options=bounded, query=query)
  call check(status == NETSTAR_HEURISTIC .and. distance == 10 .and. bound == 5, 'a heuristic and its bound')

  call check(netstar_route_guide_init(guide, forward, bounds) == NETSTAR_OPTIMAL, 'consistent bounds')
  status = netstar_route_guided(forward, guide, 1, 5, distance, query=query, report=report)
  call check(status == NETSTAR_OPTIMAL .and. distance == 9 .and. report%steps == 3, 'a guided route')

  status = netstar_route(forward, backward, 1, 5, path_nodes=path(:3), query=query, report=report)
  call check(status == NETSTAR_OUTPUT_TOO_SMALL .and. report%needed == 4, 'a short path array')
end program
