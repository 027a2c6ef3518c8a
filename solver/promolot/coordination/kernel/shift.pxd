cimport cython

from promolot.coordination.kernel.data cimport Index
from promolot.coordination.kernel.move cimport Move

cdef double INFINITE
cdef Index WORK_OF_A_PERIOD


cdef class Shift(Move):
    cdef Index _reach, _depth

    cdef Index propose(self) except -2 nogil
    @cython.locals(goes_back=bint, target=Index)
    cdef Index _eject(self, Index row, Index vacated, Index pusher) noexcept nogil
    @cython.locals(distance=Index)
    cdef Index _near(self, Index period) noexcept nogil
    cdef Index _user_of(self, Index row, Index other_than) noexcept nogil
    @cython.locals(can_make=bint)
    cdef inline bint _is_open(self, Index product, Index period) noexcept nogil
    @cython.locals(quantity=double, step=double, rise=double, first=Index, last=Index)
    cdef bint _shift(self, Index product, Index source, Index target, double wanted) noexcept nogil
