"""What all routes share: the application, access, errors, paging and responses."""
