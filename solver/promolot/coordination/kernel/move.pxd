cimport cython

from promolot.coordination.kernel.data cimport Index, ProblemData
from promolot.coordination.kernel.neighbourhood cimport Neighbourhood, Random
from promolot.coordination.kernel.penalty cimport Penalty
from promolot.coordination.kernel.solution cimport Solution
from promolot.exact.kernel.meter cimport Meter

cdef double INFINITE
cdef Index WORK_OF_A_STEP


@cython.final
cdef class Step:
    cdef readonly ProblemData data
    cdef readonly Neighbourhood free
    cdef readonly Index first, last, violations
    cdef readonly Index[::1] members
    cdef double[::1] stake
    cdef Meter meter
    cdef Solution before, _solution
    cdef Penalty _penalty
    cdef Index[::1] _touched, _from, _until
    cdef Index _touched_count, _violations_after

    cdef bint is_violated(self, Index row) noexcept nogil
    cdef Index violated_row(self) noexcept nogil
    cpdef void touch(self, Index product, Index first, Index last) noexcept nogil
    @cython.locals(cost=double)
    cpdef double added_cost(self, double thrift) noexcept nogil
    cpdef void keep(self) noexcept nogil
    cpdef void undo(self) noexcept nogil
    cdef void _end(self, Solution source, Solution target) noexcept nogil


cdef class Move:
    cdef readonly Index tried, kept, improved, work
    cdef readonly double saved
    cdef Step _step
    cdef ProblemData _data
    cdef Neighbourhood _free
    cdef Solution _solution
    cdef Penalty _penalty
    cdef Random _random

    cdef Index propose(self) except -2 nogil
    @cython.locals(is_repair=bint, end=Index)
    cpdef anneal(self, Index work, double temperature, double thrift)
    @cython.locals(draw=double)
    cdef int _try(self, double temperature, double thrift) except -1 nogil
