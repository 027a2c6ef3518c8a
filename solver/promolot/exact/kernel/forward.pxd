cimport cython

from promolot.exact.kernel.beam cimport Beam
from promolot.exact.kernel.bounds cimport Bounds
from promolot.exact.kernel.edges cimport Edges
from promolot.exact.kernel.meter cimport Meter
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.nodes cimport Nodes
from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE
cdef Py_ssize_t MANY_STEPS, FEW_STEPS


@cython.final
cdef class Forward:
    cdef readonly Network network
    cdef readonly Nodes nodes
    cdef readonly double budget_price, count_price, least_estimate
    cdef readonly bint keeps_limits
    cdef Meter _meter
    cdef Pieces _pieces
    cdef Bounds _bounds
    cdef Edges _edges
    cdef Beam _beam
    cdef Py_ssize_t[::1] _tables
    cdef double set_aside, closing_stock, _cutoff, _probed
    cdef Py_ssize_t _period, _move, _source, _ranges_left
    cdef bint _is_probing

    cpdef double run(self, Py_ssize_t layer, Network first_step, Py_ssize_t width, double cutoff)
    cpdef double step(self, Py_ssize_t layer, Network first_step, Py_ssize_t width, double cutoff)
    cpdef price_limits(self, Py_ssize_t table)
    cpdef list ends(self)
    cpdef list states_in(self, Py_ssize_t layer)
    cdef int search(
        self, Py_ssize_t layer, Network first_step, Py_ssize_t width, double cutoff
    ) except -1 nogil
    @cython.locals(falls=bint)
    cdef double cost_at_end(self, Py_ssize_t node) noexcept nogil
    cdef int _begin(
        self, Py_ssize_t layer, Network first_step, Py_ssize_t width, double cutoff
    ) except -1 nogil
    cdef int _open_root(self, Py_ssize_t layer) except -1 nogil
    @cython.locals(has_started=bint)
    cdef int _advance(self, Network network, Py_ssize_t period, bint is_as_swept) except -1 nogil
    @cython.locals(first=Py_ssize_t, end=Py_ssize_t)
    cdef Function _worth_a_start(
        self, Function f, Py_ssize_t period, Py_ssize_t row, Py_ssize_t source
    ) noexcept nogil
    @cython.locals(steps=double)
    cdef Function _produce(self, Network network, Function f) except -1 nogil
    @cython.locals(is_small=bint, middle=double, low=double, high=double, made=Function)
    cdef Function _make_sparingly(
        self, Network network, Function f, double fewest, double most
    ) except -1 nogil
    cdef double _probe(self, Network network, Function f, double least, double most) except? -1 nogil
    @cython.locals(cost=double, spend=double)
    cdef int _sell(self, Network network, Function made) except -1 nogil
    @cython.locals(node=Py_ssize_t)
    cdef int _arrive(
        self, Function sold, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t count, double spend
    ) except -1 nogil
    cdef inline double _estimate(
        self, Py_ssize_t piece, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t count, double spend
    ) noexcept nogil
    cdef inline double _credit(
        self, Py_ssize_t table, Py_ssize_t count, double spend
    ) noexcept nogil
