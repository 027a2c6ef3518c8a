cimport cython

from promolot.exact.kernel.hull cimport Hull
from promolot.exact.kernel.network cimport Network
from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE


@cython.final
cdef class Reach:
    cdef readonly Py_ssize_t table_count, top
    cdef double[::1] budget_price, count_price
    cdef Py_ssize_t[::1] source, first_source, _functions, _tops
    cdef Network _network
    cdef Pieces _pieces
    cdef Hull _hull

    cpdef void keep_first(self, Py_ssize_t count) noexcept nogil
    cpdef add(self, double budget_price, double count_price, Py_ssize_t exact_pieces)
    cpdef add_with_exception(self, Py_ssize_t table, Network once, Py_ssize_t exact_pieces)
    cdef inline Function function(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t state
    ) noexcept nogil
    cdef inline Py_ssize_t _slot(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t state
    ) noexcept nogil
    cdef int _fill(
        self, Py_ssize_t table, Py_ssize_t exact_pieces, Network once, Py_ssize_t before
    ) except -1 nogil
    @cython.locals(f=Function)
    cdef Function _at_sources(
        self, Py_ssize_t table, Py_ssize_t layer, Py_ssize_t move
    ) except -1 nogil
    cdef Function _made(
        self, Network network, Py_ssize_t table, Py_ssize_t period, Py_ssize_t move
    ) except -1 nogil
    @cython.locals(cost=double)
    cdef Function _sold(
        self,
        Network network,
        Py_ssize_t table,
        Py_ssize_t period,
        Py_ssize_t state,
        Function started,
    ) except -1 nogil
