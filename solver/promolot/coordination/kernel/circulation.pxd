cimport cython

from promolot.coordination.kernel.data cimport Index

cdef Index MOST_PASSES


@cython.final
cdef class Circulation:
    cdef Index[::1] _tail, _parent, _visit
    cdef double[::1] _residual, _cost, _flow, _label
    cdef Index _nodes, _pairs
    cdef double _tolerance, _tie

    cdef void reset(self, Index nodes, double tolerance, double tie) noexcept nogil
    cdef Index link(
        self, Index tail, Index head, double cost, double more, double less
    ) noexcept nogil
    cdef double flow(self, Index pair) noexcept nogil
    cdef Index settle(self) noexcept nogil
    @cython.locals(changes=Index)
    cdef Index _pass(self) noexcept nogil
    cdef inline Index _relax(self, Index arc, double cost) noexcept nogil
    cdef void _cancel_cycles(self) noexcept nogil
    cdef void _cancel(self, Index origin) noexcept nogil
