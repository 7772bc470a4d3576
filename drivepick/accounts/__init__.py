"""Who is calling: API keys and roles."""
