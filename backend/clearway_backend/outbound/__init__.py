"""Requests to other servers, and the list of those that may be asked."""
