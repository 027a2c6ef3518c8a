cimport cython

from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE


@cython.final
cdef class Network:
    cdef readonly Pieces pieces
    cdef readonly Py_ssize_t horizon, state_count
    cdef Py_ssize_t level_count, initial, most
    cdef double sunk_cost, budget, penalty, shortfall_cost
    cdef bint may_lose_sales
    cdef Py_ssize_t[::1] entry, following, is_free, first_layer, last_layer
    cdef double[::1] price_factor, units, share, least_units, least_share
    cdef Py_ssize_t[::1] count, may_idle
    cdef double[:, ::1] start_cost, spend
    cdef double[::1] quiet_cost, baseline, price, least_stock, most_stock, holding_cost
    cdef double[::1] safety_stock, receipts, taken, sheddable, shed_cost
    cdef double[::1] least_lot, least_cost, regular, regular_rate, overtime, overtime_rate

    cdef inline double demand(self, Py_ssize_t period, Py_ssize_t state) noexcept nogil
    cdef inline double _left_by_rivals(self, Py_ssize_t period, double own) noexcept nogil
    cdef bint may_be_quiet(self, Py_ssize_t period) noexcept nogil
    cdef Function produce(self, Function f, Py_ssize_t period) except -1 nogil
    cdef Function sell(
        self, Function f, Py_ssize_t period, Py_ssize_t state, double cost
    ) except -1 nogil
    cdef Function hold(self, Function f, Py_ssize_t layer) except -1 nogil
    cdef Function hold_mirrored(self, Function f, Py_ssize_t layer) except -1 nogil
