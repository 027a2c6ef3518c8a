"""How large a scenario may be."""

MAX_PERIODS = 5_000
MAX_LEVELS = 50
MAX_PRODUCTS = 500
MAX_PRODUCT_PERIODS = 100_000
MAX_LINES = 500
MAX_LIMITS = 2_000
MAX_SPAN = 1_000_000  # a duration, a gap or an age, which may reach past the horizon
MAX_MAGNITUDE = 1e15
MAX_TEXT_LENGTH = 500
MAX_FILE_BYTES = 64 * 2**20
MAX_FILE_VALUES = 4_000_000  # 40 for each period of each product
