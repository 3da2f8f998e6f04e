! netstar for Fortran 2008. Compile this file with your program, and link the C library.
!
! Generated from src/ffi by `make generate`; do not edit.
! SPDX-License-Identifier: MIT OR Apache-2.0
!
! Each function is the one of netstar.h, which describes its arguments, with these differences:
! buffer sizes and leading dimensions come from the arrays; what C allows to be NULL is optional;
! `base` defaults to 1 and `layout` to column-major; and an array that the library keeps pointing at
! needs the TARGET attribute. docs/fortran.md has examples.
module netstar
  use, intrinsic :: iso_c_binding
  implicit none
  private

  ! The kinds that the arguments have.
  public :: c_int8_t, c_int32_t, c_int64_t, c_size_t, c_float, c_double

  ! Points the fields of an options struct at arrays and procedures.
  public :: netstar_set
  interface netstar_set
  end interface

  integer, parameter :: wide = c_int64_t

  ! As a length or assignment cost, no such arc; as a capacity, no limit; as a distance, unreachable.
  integer(c_int32_t), parameter, public :: NETSTAR_INF_I32 = huge(0_c_int32_t)
  integer(c_int64_t), parameter, public :: NETSTAR_INF_I64 = huge(0_c_int64_t)
  real(c_float), parameter, public :: NETSTAR_INF_F32 = transfer(shiftl(255_c_int32_t, 23), 0.0_c_float)
  real(c_double), parameter, public :: NETSTAR_INF_F64 = transfer(shiftl(2047_c_int64_t, 52), 0.0_c_double)
@DECLARATIONS@

contains

  pure function string_of(letters) result(string)
    character(kind=c_char), intent(in) :: letters(:)
    character(size(letters)) :: string
    string = transfer(letters, string)
  end function

  recursive function string_at(address) result(string)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: string
    character(kind=c_char), pointer :: letters(:)
    integer :: length
    length = 0
    do
      call c_f_pointer(address, letters, [length + 1])
      if (letters(length + 1) == c_null_char) exit
      length = length + 1
    end do
    string = string_of(letters(:length))
  end function

  ! The number of arcs that `first` promises.
  pure integer(wide) function star_arcs(first, stars, base)
    integer(c_int32_t), intent(in) :: first(:), base
    integer(wide), intent(in) :: stars
    star_arcs = 0
    if (stars >= 0 .and. stars < size(first, 1, wide)) star_arcs = int(first(stars + 1), wide) - base
  end function

  ! Reports a broken rule as the library would.
  pure subroutine refuse(argument, fault, found, bound, status, report)
    character(*), intent(in) :: argument
    integer(c_int32_t), intent(in) :: fault
    integer(wide), intent(in) :: found, bound
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(out), optional :: report
    integer :: place
    status = NETSTAR_INVALID_ARGUMENT
    if (.not. present(report)) return
    report = netstar_report(status=status, fault=fault, element=-1, column=-1, value_kind=1, value=found, high=bound)
    do place = 1, min(len(argument), size(report%argument) - 1)
      report%argument(place) = argument(place:place)
    end do
  end subroutine

  ! Whether an array has fewer than `least` entries.
  recursive logical function is_short(argument, extents, least, status, report)
    character(*), intent(in) :: argument
    integer(wide), intent(in) :: extents(:), least
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(inout), optional :: report
    status = NETSTAR_OPTIMAL
    is_short = product(extents) < least
    if (is_short) call refuse(argument, NETSTAR_FAULT_WRONG_SIZE, product(extents), least, status, report)
  end function

  ! Whether a matrix has too few lines for `rows` by `columns`. The library checks their length.
  recursive logical function is_small(argument, extents, rows, columns, layout, status, report)
    character(*), intent(in) :: argument
    integer(wide), intent(in) :: extents(2), rows, columns
    integer(c_int32_t), intent(in) :: layout
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(inout), optional :: report
    integer(wide) :: lines
    lines = merge(rows, columns, layout == NETSTAR_ROW_MAJOR)
    is_small = is_short(argument, extents, extents(1) * lines, status, report)
  end function

  ! Whether a matrix lacks the leading dimension that it shares with another.
  recursive logical function is_misshapen(argument, extents, leading, status, report)
    character(*), intent(in) :: argument
    integer(wide), intent(in) :: extents(2), leading
    integer(c_int32_t), intent(out) :: status
    type(netstar_report), intent(inout), optional :: report
    status = NETSTAR_OPTIMAL
    is_misshapen = extents(1) /= leading
    if (is_misshapen) call refuse('size(' // argument // ', 1)', NETSTAR_FAULT_NOT_EQUAL, extents(1), leading, &
                                  status, report)
  end function
@PROCEDURES@
end module
