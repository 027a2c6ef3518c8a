cimport cython

from promolot.coordination.kernel.data cimport Index, ProblemData
from promolot.coordination.kernel.neighbourhood cimport Neighbourhood
from promolot.coordination.kernel.reduced_costs cimport ReducedCosts
from promolot.coordination.kernel.solution cimport Solution
from promolot.exact.kernel.bounds cimport Bounds
from promolot.exact.kernel.forward cimport Forward
from promolot.exact.kernel.meter cimport Meter
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.trace cimport Trace

cdef double INFINITE
cdef Index PIECES_FOR_WHOLE_LOTS, MOST_REPAIRS


@cython.final
cdef class Subproblem:
    cdef public Subproblem next
    cdef readonly Index product
    cdef readonly double bound
    cdef ProblemData _data
    cdef Meter _meter
    cdef Network _network
    cdef ReducedCosts _costs
    cdef Bounds _bounds
    cdef Forward _forward
    cdef Trace _trace
    cdef Index _initial
    cdef double _opening

    @cython.locals(constant=double, is_found=bint)
    cpdef bint solve_relaxed(self, Neighbourhood free) except -1
    cpdef bint reoptimise(self, Neighbourhood free) except -1
    @cython.locals(is_found=bint, repairs=Index)
    cdef bint reoptimise_product(self, Index product, Neighbourhood free) except -1 nogil
    @cython.locals(least=Index, best=Index, cost=double, stock=double)
    cdef bint _solve(self, Neighbourhood free) except -1 nogil
    @cython.locals(final=Index, least=double, most=double)
    cdef void _set_span(self, Solution solution, Index first, Index last) noexcept nogil
    @cython.locals(shed=double)
    cdef void _record(self, Solution solution, Index first, Index last) noexcept nogil
    @cython.locals(is_stale=bint, most=double)
    cdef void _restrict(
        self, Solution solution, Index first, Index last, Index repairs
    ) noexcept nogil
    @cython.locals(stale=double)
    cdef void _write_off(self, Solution solution, Index layer, Index first, Index last) noexcept nogil
