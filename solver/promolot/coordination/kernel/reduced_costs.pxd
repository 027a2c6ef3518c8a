cimport cython

from promolot.coordination.kernel.data cimport Index, ProblemData
from promolot.coordination.kernel.neighbourhood cimport Neighbourhood
from promolot.exact.kernel.network cimport Network

cdef double INFINITE


@cython.final
cdef class ReducedCosts:
    cdef readonly Network network
    cdef ProblemData _data
    cdef Index _product, _own_kinks
    cdef bint _may_owe
    cdef double[::1] _break, _rise

    @cython.locals(constant=double)
    cdef double write(self, Neighbourhood free, bint is_relaxed) noexcept nogil
    cdef void fix_start(self, Index period, Index chosen) noexcept nogil
    cdef Index _rows_on(self, Index column) noexcept nogil
    @cython.locals(cost=double, is_open=bint)
    cdef void _write_starts(self, Neighbourhood free, Index period) noexcept nogil
    @cython.locals(cost=double)
    cdef double _charge(self, Neighbourhood free, Index column, double quantity) noexcept nogil
    @cython.locals(cost=double, rate=double, begin=double, end=double, step=double, breaks=Index)
    cdef void _write_lot(self, Neighbourhood free, Index period) noexcept nogil
    @cython.locals(place=Index)
    cdef inline Index _add_break(self, Index count, double units, double rise) noexcept nogil
    cdef inline double _in_steps(self, double units, double most, double step) noexcept nogil
    @cython.locals(slope=double, k=Index)
    cdef void _write_stock(self, Neighbourhood free, Index period) noexcept nogil
    cdef double _write_demand(self, Neighbourhood free, Index period, bint is_relaxed) noexcept nogil
