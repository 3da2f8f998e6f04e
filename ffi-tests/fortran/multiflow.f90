! Multicommodity flow through the module.
program multiflow_test
  use, intrinsic :: iso_c_binding, only: c_int8_t, c_double
  use netstar
  use checks
  implicit none
  integer, target :: tail(5) = [1, 1, 2, 2, 3], head(5) = [2, 3, 3, 4, 4], origin(2) = [1, 2], destination(2) = [4, 4]
  real(c_double), target :: capacity(5) = [6, 3, 6, 5, 3], demand(2) = [4, 3], cost(5) = [1, 3, 5, 7, 9]
  real(c_double), target :: supply(8) = [5, 0, 0, -5, 4, 2, -3, -3], own_cost(10) = [1, 3, 5, 7, 9, 2, 4, 6, 8, 0]
  real(c_double), target :: upper(10) = [4, 2, 1, 3, 3, 2, 3, 2, 2, 3]
  real(c_double) :: arc_flow(5), flow(10), price(5), potential(8), objective
  integer(c_int8_t) :: work(60000)
  integer :: status
  type(netstar_multiflow_network_f64) :: network

  call check(netstar_multiflow_network_init(network, 4, 5, tail, head, cost, capacity) == NETSTAR_OPTIMAL, 'a view')
  status = netstar_multiflow_network_set_demands(network, 2, origin, destination, demand)
  call check(status == NETSTAR_OPTIMAL, 'demands')
  status = netstar_multiflow(network, arc_flow, objective=objective, work=work)
  call check(status == NETSTAR_OPTIMAL .and. abs(objective - 61) < 1d-9, 'their optimum')

  status = netstar_multiflow_network_set_supplies(network, 2, supply, own_cost, upper=upper)
  call check(status == NETSTAR_OPTIMAL, 'supplies')
  status = netstar_multiflow_method(NETSTAR_METHOD_PRICE, network, arc_flow, flow, price, potential, &
                                    objective=objective, work=work)
  call check(status == NETSTAR_OPTIMAL .and. abs(objective - 91) < 1d-9, 'their optimum')
  call check(netstar_multiflow_check(network, flow, price, potential, 91d0, 91d0, work) == NETSTAR_OPTIMAL, 'its proof')
  status = netstar_multiflow(network, arc_flow, flow(:9), work=work)
  call check(status == NETSTAR_INVALID_ARGUMENT, 'a short table')
end program multiflow_test
