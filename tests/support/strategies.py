from hypothesis import strategies as st


def log_uniform(low, high):
    """Spread evenly over the orders of magnitude, as real duties are."""
    return st.sampled_from(range(201)).map(lambda step: low * (high / low) ** (step / 200))
