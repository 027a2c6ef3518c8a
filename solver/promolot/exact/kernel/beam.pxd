cimport cython

from promolot.exact.kernel.nodes cimport Nodes
from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE


@cython.final
cdef class Beam:
    cdef double threshold, best_set_aside
    cdef Py_ssize_t width, _size
    cdef double[::1] _low, _high, _intercept, _slope, _estimate, _ranking
    cdef Py_ssize_t[::1] _node
    cdef Pieces _pieces

    cdef int reset(self, Py_ssize_t width) except -1 nogil
    cdef int admit(self, Py_ssize_t node, Py_ssize_t piece, double estimate) except -1 nogil
    cdef int trim(self) except -1 nogil
    cdef int settle(self, Nodes nodes, Py_ssize_t first) except -1 nogil
    cdef int _narrow(self) except -1 nogil
    cdef double _kth_least(self, Py_ssize_t k) except? -1 nogil
