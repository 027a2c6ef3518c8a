cimport cython

from promolot.paper.dominance cimport Frontiers
from promolot.paper.lot_sizing cimport LotSizing
from promolot.paper.pulse cimport Pulse
from promolot.paper.subgradient cimport Subgradient

@cython.final
cdef class BranchAndBound:
    cdef readonly double[::1] lots
    cdef readonly double cost, bound
    cdef LotSizing _problem, _earlier
    cdef object _monitor, _on_gain, _root_bounds
    cdef bint _lagrangian
    cdef double _almost
    cdef Pulse _pulse
    cdef Subgradient _subgradient
    cdef Frontiers _frontiers
    cdef Py_ssize_t _explored, _active_count
    cdef int[::1] _dropped, _active, _parent
    cdef double[::1] _lot, _cost, _pushed, _demand_before, _spare_before

    cdef int _search(self) except -1 nogil
    cdef int _branch(self, Py_ssize_t parent) except -1 nogil
    cdef int _examine(self, Py_ssize_t node) except -1 nogil
    cdef bint _is_bounded(self, Py_ssize_t node) except -1 nogil
    cdef double _bound_earlier_periods(self, Py_ssize_t node) except? -1 nogil
    cdef void _activate(self, Py_ssize_t node) noexcept nogil
    @cython.locals(is_earlier=bint)
    cdef int _keep(self, Py_ssize_t node, double cost, bint from_subgradient) except -1 nogil
