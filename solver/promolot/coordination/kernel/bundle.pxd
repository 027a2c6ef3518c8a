cimport cython

from promolot.coordination.kernel.data cimport Index

cdef double INFINITE
cdef Index KEPT


@cython.final
cdef class Bundle:
    cdef readonly double[::1] activity, multiplier
    cdef Index _block_count
    cdef Index[::1] _rows, _first, _is_equality
    cdef double[::1] _centre, _step, _rhs, _extra, _extra_cost
    cdef double[::1] _entries, _reduced_cost, _own_multipliers
    cdef double[:, ::1] _cost, _weight

    cpdef add(self, Index block, double cost, object activity)
    @cython.locals(cost=double)
    cpdef double solve(self, Index passes)
    cdef inline Index _place(self, Index block, Index column) noexcept nogil
    cdef inline double _multiplier_of(self, Index row) noexcept nogil
    @cython.locals(best=Index, value=double)
    cdef Index _cheapest(self, Index block) noexcept nogil
    @cython.locals(best=Index, worst=Index, curvature=double, share=double, is_dearer=bint)
    cdef void _improve(self, Index block) noexcept nogil
    @cython.locals(unused=Index, lightest=Index)
    cdef Index _vacate(self, Index block) noexcept nogil
