"""What all API routes share: parsing, paging and the error format."""
