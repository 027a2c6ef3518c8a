cimport cython

from promolot.coordination.kernel.circulation cimport Circulation
from promolot.coordination.kernel.data cimport Index, ProblemData
from promolot.coordination.kernel.neighbourhood cimport Neighbourhood
from promolot.coordination.kernel.penalty cimport Penalty
from promolot.coordination.kernel.solution cimport Solution

cdef double INFINITE
cdef Index SOURCE, LOT, LOST, WASTE, STOCK


@cython.final
cdef class LineFlow:
    cdef ProblemData _data
    cdef Neighbourhood _free
    cdef Solution _solution
    cdef Penalty _penalty
    cdef Circulation _flows
    cdef Index[::1] _members
    cdef Index[:, ::1] _arcs
    cdef Index _first_row, _arcs_a_cell

    cpdef bint optimise(self, Index line_row)
    @cython.locals(count=Index, lead=Index, rows=Index, is_fresh=bint, tolerance=double, tie=double)
    cdef bint optimise_line(self, Index line_row) noexcept nogil
    @cython.locals(bought=double)
    cdef void _link_hours(self, Index row) noexcept nogil
    @cython.locals(cost=double, spared=double)
    cdef void _link_period(self, Index product, Index period, Index cell, Index node) noexcept nogil
    @cython.locals(top=double, fines=double, low=double, high=double)
    cdef void _link_stock(
        self, Index product, Index layer, Index cell, Index tail, Index head
    ) noexcept nogil
    cdef void _follow_flows(self, Index product, Index first_cell) noexcept nogil
    cdef inline double _flow(self, Index cell, Index arc) noexcept nogil
