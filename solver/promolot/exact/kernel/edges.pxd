cimport cython

from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.nodes cimport Nodes


@cython.final
cdef class Edges:
    cdef Py_ssize_t size
    cdef Py_ssize_t[::1] _source, _group, _order, _merged
    cdef double[::1] _spend

    @cython.locals(has_room=bint)
    cdef int link(self, Network network, Nodes nodes, Py_ssize_t period) except -1 nogil
    cdef inline Py_ssize_t source(self, Py_ssize_t rank) noexcept nogil
    cdef inline Py_ssize_t move(self, Py_ssize_t rank) noexcept nogil
    cdef inline bint shares_group(self, Py_ssize_t rank) noexcept nogil
    cdef inline bint shares_node(self, Py_ssize_t rank) noexcept nogil
    cdef inline void _add(self, Nodes nodes, Py_ssize_t node, Py_ssize_t move) noexcept nogil
    cdef inline bint _precedes(self, Py_ssize_t edge, Py_ssize_t other) noexcept nogil
    cdef void _merge(self, Py_ssize_t first, Py_ssize_t middle, Py_ssize_t end) noexcept nogil
