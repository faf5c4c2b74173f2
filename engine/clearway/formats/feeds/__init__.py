"""Road events and alerts as agencies publish them: WZDx, Waze CIFS, Open511 and CAP."""
