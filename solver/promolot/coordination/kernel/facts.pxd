cimport cython


@cython.final
cdef class Facts:
    cdef readonly Py_ssize_t product_count, horizon, row_count, level_count
    cdef Py_ssize_t[::1] is_own, is_total, is_taken, is_on_starts, row_first, row_last
    cdef readonly double[::1] room, base
    cdef double[::1] extra, extra_cost, unit, dust
    cdef readonly Py_ssize_t[::1] line_row
    cdef Py_ssize_t[::1] taken_row, start_claims, start_row, stock_claims, stock_row
    cdef double[::1] start_amount, start_cost
    cdef Py_ssize_t[::1] lead_time, shelf_life, may_lose
    cdef double[::1] usage, setup_time, space, penalty, shortfall_cost, tolerance, sunk_cost
    cdef double[:, ::1] least_lot, most_lot, least_cost, unit_cost, multiple
    cdef double[:, ::1] least_stock, most_stock, safety_stock, holding_cost, due
    cdef double[:, ::1] least_taken, sheddable, quiet_cost

    cdef inline Py_ssize_t start(
        self, Py_ssize_t product, Py_ssize_t period, Py_ssize_t level
    ) noexcept nogil
    cdef inline Py_ssize_t hours_row(self, Py_ssize_t product, Py_ssize_t period) noexcept nogil
    cdef inline double load(self, Py_ssize_t product, double lot) noexcept nogil
