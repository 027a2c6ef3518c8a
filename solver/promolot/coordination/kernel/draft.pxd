cimport cython

from promolot.coordination.kernel.facts cimport Facts

ctypedef Py_ssize_t Index


@cython.final
cdef class Draft:
    cdef readonly Index[:, ::1] level, state
    cdef readonly double[:, ::1] lot, lost, demand, price, taken, stock
    cdef readonly Index[::1] is_whole
    cdef readonly double[::1] use
    cdef Facts _facts

    cpdef void recount(self) noexcept nogil
    cpdef void count(self, Index product, Index first, Index last, double sign) noexcept nogil
    cpdef void take(self, Draft source, Index product, Index first, Index last) noexcept nogil
    @cython.locals(cost=double, under=double)
    cpdef double cost(self, Index product, Index first, Index last) noexcept nogil
    @cython.locals(sales=double)
    cdef inline double sales(self, Index product, Index first, Index last) noexcept nogil
    @cython.locals(room=double, sold=double)
    cdef double fresh_room(self, Index product, Index layer) noexcept nogil
    cdef bint is_stale(self, Index product, Index layer) noexcept nogil
    cpdef bint is_fresh(self, Index product, Index first, Index last) noexcept nogil
    cpdef bint is_surprised(self, Index product, Index first, Index last) noexcept nogil
    cdef bint has_pattern_of(self, Draft other, Index product, Index first, Index last) noexcept nogil
