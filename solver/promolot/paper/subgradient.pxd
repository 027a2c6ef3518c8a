cimport cython

from promolot.paper.lot_sizing cimport LotSizing
from promolot.paper.pulse cimport Pulse
from promolot.paper.wagner_whitin cimport WagnerWhitin

@cython.final
cdef class Subgradient:
    cdef readonly double cost
    cdef readonly double[::1] lots, bounds
    cdef readonly Py_ssize_t rounds
    cdef LotSizing _problem
    cdef WagnerWhitin _relaxed
    cdef double[::1] _multipliers, _direction
    cdef Py_ssize_t _most_rounds
    cdef double _tolerance, _unlimited

    cpdef double run(self, double enough) except? -1 nogil
    cdef void _start(self) noexcept nogil
    @cython.locals(fits=bint)
    cdef bint _find_direction(self) noexcept nogil
    cdef void _keep(self, double cost) noexcept nogil
    cdef double _penalty(self) noexcept nogil
    cdef void _move(self, double distance) noexcept nogil
