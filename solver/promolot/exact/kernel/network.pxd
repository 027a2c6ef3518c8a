cimport cython

from promolot.exact.kernel.pieces cimport Function, Pieces

cdef double INFINITE


@cython.final
cdef class Network:
    cdef readonly Pieces pieces
    cdef readonly Py_ssize_t horizon, state_count
    cdef Py_ssize_t level_count, way_count, move_count, tier_count, kink_count, most
    cdef Py_ssize_t first, last, initial, final
    cdef double opening, closing_least, closing_most
    cdef double sunk_cost, budget, penalty, waste_cost, most_waste
    cdef bint has_ceilings
    cdef Py_ssize_t[:, ::1] moves, entry
    cdef Py_ssize_t[::1] move_may_idle, move_may_make
    cdef double[::1] price_factor, units, share, least_units, least_share
    cdef Py_ssize_t[::1] count, may_idle, may_lose
    cdef double[:, ::1] start_cost, spend, width, rate, ceiling
    cdef double[::1] quiet_cost, baseline, price, least_stock, most_stock, holding_cost
    cdef double[:, ::1] kink, under, over
    cdef double[::1] receipts, orders, least_waste, taken, sheddable, shed_cost
    cdef double[::1] least_lot, least_cost, multiple

    cdef void set_span(
        self,
        Py_ssize_t first,
        Py_ssize_t initial,
        double opening,
        Py_ssize_t last,
        Py_ssize_t final,
        double least,
        double most,
    ) noexcept nogil
    cdef inline double demand(self, Py_ssize_t period, Py_ssize_t state) noexcept nogil
    cdef inline double shedding_cost(self, Py_ssize_t period) noexcept nogil
    cdef inline bint can_idle(self, Py_ssize_t period, Py_ssize_t move) noexcept nogil
    cdef inline bint can_make(self, Py_ssize_t period, Py_ssize_t move) noexcept nogil
    cdef bint is_open(self, Py_ssize_t period, Py_ssize_t move) noexcept nogil
    @cython.locals(room=double)
    cdef double room(self, Py_ssize_t period) noexcept nogil
    @cython.locals(cost=double)
    cdef double lot_cost(self, Py_ssize_t period, double beyond_least) noexcept nogil
    cdef inline double most_at(self, Py_ssize_t layer, Py_ssize_t state) noexcept nogil
    cdef Function root(self) except -1 nogil
    @cython.locals(may_stay=bint)
    cdef Function produce(
        self, Function f, Py_ssize_t period, Py_ssize_t move, double step, double reach
    ) except -1 nogil
    @cython.locals(begin=double)
    cdef Function make(
        self,
        Function f,
        Py_ssize_t period,
        double least,
        double most,
        double step,
        bint may_stay,
        double reach,
    ) except -1 nogil
    cdef Function sell(
        self, Function f, Py_ssize_t period, Py_ssize_t state, double cost
    ) except -1 nogil
    cdef Function hold(self, Function f, Py_ssize_t layer, Py_ssize_t state) except -1 nogil
    cdef Function hold_mirrored(self, Function f, Py_ssize_t layer, Py_ssize_t state) except -1 nogil
    cdef inline double _left_by_rivals(self, Py_ssize_t period, double own) noexcept nogil
