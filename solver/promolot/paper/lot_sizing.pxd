cimport cython

@cython.final
cdef class LotSizing:
    cdef readonly Py_ssize_t periods
    cdef double[::1] demand, largest_lot, setup_cost, unit_cost, holding_cost
    cdef double slack

    cpdef LotSizing copy(self)
    cdef void cut_from(self, LotSizing whole, Py_ssize_t periods, double pushed) noexcept nogil
    cdef double lot_for(self, Py_ssize_t period, double outstanding) noexcept nogil
    cdef double make_late(self, double[::1] lots) noexcept nogil
    cpdef double cost_of(self, double[::1] lots) noexcept nogil
