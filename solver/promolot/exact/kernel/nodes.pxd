cimport cython

from promolot.exact.kernel.meter cimport Meter


@cython.final
cdef class Nodes:
    cdef Py_ssize_t[::1] state, count, function, first, stack_top
    cdef double[::1] spend
    cdef Py_ssize_t top, _size, _ceiling
    cdef Meter _meter

    cdef Py_ssize_t add(self, Py_ssize_t state, Py_ssize_t count, double spend) except -1 nogil
    cdef void copy(self, Py_ssize_t source, Py_ssize_t target) noexcept nogil
