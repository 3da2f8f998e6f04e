! A generalized network through the module.
program generalized_test
  use, intrinsic :: iso_c_binding, only: c_double, c_int8_t
  use netstar
  use checks
  implicit none
  integer, target :: tail(3) = [1, 2, 2], head(3) = [2, 1, 3]
  real(c_double), target :: supply(3) = [0d0, 0d0, -3d0], cost(3) = 1d0, gain(3) = [4d0, 0.5d0, 0.5d0]
  real(c_double) :: flow(3), potential(3), objective
  integer(c_int8_t) :: work(4096)
  integer :: status
  type(netstar_generalized_network_f64) :: network

  status = netstar_generalized_network_init(network, 3, 3, supply, tail, head, cost=cost, gain=gain, surplus=0)
  call check(status == NETSTAR_OPTIMAL, 'a view')
  status = netstar_generalized(network, flow, potential, objective=objective, work=work)
  call check(status == NETSTAR_OPTIMAL .and. all(abs(flow - [3d0, 6d0, 6d0]) < 1d-12), 'the optimum')
  call check(netstar_generalized_check(network, flow, potential, objective, work) == NETSTAR_OPTIMAL, 'its proof')
end program generalized_test
