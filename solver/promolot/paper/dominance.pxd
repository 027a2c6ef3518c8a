cimport cython

@cython.final
cdef class Frontiers:
    cdef Py_ssize_t _periods, _width, _widest
    cdef int[::1] _length
    cdef double[::1] _pushed, _cost

    cpdef bint admit(self, Py_ssize_t period, double pushed, double cost) except -1 nogil
    cdef Py_ssize_t _first_pushing_more(
        self, Py_ssize_t start, Py_ssize_t end, double pushed
    ) noexcept nogil
    cdef void _shift(self, Py_ssize_t start, Py_ssize_t end, Py_ssize_t shift) noexcept nogil
    @cython.locals(pushed="double[::1]", cost="double[::1]")
    cdef int _widen(self) except -1
