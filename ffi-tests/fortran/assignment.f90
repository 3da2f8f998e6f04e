! Assignment, semi-assignment and transportation through the module.
program assignment_test
  use, intrinsic :: iso_c_binding
  use netstar
  use checks
  implicit none
  integer(c_int32_t), target :: cost(2, 3) = reshape([4, 5, 6, 3, 9, 2], [2, 3])
  integer(c_int32_t) :: column_of_row(2), row_of_column(3), flow(6)
  integer(c_int64_t) :: total, u(2), v(3)
  integer(c_int8_t) :: work(4096)
  type(netstar_costs_i32) :: costs

  call check(netstar_costs_init_dense(costs, 2, 3, cost) == NETSTAR_OPTIMAL, 'the view')
  call check(netstar_assign(costs, column_of_row, row_of_column, u, v, total, work=work) == NETSTAR_OPTIMAL, 'assign')
  call check(all(column_of_row == [1, 3]) .and. total == 6, 'the assignment')
  call check(netstar_assign_check(costs, column_of_row, row_of_column, u, v, total) == NETSTAR_OPTIMAL, 'its proof')
  call check(netstar_assign(costs, column_of_row(1:1), work=work) == NETSTAR_INVALID_ARGUMENT, 'a short map')

  call check(netstar_semi_assign(costs, [2, 1], row_of_column, work=work) == NETSTAR_OPTIMAL, 'semi-assign')
  call check(all(row_of_column == [1, 1, 2]), 'the semi-assignment')

  call check(netstar_transport(costs, [5, 4], [3, 3, 3], flow=flow, objective=total, work=work) == NETSTAR_OPTIMAL, &
             'transport')
  call check(all(flow == [3, 0, 2, 1, 0, 3]) .and. total == 33, 'the plan')
end program assignment_test
