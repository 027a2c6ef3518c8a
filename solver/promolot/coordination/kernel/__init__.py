"""The hot loops. Each module is plain Python, compiled with the C types in the .pxd beside it.

Everything here minimises cost, which is minus profit. Layer t is the moment before period t, and
a lot belongs to the period in which it arrives.
"""
