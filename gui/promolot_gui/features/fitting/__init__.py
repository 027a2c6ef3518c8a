"""The guided dialog that estimates promotion lift from a sales history."""
