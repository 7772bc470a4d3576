"""Selections and design checks: their inputs, pages, API and command line."""
