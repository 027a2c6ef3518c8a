cimport cython

cdef Py_ssize_t POLL_INTERVAL


@cython.final
cdef class Meter:
    cdef readonly Py_ssize_t work
    cdef Py_ssize_t explored, dominated, cut_off, _next_poll
    cdef object _monitor, _on_poll

    cdef int spend(self, Py_ssize_t work) except -1 nogil
