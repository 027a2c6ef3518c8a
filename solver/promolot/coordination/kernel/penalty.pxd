cimport cython

from promolot.coordination.kernel.data cimport Index, ProblemData

cdef double INFINITE


@cython.final
cdef class Penalty:
    cdef readonly double[::1] multiplier, scale, rhs
    cdef public double spread, spread_on_starts, share_of_totals, severity
    cdef ProblemData _data

    cpdef void harden(self) noexcept nogil
    cdef inline double slack_price(self, Index row) noexcept nogil
    cdef inline double extra_price(self, Index row) noexcept nogil
    cdef inline double excess_price(self, Index row) noexcept nogil
    cdef inline double fine(self, Index row) noexcept nogil
    @cython.locals(free=double, bought=double, cost=double)
    cdef double charge(self, Index row, double activity, double amount) noexcept nogil
    @cython.locals(is_violated=bint)
    cdef inline double excess(self, Index row, double activity) noexcept nogil
    cdef double true_cost(self, Index row, double activity) noexcept nogil
    cdef inline double _spread(self, Index row) noexcept nogil
