cimport cython

from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.tariff cimport Tariff

cdef long long MODULUS


@cython.final
cdef class Request:
    cdef readonly Draft draft
    cdef readonly Tariff tariff
    cdef public Index first, last, open_from, open_until, pieces, width, work
    cdef public double noise, bound
    cdef public bint sheds, is_choosy
    cdef Index unwanted_start, unwanted_lot
    cdef public Index[::1] promising
    cdef long long _dice

    cdef double chance(self) noexcept nogil
    cdef Index pick(self, Index count) noexcept nogil
    cdef double error(self) noexcept nogil
