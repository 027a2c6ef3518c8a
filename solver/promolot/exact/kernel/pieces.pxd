cimport cython

from promolot.exact.kernel.meter cimport Meter

ctypedef Py_ssize_t Function

cdef double INFINITE, TIE
cdef Py_ssize_t STRIDE


@cython.final
cdef class Pieces:
    cdef double[::1] low, high, intercept, slope
    cdef readonly double tolerance
    cdef readonly Meter meter
    cdef public Py_ssize_t top
    cdef Py_ssize_t _opened, _size, _ceiling

    cdef inline Py_ssize_t first(self, Function f) noexcept nogil
    cdef inline Py_ssize_t end(self, Function f) noexcept nogil
    cdef inline Function run(self, Py_ssize_t first, Py_ssize_t end) noexcept nogil
    cdef inline double value(self, Py_ssize_t piece, double x) noexcept nogil
    cdef inline int open(self, Py_ssize_t most_pieces) except -1 nogil
    cdef inline Function close(self) noexcept nogil
    cdef inline void append(
        self, double low, double high, double intercept, double slope
    ) noexcept nogil
    @cython.locals(is_same_line=bint)
    cdef inline void emit(
        self, double low, double high, double intercept, double slope
    ) noexcept nogil
    cdef Function keep(self, Function f, Py_ssize_t top) noexcept nogil
    cdef inline Function head(self, Function f, double reach) noexcept nogil
    cdef Function flat(self, double low, double high) except -1 nogil
    cdef Function shift(self, Function f, double distance, double cost) except -1 nogil
    cdef Function mirror(self, Function f) except -1 nogil
    cdef Function clip(self, Function f, double low, double high, double slope) except -1 nogil
    cdef Function bend(self, Function f, double at, double left, double right) except -1 nogil
    cdef Function envelope(self, Function f, Function g) except -1 nogil
    cdef Function below(self, Function f, Function g) except -1 nogil
    cdef Function slide(
        self, Function f, double width, double rate, bint may_stay, double reach
    ) except -1 nogil
    @cython.locals(done=double, left=double)
    cdef Function stride(self, Function f, double width, double rate, double step) except -1 nogil
    cdef double least_sum(
        self, Function mirrored, double least_x, double most_x, double slope
    ) noexcept nogil
    @cython.locals(a=Py_ssize_t, b=Py_ssize_t, latest=Py_ssize_t)
    cdef inline Function _lower(self, Function f, Function g, bint with_g) except -1 nogil
    @cython.locals(is_a=bint, is_b=bint, lower=Py_ssize_t)
    cdef inline Py_ssize_t _emit_lower(
        self, Py_ssize_t a, Py_ssize_t b, double low, double high, bint with_b, Py_ssize_t latest
    ) noexcept nogil
    @cython.locals(is_new=bint)
    cdef inline Py_ssize_t _run_up_to(
        self, Py_ssize_t piece, double low, double high, Py_ssize_t latest
    ) noexcept nogil
    @cython.locals(falls_on=bint)
    cdef Function _rays(self, Function f, double width, double rate) except -1 nogil
    cdef inline bint _runs_on(self, Py_ssize_t piece, Py_ssize_t other, double x) noexcept nogil
    cdef Function _sliding_minimum(self, Function rays) except -1 nogil
