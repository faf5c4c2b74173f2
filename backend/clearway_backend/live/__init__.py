"""The plan that is under way: its counts, its re-plans and their adoption."""
