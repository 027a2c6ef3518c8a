cimport cython

@cython.final
cdef class Pulse:
    cdef object _beat
    cdef Py_ssize_t _stretch, _steps

    cdef int spend(self, Py_ssize_t steps) except -1 nogil
