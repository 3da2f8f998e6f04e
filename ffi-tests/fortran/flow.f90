! Minimum-cost flow through the module.
program flow_test
  use, intrinsic :: iso_c_binding, only: c_int8_t, c_int64_t
  use netstar
  use checks
  implicit none
  integer, target :: tail(7) = [1, 1, 2, 2, 3, 4, 4], head(7) = [2, 2, 3, 4, 4, 3, 1], supply(4) = [10, 5, 0, -15]
  integer, target :: upper(7) = [6, 8, 10, 10, 8, 8, 8], cost(7) = [1, 3, 5, -7, 7, -1, 9], first(3) = [1, 3, 4]
  real(c_double), target :: amount(2) = [4d0, -4d0], ends(3) = [2.5d0, 8d0, 9d0], slope(3) = [1d0, 3d0, 2d0]
  integer :: status, flow(7)
  integer, target :: blocking(4)
  type(netstar_flow_options) :: options
  integer(c_int64_t) :: potential(4), objective, shortfall
  integer(c_int8_t) :: work(4096), basis(512)
  real(c_double) :: split(2), total
  type(netstar_network_i32) :: network
  type(netstar_network_f64) :: curved
  type(netstar_report) :: report

  status = netstar_network_init(network, 4, 7, supply, tail, head, upper=upper, cost=cost, surplus=0)
  call check(status == NETSTAR_OPTIMAL, 'a view')
  call check(netstar_flow_basis_init(network, basis) == NETSTAR_OPTIMAL, 'a basis')
  status = netstar_flow(network, flow, potential, objective=objective, basis=basis, work=work)
  call check(status == NETSTAR_OPTIMAL .and. objective == 8 .and. all(flow == [6, 4, 5, 10, 5, 0, 0]), 'the optimum')
  call check(netstar_flow_check(network, flow, potential, objective, work) == NETSTAR_OPTIMAL, 'its proof')

  upper(5) = 3
  status = netstar_network_init(network, 4, 7, supply, tail, head, upper=upper, cost=cost, surplus=0)
  call netstar_set(options, blocking_nodes=blocking)
  status = netstar_flow(network, flow, shortfall=shortfall, basis=basis, options=options, work=work, report=report)
  call check(status == NETSTAR_INFEASIBLE .and. shortfall == 2 .and. all(blocking == [1, 2, 3, 0]), 'the blocking nodes')
  status = netstar_flow_blocking_check(network, flow, int(report%count), blocking, work)
  call check(status == NETSTAR_OPTIMAL, 'their proof')

  status = netstar_network_init_piecewise(curved, 2, 2, 3, amount, tail, head, &
                                          first=first, upper=ends, cost=slope, surplus=0)
  status = netstar_flow(curved, split, objective=total, work=work)
  call check(status == NETSTAR_OPTIMAL .and. abs(total - 5.5d0) < 1d-12, 'piecewise costs')
end program flow_test
