# A user's project. .ci/steps/install.sh builds it against an installed netstar.
cmake_minimum_required(VERSION 3.13)
project(user C Fortran)
find_package(netstar 0.1 REQUIRED)
enable_testing()

foreach(library netstar netstar_static std std_static)
  add_executable(with_${library} user.c)
  target_link_libraries(with_${library} netstar::${library})
  add_test(NAME ${library} COMMAND with_${library})
endforeach()

add_executable(with_fortran user.f90 ${netstar_FORTRAN_SOURCE})
target_compile_options(with_fortran PRIVATE -O1 -std=f2008 -Wall -Wextra -Werror)
target_link_libraries(with_fortran netstar::netstar)
add_test(NAME fortran COMMAND with_fortran)
