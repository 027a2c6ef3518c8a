cimport cython

from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts

cdef double INFINITE, SEVERITY


@cython.final
cdef class Tariff:
    cdef readonly double[::1] price, scale, room
    cdef public double spread, spread_on_starts, share_of_totals
    cdef Facts _facts

    cdef inline double low(self, Index row) noexcept nogil
    cdef inline double middle(self, Index row) noexcept nogil
    cdef inline double high(self, Index row) noexcept nogil
    cdef inline double fine(self, Index row) noexcept nogil
    @cython.locals(free=double, bought=double)
    cdef double charge(self, Index row, double used, double amount) noexcept nogil
    cdef inline double excess(self, Draft draft, Index row) noexcept nogil
    @cython.locals(cost=double)
    cpdef double overtime(self, Draft draft) noexcept nogil
    @cython.locals(cost=double)
    cpdef double fines(self, Draft draft) noexcept nogil
    cpdef void harden(self) noexcept nogil
