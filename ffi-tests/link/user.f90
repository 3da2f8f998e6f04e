! A user's program in Fortran.
program user
  use netstar
  implicit none
  integer, target :: first(4) = [1, 3, 4, 4], head(3) = [2, 3, 3], length(3) = [5, 9, 1]
  integer :: distance(3)
  integer(c_int8_t) :: work(1024)
  type(netstar_graph_i32) :: graph
  if (netstar_graph_init(graph, 3, first, head, length) /= NETSTAR_OPTIMAL) error stop 1
  if (netstar_tree(graph, 1, distance, work=work) /= NETSTAR_OPTIMAL) error stop 2
  if (any(distance /= [0, 5, 6])) error stop 3
end program
