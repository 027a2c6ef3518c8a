cimport cython

from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts

cdef double INFINITE
cdef Index KEPT


@cython.final
cdef class Bundle:
    cdef readonly double[::1] use, price
    cdef Facts _facts
    cdef Index[::1] _rows, _first
    cdef double[::1] _centre, _step, _claims, _value, _own_prices
    cdef double[:, ::1] _cost, _weight

    @cython.locals(is_first=bint, charges=double)
    cpdef double add(self, Draft draft, Index product)
    @cython.locals(cost=double)
    cpdef double settle(self, Index passes)
    cdef inline Index _place(self, Index product, Index plan) noexcept nogil
    cdef inline double _price_of(self, Index row) noexcept nogil
    @cython.locals(best=Index, value=double)
    cdef Index _appraise(self, Index product) noexcept nogil
    @cython.locals(curvature=double)
    cdef void _improve(self, Index product) noexcept nogil
    @cython.locals(unused=Index, lightest=Index, into=Index)
    cdef Index _vacate(self, Index product) noexcept nogil
