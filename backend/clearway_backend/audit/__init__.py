"""Who changed and ran what."""
