C     All pairs, a dense matrix and a table from FORTRAN 77.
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
      END
