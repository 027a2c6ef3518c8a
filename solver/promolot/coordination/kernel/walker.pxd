cimport cython

from promolot.coordination.kernel.bidder cimport Bidder
from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts
from promolot.coordination.kernel.leveller cimport Leveller
from promolot.coordination.kernel.request cimport Request
from promolot.coordination.kernel.tariff cimport Tariff
from promolot.exact.kernel.meter cimport Meter


@cython.final
cdef class Walker:
    cdef Facts _facts
    cdef Request _request
    cdef Draft _draft, _kept
    cdef Tariff _tariff
    cdef Bidder _chain
    cdef Leveller _leveller
    cdef Meter _meter
    cdef Index[::1] _members, _answers, _is_touched
    cdef Index _first, _last, _memory
    cdef double _stake, _heat, _fines, _overtime
    cdef public double[::1] k, stats

    @cython.locals(is_repair=bint)
    cpdef walk(self, Index work, double stake, double heat, Index memory)
    @cython.locals(is_kept=bint, allowed=double)
    cdef int _step(self) except -1 nogil
    @cython.locals(row=Index, centre=Index)
    cdef Index _choose_window(self) noexcept nogil
    cdef bint _ask(self, Index product) except -1 nogil
    cdef inline Index _end_for(self, Index product) noexcept nogil
    cdef bint _is_as_before(self, Index product) noexcept nogil
    @cython.locals(volunteers=Index)
    cdef bint _follow(self, Index leader) except -1 nogil
    cdef bint _settle(self) except -1 nogil
    cdef bint _judge(self, double allowed) noexcept nogil
    cdef void _conclude(self, bint is_kept) noexcept nogil
    @cython.locals(chosen=Index, seen=Index, is_new=bint)
    cdef Index _overfull_row(self, bint of_starts) noexcept nogil
    cdef Index _user_of(self, Index row, Index otherwise) noexcept nogil
    @cython.locals(chosen=Index, seen=double, weight=double)
    cdef Index _holder_of(self, Index row) noexcept nogil
    @cython.locals(chosen=Index, seen=double, weight=double)
    cdef Index _crowded_on(self, Index line) noexcept nogil
