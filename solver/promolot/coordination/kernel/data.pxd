cimport cython

ctypedef Py_ssize_t Index

cdef Index LOT, STOCK, CEDED, START


@cython.final
cdef class ProblemData:
    cdef readonly Index product_count, horizon, row_count, kink_count
    cdef Index _variable_count
    cdef Index[::1] is_dualised, is_equality, is_total, is_on_starts, row_first, row_last
    cdef readonly double[::1] rhs, constant
    cdef double[::1] extra, extra_cost, unit, row_tolerance, fixed, per_unit
    cdef readonly Index[::1] line_row
    cdef Index[::1] ceded_row, first_entry, row, lead_time, shelf_life, may_lose, may_waste
    cdef double[::1] usage, lost_sale_penalty, waste_cost, tolerance, sunk_cost
    cdef Index[:, ::1] may_idle
    cdef double[:, ::1] least_lot, most_lot, least_cost, unit_cost, multiple
    cdef double[:, ::1] least_stock, most_stock, holding_cost, due
    cdef double[:, ::1] least_ceded, sheddable, quiet_cost
    cdef double[:, :, ::1] kink, under, over, start_cost

    cdef inline Index lot_column(self, Index product, Index period) noexcept nogil
    cdef inline Index stock_column(self, Index product, Index period) noexcept nogil
    cdef inline Index ceded_column(self, Index product, Index period) noexcept nogil
    cdef inline Index start_column(self, Index product, Index period, Index level) noexcept nogil
    cdef inline Index hours_row(self, Index product, Index period) noexcept nogil
    @cython.locals(cost=double)
    cdef double stock_cost(self, Index product, Index layer, double stock) noexcept nogil
    @cython.locals(slope=double)
    cdef double stock_slope(self, Index product, Index layer, double stock) noexcept nogil
    @cython.locals(is_under=bint)
    cdef inline double _rate_at_kink(
        self, Index product, Index layer, Index k, double stock
    ) noexcept nogil
    cdef inline Index _column(self, Index product, Index period, Index variable) noexcept nogil
