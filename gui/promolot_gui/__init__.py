"""The Promolot window.

Each feature is a package whose `feature.install` is given the `Workspace`. Features never import
one another. They share `plots`, `widgets`, `state` and `look`.
"""
