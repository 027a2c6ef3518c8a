cimport cython

from promolot.coordination.kernel.draft cimport Index
from promolot.coordination.kernel.facts cimport Facts
from promolot.coordination.kernel.request cimport Request
from promolot.exact.kernel.network cimport Network

cdef double INFINITE


@cython.final
cdef class Quote:
    cdef Facts _facts
    cdef Network _network
    cdef Index _product

    @cython.locals(constant=double)
    cdef double write(self, Request request, Index last) noexcept nogil
    cdef void fix_start(self, Index period, Index chosen) noexcept nogil
    cdef void _open_starts(self, Request request, Index period) noexcept nogil
    @cython.locals(step=double, bought=double, free=double)
    cdef void _price_lot(self, Request request, Index period) noexcept nogil
    cdef inline double _in_steps(self, double units, double most, double step) noexcept nogil
    cdef inline void _set_tier(self, Index period, Index tier, double width, double price) noexcept nogil
    @cython.locals(cost=double, left=double, crowding=double)
    cdef void _price_stock(self, Request request, Index period) noexcept nogil
    cdef double _price_demand(self, Request request, Index period) noexcept nogil
