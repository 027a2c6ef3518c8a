cimport cython

from promolot.coordination.kernel.circulation cimport Circulation
from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts
from promolot.coordination.kernel.request cimport Request
from promolot.coordination.kernel.tariff cimport Tariff

cdef double INFINITE
cdef Index SOURCE, LOT, LOST, STOCK, SHORTFALL


@cython.final
cdef class Leveller:
    cdef Facts _facts
    cdef Request _request
    cdef Draft _draft
    cdef Tariff _tariff
    cdef Circulation _flows
    cdef Index[::1] _members
    cdef Index[:, ::1] _links
    cdef Index _first_row

    cpdef bint level(self, Index line_row)
    @cython.locals(count=Index, lead=Index, rows=Index, is_fresh=bint, dust=double, tie=double)
    cdef bint shift_hours(self, Index line_row) noexcept nogil
    @cython.locals(bought=double)
    cdef void _link_hours(self, Index row) noexcept nogil
    cdef void _link_period(self, Index product, Index period, Index cell, Index node) noexcept nogil
    @cython.locals(missing=double, below=double)
    cdef void _link_stock(
        self, Index product, Index layer, Index cell, Index tail, Index head
    ) noexcept nogil
    cdef void _follow_flows(self, Index product, Index first_cell) noexcept nogil
    cdef inline double _flow(self, Index cell, Index kind) noexcept nogil
