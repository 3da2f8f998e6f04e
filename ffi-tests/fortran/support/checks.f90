! The assertion of the Fortran tests.
module checks
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private
  public :: check

contains

  ! Ends the program, saying `what` failed, unless `condition` holds.
  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (condition) return
    write (error_unit, '(2a)') 'failed: ', what
    error stop 1
  end subroutine
end module
