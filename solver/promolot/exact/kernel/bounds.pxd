cimport cython

from promolot.exact.kernel.hull cimport Hull
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE


@cython.final
cdef class Bounds:
    cdef readonly Py_ssize_t table_count, top
    cdef readonly bint is_exact
    cdef double[::1] budget_price, count_price
    cdef Network _network
    cdef Pieces _pieces
    cdef Hull _hull
    cdef Py_ssize_t[::1] _place, _functions, _tops

    cpdef keep_first(self, Py_ssize_t count)
    cpdef double add(self, double budget_price, double count_price, Py_ssize_t exact_pieces)
    cpdef add_with_exception(self, Py_ssize_t table, Network once, Py_ssize_t exact_pieces)
    cdef Py_ssize_t _next_table(self, double budget_price, double count_price)
    cdef _fill(self, Py_ssize_t table, Py_ssize_t exact_pieces, Network once, Py_ssize_t after)
    cdef inline Py_ssize_t _slot(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t state
    ) noexcept nogil
    cdef int _sweep(
        self, Py_ssize_t table, Py_ssize_t exact_pieces, Network once, Py_ssize_t after
    ) except -1 nogil
    @cython.locals(cost=double)
    cdef Function _starting(
        self, Network network, Py_ssize_t table, Py_ssize_t period
    ) except -1 nogil
    cdef Function _step(
        self, Network network, Py_ssize_t table, Py_ssize_t period, Py_ssize_t state, Function starting
    ) except -1 nogil
    cdef double estimate(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t state, Py_ssize_t piece
    ) noexcept nogil
