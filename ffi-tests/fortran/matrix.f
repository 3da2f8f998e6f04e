C     All pairs, a dense matrix, a table and the index from FORTRAN 77.
      PROGRAM MATRIX
      INTEGER FIRST(4), HEAD(3), LENGTH(3), DIST(4, 3), NEXT(4, 3)
      INTEGER SRC(1), TGT(2), WORK(99999), INFO, LWORK
      DATA FIRST /1, 3, 4, 4/, HEAD /2, 3, 3/, LENGTH /5, 9, 1/
      DATA SRC /1/, TGT /3, 2/
      SAVE WORK
      CALL NETSTAR_F77_MATRIX_I32(3, FIRST, HEAD, LENGTH, DIST, NEXT,
     &                            4, WORK, -1, INFO)
      LWORK = WORK(1)
      IF (INFO .NE. 0 .OR. LWORK .GT. 99999) STOP 1
      CALL NETSTAR_F77_MATRIX_I32(3, FIRST, HEAD, LENGTH, DIST, NEXT,
     &                            4, WORK, LWORK, INFO)
      IF (INFO .NE. 0 .OR. DIST(1, 3) .NE. 6) STOP 1
      IF (NEXT(1, 3) .NE. 2 .OR. NEXT(3, 1) .NE. 0) STOP 1

      DIST(3, 1) = 2
      CALL NETSTAR_F77_MATRIX_FLOYD_I32(3, DIST, NEXT, 4, WORK, 99999,
     &                                  INFO)
      IF (INFO .NE. 0 .OR. DIST(2, 1) .NE. 3) STOP 1
      IF (NEXT(2, 1) .NE. 3) STOP 1
      CALL NETSTAR_F77_MATRIX_FLOYD_I32(3, DIST, NEXT, 2, WORK, 99999,
     &                                  INFO)
      IF (INFO .NE. -4) STOP 1

      CALL NETSTAR_F77_TABLE_I32(3, FIRST, HEAD, LENGTH, 1, SRC, 2, TGT,
     &                           DIST, 4, WORK, 99999, INFO)
      IF (INFO .NE. 0) STOP 1
      IF (DIST(1, 1) .NE. 6 .OR. DIST(1, 2) .NE. 5) STOP 1
      CALL ROUTES
      END

C     The index: built at the sizes that it asks for, then used again.
      SUBROUTINE ROUTES
      INTEGER FIRST(5), HEAD(4), ORDER(4), IX(999), WORK(999)
      INTEGER SRC(2), TGT(2), PATH(4, 2), NPATH(2), LIX, LWORK, INFO
      DOUBLE PRECISION LENGTH(4), DIST(2)
      DATA FIRST /1, 3, 4, 5, 5/, HEAD /2, 3, 3, 4/
      DATA LENGTH /5D0, 9D0, -1D0, 2D0/, SRC /1, 2/, TGT /4, 3/
      CALL NETSTAR_F77_INDEX_ORDER_F64(4, FIRST, HEAD, LENGTH, ORDER,
     &                                 WORK, -1, INFO)
      LWORK = WORK(1)
      IF (INFO .NE. 0 .OR. LWORK .GT. 999) STOP 2
      CALL NETSTAR_F77_INDEX_ORDER_F64(4, FIRST, HEAD, LENGTH, ORDER,
     &                                 WORK, LWORK, INFO)
      IF (INFO .NE. 0) STOP 2
      CALL NETSTAR_F77_INDEX_INIT_F64(4, FIRST, HEAD, LENGTH, ORDER,
     &                                IX, 0, WORK, -1, INFO)
      LWORK = WORK(1)
      IF (INFO .NE. 0 .OR. LWORK .GT. 999) STOP 3
      CALL NETSTAR_F77_INDEX_INIT_F64(4, FIRST, HEAD, LENGTH, ORDER,
     &                                IX, -1, WORK, LWORK, INFO)
      LIX = IX(1)
      IF (INFO .NE. 0 .OR. LIX .GT. 999) STOP 3
      CALL NETSTAR_F77_INDEX_INIT_F64(4, FIRST, HEAD, LENGTH, ORDER,
     &                                IX, LIX - 1, WORK, LWORK, INFO)
      IF (INFO .NE. -7 .OR. IX(1) .NE. LIX) STOP 3
      CALL NETSTAR_F77_INDEX_INIT_F64(4, FIRST, HEAD, LENGTH, ORDER,
     &                                IX, LIX, WORK, LWORK, INFO)
      IF (INFO .NE. 0) STOP 3

      CALL NETSTAR_F77_INDEX_ROUTE_F64(4, FIRST, HEAD, LENGTH, IX, LIX,
     &     2, SRC, TGT, DIST, PATH, 4, NPATH, WORK, LWORK, INFO)
      IF (INFO .NE. 0 .OR. NPATH(1) .NE. 4 .OR. NPATH(2) .NE. 2) STOP 4
      IF (ABS(DIST(1) - 6) + ABS(DIST(2) + 1) .GT. 0) STOP 4
      IF (PATH(2, 1) .NE. 2 .OR. PATH(2, 2) .NE. 3) STOP 4
      CALL NETSTAR_F77_INDEX_ROUTE_F64(4, FIRST, HEAD, LENGTH, IX, LIX,
     &     2, SRC, TGT, DIST, PATH, 4, NPATH, WORK, 1, INFO)
      IF (INFO .NE. -15 .OR. WORK(1) .GT. LWORK) STOP 4

C     New lengths are refused until the numeric pass has seen them.
      LENGTH(2) = 1
      CALL NETSTAR_F77_INDEX_ROUTE_F64(4, FIRST, HEAD, LENGTH, IX, LIX,
     &     2, SRC, TGT, DIST, PATH, 4, NPATH, WORK, LWORK, INFO)
      IF (INFO .NE. -5) STOP 5
      CALL NETSTAR_F77_INDEX_CUSTOMIZE_F64(4, FIRST, HEAD, LENGTH,
     &                                     IX, 30, WORK, LWORK, INFO)
      IF (INFO .NE. -6) STOP 5
      CALL NETSTAR_F77_INDEX_CUSTOMIZE_F64(4, FIRST, HEAD, LENGTH,
     &                                     IX, LIX, WORK, LWORK, INFO)
      IF (INFO .NE. 0) STOP 5

C     The first pair has no path, and the second is still answered.
      SRC(1) = 4
      TGT(1) = 1
      SRC(2) = 1
      CALL NETSTAR_F77_INDEX_ROUTE_F64(4, FIRST, HEAD, LENGTH, IX, LIX,
     &     2, SRC, TGT, DIST, PATH, 0, NPATH, WORK, LWORK, INFO)
      IF (INFO .NE. 3 .OR. DIST(1) .LT. 1D300) STOP 6
      IF (ABS(DIST(2) - 1) .GT. 0 .OR. NPATH(2) .NE. 0) STOP 6
      END
