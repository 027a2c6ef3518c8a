cimport cython

from promolot.coordination.kernel.data cimport Index
from promolot.coordination.kernel.penalty cimport Penalty
from promolot.coordination.kernel.solution cimport Solution

cdef long long MODULUS


@cython.final
cdef class Random:
    cdef long long _state
    cdef Index _chosen
    cdef double _weight

    cdef double uniform(self) noexcept nogil
    cdef Index below(self, Index count) noexcept nogil
    cdef void enter(self, Index candidate, double weight) noexcept nogil
    cdef Index draw(self) noexcept nogil


@cython.final
cdef class Neighbourhood:
    cdef readonly Solution solution
    cdef readonly Penalty penalty
    cdef readonly Random random
    cdef public Index first, last, starts_from, starts_until, pieces, width, work
    cdef public double noise
    cdef readonly Index[:, :, ::1] candidates
    cdef Index tabu_start, tabu_lot

    cdef double error(self) noexcept nogil
