"""The choice between all products and one of them."""
