cimport cython

from promolot.coordination.kernel.bidder cimport Bidder
from promolot.coordination.kernel.casting cimport Casting
from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts
from promolot.coordination.kernel.leveller cimport Leveller
from promolot.coordination.kernel.request cimport Request
from promolot.coordination.kernel.tariff cimport Tariff
from promolot.exact.kernel.meter cimport Meter

cdef double NOISE, SPREAD, SPREAD_ON_STARTS, WIDER, WIDER_ON_STARTS
cdef double TRIES_ALL, LEADS_WITH_LOTS, MUST_CHANGE, FOLLOWS_WITH_LOTS
cdef Index MOST_EVICTIONS, MOST_VOLUNTEERS


@cython.final
cdef class Walker:
    cdef readonly Index steps
    cdef Facts _facts
    cdef Request _request
    cdef Draft _draft, _kept
    cdef Tariff _tariff
    cdef Bidder _chain
    cdef Casting _cast
    cdef Leveller _leveller
    cdef Meter _meter
    cdef Index[::1] _is_touched
    cdef double[::1] _stakes
    cdef double _heat, _thrift, _fines, _overtime

    @cython.locals(is_repair=bint)
    cpdef walk(self, Index work, double heat, double thrift)
    @cython.locals(is_kept=bint, allowed=double)
    cdef int _step(self) except -1 nogil
    cdef bint _lead(self, Index leader) except -1 nogil
    @cython.locals(volunteers=Index, evictions=Index, follower=Index)
    cdef bint _follow(self, Index leader) except -1 nogil
    cdef bint _ask(self, Index product) except -1 nogil
    cdef bint _settle(self) except -1 nogil
    cdef void _touch_line(self, Index line) noexcept nogil
    @cython.locals(loss=double)
    cdef bint _judge(self, double allowed) noexcept nogil
    cdef void _conclude(self, bint is_kept) noexcept nogil
    cdef inline Index _end_for(self, Index product) noexcept nogil
