cimport cython

from promolot.exact.kernel.beam cimport Beam
from promolot.exact.kernel.bounds cimport Bounds
from promolot.exact.kernel.edges cimport Edges
from promolot.exact.kernel.meter cimport Meter
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.nodes cimport Nodes
from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE


@cython.final
cdef class Forward:
    cdef readonly Network network
    cdef readonly Nodes nodes
    cdef readonly double budget_price, count_price
    cdef readonly bint keeps_limits
    cdef Meter _meter
    cdef Pieces _pieces
    cdef Bounds _bounds
    cdef Edges _edges
    cdef Beam _beam
    cdef Py_ssize_t[::1] _tables
    cdef double _cutoff

    cpdef double run(self, Py_ssize_t layer, Network first_step, Py_ssize_t width, double cutoff)
    cpdef price_limits(self, Py_ssize_t table)
    cpdef list ends(self)
    cdef void _open_root(self)
    cdef int _advance(self, Network network, Py_ssize_t period) except -1 nogil
    @cython.locals(cost=double, spend=double)
    cdef int _start_each_level(
        self, Network network, Py_ssize_t period, Function made, Py_ssize_t source
    ) except -1 nogil
    cdef int _arrive(
        self, Function sold, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t count, double spend
    ) except -1 nogil
    cdef inline double _estimate(
        self, Py_ssize_t piece, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t count, double spend
    ) noexcept nogil
