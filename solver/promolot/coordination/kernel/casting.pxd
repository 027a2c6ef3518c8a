cimport cython

from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts
from promolot.coordination.kernel.request cimport Request
from promolot.coordination.kernel.tariff cimport Tariff

cdef Index MOST_OPEN, MOST_BEFORE


@cython.final
cdef class Casting:
    cdef Index[::1] members, answers
    cdef Index _first, _last, _memory, _chosen
    cdef double _weight
    cdef Facts _facts
    cdef Request _request
    cdef Draft _draft, _kept
    cdef Tariff _tariff

    @cython.locals(leader=Index, centre=Index, user=Index)
    cdef Index open_window(self, Index row) noexcept nogil
    cdef void forbid_one(self, Index product, Index first, Index last) noexcept nogil
    cdef Index overfull_row(self) noexcept nogil
    cdef Index contested_row(self) noexcept nogil
    cdef Index holder_of(self, Index row) noexcept nogil
    @cython.locals(hours=double)
    cdef Index crowded_on(self, Index line) noexcept nogil
    cdef inline void _enter(self, Index candidate, double weight) noexcept nogil
    cdef inline Index _draw(self) noexcept nogil
