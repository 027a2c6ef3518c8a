cimport cython

from promolot.exact.kernel.meter cimport Meter
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.nodes cimport Nodes
from promolot.exact.kernel.pieces cimport Function, Pieces


@cython.final
cdef class Edges:
    cdef Py_ssize_t source, move, _size, _rank, _floor
    cdef Function _thriftier, _latest
    cdef Py_ssize_t[::1] _source, _group, _order, _merged
    cdef double[::1] _spend
    cdef Nodes _nodes
    cdef Pieces _pieces
    cdef Meter _meter

    @cython.locals(has_room=bint)
    cdef int link(self, Network network, Py_ssize_t period) except -1 nogil
    cdef int link_by_state(self, Py_ssize_t first, Py_ssize_t end) except -1 nogil
    cdef bint has_more(self) noexcept nogil
    cdef Function advance(self) except -1 nogil
    cdef Function undominated(self, Function f) except -1 nogil
    cdef int _clear(self, Py_ssize_t room) except -1 nogil
    cdef inline void _add(self, Py_ssize_t node, Py_ssize_t move) noexcept nogil
    cdef int _sort(self) except -1 nogil
    cdef inline bint _precedes(self, Py_ssize_t edge, Py_ssize_t other) noexcept nogil
    cdef void _merge(self, Py_ssize_t first, Py_ssize_t middle, Py_ssize_t end) noexcept nogil
