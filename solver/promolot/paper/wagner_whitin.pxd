cimport cython

from promolot.paper.lot_sizing cimport LotSizing
from promolot.paper.pulse cimport Pulse

@cython.final
cdef class WagnerWhitin:
    cdef readonly double[::1] lots
    cdef LotSizing _problem
    cdef Pulse _pulse
    cdef double[::1] _total, _rate
    cdef int[::1] _made_in

    @cython.locals(horizon=Py_ssize_t)
    cpdef int solve(self, double[::1] surcharge) except -1 nogil
    cdef Py_ssize_t _serve(self, Py_ssize_t horizon, Py_ssize_t period) noexcept nogil
    @cython.locals(setup=Py_ssize_t)
    cdef void _trace_lots(self) noexcept nogil
