cimport cython

from promolot.coordination.kernel.data cimport Index, ProblemData


@cython.final
cdef class Activity:
    cdef readonly double[::1] value
    cdef Index[::1] changed, _is_listed
    cdef Index changed_count
    cdef ProblemData _data

    cdef inline void add(self, Index column, double quantity, double sign) noexcept nogil
    cpdef void forget_changes(self) noexcept nogil


@cython.final
cdef class Solution:
    cdef readonly Index[:, ::1] level, state
    cdef readonly double[:, ::1] lot, lost, waste, demand, price, ceded, stock
    cdef readonly Index[::1] is_whole
    cdef readonly Activity activity
    cdef ProblemData _data

    cpdef void recount(self) noexcept nogil
    cpdef void count(
        self, Activity activity, Index product, Index first, Index last, double sign
    ) noexcept nogil
    cpdef void follow(self, Solution source, Index product, Index first, Index last) noexcept nogil
    @cython.locals(cost=double)
    cpdef double cost(self, Index product, Index first, Index last) noexcept nogil
    @cython.locals(units=double)
    cdef inline double outflow(self, Index product, Index first, Index last) noexcept nogil
    @cython.locals(slack=double, sold=double)
    cdef double shelf_slack(self, Index product, Index layer) noexcept nogil
    cdef bint is_stale(self, Index product, Index layer) noexcept nogil
    cpdef bint is_fresh(self, Index product, Index first, Index last) noexcept nogil
    cpdef bint misjudges_rivals(self, Index product, Index first, Index last) noexcept nogil
    cdef bint has_pattern_of(
        self, Solution other, Index product, Index first, Index last
    ) noexcept nogil
