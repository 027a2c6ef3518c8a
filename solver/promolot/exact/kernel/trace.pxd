cimport cython

from promolot.exact.kernel.forward cimport Forward
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.nodes cimport Nodes
from promolot.exact.kernel.pieces cimport Pieces

cdef double INFINITE, TIE


@cython.final
cdef class Trace:
    cdef readonly Py_ssize_t[::1] level, state
    cdef readonly double[::1] lot, unmet, waste, stock
    cdef Forward _forward
    cdef Network _network
    cdef Nodes _nodes
    cdef Pieces _pieces
    cdef Py_ssize_t _period, _source, _move, _level, _best_source
    cdef double _needed, _losable, _sheddable, _least_unmet, _price
    cdef double _tolerance, _edge_cost, _best_cost
    cdef bint _has_setup

    cpdef follow(self, Py_ssize_t node, double stock)
    cdef int walk_back(self, Py_ssize_t node, double stock) except -1 nogil
    @cython.locals(leads_elsewhere=bint)
    cdef Py_ssize_t _step_back(self, Py_ssize_t period, Py_ssize_t node) except -1 nogil
    @cython.locals(cost=double, spend=double)
    cdef void _try_start(self, Py_ssize_t source, Py_ssize_t node, Py_ssize_t level) noexcept nogil
    @cython.locals(lot=double)
    cdef void _try_edge(self, Py_ssize_t source, Py_ssize_t level, double cost) noexcept nogil
    @cython.locals(is_allowed=bint)
    cdef void _try_lot(self, Py_ssize_t piece, double lot) noexcept nogil
    cdef void _try_unmet(self, Py_ssize_t piece, double unmet, double most) noexcept nogil
    cdef void _consider(self, Py_ssize_t piece, double lot, double net_unmet) noexcept nogil
