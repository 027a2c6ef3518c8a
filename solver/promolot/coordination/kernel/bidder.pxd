cimport cython

from promolot.coordination.kernel.draft cimport Draft, Index
from promolot.coordination.kernel.facts cimport Facts
from promolot.coordination.kernel.quote cimport Quote
from promolot.coordination.kernel.request cimport Request
from promolot.exact.kernel.bounds cimport Bounds
from promolot.exact.kernel.forward cimport Forward
from promolot.exact.kernel.meter cimport Meter
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.trace cimport Trace

cdef double INFINITE
cdef Index PIECES_FOR_WHOLE_LOTS, MOST_REPAIRS


@cython.final
cdef class Bidder:
    cdef public Bidder next
    cdef readonly Index product
    cdef Facts _facts
    cdef Meter _meter
    cdef Network _network
    cdef Quote _quote
    cdef Bounds _bounds
    cdef Forward _forward
    cdef Trace _trace
    cdef Index _initial
    cdef double _opening

    @cython.locals(constant=double, is_found=bint)
    cpdef bint bid(self, Request request) except -1
    cpdef bint answer(self, Request request) except -1
    @cython.locals(is_found=bint, repairs=Index, last=Index)
    cdef bint answer_for(self, Index product, Request request) except -1 nogil
    @cython.locals(least=Index, best=Index, cost=double, stock=double)
    cdef bint _solve(self, Request request, Index last) except -1 nogil
    @cython.locals(final=Index, least=double, most=double)
    cdef void _set_span(self, Draft draft, Index first, Index last) noexcept nogil
    @cython.locals(shed=double)
    cdef void _record(self, Draft draft, Index first, Index last) noexcept nogil
    @cython.locals(is_stale=bint, most=double)
    cdef void _restrict(self, Draft draft, Index first, Index last, Index repairs) noexcept nogil
