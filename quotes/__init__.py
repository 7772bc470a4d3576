"""Customers, quotes and their documents."""
