"""A scenario laid on its roads: who starts where and when, and where they may go."""
