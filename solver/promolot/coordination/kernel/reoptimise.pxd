cimport cython

from promolot.coordination.kernel.data cimport Index
from promolot.coordination.kernel.line_flow cimport LineFlow
from promolot.coordination.kernel.move cimport Move
from promolot.coordination.kernel.subproblem cimport Subproblem


cdef class Reoptimise(Move):
    cdef Subproblem _chain
    cdef LineFlow _flow
    cdef Index[::1] _turns
    cdef Index _first, _last, _starts_until, _memory
    cdef Index _most_evicted, _most_followers, _most_open, _most_before
    cdef double _spread, _spread_on_starts, _widening, _widening_on_starts
    cdef double _least_share, _most_share, _tabu, _follows_with_starts
    cdef bint _is_repair, _uses_flow

    cdef Index propose(self) except -2 nogil
    @cython.locals(leader=Index, centre=Index, user=Index, end=Index)
    cdef Index _open_window(self, Index row) noexcept nogil
    cdef bint _lead(self, Index leader) except -1 nogil
    cdef void _make_one_tabu(self, Index product) noexcept nogil
    @cython.locals(volunteers=Index, evictions=Index, follower=Index, frees_starts=bint)
    cdef bint _follow(self, Index leader) except -1 nogil
    cdef bint _settle(self) except -1 nogil
    cdef bint _solve(self, Index product, bint frees_starts) except -1 nogil
    cdef void _touch_line(self, Index line) noexcept nogil
    @cython.locals(has_risen=bint)
    cdef Index _contested_row(self) noexcept nogil
    cdef Index _holder_of(self, Index row) noexcept nogil
    @cython.locals(hours=double)
    cdef Index _crowded_on(self, Index line) noexcept nogil
