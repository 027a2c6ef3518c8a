cimport cython

from promolot.exact.kernel.hull cimport Hull
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE
cdef Py_ssize_t PENDING


@cython.final
cdef class Bounds:
    cdef readonly Py_ssize_t table_count, top
    cdef readonly bint is_exact
    cdef double[::1] budget_price, count_price
    cdef Network _network
    cdef Pieces _pieces
    cdef Hull _hull
    cdef Py_ssize_t[::1] _place, _functions, _tops, _is_shared, _shared
    cdef Py_ssize_t _exact_pieces

    cpdef void keep_first(self, Py_ssize_t count) noexcept nogil
    cpdef double add(self, double budget_price, double count_price, Py_ssize_t exact_pieces)
    cpdef add_with_exception(self, Py_ssize_t table, Network once, Py_ssize_t exact_pieces)
    @cython.locals(cost=double)
    cdef double sweep(
        self, double budget_price, double count_price, Py_ssize_t exact_pieces
    ) except? -1 nogil
    @cython.locals(intercept=double, slope=double, rate=double)
    cdef double estimate(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t piece
    ) noexcept nogil
    cdef double estimate_start(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t row, Py_ssize_t piece
    ) noexcept nogil
    cdef inline Py_ssize_t _slot(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t move
    ) noexcept nogil
    @cython.locals(f=Function)
    cdef int _fill(
        self, Py_ssize_t table, Py_ssize_t exact_pieces, Network once, Py_ssize_t after
    ) except -1 nogil
    cdef int _mark_reachable(self, Py_ssize_t table) except -1 nogil
    cdef inline void _mark(self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t state) noexcept nogil
    @cython.locals(is_priced=bint)
    cdef int _share(
        self, Py_ssize_t table, Py_ssize_t period, Py_ssize_t state, Network once, Py_ssize_t after
    ) except -1 nogil
    @cython.locals(f=Function, best=Function)
    cdef Function _leave(
        self, Py_ssize_t table, Py_ssize_t period, Py_ssize_t state, Network once, Py_ssize_t after
    ) except -1 nogil
    cdef Function _coarsen(self, Function f) except -1 nogil
    cdef Function _take_either(
        self, Py_ssize_t table, Py_ssize_t period, Py_ssize_t move, Network once, Py_ssize_t after
    ) except -1 nogil
    @cython.locals(cost=double)
    cdef Function _take(
        self, Network network, Py_ssize_t table, Py_ssize_t period, Py_ssize_t move
    ) except -1 nogil
