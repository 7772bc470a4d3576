"""The API of customers and quotes."""
