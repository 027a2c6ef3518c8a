cimport cython

from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double NARROW


@cython.final
cdef class Hull:
    cdef Pieces _pieces
    cdef Py_ssize_t _base

    cdef Function _coarsen_first(self, Function f, Py_ssize_t exact_pieces) except -1 nogil
    @cython.locals(owed=Py_ssize_t, deep=Py_ssize_t, far=Function)
    cdef Function coarsen(self, Function f, Py_ssize_t exact_pieces) except -1 nogil
    cdef inline void _add_corner(self, double x, double value) noexcept nogil
    cdef void _emit_tangents(self, Py_ssize_t first, Py_ssize_t end) noexcept nogil
