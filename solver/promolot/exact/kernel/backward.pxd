cimport cython

from promolot.exact.kernel.beam cimport Beam
from promolot.exact.kernel.edges cimport Edges
from promolot.exact.kernel.forward cimport Forward
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.nodes cimport Nodes
from promolot.exact.kernel.pieces cimport Function, Pieces
from promolot.exact.kernel.reach cimport Reach

cdef double INFINITE


@cython.final
cdef class Backward:
    cdef Network _network
    cdef Pieces _pieces
    cdef Reach _reach
    cdef Nodes _nodes
    cdef Edges _edges
    cdef Beam _beam
    cdef Py_ssize_t[::1] _tables, _is_met
    cdef double _cutoff

    cpdef double run(self, object tables, Py_ssize_t width, double cutoff) except? -1
    @cython.locals(fits=bint)
    cpdef double meet(self, Forward forward, Py_ssize_t layer) except? -1
    cdef double _joined(self, Pieces pieces, Function f, Function mirrored) noexcept nogil
    cdef int _open_end(self) except -1 nogil
    @cython.locals(f=Function)
    cdef int _retreat(self, Py_ssize_t period) except -1 nogil
    @cython.locals(has_sources=bint, fits=bint, count=Py_ssize_t)
    cdef int _leave(self, Function f, Py_ssize_t period) except -1 nogil
    @cython.locals(node=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t)
    cdef int _arrive(
        self, Function sold, Py_ssize_t layer, Py_ssize_t move, Py_ssize_t count, double spend
    ) except -1 nogil
    @cython.locals(cost=double)
    cdef inline double _estimate(
        self, Py_ssize_t piece, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t count, double spend
    ) noexcept nogil
